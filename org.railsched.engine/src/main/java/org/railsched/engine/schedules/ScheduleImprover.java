package org.railsched.engine.schedules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.railsched.engine.branching.Doubts;
import org.railsched.engine.plan.Itinerary;
import org.railsched.engine.plan.Plan;
import org.railsched.engine.plan.Timing;
import org.railsched.engine.problem.Goal;
import org.railsched.engine.solve.PlanSolver;
import org.railsched.engine.support.Budget;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.SearchStopped;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.TimedWay;

/**
 * Improves a plan at one valuation until no train can arrive earlier unless another arrives later:
 * no train may be later than it is, and the sum of their arrivals is made least. The effort is
 * limited, so on a large model some gain may be left.
 */
final class ScheduleImprover {
  /** About the work of following a plan, for each step of each run. */
  private static final int WORK_PER_STEP = 2_000;

  private ScheduleImprover() {}

  /**
   * The trains' ways at a valuation that the plan serves. A stop leaves them as far as they got.
   *
   * @param context has all constraints that the plan keeps
   */
  static List<TimedWay> ways(
      SearchContext context, Plan plan, Map<String, Rational> valuation, Budget budget) {
    long steps =
        plan.origin().routing().itineraries().stream()
            .mapToLong(each -> (long) each.steps().size() * each.train().service().runs())
            .sum();
    List<Plan> best = new ArrayList<>(List.of(plan));
    if (steps * WORK_PER_STEP <= budget.left()) {
      SearchStopped.attempt(
          () -> improved(context, plan.earliest(valuation), budget).ifPresent(best::add));
    }
    return best.get(best.size() - 1).ways(valuation);
  }

  private static Optional<Plan> improved(SearchContext context, Timing earliest, Budget budget) {
    List<Rational> finishes = finishesOf(earliest);
    PlanSolver solver = new PlanSolver(context, Doubts.NONE);
    solver.follow(earliest.ways());
    return solver
        .solve(earliest.valuation(), PlanSolver.NO_PREMISES, new Goal.Finishes(finishes), budget)
        .best()
        .filter(found -> isEarlier(finishesOf(found.earliest(earliest.valuation())), finishes));
  }

  private static List<Rational> finishesOf(Timing timing) {
    return timing.routing().itineraries().stream().map(Itinerary::finish).map(timing::at).toList();
  }

  private static boolean isEarlier(List<Rational> some, List<Rational> others) {
    return !some.equals(others)
        && IntStream.range(0, some.size())
            .allMatch(train -> some.get(train).compareTo(others.get(train)) <= 0);
  }
}
