package org.railsched.report.choice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.model.Railway;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;
import org.railsched.model.exact.Relation;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.Seeds;
import org.railsched.report.ReportSamples;

class LeastChoicesTest {
  private static final String SMALL =
      "parameter p in [0, 10] option a option b option c parameter n in [0, 3] whole";
  private static final Railway RAILWAY = ReportSamples.oneTrain(SMALL);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a <= 0 and p >= 8, a >= 1 and p >= 5                     | without any option: p >= 8; with a: p >= 5
          a >= 1 and b <= 0 and p >= 5, a >= 1 and b >= 1 and p >= 5 | with a: p >= 5
          a >= 1 and p >= 5, a >= 1 and b >= 1 and p >= 6          | with a: p >= 5
          a >= 1 and p <= 2, a >= 1 and b >= 1 and p >= 6          | with a: p <= 2; with a and b: p >= 6 or p <= 2
          p >= 8, a <= 0 and p >= 5                                | with any choice: p >= 8; without a: p >= 5
          a + b >= 1                                               | with a: always; with b: always
          a >= 1 and c <= 0 and n <= 2                             | with a and n <= 2, without c: always
          p >= 8 - 3*a - b and a + b <= 1                          | without any option: p >= 8; with a: p >= 5; with b: p >= 7; and in each case a + b <= 1
          """)
  void aChoiceThatAnotherBeatsIsLeftOut(String pieces, String expected) {
    Region region = ReportSamples.region(SMALL, pieces.split(", "));
    assertThat(LeastChoices.of(RAILWAY, region).orElseThrow().joined()).isEqualTo(expected);
  }

  @Test
  void twentyOptionsGiveAFewLinesAndACountOfTheRest() {
    Railway railway =
        ReportSamples.oneTrain(
            IntStream.range(0, 20)
                .mapToObj(i -> " option o" + i)
                .collect(Collectors.joining("", "parameter p in [0, 100]", "")));
    List<Polyhedron> pieces = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      for (int k = 0; k < i; k++) {
        Polyhedron pair = Polyhedron.of(atLeast("o" + i, 1), atLeast("o" + k, 1));
        pieces.add(pair.and(atLeast("p", i + k)));
        pieces.add(pair.and(atLeast("o" + (i + 1) % 20, 1)).and(atLeast("p", i + k + 1)));
      }
    }
    LeastChoices least = LeastChoices.of(railway, new Region(pieces)).orElseThrow();
    assertThat(least.all()).hasSize(190);
    assertThat(least.joined())
        .startsWith("with o0 and o1: p >= 1; with o0 and o2: p >= 2;")
        .endsWith("or with 166 more choices, not shown");
  }

  private static LinearConstraint atLeast(String name, long value) {
    return LinearConstraint.of(
        LinearExpression.variable(name), Relation.AT_LEAST, LinearExpression.of(value));
  }

  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(150);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void theChoicesHaveExactlyThePointsOfTheRegion(@ForAll long seed) {
    Region region = drawn(new Dice(seed));
    if (region.pieces().stream().allMatch(piece -> piece.rows().isEmpty())) {
      return;
    }
    LeastChoices least = LeastChoices.of(RAILWAY, region).orElseThrow();
    for (int at = 0; at < 32 * 21; at++) {
      Map<String, Rational> point =
          Map.of(
              "a", Rational.of(at & 1),
              "b", Rational.of(at >> 1 & 1),
              "c", Rational.of(at >> 2 & 1),
              "n", Rational.of(at >> 3 & 3),
              "p", Rational.of(at >> 5, 2));
      boolean listed =
          least.limits().contains(point)
              && least.all().stream().anyMatch(each -> each.holdsAt(point));
      assertThat(listed)
          .as("%s in %s as %s", point, region, least.joined())
          .isEqualTo(region.contains(point));
    }
  }

  private static Region drawn(Dice dice) {
    Polyhedron budget =
        dice.chance(30)
            ? ReportSamples.region(SMALL, "2*a + b + n <= 3").pieces().get(0)
            : Polyhedron.EVERYTHING;
    List<Polyhedron> pieces = new ArrayList<>();
    for (int count = dice.between(1, 8); count > 0; count--) {
      Polyhedron piece = budget;
      for (int rows = dice.between(1, 4); rows > 0; rows--) {
        String name = dice.pick(List.of("a", "b", "c", "n", "p", "p"));
        LinearExpression sum = LinearExpression.variable(name);
        if (dice.chance(25)) {
          sum =
              sum.plus(
                  LinearExpression.variable(dice.pick(List.of("a", "b", "n")))
                      .times(Rational.of(2)));
        }
        int bound = dice.between(0, name.equals("p") ? 9 : name.equals("n") ? 3 : 1);
        piece =
            piece.and(
                LinearConstraint.of(
                    sum, dice.pick(List.of(Relation.values())), LinearExpression.of(bound)));
      }
      pieces.add(piece);
    }
    return RAILWAY.wholes().tightened(new Region(pieces), RAILWAY.domain());
  }
}
