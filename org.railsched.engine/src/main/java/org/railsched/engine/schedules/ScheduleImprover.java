package org.railsched.engine.schedules;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.engine.branching.Doubts;
import org.railsched.engine.plan.Itinerary;
import org.railsched.engine.plan.Plan;
import org.railsched.engine.plan.Timing;
import org.railsched.engine.problem.Goal;
import org.railsched.engine.solve.PlanSolver;
import org.railsched.engine.support.Budget;
import org.railsched.engine.support.Effort;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.SearchStopped;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Milestone;
import org.railsched.model.Visit;
import org.railsched.model.Wish;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.TimedWay;

/**
 * Improves a plan at one valuation until no train can arrive earlier unless another arrives later:
 * no train may be later than it is, and the sum of their arrivals is made least. For endless or
 * linked trains, the sum of their journeys is made least. The effort is limited, so on a large
 * model some gain may be left.
 */
final class ScheduleImprover {
  /** About the work of following a plan, for each step of each run. */
  private static final int WORK_PER_STEP = 2_000;

  /** Short journeys need a linear program, and so this many times the work of early arrivals. */
  private static final int JOURNEYS_DEARER = 3;

  private ScheduleImprover() {}

  /**
   * The trains' ways at a valuation that the plan serves. A stop leaves them as far as they got.
   *
   * @param context has all constraints that the plan keeps
   */
  static List<TimedWay> ways(
      SearchContext context, Plan plan, Map<String, Rational> valuation, Budget usual) {
    Budget budget = fallbacksOf(plan.origin()) > 0 ? Effort.FALLBACKS.budget() : usual;
    long steps =
        plan.origin().routing().itineraries().stream()
            .mapToLong(each -> (long) each.steps().size() * each.train().service().runs())
            .sum();
    if (!context.operations().linkage().handovers().isEmpty() || context.operations().isEndless()) {
      long work = Math.max(budget.left(), JOURNEYS_DEARER * usual.left());
      return quickest(context.at(valuation), plan.ways(valuation), List.of(), Budget.of(work));
    }
    List<Plan> best = new ArrayList<>(List.of(plan));
    if (steps * WORK_PER_STEP <= budget.left()) {
      SearchStopped.attempt(
          () -> improved(context, plan.earliest(valuation), budget).ifPresent(best::add));
    }
    return best.get(best.size() - 1).ways(valuation);
  }

  /**
   * A pattern has no beginning, and a set that arrives early only stands longer. So there the
   * journeys are made short instead.
   */
  static List<TimedWay> quickest(
      SearchContext context, List<TimedWay> ways, List<Wish> wishes, Budget budget) {
    Operations operations = context.operations();
    List<Wish> journeys = ways.stream().flatMap(ScheduleImprover::journey).toList();
    List<Constraint> constraints =
        Stream.concat(operations.constraints().stream(), journeys.stream().map(Wish::demand))
            .toList();
    List<Wish> all = Stream.concat(wishes.stream(), journeys.stream()).toList();
    PlanSolver solver =
        new PlanSolver(context.about(operations.with(constraints, all)), Doubts.NONE);
    solver.follow(ways);
    List<List<TimedWay>> best = new ArrayList<>(List.of(ways));
    if (!budget.isSpent()) {
      SearchStopped.attempt(
          () ->
              solver
                  .solve(operations.fixed(), PlanSolver.NO_PREMISES, new Goal.Tidiness(), budget)
                  .best()
                  .ifPresent(found -> best.add(found.origin().ways())));
    }
    return best.get(best.size() - 1);
  }

  /** From the first departure to the last arrival. */
  static Stream<Wish> journey(TimedWay way) {
    List<Milestone> visits = way.steps().stream().flatMap(step -> step.visits().stream()).toList();
    Optional<Milestone> first =
        visits.stream().filter(visit -> visit.kind() == Visit.Kind.DEPARTURE).findFirst();
    Optional<Milestone> last =
        visits.stream()
            .filter(visit -> visit.kind() == Visit.Kind.ARRIVAL)
            .reduce((one, next) -> next);
    return first.stream()
        .flatMap(
            start ->
                last.stream()
                    .map(
                        end ->
                            Condition.relative(
                                end.madeBy(way.train(), 1),
                                start.madeBy(way.train(), 1),
                                Relation.AT_MOST,
                                LinearExpression.ZERO)))
        .map(condition -> new Wish(Constraint.of(way.train(), condition), Rational.ONE));
  }

  private static Optional<Plan> improved(SearchContext context, Timing earliest, Budget budget) {
    List<Rational> finishes = finishesOf(earliest);
    PlanSolver solver = new PlanSolver(context, Doubts.NONE);
    solver.follow(earliest.ways());
    return solver
        .solve(earliest.valuation(), PlanSolver.NO_PREMISES, new Goal.Finishes(finishes), budget)
        .best()
        .filter(
            found -> {
              List<Rational> theirs = finishesOf(found.earliest(earliest.valuation()));
              return isNoLater(theirs, finishes)
                  && (!theirs.equals(finishes)
                      || fallbacksOf(found.origin()) < fallbacksOf(earliest));
            });
  }

  private static long fallbacksOf(Timing timing) {
    return timing.routing().itineraries().stream()
        .filter(each -> each.absent().size() < each.train().service().runs())
        .flatMap(each -> each.steps().stream())
        .filter(step -> step.terms().fallback())
        .count();
  }

  private static List<Rational> finishesOf(Timing timing) {
    return timing.routing().itineraries().stream().map(Itinerary::finish).map(timing::at).toList();
  }

  private static boolean isNoLater(List<Rational> some, List<Rational> others) {
    return IntStream.range(0, some.size())
        .allMatch(train -> some.get(train).compareTo(others.get(train)) <= 0);
  }
}
