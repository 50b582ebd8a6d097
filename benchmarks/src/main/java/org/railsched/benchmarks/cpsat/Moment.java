package org.railsched.benchmarks.cpsat;

import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;

/** A time at a fixed offset from a variable. All the times of a rigid run share one variable. */
record Moment(IntVar base, long offset) {
  Moment plus(long ticks) {
    return new Moment(base, offset + ticks);
  }

  boolean isRigidWith(Moment other) {
    return base.getIndex() == other.base.getIndex();
  }

  LinearExpr expression() {
    return LinearExpr.affine(base, 1, offset);
  }

  LinearExpr minus(Moment other) {
    return LinearExpr.newBuilder().add(expression()).addTerm(other.expression(), -1).build();
  }
}
