package org.railsched.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;

/**
 * An unknown time, speed or share. Times are linear in the inverse of a speed, so the unknown that
 * stands for a speed {@code v} in expressions, regions and valuations is {@code 1/v}, in seconds
 * per metre.
 *
 * @param unit the unit to show its values in
 * @param low the least value of {@link #variable}: for a speed, the inverse of the highest speed
 * @param high the greatest value of {@link #variable}, if it has one
 * @param fixed the value of {@link #variable} that the user chose for this run, if any
 * @param whole whether it takes whole values only. It then has a greatest
 */
public record Parameter(
    String name,
    Unit unit,
    Rational low,
    Optional<Rational> high,
    Optional<Rational> fixed,
    Source source,
    boolean whole) {
  /** One that takes any value of its range. */
  public Parameter(
      String name,
      Unit unit,
      Rational low,
      Optional<Rational> high,
      Optional<Rational> fixed,
      Source source) {
    this(name, unit, low, high, fixed, source, false);
  }

  /** A plain parameter with no upper bound. */
  public static Parameter of(String name) {
    return new Parameter(
        name, Unit.PLAIN, Rational.ZERO, Optional.empty(), Optional.empty(), Source.NONE);
  }

  /** A plain parameter with a closed range. */
  public static Parameter of(String name, Rational low, Rational high) {
    return new Parameter(name, Unit.PLAIN, low, Optional.of(high), Optional.empty(), Source.NONE);
  }

  public boolean isSpeed() {
    return unit.dimension() == Unit.Dimension.SPEED;
  }

  /** Whether it is a percentage. Its values are then parts of one: 7% is 0.07. */
  public boolean isShare() {
    return unit.dimension() == Unit.Dimension.SHARE;
  }

  /** The name of this parameter's unknown. */
  public String variable() {
    return isSpeed() ? "1/" + name : name;
  }

  /** The declared range, and the fixed value if there is one. */
  public Polyhedron range() {
    LinearExpression value = LinearExpression.variable(variable());
    List<LinearConstraint> rows = new ArrayList<>();
    rows.add(
        LinearConstraint.of(value, Relation.AT_LEAST, LinearExpression.of(low.max(Rational.ZERO))));
    high.ifPresent(
        bound ->
            rows.add(LinearConstraint.of(value, Relation.AT_MOST, LinearExpression.of(bound))));
    fixed.ifPresent(
        bound -> rows.add(LinearConstraint.of(value, Relation.EQUAL, LinearExpression.of(bound))));
    return new Polyhedron(rows);
  }
}
