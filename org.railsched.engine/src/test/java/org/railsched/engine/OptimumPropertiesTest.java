package org.railsched.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Objective;
import org.railsched.model.check.Optimum;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Extremum;
import org.railsched.model.testing.Seeds;

/** The optimum, against the whole region. */
class OptimumPropertiesTest {
  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(80);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void isTheBestValueOfTheRegion(@ForAll long seed) throws CheckerException {
    SolvedRailway solved = SolvedRailway.of(seed);
    Objective objective = solved.objective();
    Optional<Extremum> expected =
        objective.maximize()
            ? solved.region().highest(objective.expression(), solved.domain())
            : solved.region().lowest(objective.expression(), solved.domain());
    Verdict verdict = new BuiltinChecker().optimize(solved.railway(), objective, Monitor.NONE);
    assertThat(verdict.complete()).isTrue();
    assertThat(verdict.status()).isEqualTo(solved.verdict().status());
    assertThat(verdict.optimum().map(Optimum::best))
        .as("%s of %s", objective, solved)
        .isEqualTo(expected);
    assertThat(verdict.region().pieces())
        .allMatch(piece -> solved.region().covers(piece.and(solved.domain())));
    assertThat(verdict.schedules())
        .as("%s of %s", objective, solved)
        .hasSize(expected.isPresent() ? 1 : 0)
        .allMatch(solved.judge()::isLegal);
    if (expected.filter(Extremum::attained).isPresent()) {
      assertThat(expected.get().value())
          .contains(objective.expression().valueAt(verdict.schedules().get(0).valuation()));
    }
  }
}
