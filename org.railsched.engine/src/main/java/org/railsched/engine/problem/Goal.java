package org.railsched.engine.problem;

import java.util.List;
import org.railsched.model.exact.Rational;

/** What a search is to make least. */
public sealed interface Goal {
  Goal ANY_PLAN = new AnyPlan();

  /** Nothing: the first plan will do. */
  record AnyPlan() implements Goal {}

  /**
   * The wishes, penalties and cancelled runs of the operations. For any other goal, all runs that
   * may be cancelled are.
   */
  record Costs(CostRule rule) implements Goal {}

  /** The sum of the wishes, and a little for each step that is a fallback. */
  record Tidiness() implements Goal {}

  /**
   * The sum of the times at which the trains' first runs end, and a little for each step that is a
   * fallback.
   *
   * @param latest for each train, a time that it must end by
   */
  record Finishes(List<Rational> latest) implements Goal {}
}
