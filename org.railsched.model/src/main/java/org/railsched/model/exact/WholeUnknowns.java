package org.railsched.model.exact;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The unknowns that take whole values only. The domain bounds each of them, so questions about a
 * polyhedron's whole points are answered by branch and bound (Land and Doig, 1960).
 */
public record WholeUnknowns(List<String> names) {
  public static final WholeUnknowns NONE = new WholeUnknowns(List.of());

  public WholeUnknowns {
    names = List.copyOf(names);
  }

  /** The two sides of a whole unknown's value that is not whole; none if all are. */
  public List<LinearConstraint> split(Map<String, Rational> point) {
    for (String name : names) {
      if (point.containsKey(name) && !point.get(name).isWhole()) {
        Rational below = point.get(name).floor();
        return List.of(
            bound(name, Relation.AT_MOST, below),
            bound(name, Relation.AT_LEAST, below.plus(Rational.ONE)));
      }
    }
    return List.of();
  }

  private static LinearConstraint bound(String name, Relation relation, Rational value) {
    return LinearConstraint.of(
        LinearExpression.variable(name), relation, LinearExpression.of(value));
  }

  /** The valuations that agree with a point on all whole unknowns. */
  public Polyhedron fixedAt(Map<String, Rational> point) {
    return new Polyhedron(
        names.stream().map(name -> bound(name, Relation.EQUAL, point.get(name))).toList());
  }

  /**
   * A part of the polyhedron in which each whole unknown has one whole value: the least, in turn.
   */
  public Optional<Polyhedron> slice(Polyhedron within) {
    return slices(within, 0).findFirst();
  }

  private Stream<Polyhedron> slices(Polyhedron within, int fixed) {
    if (fixed == names.size()) {
      return Stream.of(within).filter(part -> !part.isEmpty());
    }
    String name = names.get(fixed);
    Optional<Interval> range = Interval.of(LinearExpression.variable(name), within);
    Rational high = range.map(values -> values.high().value().orElseThrow()).orElse(Rational.ZERO);
    for (Rational value =
            range.map(values -> values.low().value().orElseThrow().floor()).orElse(Rational.ONE);
        value.compareTo(high) <= 0;
        value = value.plus(Rational.ONE)) {
      Optional<Polyhedron> found =
          slices(within.and(bound(name, Relation.EQUAL, value)), fixed + 1).findFirst();
      if (found.isPresent()) {
        return found.stream();
      }
    }
    return Stream.empty();
  }

  /** As {@link Polyhedron#corner}, but whole where it must be. */
  public Optional<Map<String, Rational>> corner(
      Polyhedron piece, Polyhedron domain, List<String> all) {
    return names.isEmpty()
        ? piece.corner(domain, all)
        : slice(piece.and(domain)).flatMap(part -> part.corner(Polyhedron.EVERYTHING, all));
  }

  /** As {@link Polyhedron#highest}, over the whole points. */
  public Optional<Extremum> highest(LinearExpression gain, Polyhedron within) {
    return highest(gain, within, 0, Optional.empty());
  }

  private Optional<Extremum> highest(
      LinearExpression gain, Polyhedron within, int fixed, Optional<Extremum> known) {
    Optional<Extremum> top = within.highest(gain);
    if (top.isEmpty() || known.filter(old -> old.higher(top.get()).equals(old)).isPresent()) {
      return known;
    }
    if (fixed == names.size()) {
      return top;
    }
    String name = names.get(fixed);
    Interval range = Interval.of(LinearExpression.variable(name), within).orElseThrow();
    Rational low = range.low().value().orElseThrow().negate().floor().negate();
    Rational high = range.high().value().orElseThrow().floor();
    if (low.compareTo(high) >= 0) {
      return highest(gain, within.and(bound(name, Relation.EQUAL, low)), fixed + 1, known);
    }
    Rational middle = low.plus(high).dividedBy(Rational.of(2)).floor();
    Polyhedron below = within.and(bound(name, Relation.AT_MOST, middle));
    Polyhedron above = within.and(bound(name, Relation.AT_LEAST, middle.plus(Rational.ONE)));
    boolean rising = gain.coefficient(name).signum() > 0;
    return highest(
        gain, rising ? below : above, fixed, highest(gain, rising ? above : below, fixed, known));
  }

  /**
   * The same whole points, without pieces that have none, and with whole bounds on whole unknowns.
   */
  public Region tightened(Region region, Polyhedron domain) {
    return names.isEmpty()
        ? region
        : new Region(
            region.pieces().stream()
                .filter(piece -> slice(piece.and(domain)).isPresent())
                .map(piece -> tightened(piece, domain))
                .toList());
  }

  /** For a piece that has a whole point. */
  public Polyhedron tightened(Polyhedron piece, Polyhedron domain) {
    Polyhedron tight = piece;
    for (String name : names) {
      LinearExpression value = LinearExpression.variable(name);
      Polyhedron within = tight.and(domain);
      Rational high = highest(value, within).flatMap(Extremum::value).orElseThrow();
      Rational low =
          highest(value.negate(), within).flatMap(Extremum::value).orElseThrow().negate();
      tight =
          tight.and(bound(name, Relation.AT_LEAST, low)).and(bound(name, Relation.AT_MOST, high));
    }
    return names.isEmpty() ? piece : tight.irredundant(domain);
  }
}
