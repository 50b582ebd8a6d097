package org.railsched.engine.plan;

import org.railsched.engine.projection.Precedence;
import org.railsched.model.exact.LinearExpression;

/** The time of an event: a time variable plus an offset that is linear in the unknowns. */
public record Moment(int variable, LinearExpression offset) {
  /** Variable 0 is time zero. */
  public static final Moment ZERO = new Moment(0, LinearExpression.ZERO);

  public Precedence before(Moment later) {
    return before(later, false);
  }

  Precedence before(Moment later, boolean strict) {
    return new Precedence(variable, later.variable, offset.minus(later.offset), strict);
  }

  public Moment plus(LinearExpression delay) {
    return new Moment(variable, offset.plus(delay));
  }
}
