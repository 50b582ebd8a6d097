package org.railsched.engine.branching;

import org.railsched.engine.core.Clock;
import org.railsched.engine.core.Instants;

/** The time from one point to another, as the search has it at present. */
final class Difference {
  final Point plus;
  final Point minus;
  private long offset;

  Difference(Point plus, Point minus) {
    this.plus = plus;
    this.minus = minus;
    offset = plus.offset() - minus.offset();
  }

  /** For a learner that keeps provisos. */
  void retime(Clock clock) {
    offset = clock.down(plus.exact().minus(minus.exact()));
  }

  long at(long[] times) {
    return Instants.floor(times[plus.time()]) - Instants.floor(times[minus.time()]) + offset;
  }
}
