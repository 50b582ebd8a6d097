package org.railsched.engine;

import org.railsched.model.exact.Piece;

/** A plan and the valuations that it serves. */
record Finding(Plan plan, Piece piece) {
  Finding(Plan plan) {
    this(plan, plan.piece());
  }
}
