package org.railsched.engine.solve;

import java.util.Optional;
import org.railsched.engine.core.Refutation;
import org.railsched.engine.plan.Plan;
import org.railsched.model.exact.Rational;

/** What a search at one valuation has found. */
public sealed interface Outcome {
  /** The best plan that the search has. */
  Optional<Plan> best();

  /**
   * A legal plan, and the search has nothing left to try.
   *
   * @param bound no plan costs less
   * @param proof why the plan may cost more than that
   */
  record Found(Plan plan, Rational bound, Proof proof) implements Outcome {
    @Override
    public Optional<Plan> best() {
      return Optional.of(plan);
    }
  }

  /** There is no plan here, nor wherever the refutation says. */
  record Refuted(Refutation refutation) implements Outcome {
    @Override
    public Optional<Plan> best() {
      return Optional.empty();
    }
  }

  /**
   * The budget is spent, or a search for costs was stopped. The next such call goes on from here.
   */
  record Paused(Optional<Plan> best, Rational bound) implements Outcome {}

  /** How far the cost of a plan is proved to be the least. */
  enum Proof {
    /** It is; or a strict comparison leaves no least cost, and it is just above the limit. */
    WHOLE,
    /** Only the rounding of times lies between it and the bound. */
    WITHIN_ROUNDING,
    /** The search has counted less than some wish costs, or its plan did not fit the true times. */
    PARTIAL
  }
}
