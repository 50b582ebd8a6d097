package org.railsched.engine.region;

import org.railsched.engine.plan.Plan;
import org.railsched.model.exact.Polyhedron;

/** A plan and the valuations that it serves. */
public record PlanWithPiece(Plan plan, Polyhedron piece) {
  public PlanWithPiece(Plan plan) {
    this(plan, plan.piece());
  }
}
