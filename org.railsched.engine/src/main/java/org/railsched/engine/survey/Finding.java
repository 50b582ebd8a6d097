package org.railsched.engine.survey;

import org.railsched.engine.plan.Plan;
import org.railsched.engine.plan.ShelvedPlan;
import org.railsched.model.exact.Polyhedron;

/** A plan, and valuations that it serves. */
public record Finding(Polyhedron piece, ShelvedPlan plan) {
  public static Finding of(Plan plan, Polyhedron piece) {
    return new Finding(piece, ShelvedPlan.of(plan));
  }
}
