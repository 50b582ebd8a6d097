package org.railsched.engine.plan;

import java.util.List;

/** Why a timing is no schedule: where the trains have all these holds, one of the turns is kept. */
public record Lesson(List<Hold> holds, List<Turn> options) {
  /** One hold ends before another begins. */
  public record Turn(Hold first, Hold second) {
    Turn reversed() {
      return new Turn(/* first= */ second, /* second= */ first);
    }
  }

  static Lesson apart(Hold one, Hold other) {
    return new Lesson(List.of(one, other), List.of(new Turn(one, other), new Turn(other, one)));
  }
}
