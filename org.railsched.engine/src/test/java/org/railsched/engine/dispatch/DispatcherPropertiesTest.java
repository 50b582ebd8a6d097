package org.railsched.engine.dispatch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railsched.engine.dispatch.RandomStepGraphs.VALUATION;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.engine.dispatch.DispatchResult.Status;
import org.railsched.engine.problem.CostRule;
import org.railsched.engine.support.Technique;
import org.railsched.model.Railway;
import org.railsched.model.check.Monitor;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.Lowering;
import org.railsched.model.lowering.Timetabling;
import org.railsched.model.operations.Operations;
import org.railsched.model.schedule.Replay;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.testing.BruteForce;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.Probes;
import org.railsched.model.testing.RailText;
import org.railsched.model.testing.RandomRailways;
import org.railsched.model.testing.Seeds;

/** The search against exhaustive ones, with each of its techniques on and off. */
class DispatcherPropertiesTest {
  @Data
  Iterable<Tuple.Tuple1<Long>> many() {
    return Seeds.first(250);
  }

  @Data
  Iterable<Tuple.Tuple1<Long>> some() {
    return Seeds.first(40);
  }

  @Data
  Iterable<Tuple.Tuple1<Long>> few() {
    return Seeds.first(8);
  }

  /** All, each but one, and none. */
  private static List<Set<Technique>> techniqueSets() {
    List<Set<Technique>> sets = new ArrayList<>();
    for (Technique left : EnumSet.range(Technique.RIGID_RUNS, Technique.GROUPS)) {
      sets.add(EnumSet.complementOf(EnumSet.of(left)));
    }
    sets.add(EnumSet.allOf(Technique.class));
    sets.add(Set.of());
    return sets;
  }

  private static CostRule rule(long seed) {
    return seed % 3 == 0 ? CostRule.LARGEST : CostRule.SUM;
  }

  private static Dispatcher dispatcher(Operations operations, CostRule rule) {
    return Dispatcher.of(operations, VALUATION, rule).orElseThrow();
  }

  /** Judges every plan on the way, too. */
  private static DispatchResult judged(Dispatcher search, Operations operations, CostRule rule) {
    return search.search(
        Monitor.NONE,
        new DispatchListener() {
          @Override
          public void improved(Rational cost, Supplier<DispatchPlan> supplier) {
            DispatchPlan plan = supplier.get();
            PlanJudge judge = new PlanJudge(operations, plan.ways());
            assertThat(plan.ways()).hasSameSizeAs(operations.trains());
            assertThat(judge.followsTheGraphs()).as("graphs").isTrue();
            assertThat(judge.keepsApart()).as("times").isTrue();
            assertThat(judge.allows(plan.order())).as("order").isTrue();
            assertThat(plan.cost()).isEqualTo(cost).isEqualTo(judge.cost(rule));
          }
        });
  }

  private static boolean isStrict(Operations operations) {
    return operations.constraints().stream()
        .flatMap(constraint -> constraint.alternatives().stream().flatMap(List::stream))
        .anyMatch(condition -> condition.relation().isStrict());
  }

  /** Whether the search promises a proof, given that nothing is strict. */
  private static boolean isProvable(Operations operations, CostRule rule) {
    boolean lumpSums =
        operations.trains().stream()
            .flatMap(train -> train.graph().steps().stream())
            .flatMap(step -> step.terms().penalties().stream())
            .anyMatch(penalty -> !penalty.lumpSum().isZero());
    return operations.wishes().isEmpty()
        || (rule == CostRule.SUM
            && !lumpSums
            && operations.wishes().stream().allMatch(wish -> wish.aim().conditions().size() == 1));
  }

  @Property(tries = Seeds.ALL)
  @FromData("many")
  void agreesWithTryingEveryPlan(@ForAll long seed) {
    Operations operations = RandomStepGraphs.small(seed);
    CostRule rule = rule(seed);
    WholePlans all = new WholePlans(operations);
    if (!all.areFew()) {
      return;
    }
    Optional<Rational> least = all.leastCost(rule);
    boolean whole = !isStrict(operations);
    // The load is the prover's first bound, and all that it has after one unit of work.
    Rational load =
        dispatcher(operations, rule)
            .withEffort(1)
            .search(Monitor.NONE, DispatchListener.NONE)
            .bound();
    if (Hits.count("load", 15, least.isPresent() && load.signum() > 0)) {
      assertThat(load).isLessThanOrEqualTo(least.get());
    }
    Hits.count("infeasible", 20, least.isEmpty());
    Hits.count("wishes", 20, least.isPresent() && !operations.wishes().isEmpty());
    Hits.count("costly", 40, least.filter(cost -> cost.signum() > 0).isPresent());
    for (Set<Technique> techniques : techniqueSets()) {
      DispatchResult result =
          judged(dispatcher(operations, rule).withTechniques(techniques), operations, rule);
      if (least.isPresent()) {
        assertThat(result.status()).isIn(Status.OPTIMAL, Status.GAP_LEFT);
        assertThat(result.bound()).as("%s", techniques).isLessThanOrEqualTo(least.get());
        if (whole && isProvable(operations, rule)) {
          assertThat(result.status()).as("%s", techniques).isEqualTo(Status.OPTIMAL);
        }
      } else if (whole) {
        assertThat(result.status()).as("%s", techniques).isEqualTo(Status.INFEASIBLE);
      }
    }
  }

  @Property(tries = Seeds.ALL)
  @FromData("many")
  void agreesWithTheJudgeOfRailways(@ForAll long seed) {
    Railway railway = RandomRailways.operated(seed);
    Operations operations = Lowering.of(railway);
    BruteForce judge = new BruteForce(railway);
    List<Set<Technique>> sets = techniqueSets();
    for (Map<String, Rational> valuation :
        new Probes(seed, railway.variables(), railway.domain()).anywhere(2)) {
      Optional<Extremum> least = judge.leastCost(valuation);
      DispatchResult result =
          Dispatcher.of(operations, valuation, CostRule.SUM)
              .orElseThrow()
              .withTechniques(sets.get((int) (seed % sets.size())))
              .search(Monitor.NONE, DispatchListener.NONE);
      String text = valuation + "\n" + RailText.of(railway);
      assertThat(result.status() == Status.INFEASIBLE).as(text).isEqualTo(least.isEmpty());
      if (Hits.count("feasible", 100, least.isPresent())) {
        DispatchPlan plan = result.plan().orElseThrow();
        Schedule schedule = Timetabling.schedule(railway, valuation, plan.ways());
        Replay replay = Replay.of(railway, schedule);
        assertThat(replay.violations()).as(text).isEmpty();
        assertThat(replay.cost()).as(text).contains(plan.cost());
        assertThat(least.get().value()).as(text).contains(result.bound());
        assertThat(result.status() == Status.OPTIMAL).as(text).isEqualTo(least.get().attained());
        Hits.count("costly", 15, plan.cost().signum() > 0);
      }
    }
  }

  @Property(tries = Seeds.ALL)
  @FromData("some")
  void allTechniquesProveTheSameOfLargerProblems(@ForAll long seed) {
    Operations operations = RandomStepGraphs.withTrains(seed, 7);
    CostRule rule = rule(seed);
    DispatchResult usual = judged(dispatcher(operations, rule), operations, rule);
    Hits.count("hard", 5, usual.activities().stream().anyMatch(each -> each.deadEnds() > 100));
    for (Set<Technique> techniques : techniqueSets()) {
      DispatchResult other =
          judged(dispatcher(operations, rule).withTechniques(techniques), operations, rule);
      assertThat(other.plan().isPresent()).isEqualTo(usual.plan().isPresent());
      if (usual.plan().isPresent()) {
        assertThat(other.bound()).as("%s", techniques).isEqualTo(usual.bound());
      }
    }
  }

  @Property(tries = Seeds.ALL)
  @FromData("some")
  void neighbourhoodsKeepPlansLegalAndRepeatThemselves(@ForAll long seed) {
    Operations operations = RandomStepGraphs.withTrains(seed, 24);
    CostRule rule = rule(seed);
    Dispatcher search = dispatcher(operations, rule).withoutProofs().withEffort(4_000_000);
    DispatchResult result = judged(search, operations, rule);
    Hits.count("searched", 12, result.activities().get(2).searches() > 10);
    assertThat(search.search(Monitor.NONE, DispatchListener.NONE).plan()).isEqualTo(result.plan());
  }

  @Property(tries = Seeds.ALL)
  @FromData("few")
  void otherPrioritiesKeepPlansLegalAndNeverBeatABound(@ForAll long seed) {
    Operations operations = RandomStepGraphs.withTrains(seed, 10);
    CostRule rule = rule(seed);
    Dispatcher search = dispatcher(operations, rule).withEffort(10_000_000);
    Rational bound = judged(search, operations, rule).bound();
    search.withoutProofs();
    DispatchResult with = judged(search, operations, rule);
    search.withTechniques(EnumSet.complementOf(EnumSet.of(Technique.PRIORITIES)));
    DispatchResult without = judged(search, operations, rule);
    Hits.count(
        "priorities",
        2,
        with.activities().get(2).searches() != without.activities().get(2).searches());
    with.plan().ifPresent(plan -> assertThat(plan.cost()).isGreaterThanOrEqualTo(bound));
  }

  @Property(tries = Seeds.ALL)
  @FromData("some")
  void secondTriesKeepTheFirstPlanLegal(@ForAll long seed) {
    Operations operations = RandomStepGraphs.withTrains(seed, 12);
    CostRule rule = rule(seed);
    Dispatcher search = dispatcher(operations, rule).withEffort(2_000_000);
    search.withoutProofs();
    DispatchResult with = judged(search, operations, rule);
    search.withTechniques(EnumSet.complementOf(EnumSet.of(Technique.SECOND_TRIES)));
    DispatchResult without = judged(search, operations, rule);
    if (Hits.count("planned", 12, with.plan().isPresent())) {
      assertThat(without.status()).isNotEqualTo(Status.INFEASIBLE);
      Hits.count(
          "tried again",
          8,
          with.activities().get(1).searches() > without.activities().get(1).searches());
    }
  }

  @Property(tries = Seeds.ALL)
  @FromData("some")
  void aStartingPlanIsNotMadeWorse(@ForAll long seed) {
    Operations operations = RandomStepGraphs.withTrains(seed, 6);
    DispatchResult best = judged(dispatcher(operations, CostRule.SUM), operations, CostRule.SUM);
    if (Hits.count("optimal", 12, best.status() == Status.OPTIMAL)) {
      Dispatcher again =
          dispatcher(operations, CostRule.SUM)
              .withTechniques(Set.of())
              .withoutProofs()
              .startingFrom(best.plan().orElseThrow().ways())
              .withEffort(2_000_000);
      assertThat(judged(again, operations, CostRule.SUM).plan().map(DispatchPlan::cost))
          .contains(best.bound());
    }
  }
}
