package org.railsched.engine.region;

import java.util.Map;
import java.util.function.Supplier;
import org.railsched.engine.plan.Plan;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;

/**
 * The valuations that a plan serves.
 *
 * @param valuation the one that it was found for
 */
record Finding(Polyhedron piece, Map<String, Rational> valuation, Supplier<Plan> plan) {
  static Finding of(Plan plan, Polyhedron piece) {
    return new Finding(piece, plan.origin().valuation(), () -> plan);
  }

  /** The same in little memory, for a region that may have thousands. */
  Finding shelved() {
    return new Finding(piece, valuation, plan.get().shelved());
  }
}
