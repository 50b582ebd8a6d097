package org.railsched.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.engine.support.Threshold;
import org.railsched.engine.support.Tuning;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Objective;
import org.railsched.model.check.Optimum;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Extremum;
import org.railsched.model.testing.BruteForce;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.Seeds;

/** Whenever a run is stopped, all that it claims is true. */
class StoppingPropertiesTest {
  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.withPatterns(40, 15);
  }

  private static void assertSound(SolvedRailway solved, Verdict verdict) {
    assertThat(verdict.region().pieces())
        .as("%s", solved)
        .allMatch(piece -> solved.covers(solved.region(), piece));
    assertThat(verdict.status()).isIn(solved.verdict().status(), Verdict.Status.UNKNOWN);
    assertThat(verdict.schedules()).as("%s", solved).allMatch(solved.judge()::isLegal);
    assertThat(verdict.incomplete())
        .isIn(Optional.empty(), Optional.of(Verdict.Incomplete.STOPPED));
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void aPartialRegionIsSound(@ForAll long seed) throws CheckerException {
    SolvedRailway solved = SolvedRailway.of(seed);
    Verdict verdict =
        RandomStop.of(seed, monitor -> new BuiltinChecker().solve(solved.railway(), monitor));
    assertSound(solved, verdict);
    solved.assertWitnessed(verdict);
    if (!Hits.count("partial", 10, !verdict.complete())) {
      assertThat(verdict.region()).as("%s", solved).isEqualTo(solved.region());
    }
    if (verdict.conflict().isPresent()) {
      BruteForce alone =
          new BruteForce(solved.railway().withConstraints(verdict.conflict().get().constraints()));
      assertThat(solved.probes().anywhere(15)).as("%s", solved).noneMatch(alone::isFeasible);
    }
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void aRegionThatIsNotSimplifiedIsNotCalledComplete(@ForAll long seed) throws CheckerException {
    SolvedRailway solved = SolvedRailway.of(seed);
    AtomicBoolean simplifying = new AtomicBoolean();
    Monitor monitor =
        new Monitor() {
          @Override
          public boolean stopRequested() {
            return simplifying.get();
          }

          @Override
          public void progress(String message) {
            simplifying.compareAndSet(false, message.startsWith("simplifying"));
          }
        };
    Tuning hasty = new Tuning(Tuning.USUAL.techniques(), Map.of(Threshold.TIME_TO_SIMPLIFY, 0));
    Verdict verdict = new BuiltinChecker(hasty).solve(solved.railway(), monitor);

    assertSound(solved, verdict);
    if (!Hits.count("hurried", 10, !verdict.complete())) {
      assertThat(verdict.region()).as("%s", solved).isEqualTo(solved.region());
    }
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void theOptimumLiesBetweenTheBestFoundAndTheBound(@ForAll long seed) throws CheckerException {
    SolvedRailway solved = SolvedRailway.of(seed);
    Objective objective = Objective.maximize(solved.objective().gain());
    Verdict verdict =
        RandomStop.of(
            seed, monitor -> new BuiltinChecker().optimize(solved.railway(), objective, monitor));
    assertSound(solved, verdict);
    if (Hits.count("some value", 5, verdict.optimum().isPresent())) {
      Optimum found = verdict.optimum().get();
      Extremum truth = solved.highest(objective.gain()).orElseThrow();
      assertThat(found.best().higher(truth)).as("%s", solved).isEqualTo(truth);
      found
          .bound()
          .map(bound -> Extremum.of(bound, true))
          .ifPresent(bound -> assertThat(bound.higher(truth)).as("%s", solved).isEqualTo(bound));
      assertThat(!verdict.complete() || found.best().equals(truth)).as("%s", solved).isTrue();
    }
  }
}
