package org.railsched.engine.gain;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.engine.branching.Doubts;
import org.railsched.engine.plan.Plan;
import org.railsched.engine.problem.CostRule;
import org.railsched.engine.problem.Goal;
import org.railsched.engine.solve.Outcome;
import org.railsched.engine.solve.PlanSolver;
import org.railsched.engine.support.Budget;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.Technique;
import org.railsched.engine.support.Threshold;
import org.railsched.engine.support.Tuning;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Visit;
import org.railsched.model.Wish;
import org.railsched.model.check.Monitor;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.lowering.Lowering;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.TimedWay;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.Probes;
import org.railsched.model.testing.RandomRailways;
import org.railsched.model.testing.Seeds;

/** The least-cost search on rounded times, with no solver to mend it, against the true optimum. */
class RoundedTimesPropertiesTest {
  /** None divides a unit of time, so that every time of a model is rounded. */
  private static final int FINE = 1_000_003;

  private static final List<Integer> COARSE = List.of(25, 45, 140, 1001);

  /** The true optimum takes a parameter for each wish, and its work grows steeply with those. */
  private static final int MOST_WISHES = 7;

  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(120);
  }

  /** At some valuation, with a wish for each visit that a constraint names. */
  private static Optional<Operations> question(long seed) {
    Railway railway = RandomRailways.operated(seed);
    Dice dice = new Dice(seed);
    Operations operations = Lowering.of(railway, () -> {});
    List<Wish> wishes = new ArrayList<>();
    for (Constraint constraint : operations.constraints()) {
      for (Visit visit : constraint.visits()) {
        Relation relation = dice.chance(75) ? Relation.AT_MOST : Relation.EQUAL;
        Condition aim =
            Condition.absolute(visit, relation, LinearExpression.of(dice.between(0, 20)));
        wishes.add(new Wish(Constraint.of("wish", aim), Rational.of(dice.between(1, 3))));
      }
    }
    return new Probes(seed, railway.variables(), railway.domain())
        .within(Polyhedron.EVERYTHING)
        .filter(point -> wishes.size() > 1)
        .map(
            point ->
                operations
                    .at(point)
                    .with(operations.constraints(), wishes.stream().limit(MOST_WISHES).toList()));
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void plansAreLegalAndBoundsHold(@ForAll long seed) {
    Optional<Operations> question = question(seed);
    if (!Hits.count("asked", 40, question.isPresent())) {
      return;
    }
    Operations operations = question.get();
    Relaxation relaxation = new Relaxation(operations);
    SearchContext exactly =
        new SearchContext(relaxation.withMisses(), Tuning.USUAL, Monitor.NONE)
            .without(Technique.DEADLINES_AS_COSTS);
    GainSearch exact = new GainSearch(exactly, relaxation.gain(), changed -> {});
    exact.run(Budget.unlimited());
    Optional<Rational> least =
        exact.best().flatMap(best -> best.gain().value()).map(Rational::negate);

    for (int ticks : List.of(FINE, new Dice(seed).pick(COARSE))) {
      Tuning rounding =
          new Tuning(
              EnumSet.complementOf(EnumSet.of(Technique.EXACT_TICKS)),
              Map.of(Threshold.TICKS_PER_MINUTE, ticks));
      List<Rational> bounds = new ArrayList<>();
      Outcome outcome =
          new PlanSolver(new SearchContext(operations, rounding, Monitor.NONE), Doubts.NONE)
              .telling((cost, bound) -> bounds.add(bound))
              .solve(
                  operations.fixed(),
                  PlanSolver.NO_PREMISES,
                  new Goal.Costs(CostRule.SUM),
                  Budget.of(20_000_000));
      if (Hits.count("infeasible", 5, outcome instanceof Outcome.Refuted)) {
        assertThat(least).isEmpty();
      }
      least.ifPresent(cost -> assertThat(bounds).allMatch(bound -> bound.compareTo(cost) <= 0));
      if (Hits.count("found", 30, outcome.best().isPresent())) {
        List<TimedWay> ways = outcome.best().get().origin().ways();
        assertThat(Plan.of(exactly, relaxation.valuationFor(ways, operations.fixed()), ways))
            .isPresent();
        Rational loss = operations.costOf(ways, operations.fixed()).minus(least.orElseThrow());
        assertThat(loss.signum()).isNotNegative();
        boolean close =
            ticks == FINE
                && outcome instanceof Outcome.Found found
                && found.proof() == Outcome.Proof.WITHIN_ROUNDING
                && exact.best().get().gain().attained();
        if (Hits.count("within rounding", 15, close)) {
          assertThat(loss).isLessThan(Rational.of(1, 10));
        }
      }
    }
  }
}
