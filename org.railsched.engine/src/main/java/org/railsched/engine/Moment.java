package org.railsched.engine;

import org.railsched.model.exact.Linear;

/** The time of an event: a time variable plus an offset that is linear in the unknowns. */
record Moment(int variable, Linear offset) {
  /** Variable 0 is time zero. */
  static final Moment ZERO = new Moment(0, Linear.ZERO);

  Moment plus(Linear delay) {
    return new Moment(variable, offset.plus(delay));
  }
}
