package org.railsched.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.engine.support.Tuning;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Objective;
import org.railsched.model.check.Optimum;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;
import org.railsched.model.exact.Relation;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.Seeds;

/** The optimum, against the whole region. */
class OptimumPropertiesTest {
  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.withChoices(120, 80, 30);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void isTheBestValueOfTheRegion(@ForAll long seed) throws CheckerException {
    SolvedRailway solved = SolvedRailway.of(seed);
    Objective objective = solved.objective();
    Optional<Extremum> expected =
        solved.highest(objective.gain()).map(best -> objective.maximize() ? best : best.negate());
    Hits.count("whole parameters", 15, solved.hasWholes() && expected.isPresent());
    Verdict verdict =
        new BuiltinChecker(seed % 2 == 0 ? Tuning.USUAL : SolvedRailway.lowered(seed))
            .optimize(solved.railway(), objective, Monitor.NONE);
    assertThat(verdict.complete()).isTrue();
    assertThat(verdict.status()).isEqualTo(solved.verdict().status());
    assertThat(verdict.optimum().map(Optimum::best))
        .as("%s of %s", objective, solved)
        .isEqualTo(expected);
    assertThat(verdict.region().pieces()).allMatch(piece -> solved.covers(solved.region(), piece));
    assertThat(verdict.schedules())
        .as("%s of %s", objective, solved)
        .hasSize(expected.isPresent() ? 1 : 0)
        .allMatch(solved.judge()::isLegal);
    if (expected.isPresent()) {
      assertGaps(solved, objective, verdict.optimum().orElseThrow());
    }
    if (Hits.count("attained", 40, expected.filter(Extremum::attained).isPresent())) {
      assertThat(expected.get().value())
          .contains(objective.expression().valueAt(verdict.schedules().get(0).valuation()));
    }
  }

  /** A value is in a gap exactly if it is in range, worse than the best, and in no piece. */
  private static void assertGaps(SolvedRailway solved, Objective objective, Optimum found) {
    LinearExpression value = objective.expression();
    Region gaps = new Region(found.gaps().stream().map(gap -> gap.rows(value)).toList());
    Hits.count("gaps", 5, !found.gaps().isEmpty());
    for (Map<String, Rational> point : solved.probes().around(solved.region())) {
      Rational here = value.valueAt(point);
      boolean worse =
          found
              .best()
              .value()
              .map(best -> here.compareTo(best) * (objective.maximize() ? -1 : 1) > 0)
              .orElse(true);
      Polyhedron level =
          solved
              .domain()
              .and(LinearConstraint.of(value, Relation.EQUAL, LinearExpression.of(here)));
      boolean fails =
          solved.region().pieces().stream()
              .allMatch(piece -> solved.slices(piece.and(level)).isEmpty());
      // A value that only fractions of a whole parameter would give may be left out of the gaps.
      if (solved.domain().contains(point) && (gaps.contains(point) || !solved.hasWholes())) {
        assertThat(gaps.contains(point))
            .as("%s at %s of %s", found, point, solved)
            .isEqualTo(worse && fails);
      }
    }
  }
}
