package org.railsched.model.exact;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.railsched.model.parallel.Threads;

/** A finite union of convex pieces. A model's region is read inside that model's domain. */
public record Region(List<Polyhedron> pieces) {
  public static final Region NOTHING = new Region(List.of());
  public static final Region EVERYTHING = new Region(List.of(Polyhedron.EVERYTHING));

  public Region {
    pieces = List.copyOf(pieces);
  }

  public boolean contains(Map<String, Rational> valuation) {
    return pieces.stream().anyMatch(piece -> piece.contains(valuation));
  }

  /** Whether every point of the piece is in this region. */
  public boolean covers(Polyhedron piece) {
    return new RegionDifference(pieces, () -> false).covers(pieces, piece);
  }

  /**
   * A convex part of the piece that has no point of this region; empty if it {@link #covers} it.
   */
  public Optional<Polyhedron> gapIn(Polyhedron piece, BooleanSupplier hurry) {
    return gapIn(piece, List.of(), hurry);
  }

  /** The same, and much sooner if one of the likely points is in such a part. */
  public Optional<Polyhedron> gapIn(
      Polyhedron piece, List<Map<String, Rational>> likely, BooleanSupplier hurry) {
    return likely.stream()
        .filter(point -> piece.contains(point) && !contains(point))
        .findFirst()
        .or(() -> new RegionDifference(pieces, hurry).pointOutside(pieces, piece))
        .map(point -> gapAround(point, piece));
  }

  private Polyhedron gapAround(Map<String, Rational> point, Polyhedron piece) {
    Polyhedron gap = piece;
    for (Polyhedron other : pieces) {
      if (!gap.and(other).isEmpty()) {
        gap =
            gap.and(
                other.rows().stream()
                    .flatMap(row -> row.negations().stream())
                    .filter(row -> row.holdsAt(point))
                    .findFirst()
                    .orElseThrow());
      }
    }
    return gap;
  }

  /** Whether both regions have the same points within the domain. */
  public boolean sameAs(Region other, Polyhedron domain) {
    return pieces.stream().allMatch(piece -> other.covers(piece.and(domain)))
        && other.pieces.stream().allMatch(piece -> covers(piece.and(domain)));
  }

  /** The greatest value of an expression within the domain; empty if the region is. */
  public Optional<Extremum> highest(LinearExpression expression, Polyhedron domain) {
    return pieces.stream()
        .flatMap(piece -> piece.and(domain).highest(expression).stream())
        .reduce(Extremum::higher);
  }

  /** The least value of an expression within the domain; empty if the region is. */
  public Optional<Extremum> lowest(LinearExpression expression, Polyhedron domain) {
    return highest(expression.negate(), domain).map(Extremum::negate);
  }

  /**
   * The same set within the domain, in a fixed order: no piece lies inside the others, no row is
   * redundant or repeats the domain, and two pieces whose union is convex are one. An unknown that
   * the domain fixes does not appear.
   */
  public Region simplified(Polyhedron domain) {
    return simplified(domain, () -> false);
  }

  /**
   * As {@link #simplified(Polyhedron)}; when told to hurry, the same set but not always as short.
   */
  public Region simplified(Polyhedron domain, BooleanSupplier hurry) {
    return simplified(domain, hurry, new Threads(1), point -> {});
  }

  /**
   * The same on several threads, which make no difference to it.
   *
   * @param ownPoints is told points of the result, most of which only one piece has
   */
  public Region simplified(
      Polyhedron domain,
      BooleanSupplier hurry,
      Threads threads,
      Consumer<Map<String, Rational>> ownPoints) {
    RegionSimplifier simplifier = new RegionSimplifier(pieces, domain, hurry, threads);
    Region simple = simplifier.simplify();
    simplifier.ownPoints().forEach(ownPoints);
    return simple;
  }

  @Override
  public String toString() {
    return pieces.isEmpty()
        ? "false"
        : pieces.stream()
            .map(
                piece ->
                    pieces.size() > 1 && piece.rows().size() > 1 ? "(" + piece + ")" : "" + piece)
            .collect(Collectors.joining(" or "));
  }
}
