package org.railsched.engine.schedules;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.railsched.engine.gain.CheapestSearch;
import org.railsched.engine.plan.Plan;
import org.railsched.engine.support.Budget;
import org.railsched.engine.support.Effort;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.SearchStopped;
import org.railsched.engine.support.Standing;
import org.railsched.model.Constraint;
import org.railsched.model.Unit;
import org.railsched.model.Visit;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.operations.Bookings;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.TimedWay;

/**
 * Picks the schedule to show for a valuation: the cheapest if there are wishes, and a sensible one.
 */
public final class ScheduleChoice {
  private ScheduleChoice() {}

  /**
   * From a plan that serves the valuation. A stop leaves the best that was found by then.
   *
   * @param effort the work to spend on finding a plan in which trains arrive earlier, where no wish
   *     asks for it
   * @param unit of the cost on the progress line
   */
  public static ChosenWays of(Plan plan, Map<String, Rational> valuation, long effort, Unit unit) {
    if (!plan.context().operations().hasCosts()) {
      return new ChosenWays(
          ScheduleImprover.ways(plan.context(), plan, valuation, Budget.of(effort)),
          Optional.empty());
    }
    List<TimedWay> first = plan.ways(valuation);
    SearchContext context = plan.context().at(valuation);
    CheapestSearch search = searchOf(context, unit);
    SearchStopped.attempt(
        () -> {
          // The first plan knew nothing of the wishes, and one that heeds them may be as easy to
          // find.
          search.offer(
              first,
              valuation,
              !letsTrainsWait(context.operations()) && !context.operations().mayCancel());
          search.run(Budget.unlimited());
        });
    return search.plan().isPresent()
        ? of(search)
        : new ChosenWays(first, Optional.of(Rational.ZERO));
  }

  /** From a search that has a plan. */
  public static ChosenWays of(CheapestSearch search) {
    Plan plan = search.plan().orElseThrow();
    List<Constraint> asGood = search.asGood();
    SearchContext context = search.context();
    List<Constraint> all =
        Stream.concat(context.operations().constraints().stream(), asGood.stream()).toList();
    Operations operations = context.operations();
    Predicate<Bookings.Run> made =
        new Bookings(operations).madeBy(plan.origin().ways(), plan.origin().valuation());
    return new ChosenWays(
        ScheduleImprover.ways(
            context.about(operations.with(all, operations.wishes()).cancelling(made.negate())),
            plan.keeping(asGood),
            plan.origin().valuation(),
            Effort.EARLIER_ARRIVALS.budget()),
        Optional.of(search.bound()).filter(bound -> !search.isLeast()));
  }

  /** For operations with wishes and no free parameter. */
  public static CheapestSearch searchOf(SearchContext context, Unit unit) {
    return new CheapestSearch(
        context,
        context.operations().fixed(),
        (cost, bound) -> context.monitor().progress(Standing.ofCost(cost, bound, unit)));
  }

  /** Whether the search for the cheapest schedule finds a first one as soon as any other would. */
  public static boolean needsNoFirstPlan(Operations operations) {
    return operations.hasCosts() && letsTrainsWait(operations);
  }

  /**
   * Whether the constraints are only earliest times and least stops, as in an imported timetable.
   */
  private static boolean letsTrainsWait(Operations operations) {
    return operations.constraints().stream()
        .flatMap(constraint -> constraint.alternatives().stream())
        .flatMap(List::stream)
        .allMatch(
            condition ->
                condition.relation() == Relation.AT_LEAST
                    && condition.plus().isPresent()
                    && condition.visits().map(Visit::train).distinct().count() == 1);
  }
}
