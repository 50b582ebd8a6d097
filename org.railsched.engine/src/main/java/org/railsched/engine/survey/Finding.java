package org.railsched.engine.survey;

import org.railsched.engine.plan.Plan;
import org.railsched.engine.plan.ShelvedPlan;
import org.railsched.engine.support.Unknowns;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;

/** A plan, and valuations that it serves. */
public record Finding(Polyhedron piece, ShelvedPlan plan) {
  public static Finding of(Plan plan, Polyhedron piece) {
    return new Finding(piece, ShelvedPlan.of(plan));
  }

  /** The best that it serves of a gain that is bounded. */
  Rational mostOf(LinearExpression gain, Unknowns unknowns) {
    return unknowns.highest(gain, piece).flatMap(Extremum::value).orElseThrow();
  }
}
