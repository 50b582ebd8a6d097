package org.railsched.engine.shifting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.engine.branching.BranchAndBound;
import org.railsched.engine.branching.Opening;
import org.railsched.engine.conflict.Trial;
import org.railsched.engine.plan.Plan;
import org.railsched.engine.plan.Timing;
import org.railsched.engine.problem.CostRule;
import org.railsched.engine.problem.Goal;
import org.railsched.engine.problem.TickPlan;
import org.railsched.engine.problem.TickProblem;
import org.railsched.engine.solve.PlanConversion;
import org.railsched.engine.support.Budget;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.Tuning;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Recurrence;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.Wish;
import org.railsched.model.check.Monitor;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.Lowering;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.TimedWay;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.RandomRailways;
import org.railsched.model.testing.Seeds;

/** Small models are solved before any annealing begins, so it is run here on its own. */
class AnnealingPropertiesTest {
  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(120);
  }

  /** Each train wants to start at some minute of its own, so that a first plan is a poor one. */
  private static Operations withWishes(Railway railway, long seed) {
    Dice dice = new Dice(seed);
    List<Wish> wishes =
        new ArrayList<>(
            railway.wishes().stream().filter(wish -> !wish.aim().hasAlternatives()).toList());
    for (Train train : railway.trains()) {
      if (train.service().endless()) {
        Condition minute =
            Condition.recurring(
                train.visit(Visit.Kind.DEPARTURE, 0, railway.network()),
                Optional.empty(),
                LinearExpression.of(dice.between(0, 60)),
                new Recurrence(train.service().interval(), LinearExpression.ZERO));
        wishes.add(new Wish(Constraint.of(train.name(), minute), Rational.of(dice.between(1, 5))));
      }
    }
    List<Constraint> relative =
        railway.constraints().stream()
            .filter(
                each ->
                    seed % 3 == 0
                        || each.allConditions()
                            .allMatch(condition -> condition.visits().count() != 1))
            .toList();
    return Lowering.of(railway.withConstraints(relative).withWishes(wishes));
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void aGuideIsMostlyACheaperScheduleAndOnceTimedAlwaysASchedule(@ForAll long seed) {
    Railway railway = RandomRailways.patterned(seed);
    if (railway.period().isEmpty() || railway.wholes().slice(railway.domain()).isEmpty()) {
      return;
    }
    SearchContext whole = new SearchContext(withWishes(railway, seed), Tuning.USUAL, Monitor.NONE);
    Optional<Timing> any = Trial.of(whole, Budget.of(10_000_000)).plan().map(Plan::origin);
    Optional<SearchContext> context = any.map(timing -> whole.at(timing.valuation()));
    Optional<TickPlan> first = context.flatMap(fixed -> inTicks(fixed, any.get().ways()));
    Optional<TickPlan> guide =
        first.flatMap(
            plan -> {
              Annealing annealing =
                  new Annealing(
                      plan, seed % 8 == 0 ? 3_000_000 : 200_000, true, new SplittableRandom(seed));
              annealing.run(Integer.MAX_VALUE);
              return annealing.guide();
            });
    Hits.count(
        "a cheaper schedule",
        20,
        guide
            .filter(plan -> plan.cost() < first.get().cost() && isSchedule(context.get(), plan))
            .isPresent());

    guide
        .flatMap(AnnealingPropertiesTest::timed)
        .ifPresent(plan -> assertThat(isSchedule(context.get(), plan)).isTrue());
  }

  private static Optional<TickPlan> timed(TickPlan guide) {
    List<Opening> all =
        IntStream.range(0, guide.problem().trains()).mapToObj(Opening::timesOnly).toList();
    BranchAndBound timing = new BranchAndBound(guide, all, guide, Tuning.USUAL.techniques());
    return timing.run(10_000_000) == BranchAndBound.Halt.IMPROVED
        ? Optional.of(guide.with(timing.best()))
        : Optional.empty();
  }

  /** A strict bound can leave times between the ticks, and then they are timed anew. */
  private static Optional<TickPlan> inTicks(SearchContext context, List<TimedWay> ways) {
    TickProblem problem =
        TickProblem.of(context, context.operations().fixed(), new Goal.Costs(CostRule.SUM));
    return PlanConversion.guide(context.operations(), problem, ways)
        .filter(any -> Annealing.suits(problem))
        .flatMap(plan -> isSchedule(context, plan) ? Optional.of(plan) : timed(plan));
  }

  private static boolean isSchedule(SearchContext context, TickPlan plan) {
    return Plan.of(
            context, context.operations().fixed(), PlanConversion.ways(context.operations(), plan))
        .isPresent();
  }
}
