package org.railsched.engine.problem;

import java.util.List;
import org.railsched.model.exact.Rational;

/** What a search is to make least. */
public sealed interface Goal {
  Goal ANY_PLAN = new AnyPlan();

  /** Nothing: the first plan will do. */
  record AnyPlan() implements Goal {}

  /** The wishes and penalties of the operations. */
  record Costs(CostRule rule) implements Goal {}

  /**
   * The sum of the times at which the trains' first runs end.
   *
   * @param latest for each train, a time that it must end by
   */
  record Finishes(List<Rational> latest) implements Goal {}
}
