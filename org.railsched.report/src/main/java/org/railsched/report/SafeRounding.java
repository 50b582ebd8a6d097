package org.railsched.report;

import java.util.List;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Unit;
import org.railsched.model.dynamics.Accuracy;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;

/**
 * Rounds bounds so that every value inside them still works. With an unknown speed of a train that
 * accelerates, the exact bounds are long fractions whose last digits mean nothing.
 */
final class SafeRounding {
  private static final Rational TENTH = Rational.of(1, 10);

  private SafeRounding() {}

  static boolean appliesTo(Railway railway) {
    return Accuracy.of(railway).filter(Accuracy.PIECEWISE::equals).isPresent();
  }

  /**
   * The next value of an unknown, upwards or downwards, that is a whole second, or a tenth of the
   * unit of a speed or share.
   */
  static Rational rounded(Rational value, Unit unit, boolean up) {
    boolean ofUnit =
        unit.dimension() == Unit.Dimension.SHARE || unit.dimension() == Unit.Dimension.SPEED;
    return inSteps(value, unit, ofUnit ? TENTH : Rational.ONE, up);
  }

  /** The same with any step, which is one of the unit for a speed or share. */
  static Rational inSteps(Rational value, Unit unit, Rational step, boolean up) {
    if (unit.dimension() == Unit.Dimension.SHARE) {
      return multiple(value, unit.size().times(step), up);
    }
    if (unit.dimension() != Unit.Dimension.SPEED) {
      return multiple(value, step, up);
    }
    if (value.signum() <= 0) {
      return multiple(value, Rational.ONE, up);
    }
    Rational speed = multiple(value.inverse(), unit.size().times(step), !up);
    return speed.isZero() ? value : speed.inverse();
  }

  private static Rational multiple(Rational value, Rational step, boolean up) {
    return up
        ? multiple(value.negate(), step, false).negate()
        : value.dividedBy(step).floor().times(step);
  }

  /** The piece with its bounds on single parameters rounded, unless nothing would be left of it. */
  static Polyhedron inwards(Railway railway, Polyhedron piece) {
    Polyhedron smaller =
        new Polyhedron(piece.rows().stream().map(row -> inwards(railway, row)).toList());
    return smaller.and(railway.domain()).isEmpty() ? piece : smaller;
  }

  private static LinearConstraint inwards(Railway railway, LinearConstraint row) {
    LinearExpression sum = row.expression();
    List<Parameter> used =
        railway.parameters().stream()
            .filter(parameter -> !sum.coefficient(parameter.variable()).isZero())
            .toList();
    if (used.size() != 1 || row.relation() == Relation.EQUAL) {
      return row;
    }
    Parameter parameter = used.get(0);
    Rational factor = sum.coefficient(parameter.variable());
    Rational bound = sum.constant().negate().dividedBy(factor);
    boolean lower = factor.signum() > 0;
    Rational near = rounded(bound, parameter.unit(), lower);
    return near.equals(bound)
        ? row
        : LinearConstraint.of(
            LinearExpression.variable(parameter.variable()),
            lower ? Relation.AT_LEAST : Relation.AT_MOST,
            LinearExpression.of(near));
  }
}
