package org.railsched.model.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.junit.jupiter.api.Test;
import org.railsched.model.Parameter;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.Seeds;

/** Questions about whole points, against trying each of them. */
class WholeUnknownsTest {
  private static final int MOST = 5;
  private static final List<String> ALL = List.of("m", "n", "x");
  private static final WholeUnknowns WHOLES = new WholeUnknowns(List.of("m", "n"));
  private static final Polyhedron BOX =
      ALL.stream()
          .map(name -> Parameter.of(name, Rational.ZERO, Rational.of(MOST)).range())
          .reduce(Polyhedron::and)
          .orElseThrow();

  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(80);
  }

  private static LinearExpression sum(Dice dice) {
    Map<String, Rational> terms = new HashMap<>();
    ALL.forEach(name -> terms.put(name, Rational.of(dice.oneOf(-3, -1, 0, 0, 2, 4))));
    return LinearExpression.of(terms, Rational.of(dice.between(-9, 9), 2));
  }

  private static Polyhedron piece(Dice dice) {
    return new Polyhedron(
        Stream.generate(
                () -> new LinearConstraint(sum(dice), dice.pick(List.of(Relation.values()))))
            .limit(dice.between(1, 3))
            .toList());
  }

  /** The parts of a piece in the box with whole values, in rising order of those. */
  private static List<Polyhedron> slices(Polyhedron piece) {
    return IntStream.range(0, (MOST + 1) * (MOST + 1))
        .mapToObj(i -> Map.of("m", Rational.of(i / (MOST + 1)), "n", Rational.of(i % (MOST + 1))))
        .map(point -> piece.and(BOX).and(WHOLES.fixedAt(point)))
        .filter(slice -> !slice.isEmpty())
        .toList();
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void theHighestValueIsThatOfTheBestSlice(@ForAll long seed) {
    Dice dice = new Dice(seed);
    Polyhedron piece = piece(dice);
    LinearExpression gain = sum(dice);
    Optional<Extremum> expected =
        slices(piece).stream()
            .flatMap(slice -> slice.highest(gain).stream())
            .reduce(Extremum::higher);
    assertThat(WHOLES.highest(gain, piece.and(BOX)))
        .as("%s in %s", gain, piece)
        .isEqualTo(expected);
    Hits.count("lower than over all points", 10, !expected.equals(piece.and(BOX).highest(gain)));
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void theCornerLiesInTheFirstSlice(@ForAll long seed) {
    Polyhedron piece = piece(new Dice(seed));
    Optional<Polyhedron> first = slices(piece).stream().findFirst();
    Optional<Map<String, Rational>> corner = WHOLES.corner(piece, BOX, ALL);
    Hits.count("only fractions", 2, first.isEmpty() && !piece.and(BOX).isEmpty());
    assertThat(corner.isPresent()).as("%s", piece).isEqualTo(first.isPresent());
    corner.ifPresent(
        point -> assertThat(point).as("%s", piece).matches(first.orElseThrow()::contains));
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void tighteningKeepsTheWholePointsAndGivesWholeBounds(@ForAll long seed) {
    Polyhedron piece = piece(new Dice(seed));
    Region tight = WHOLES.tightened(new Region(List.of(piece)), BOX);
    assertThat(tight.pieces()).hasSize(Math.min(1, slices(piece).size()));
    assertThat(slices(piece)).allMatch(tight::covers);
    for (Polyhedron kept : tight.pieces()) {
      assertThat(kept.and(BOX)).matches(new Region(List.of(piece))::covers);
      assertThat(
              Stream.of(
                  kept.and(BOX).lowest(LinearExpression.variable("n")),
                  kept.and(BOX).highest(LinearExpression.variable("n"))))
          .as("%s", kept)
          .allMatch(end -> end.flatMap(Extremum::value).orElseThrow().isWhole());
    }
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void roundingKeepsTheWholePointsAndTheSliceIsTheFirst(@ForAll long seed) {
    Polyhedron piece = piece(new Dice(seed));
    Polyhedron rounded = WHOLES.rounded(piece);
    Hits.count("moved in", 10, !piece.and(BOX).liesInside(rounded));
    assertThat(rounded.liesInside(piece)).as("%s", piece).isTrue();
    assertThat(slices(piece)).as("%s", piece).allMatch(slice -> slice.liesInside(rounded));
    assertThat(
            new Region(WHOLES.slice(piece.and(BOX)).stream().toList())
                .sameAs(new Region(slices(piece).stream().limit(1).toList()), BOX))
        .as("%s", piece)
        .isTrue();
  }

  @Test
  void aFractionSplitsIntoTheWholeValuesOnEitherSide() {
    assertThat(WHOLES.split(Map.of("m", Rational.ONE, "n", Rational.of(5, 2))))
        .map(Object::toString)
        .containsExactly("n <= 2", "n >= 3");
    assertThat(WHOLES.split(Map.of("m", Rational.ONE, "n", Rational.ONE, "x", Rational.of(1, 2))))
        .isEmpty();
  }
}
