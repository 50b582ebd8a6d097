package org.railsched.model.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * A convex set of valuations: those that meet every row. Like parameters, its unknowns are never
 * negative, whether or not a row says so.
 */
public record Piece(List<Row> rows) {
  public static final Piece EVERYTHING = new Piece(List.of());

  public Piece {
    rows = List.copyOf(rows);
  }

  public static Piece of(Row... rows) {
    return new Piece(List.of(rows));
  }

  public Piece and(Row row) {
    return and(of(row));
  }

  public Piece and(Piece other) {
    List<Row> both = new ArrayList<>(rows);
    both.addAll(other.rows);
    return new Piece(both);
  }

  public Piece fix(Map<String, Rational> values) {
    return new Piece(rows.stream().map(row -> row.fix(values)).toList());
  }

  public boolean contains(Map<String, Rational> valuation) {
    return rows.stream().allMatch(row -> row.holdsAt(valuation));
  }

  public boolean isEmpty() {
    return !new Simplex(rows, List.of()).solve();
  }

  /** Whether the row holds throughout this piece. */
  public boolean implies(Row row) {
    return rows.contains(row) || row.negations().stream().allMatch(other -> and(other).isEmpty());
  }

  public boolean liesInside(Piece other) {
    return other.rows.stream().allMatch(this::implies);
  }

  /** The greatest value of an expression; empty if the piece is. */
  public Optional<Extremum> highest(Linear expression) {
    Simplex simplex = new Simplex(rows, expression.terms().keySet());
    if (!simplex.solve()) {
      return Optional.empty();
    }
    return Optional.of(
        simplex
            .maximize(expression)
            .map(value -> Extremum.of(value, reaches(expression, value)))
            .orElse(Extremum.UNBOUNDED));
  }

  private boolean reaches(Linear expression, Rational value) {
    return rows.stream().noneMatch(Row::isStrict)
        || !and(Row.of(expression, Relation.EQUAL, Linear.of(value))).isEmpty();
  }

  /** The least value of an expression; empty if the piece is. */
  public Optional<Extremum> lowest(Linear expression) {
    return highest(expression.negate()).map(Extremum::negate);
  }

  /**
   * A point of this piece within the domain at which the piece's own rows are as tight as they can
   * be, and then the unknowns as small. Where that corner is on an open edge, a point near it.
   *
   * @param names the unknowns to give values to, whether or not a row has them
   */
  public Optional<Map<String, Rational>> corner(Piece domain, List<String> names) {
    Piece whole = and(domain);
    Simplex simplex = new Simplex(whole.rows, names);
    if (!simplex.solve()) {
      return Optional.empty();
    }
    Rational margin = simplex.widestMargin();
    Map<String, Rational> point = tightest(simplex, names);
    if (whole.contains(point)) {
      return Optional.of(point);
    }
    Rational step = margin.equals(Rational.ONE) ? margin : margin.dividedBy(Rational.of(2));
    List<Row> inner =
        whole.rows.stream()
            .map(
                row -> row.isStrict() ? Row.nonNegative(row.expression().plus(step.negate())) : row)
            .toList();
    return Optional.of(tightest(new Simplex(inner, names), names));
  }

  private Map<String, Rational> tightest(Simplex simplex, List<String> names) {
    List<Linear> goals = new ArrayList<>();
    goals.add(rows.stream().map(Row::expression).reduce(Linear.ZERO, Linear::plus));
    names.forEach(name -> goals.add(Linear.variable(name)));
    for (Linear goal : goals) {
      simplex.maximize(goal.negate());
      simplex.keepOptimal();
    }
    return simplex.point();
  }

  /** The same set within the domain, as sorted inequalities of which none is redundant there. */
  public Piece irredundant(Piece domain) {
    List<Row> kept =
        new ArrayList<>(
            rows.stream().flatMap(row -> row.inequalities().stream()).distinct().sorted().toList());
    for (int i = kept.size() - 1; i >= 0; i--) {
      Row row = kept.remove(i);
      if (!new Piece(kept).and(domain).implies(row)) {
        kept.add(i, row);
      }
    }
    return new Piece(kept);
  }

  @Override
  public String toString() {
    return rows.isEmpty()
        ? "true"
        : rows.stream().map(Row::toString).collect(Collectors.joining(" and "));
  }
}
