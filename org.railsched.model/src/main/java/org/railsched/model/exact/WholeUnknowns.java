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

  /** Whether a row compares one of them with a number. */
  public boolean decide(LinearConstraint row) {
    return row.expression().terms().size() == 1
        && names.contains(row.expression().terms().firstKey());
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

  /**
   * The same whole points, but a row that has only whole unknowns is moved in until it meets one.
   */
  public Polyhedron rounded(Polyhedron within) {
    return new Polyhedron(within.rows().stream().map(this::rounded).toList());
  }

  private LinearConstraint rounded(LinearConstraint row) {
    LinearExpression left = row.expression();
    if (left.isConstant()
        || row.relation() == Relation.EQUAL
        || !names.containsAll(left.terms().keySet())) {
      return row;
    }
    Rational unit = left.terms().values().stream().reduce(Rational.ZERO, Rational::commonMeasure);
    LinearExpression scaled = left.times(unit.inverse());
    Rational constant = scaled.constant();
    return LinearConstraint.nonNegative(
        scaled
            .withoutConstant()
            .plus(
                row.isStrict() && constant.isWhole()
                    ? constant.minus(Rational.ONE)
                    : constant.floor()));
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
    Polyhedron rest = rounded(within);
    for (String name : names) {
      LinearExpression value = LinearExpression.variable(name);
      Optional<Extremum> least = highest(value.negate(), rest);
      if (least.isEmpty()) {
        return Optional.empty();
      }
      rest = rest.and(bound(name, Relation.EQUAL, least.get().value().orElseThrow().negate()));
    }
    return Optional.of(rest).filter(part -> !part.isEmpty());
  }

  public boolean haveAPointIn(Polyhedron within) {
    return highest(LinearExpression.ZERO, within).isPresent();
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
    return names.isEmpty()
        ? within.highest(gain)
        : highest(gain, rounded(within), Optional.empty());
  }

  private Optional<Extremum> highest(
      LinearExpression gain, Polyhedron within, Optional<Extremum> known) {
    Optional<Extremum> top = within.highest(gain);
    if (top.isEmpty() || known.filter(old -> old.higher(top.get()).equals(old)).isPresent()) {
      return known;
    }
    boolean attained = top.get().attained();
    Polyhedron best =
        attained
            ? within.and(
                LinearConstraint.of(
                    gain, Relation.AT_LEAST, LinearExpression.of(top.get().value().orElseThrow())))
            : within;
    List<String> all =
        Stream.concat(
                names.stream(),
                best.rows().stream().flatMap(row -> row.expression().terms().keySet().stream()))
            .distinct()
            .toList();
    Map<String, Rational> point = best.point(all).orElseThrow();
    List<LinearConstraint> sides = split(point);
    if (sides.isEmpty() && !attained) {
      // No point shows where the limit is approached, so each range is halved down to one value.
      sides = halves(within);
    }
    Optional<Extremum> highest = sides.isEmpty() ? top : known;
    for (LinearConstraint side : sides) {
      highest = highest(gain, within.and(side), highest);
    }
    return highest;
  }

  private List<LinearConstraint> halves(Polyhedron within) {
    for (String name : names) {
      Interval range = Interval.of(LinearExpression.variable(name), within).orElseThrow();
      Rational low = range.low().value().orElseThrow();
      Rational high = range.high().value().orElseThrow();
      if (!low.equals(high)) {
        return split(
            Map.of(name, low.plus(high).dividedBy(Rational.of(2)).floor().plus(Rational.of(1, 2))));
      }
    }
    return List.of();
  }

  /**
   * The same whole points, without pieces that have none, and with whole bounds on whole unknowns.
   */
  public Region tightened(Region region, Polyhedron domain) {
    return names.isEmpty()
        ? region
        : new Region(
            region.pieces().stream()
                .filter(piece -> haveAPointIn(piece.and(domain)))
                .map(piece -> tightened(piece, domain))
                .toList());
  }

  /** For a piece that has a whole point. */
  public Polyhedron tightened(Polyhedron piece, Polyhedron domain) {
    Polyhedron tight = rounded(piece);
    for (String name : names) {
      if (piece.rows().stream()
          .allMatch(row -> decide(row) || row.expression().coefficient(name).isZero())) {
        continue;
      }
      LinearExpression value = LinearExpression.variable(name);
      Polyhedron within = tight.and(domain);
      Rational high = highest(value, within).flatMap(Extremum::value).orElseThrow();
      Rational low =
          highest(value.negate(), within).flatMap(Extremum::value).orElseThrow().negate();
      tight =
          tight.and(bound(name, Relation.AT_LEAST, low)).and(bound(name, Relation.AT_MOST, high));
    }
    return tight.equals(piece) ? piece : tight.irredundant(domain);
  }
}
