package org.railsched.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.model.Railway;
import org.railsched.model.Unit;
import org.railsched.model.check.Objective;
import org.railsched.model.check.Optimum;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.Interval;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;

/** A rounded figure never shows what is not so: a clash, a short change, or a value that fails. */
class RoundedAnswersTest {
  private static final String UNKNOWNS =
      "parameter v in [30km/h, 160km/h] parameter T in [0s, 900s] parameter U in [0s, 900s]";

  /** Train x comes in from B, and y sets out for B over the same single track. */
  private static List<String> crossing(int arrives, int change) throws Exception {
    Railway railway =
        ReportSamples.model(
            """
            line l speed 60km/h { station A at 0km tracks 2 station B at 5km tracks 2 }
            train x { connection B -> A arrive = 06:20 + %ds }
            train y { connection A -> B }
            constraint transfer(arrival(x, A), departure(y, A)) = %ds
            """
                .formatted(arrives, change));
    List<String> rows =
        CsvTimetable.byPlaces(railway, ReportSamples.solve(railway)).lines().toList();
    return List.of(cell(rows, "A,arr,"), cell(rows, "A,dep,"));
  }

  private static String cell(List<String> rows, String start) {
    return rows.stream()
        .filter(row -> row.startsWith(start))
        .findFirst()
        .orElseThrow()
        .substring(start.length());
  }

  @ParameterizedTest
  @CsvSource({
    "10, 0, 06:20, 06:20",
    "10, 120, 06:20, 06:22",
    "59, 120, 06:20, 06:22",
    "10, 90, 06:20:10, 06:21:40"
  })
  void aChangeIsNoShorterThanItIs(int arrives, int change, String arrival, String departure)
      throws Exception {
    assertThat(crossing(arrives, change)).containsExactly(arrival, departure);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          v >= 1000/13 km/h          | v >= 76.93km/h (exactly 1000/13 km/h)
          v < 1000/13 km/h           | v < 76.92km/h (exactly 1000/13 km/h)
          v = 1000/13 km/h           | v = ~76.92km/h (exactly 1000/13 km/h)
          T >= U + 100/3 s           | T >= U + 33.34s (exactly 100/3 s)
          T >= U - 200/3 s           | T >= U - 66.66s (exactly 66s + 2/3 s)
          T + U <= 200/3 s           | T + U <= 66.66s (exactly 66s + 2/3 s)
          T >= 2km/v + 100/3 s       | T >= 2000m/v + 33.34s (exactly 100/3 s)
          T >= 1/3 s and T <= 0.335s | T >= 0.334s (exactly 1/3 s) and T <= 0.335s
          """)
  void aBoundIsRoundedToTheSideThatWorks(String written, String shown) {
    Region region = ReportSamples.region(UNKNOWNS, written);
    FormulaText formulas = new FormulaText(ReportSamples.oneTrain(UNKNOWNS));
    assertThat(formulas.explained(region)).isEqualTo(shown);
    assertThat(formulas.of(region)).doesNotContain("exactly");
  }

  @Property(tries = 60, seed = "26")
  void theRoundedRegionLiesInsideTheExactOne(
      @ForAll @IntRange(min = 3000, max = 9000) int low,
      @ForAll @IntRange(min = 1, max = 200) int width,
      @ForAll @IntRange(min = -5000, max = 5000) int gap) {
    Railway railway = ReportSamples.oneTrain(UNKNOWNS);
    Region exact =
        ReportSamples.region(
            UNKNOWNS,
            "v >= %d/97 km/h and v < %d/970 km/h and T >= U %s %d/7 s"
                .formatted(low, 10 * low + width, gap < 0 ? "-" : "+", Math.abs(gap)));
    String rounded = new FormulaText(railway).explained(exact).replaceAll(" \\(exactly.*?\\)", "");
    var piece = ReportSamples.region(UNKNOWNS, rounded).pieces().get(0).and(railway.domain());
    assertThat(piece.isEmpty()).as(rounded).isFalse();
    assertThat(piece.liesInside(exact.pieces().get(0))).as(rounded).isTrue();
  }

  @Test
  void anOptimumIsNotRoundedIntoAGap() {
    Rational best = Rational.of(100, 3);
    assertThat(headline(best, List.of())).contains("is 33.34s (exactly 100/3 s).");
    Interval gap = new Interval(Extremum.of(best, false), Extremum.of(Rational.of(40), false));
    assertThat(headline(best, List.of(gap))).contains("is ~33.33s (exactly 100/3 s).");
  }

  private static String headline(Rational best, List<Interval> gaps) {
    Objective least = new Objective("T", LinearExpression.variable("T"), false, Unit.SECOND);
    Verdict verdict =
        Verdict.complete(ReportSamples.region(UNKNOWNS, "T = 100/3 s"), List.of())
            .withOptimum(new Optimum(least, Extremum.of(best, true), Optional.of(best), gaps));
    return new AnswerSentences(ReportSamples.oneTrain(UNKNOWNS), verdict).headline();
  }
}
