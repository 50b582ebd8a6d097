package org.railsched.engine.schedules;

import java.util.List;
import java.util.Map;
import org.railsched.engine.plan.Plan;
import org.railsched.engine.support.Effort;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.SearchStopped;
import org.railsched.model.Condition;
import org.railsched.model.Wish;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;
import org.railsched.model.operations.TimedWay;

/**
 * The search for a region takes any plan that works, in which a train may stand about for nothing.
 * A plan that is shown to a reader should be better than that.
 */
public final class TidyPlan {
  /**
   * Only so many of a region's plans are tidied, and only small ones: no time limit covers this.
   */
  private static final int MOST_PLANS = 12;

  private static final int MOST_STEPS = 1_000;

  private TidyPlan() {}

  /**
   * A plan with shorter journeys and fewer missed wishes, if one is found that serves the whole
   * piece; else the plan itself.
   *
   * @param place how many plans of the region come before it
   */
  public static Plan of(Plan plan, Polyhedron piece, int place) {
    long steps =
        plan.origin().routing().itineraries().stream()
            .mapToLong(each -> (long) each.steps().size() * each.train().service().runs())
            .sum();
    SearchContext context = plan.context();
    return place >= MOST_PLANS || steps > MOST_STEPS || context.operations().mayCancel()
        ? plan
        : SearchStopped.regardless(() -> tidied(plan, piece.and(context.unknowns().domain())));
  }

  private static Plan tidied(Plan plan, Polyhedron piece) {
    Map<String, Rational> valuation = plan.origin().valuation();
    SearchContext there = plan.context().at(valuation);
    List<TimedWay> first = plan.ways(valuation);
    List<Wish> plain =
        there.operations().wishes().stream()
            .filter(
                wish -> !wish.isChange() && wish.aim().allConditions().allMatch(Condition::isPlain))
            .toList();
    List<TimedWay> ways =
        ScheduleImprover.quickest(there, first, plain, Effort.EARLIER_ARRIVALS.budget());
    return ways.equals(first)
        ? plan
        : Plan.of(plan.context(), valuation, ways)
            .filter(other -> new Region(List.of(other.piece())).gapIn(piece, () -> false).isEmpty())
            .orElse(plan);
  }
}
