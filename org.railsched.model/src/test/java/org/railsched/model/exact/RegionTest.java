package org.railsched.model.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railsched.model.exact.Shapes.SQUARE;
import static org.railsched.model.exact.Shapes.X;
import static org.railsched.model.exact.Shapes.Y;
import static org.railsched.model.exact.Shapes.points;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import net.jqwik.api.Data;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.model.parallel.Threads;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.Seeds;
import org.railsched.model.testing.Simplicity;

class RegionTest {
  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(300);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void coveringAgreesWithTheGrid(@ForAll long seed) {
    Dice dice = new Dice(seed);
    Region region = Shapes.region(dice);
    Region other = Shapes.region(dice);
    Polyhedron piece = Shapes.piece(dice).and(SQUARE);
    Hits.count("covered", 10, !piece.isEmpty() && region.covers(piece));
    assertThat(region.covers(piece))
        .isEqualTo(points(piece::contains).stream().allMatch(region::contains));
    assertThat(region.sameAs(other, SQUARE))
        .isEqualTo(points(region::contains).equals(points(other::contains)));
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void simplifyingKeepsTheSetAndLeavesNothingToSimplify(@ForAll long seed) {
    Dice dice = new Dice(seed);
    Region region = Shapes.region(dice);
    Polyhedron domain =
        dice.pick(List.of(SQUARE, Polyhedron.EVERYTHING, SQUARE.and(Shapes.row(dice).closed())));
    Region simple = region.simplified(domain);
    assertThat(points(at -> domain.contains(at) && simple.contains(at) != region.contains(at)))
        .as("%s for %s", simple, region)
        .isEmpty();
    assertThat(simple.sameAs(region, domain)).isTrue();
    assertThat(Simplicity.faults(simple, domain)).as("%s in %s", region, domain).isEmpty();
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void simplifyingWorksInMoreDimensions(@ForAll long seed) {
    Dice dice = new Dice(seed);
    LinearExpression z = LinearExpression.variable("z");
    List<Polyhedron> pieces = new ArrayList<>(Shapes.region(dice).pieces());
    for (int i = 0; i < 2; i++) {
      Polyhedron whole = pieces.remove(dice.between(0, pieces.size() - 1));
      LinearExpression cut =
          Shapes.row(dice).expression().plus(z.times(Rational.of(dice.oneOf(-2, -1, 1))));
      pieces.add(whole.and(new LinearConstraint(cut, dice.pick(List.of(Relation.values())))));
      pieces.add(whole.and(new LinearConstraint(cut, Relation.GREATER)));
    }
    Region region = new Region(pieces);
    Region simple = region.simplified(SQUARE);
    assertThat(simple.sameAs(region, SQUARE)).as("%s for %s", simple, region).isTrue();
    assertThat(Simplicity.faults(simple, SQUARE)).as("%s", region).isEmpty();
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void hurryingKeepsTheSet(@ForAll long seed) {
    Dice dice = new Dice(seed);
    Region region = Shapes.region(dice);
    AtomicInteger patience = new AtomicInteger(dice.between(0, 60));
    Region hurried = region.simplified(SQUARE, () -> patience.decrementAndGet() < 0);
    Hits.count("hurried", 30, patience.get() < 0);
    assertThat(points(hurried::contains)).isEqualTo(points(region::contains));
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void simplifyingShowsWhereEachPieceIsAlone(@ForAll long seed) {
    Dice dice = new Dice(seed);
    Polyhedron domain = dice.pick(List.of(SQUARE, SQUARE.and(x(Relation.EQUAL, 2))));
    List<Map<String, Rational>> own = new ArrayList<>();
    List<Polyhedron> pieces =
        Shapes.region(dice).simplified(domain, () -> false, new Threads(2), own::add).pieces();
    Hits.count("several", 30, pieces.size() > 1);
    for (Polyhedron piece : pieces.size() > 1 ? pieces : List.<Polyhedron>of()) {
      Region others = new Region(pieces.stream().filter(other -> !other.equals(piece)).toList());
      // With no time for a search, only those points can show the gap.
      Polyhedron gap = others.gapIn(piece.and(domain), own, () -> true).orElseThrow();
      assertThat(gap.isEmpty()).isFalse();
      assertThat(gap.liesInside(piece)).isTrue();
      assertThat(others.pieces()).allMatch(other -> other.and(gap).isEmpty());
    }
  }

  private static Polyhedron x(Relation relation, int bound) {
    return Polyhedron.of(LinearConstraint.of(X, relation, LinearExpression.of(bound)));
  }

  private static Region simplified(Polyhedron... pieces) {
    return new Region(List.of(pieces)).simplified(Polyhedron.EVERYTHING);
  }

  @Example
  void aMissingPointKeepsTwoPiecesApart() {
    assertThat(simplified(x(Relation.LESS, 2), x(Relation.GREATER, 2)).pieces()).hasSize(2);
    assertThat(simplified(x(Relation.LESS, 2), x(Relation.EQUAL, 2))).hasToString("x <= 2");
    assertThat(simplified(x(Relation.LESS, 2), x(Relation.AT_LEAST, 2)))
        .isEqualTo(Region.EVERYTHING);
  }

  @Example
  void aQuadrantWithoutItsCornerIsOnePiece() {
    assertThat(
            simplified(
                x(Relation.GREATER, 0), Polyhedron.of(new LinearConstraint(Y, Relation.GREATER))))
        .hasToString("x + y > 0");
  }

  @Example
  void theCheckForSimplicityFindsEachFault() {
    Polyhedron wordy = x(Relation.LESS, 2).and(x(Relation.LESS, 3));
    Region region = new Region(List.of(wordy, x(Relation.EQUAL, 2), x(Relation.EQUAL, 1)));
    assertThat(Simplicity.faults(region, Polyhedron.EVERYTHING))
        .contains(
            "x < 3 is redundant in x < 2 and x < 3",
            "the union of x < 2 and x < 3 and x = 2 is convex",
            "x = 1 is empty or lies inside the other pieces");
  }
}
