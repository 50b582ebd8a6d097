package org.railsched.model.dynamics;

import java.util.List;
import org.railsched.model.dynamics.SpeedProfile.Action;

/** A distance over which the speed changes evenly with time. In metres, and metres per second. */
record Spell(Action action, double metres, double from, double to) {
  double seconds() {
    return metres == 0 ? 0 : 2 * metres / (from + to);
  }

  /** So many metres from its start. */
  double speedAt(double covered) {
    return from == to
        ? from
        : Math.sqrt(Math.max(0, from * from + (to * to - from * from) * covered / metres));
  }

  /** Between two distances from its start. */
  Spell part(double start, double end) {
    return new Spell(action, end - start, speedAt(start), speedAt(end));
  }

  static double secondsOf(List<Spell> spells) {
    double sum = 0;
    for (Spell spell : spells) {
      sum += spell.seconds();
    }
    return sum;
  }
}
