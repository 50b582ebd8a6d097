package org.railsched.model.exact;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A convex set of valuations: those that meet every row. Like parameters, its unknowns are never
 * negative, whether or not a row says so.
 */
public record Polyhedron(List<LinearConstraint> rows) {
  public static final Polyhedron EVERYTHING = new Polyhedron(List.of());

  public Polyhedron {
    rows = List.copyOf(rows);
  }

  public static Polyhedron of(LinearConstraint... rows) {
    return new Polyhedron(List.of(rows));
  }

  public Polyhedron and(LinearConstraint row) {
    return and(of(row));
  }

  public Polyhedron and(Polyhedron other) {
    List<LinearConstraint> both = new ArrayList<>(rows);
    both.addAll(other.rows);
    return new Polyhedron(both);
  }

  public Polyhedron fix(Map<String, Rational> values) {
    return new Polyhedron(rows.stream().map(row -> row.fix(values)).toList());
  }

  /** The same set, with one equation for each two rows that face each other. */
  public Polyhedron withEquations() {
    return new Polyhedron(
        rows.stream()
            .map(
                row -> {
                  LinearConstraint equation =
                      new LinearConstraint(row.expression(), Relation.EQUAL);
                  return !row.isStrict() && rows.containsAll(equation.inequalities())
                      ? equation
                      : row;
                })
            .distinct()
            .toList());
  }

  public boolean contains(Map<String, Rational> valuation) {
    return rows.stream().allMatch(row -> row.holdsAt(valuation));
  }

  /** The unknowns that its rows have. */
  Set<String> names() {
    Set<String> names = new HashSet<>();
    rows.forEach(row -> names.addAll(row.expression().terms().keySet()));
    return names;
  }

  public boolean isEmpty() {
    return !new Simplex(LoneUnknowns.dropFrom(rows, Set.of()), List.of()).solve();
  }

  /** Whether the row holds throughout this piece. */
  public boolean implies(LinearConstraint row) {
    return rows.contains(row) || row.negations().stream().allMatch(other -> and(other).isEmpty());
  }

  public boolean liesInside(Polyhedron other) {
    Simplex simplex = new Simplex(rows, other.names());
    return !simplex.solve()
        || other.rows.stream()
            .flatMap(row -> row.negations().stream())
            .noneMatch(beyond -> new Simplex(simplex, beyond).solve());
  }

  /** The greatest value of an expression; empty if the piece is. */
  public Optional<Extremum> highest(LinearExpression expression) {
    Set<String> names = expression.terms().keySet();
    Simplex simplex = new Simplex(LoneUnknowns.dropFrom(rows, names), names);
    if (!simplex.solve()) {
      return Optional.empty();
    }
    return Optional.of(
        simplex
            .maximize(expression)
            .map(value -> Extremum.of(value, reaches(expression, value)))
            .orElse(Extremum.UNBOUNDED));
  }

  private boolean reaches(LinearExpression expression, Rational value) {
    return rows.stream().noneMatch(LinearConstraint::isStrict)
        || !and(LinearConstraint.of(expression, Relation.EQUAL, LinearExpression.of(value)))
            .isEmpty();
  }

  /** The least value of an expression; empty if the piece is. */
  public Optional<Extremum> lowest(LinearExpression expression) {
    return highest(expression.negate()).map(Extremum::negate);
  }

  /**
   * A point of this piece within the domain at which the piece's own rows are as tight as they can
   * be, and then the unknowns as small. Where that corner is on an open edge, a point near it.
   *
   * @param names the unknowns to give values to, whether or not a row has them
   */
  public Optional<Map<String, Rational>> corner(Polyhedron domain, List<String> names) {
    Polyhedron whole = and(domain);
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
    List<LinearConstraint> inner =
        whole.rows.stream()
            .map(
                row ->
                    row.isStrict()
                        ? LinearConstraint.nonNegative(row.expression().plus(step.negate()))
                        : row)
            .toList();
    return Optional.of(tightest(new Simplex(inner, names), names));
  }

  private Map<String, Rational> tightest(Simplex simplex, List<String> names) {
    List<LinearExpression> goals = new ArrayList<>();
    goals.add(
        rows.stream()
            .map(LinearConstraint::expression)
            .reduce(LinearExpression.ZERO, LinearExpression::plus));
    names.forEach(name -> goals.add(LinearExpression.variable(name)));
    for (LinearExpression goal : goals) {
      simplex.maximize(goal.negate());
      simplex.keepOptimal();
    }
    return simplex.point();
  }

  /**
   * A point of this piece; empty if it has none.
   *
   * @param names the unknowns to give values to, whether or not a row has them
   */
  public Optional<Map<String, Rational>> point(List<String> names) {
    Simplex simplex = new Simplex(rows, names);
    return simplex.solve() ? Optional.of(simplex.point()) : Optional.empty();
  }

  /** The same set within the domain, as sorted inequalities of which none is redundant there. */
  public Polyhedron irredundant(Polyhedron domain) {
    List<LinearConstraint> kept =
        new ArrayList<>(
            rows.stream().flatMap(row -> row.inequalities().stream()).distinct().sorted().toList());
    for (int i = kept.size() - 1; i >= 0; i--) {
      LinearConstraint row = kept.remove(i);
      if (!new Polyhedron(kept).and(domain).implies(row)) {
        kept.add(i, row);
      }
    }
    return new Polyhedron(kept);
  }

  @Override
  public String toString() {
    return rows.isEmpty()
        ? "true"
        : rows.stream().map(LinearConstraint::toString).collect(Collectors.joining(" and "));
  }
}
