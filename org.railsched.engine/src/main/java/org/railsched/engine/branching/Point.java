package org.railsched.engine.branching;

import org.railsched.engine.core.Trail;
import org.railsched.model.exact.LinearExpression;

/**
 * The time of an event in the search: a time variable plus an offset.
 *
 * @param exact the offset as it depends on the parameters; only kept up where provisos are
 */
record Point(int time, long offset, LinearExpression exact) {
  static final Point ZERO = of(Trail.ORIGIN);

  static Point of(int time) {
    return new Point(time, 0, LinearExpression.ZERO);
  }
}
