package org.railsched.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.model.Railway;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Rational;
import org.railsched.model.testing.BruteForce;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.RandomRailways;
import org.railsched.model.testing.Seeds;

/** Approaches, overlaps and unknown supplements, beside all other constructs. */
class SafetyDistancePropertiesTest {
  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(24);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void theRegionIsTheJudges(@ForAll long seed) throws CheckerException {
    Railway railway = RandomRailways.guarded(seed);
    Verdict verdict = new BuiltinChecker().solve(railway, Monitor.NONE);
    SolvedRailway solved = new SolvedRailway(seed, railway, verdict, new BruteForce(railway));
    assertThat(verdict.complete()).as("%s", solved).isTrue();
    boolean exact = railway.trains().stream().allMatch(train -> train.dynamics().isEmpty());
    List<Map<String, Rational>> points = new ArrayList<>();
    if (exact) {
      solved.assertWitnessed(verdict);
      points.addAll(solved.probes().around(solved.region()));
    } else {
      points.addAll(solved.probes().anywhere(3));
      solved
          .probes()
          .across(solved.region(), 4, name -> stepOf(railway, name))
          .forEach(points::addAll);
    }
    List<Boolean> told = new ArrayList<>();
    for (Map<String, Rational> point : points) {
      Optional<Boolean> feasible =
          exact ? Optional.of(solved.judge().isFeasible(point)) : solved.judge().verdict(point);
      feasible.ifPresent(
          right -> {
            told.add(right);
            assertThat(solved.region().contains(point))
                .as("%s of %s", point, solved)
                .isEqualTo(right);
          });
    }
    boolean both = told.contains(true) && told.contains(false);
    Hits.count("an edge", 12, exact && both);
    Hits.count("an edge of trains that accelerate", 3, !exact && both);
    Hits.count("an unknown supplement", 3, both && railway.parameter("extra").isPresent());
  }

  private static Rational stepOf(Railway railway, String variable) {
    return railway.parameter(variable).filter(each -> !each.isShare()).isPresent()
        ? Rational.of(3)
        : Rational.of(1, 1000);
  }
}
