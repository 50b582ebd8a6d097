package org.railsched.formats.importing.timetable.lines;

import java.util.OptionalDouble;
import org.railsched.formats.importing.timetable.trip.TripStation;

/** Two stations that follow each other in some trip, in either order. */
final class Link {
  private final TripStation one;
  private final TripStation other;
  private OptionalDouble metres;
  private boolean measured;
  private long quickest = Long.MAX_VALUE;

  Link(TripStation one, TripStation other) {
    this.one = one;
    this.other = other;
    metres = one.metresTo(other);
  }

  /** Takes in what one trip says of it. */
  void observe(long time, OptionalDouble distance) {
    if (time > 0) {
      quickest = Math.min(quickest, time);
    }
    if (distance.isPresent() && !measured) {
      metres = distance;
      measured = true;
    }
  }

  TripStation one() {
    return one;
  }

  TripStation other() {
    return other;
  }

  TripStation beyond(TripStation end) {
    return end.equals(one) ? other : one;
  }

  boolean hasLength() {
    return metres.isPresent();
  }

  /** In whole hundreds of metres. If nothing gives it, how far a train gets at the usual speed. */
  long metres() {
    long time = quickest == Long.MAX_VALUE ? SectionTimes.USUAL_TIME : quickest;
    return 100 * Math.max(1, Math.round(metres.orElse(time / SectionTimes.USUAL_PACE) / 100));
  }
}
