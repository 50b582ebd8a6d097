package org.railsched.engine.schedules;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.railsched.engine.branching.Doubts;
import org.railsched.engine.gain.Relaxation;
import org.railsched.engine.plan.Plan;
import org.railsched.engine.problem.Goal;
import org.railsched.engine.solve.PlanSolver;
import org.railsched.engine.support.Budget;
import org.railsched.engine.support.Effort;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.SearchStopped;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Wish;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.EnergyTrials;
import org.railsched.model.lowering.EnergyTrials.LegUse;
import org.railsched.model.operations.Bookings;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.TimedWay;
import org.railsched.model.operations.WayMatch;

/**
 * Makes a schedule use the least energy, with no wish missed by more than it is. The solver first
 * chooses routes and stops, and then shares out time over elastic legs, where energy is a convex
 * cost. Last it looks for a timetable with the drivings for those times, or with ones on the way to
 * them.
 */
final class EnergySearch {
  /** The share above the elastic legs' energy at which a schedule is good enough. */
  private static final double CLOSE = 0.004;

  private static final int MOST_ROUNDS = 3;

  private final SearchContext context;
  private final Map<String, Rational> valuation;
  private final EnergyTrials trials;
  private final List<Constraint> constraints;
  private final Predicate<Bookings.Run> made;
  private List<TimedWay> best;
  private List<LegUse> legs;

  private EnergySearch(
      SearchContext context,
      Railway railway,
      Map<String, Rational> valuation,
      List<TimedWay> ways) {
    this.context = context;
    this.valuation = valuation;
    trials = new EnergyTrials(railway, valuation, context::checkpoint);
    Operations operations = context.operations().at(valuation);
    constraints =
        Stream.concat(
                operations.constraints().stream(),
                new Relaxation(operations).asMetBy(ways, valuation).stream())
            .toList();
    made = new Bookings(operations).madeBy(ways, valuation);
    best = ways;
    legs = trials.legsOf(ways);
  }

  /** From the ways of all trains. A stop leaves the best that was found by then. */
  static List<TimedWay> ways(
      SearchContext context,
      Railway railway,
      Map<String, Rational> valuation,
      List<TimedWay> ways) {
    EnergySearch search = new EnergySearch(context, railway, valuation, ways);
    SearchStopped.attempt(search::run);
    return search.best;
  }

  private void run() {
    if (trials.hasOtherLegs(legs)) {
      tryOut(trials.withAllLegs(), best);
    }
    Optional<List<TimedWay>> shared =
        solve(trials.elastic(legs), trials.wishesFor(legs), best, Effort.SHARING_TIME.budget())
            .map(plan -> plan.origin().ways());
    if (shared.isEmpty()) {
      return;
    }
    List<LegUse> wanted = trials.legsOf(shared.get());
    if (tryOut(trials.drivenAs(wanted), shared.get())) {
      return;
    }
    for (int round = 0; round < MOST_ROUNDS; round++) {
      double before = EnergyTrials.energyOf(legs);
      tryOut(trials.between(legs, wanted), best);
      if (before - EnergyTrials.energyOf(legs) <= CLOSE * Math.abs(before)) {
        return;
      }
    }
  }

  /** Returns whether there is any schedule of these operations. */
  private boolean tryOut(Operations operations, List<TimedWay> guide) {
    Optional<List<TimedWay>> found =
        solve(operations, List.of(), guide, Effort.DRIVINGS.budget())
            .map(plan -> plan.ways(valuation));
    found.ifPresent(
        ways -> {
          List<LegUse> theirs = trials.legsOf(ways);
          if (EnergyTrials.energyOf(theirs) < EnergyTrials.energyOf(legs)) {
            best = ways;
            legs = theirs;
          }
        });
    return found.isPresent();
  }

  private Optional<Plan> solve(
      Operations trial, List<Wish> wishes, List<TimedWay> guide, Budget budget) {
    Operations operations =
        trial
            .with(
                Stream.concat(constraints.stream(), wishes.stream().map(Wish::demand)).toList(),
                wishes)
            .cancelling(made.negate())
            .at(valuation);
    PlanSolver solver = new PlanSolver(context.about(operations), Doubts.NONE);
    solver.follow(
        operations.trains().stream()
            .flatMap(
                train ->
                    guide.stream()
                        .filter(way -> way.train().equals(train.name()))
                        .flatMap(way -> WayMatch.in(train.graph(), way, valuation).stream()))
            .toList());
    return solver
        .solve(operations.fixed(), PlanSolver.NO_PREMISES, new Goal.Tidiness(), budget)
        .best();
  }
}
