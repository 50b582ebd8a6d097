package org.railsched.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.engine.support.Threshold;
import org.railsched.engine.support.Tuning;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Cluster;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Objective;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.Seeds;

/** Neither threads, nor a cluster, nor a stop and a new start change what is answered. */
class SurveyPropertiesTest {
  /** So that small models have many short rounds, and wide ones. */
  private static final Tuning HASTY =
      new Tuning(
          Tuning.USUAL.techniques(),
          Map.of(
              Threshold.FIRST_TURN,
              2_000,
              Threshold.VALUATIONS_PER_ERRAND,
              0,
              Threshold.ERRANDS_BEFORE_NEW_SOLVERS,
              12,
              Threshold.NARROWEST_ROUND,
              1));

  private static final Facilities ONE = Facilities.USUAL.withThreads(1);

  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.withChoices(20, 6, 20);
  }

  /** For every second model with choices their sum, for some others a mixed sum, or else none. */
  private static Optional<Objective> objectiveOf(SolvedRailway solved) {
    if (solved.hasWholes() && solved.seed() % 2 == 0) {
      LinearExpression sum =
          solved.railway().wholes().names().stream()
              .map(LinearExpression::variable)
              .reduce(LinearExpression.ZERO, LinearExpression::plus);
      return Optional.of(
          solved.seed() % 4 == 0 ? Objective.minimize(sum) : Objective.maximize(sum));
    }
    return Optional.of(solved.objective()).filter(any -> solved.seed() % 5 == 0);
  }

  private static Verdict answer(SolvedRailway solved, Facilities facilities, Monitor monitor)
      throws CheckerException {
    BuiltinChecker checker = new BuiltinChecker(HASTY).using(facilities, "random.rail");
    Optional<Objective> objective = objectiveOf(solved);
    return objective.isPresent()
        ? checker.optimize(solved.railway(), objective.get(), monitor)
        : checker.solve(solved.railway(), monitor);
  }

  private static void assertRight(SolvedRailway solved, Verdict verdict) {
    assertThat(verdict.complete()).as("%s", solved).isTrue();
    Optional<Objective> objective = objectiveOf(solved);
    if (objective.isPresent()) {
      assertThat(
              verdict
                  .optimum()
                  .map(found -> objective.get().maximize() ? found.best() : found.best().negate()))
          .as("%s", solved)
          .isEqualTo(solved.highest(objective.get().gain()));
      assertThat(verdict.schedules()).as("%s", solved).allMatch(solved.judge()::isLegal);
    } else {
      assertThat(solved.isSame(verdict.region(), Polyhedron.EVERYTHING)).as("%s", solved).isTrue();
      solved.assertWitnessed(verdict);
    }
  }

  private static List<Object> shown(Verdict verdict) {
    return List.of(
        verdict.region(),
        verdict.schedules(),
        verdict.optimum(),
        verdict.conflict(),
        verdict.nearest(),
        verdict.plans().stream().map(Supplier::get).toList());
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void threadsAndAClusterGiveTheVerySameAnswer(@ForAll long seed) throws CheckerException {
    SolvedRailway solved = SolvedRailway.of(seed);
    Verdict alone = answer(solved, ONE, Monitor.NONE);
    assertRight(solved, alone);
    UnreliableCluster cluster = new UnreliableCluster();
    for (Facilities others : List.of(ONE.withThreads(5), ONE.withThreads(2).on(cluster))) {
      assertThat(shown(answer(solved, others, Monitor.NONE)))
          .as("%s", solved)
          .isEqualTo(shown(alone));
    }
    Hits.count("a region is sent", 10, cluster.tasks.get() > 0 && objectiveOf(solved).isEmpty());
    Hits.count("choices are sent", 3, cluster.tasks.get() > 0 && objectiveOf(solved).isPresent());
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void aStudyIsTakenUpWhereItWasStopped(@ForAll long seed) throws CheckerException, IOException {
    SolvedRailway solved = SolvedRailway.of(seed);
    AtomicLong whole = new AtomicLong();
    answer(solved, ONE, () -> whole.incrementAndGet() < 0);
    Path file = Files.createTempFile("study", ".json");
    try {
      Facilities kept = ONE.withCheckpoint(file);
      boolean stopped = false;
      for (Facilities each : List.of(kept, kept.on(new UnreliableCluster()))) {
        AtomicLong left = new AtomicLong(whole.get() * new Dice(seed).between(10, 70) / 100);
        stopped |= !answer(solved, each, () -> left.decrementAndGet() < 0).complete();
      }
      AtomicLong rest = new AtomicLong();
      assertRight(solved, answer(solved, kept, () -> rest.incrementAndGet() < 0));
      Hits.count("work is saved", 10, stopped && rest.get() < whole.get() * 3 / 4);
      assertRight(solved, answer(solved, kept, Monitor.NONE));
    } finally {
      Files.delete(file);
    }
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void aClusterThatFailsOrSkipsATaskGivesNoAnswer(@ForAll long seed) {
    AtomicBoolean asked = new AtomicBoolean();
    Cluster broken =
        (shared, tasks, finished, monitor) -> {
          asked.set(true);
          if (seed % 3 == 0) {
            throw new CheckerException("The cluster is gone.");
          }
          new UnreliableCluster()
              .run(shared, tasks.subList(0, tasks.size() - 1), finished, monitor);
        };
    Throwable failure =
        catchThrowable(() -> answer(SolvedRailway.of(seed), ONE.on(broken), Monitor.NONE));
    if (Hits.count("asked", 10, asked.get())) {
      assertThat(failure)
          .isInstanceOf(CheckerException.class)
          .hasMessageStartingWith("The cluster");
    } else {
      assertThat(failure).isNull();
    }
  }
}
