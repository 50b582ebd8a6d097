package org.railsched.dsl.lowering;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.Parameter;
import org.railsched.model.Unit;
import org.railsched.model.ValueText;
import org.railsched.model.Visit;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/**
 * The value of an expression: linear in its terms, in seconds and metres.
 *
 * @param terms none with the coefficient zero; never changed once here
 * @param unit the unit that it was written in, for showing it
 */
record Quantity(Dimension dimension, Map<Term, Rational> terms, Rational constant, Unit unit) {
  private static final List<Unit> USUAL_UNITS =
      List.of(
          Unit.SECOND,
          Unit.METRE,
          Unit.KILOMETRES_PER_HOUR,
          Unit.METRES_PER_SECOND_SQUARED,
          Unit.PERCENT,
          Unit.TONNE,
          Unit.KILONEWTON,
          Unit.KILOWATT);

  static Quantity of(Rational amount, Unit unit) {
    return new Quantity(Dimension.of(unit), Map.of(), amount.times(unit.size()), unit);
  }

  static Quantity of(Parameter parameter) {
    Term term =
        parameter.isSpeed()
            ? new Term.Speed(parameter.name())
            : new Term.Duration(parameter.name());
    return new Quantity(
        Dimension.of(parameter.unit()),
        Map.of(term, Rational.ONE),
        Rational.ZERO,
        parameter.unit());
  }

  static Quantity of(Visit visit) {
    return new Quantity(
        Dimension.TIME, Map.of(new Term.Event(visit), Rational.ONE), Rational.ZERO, Unit.PLAIN);
  }

  static Quantity ofSets(String train) {
    return new Quantity(
        Dimension.PLAIN, Map.of(new Term.Sets(train), Rational.ONE), Rational.ZERO, Unit.PLAIN);
  }

  boolean isConstant() {
    return terms.isEmpty();
  }

  boolean has(Class<? extends Term> kind) {
    for (Term term : terms.keySet()) {
      if (kind.isInstance(term)) {
        return true;
      }
    }
    return false;
  }

  Quantity times(Rational factor) {
    if (isConstant()) {
      return new Quantity(dimension, terms, constant.times(factor), unit);
    }
    Map<Term, Rational> scaled = new LinkedHashMap<>();
    if (!factor.isZero()) {
      terms.forEach((term, coefficient) -> scaled.put(term, coefficient.times(factor)));
    }
    return new Quantity(dimension, scaled, constant.times(factor), unit);
  }

  Quantity negate() {
    return times(Rational.ONE.negate());
  }

  Quantity as(Dimension other, Unit shown) {
    return new Quantity(other, terms, constant, shown);
  }

  /**
   * One divided by this, if that is linear: so it is for a number, and for a multiple of a speed.
   */
  Optional<Quantity> inverse() {
    Dimension inverted = Dimension.PLAIN.dividedBy(dimension);
    if (isConstant()) {
      return Optional.of(new Quantity(inverted, terms, constant.inverse(), unit));
    } else if (terms.size() > 1 || !constant.isZero()) {
      return Optional.empty();
    }
    Map.Entry<Term, Rational> only = terms.entrySet().iterator().next();
    Term term;
    if (only.getKey() instanceof Term.Speed speed) {
      term = new Term.Pace(speed.parameter());
    } else if (only.getKey() instanceof Term.Pace pace) {
      term = new Term.Speed(pace.parameter());
    } else {
      return Optional.empty();
    }
    return Optional.of(
        new Quantity(inverted, Map.of(term, only.getValue().inverse()), Rational.ZERO, unit));
  }

  /** The constant and the terms that are unknowns of the model: no visit, and no speed. */
  LinearExpression linear() {
    Map<String, Rational> unknowns = new HashMap<>();
    terms.forEach(
        (term, coefficient) -> {
          if (term instanceof Term.Duration duration) {
            unknowns.put(duration.parameter(), coefficient);
          } else if (term instanceof Term.Pace pace) {
            unknowns.put(pace.variable(), coefficient);
          }
        });
    return LinearExpression.of(unknowns, constant);
  }

  /** Of two units that a value was written in, the one to show it in. */
  static Unit shown(Dimension dimension, Unit first, Unit second) {
    for (Unit unit : second == Unit.CLOCK ? List.of(second) : List.of(first, second)) {
      if (Dimension.of(unit).equals(dimension)) {
        return unit;
      }
    }
    return USUAL_UNITS.stream()
        .filter(unit -> Dimension.of(unit).equals(dimension))
        .findFirst()
        .orElse(Unit.PLAIN);
  }

  /** A constant as it could be written. */
  String show() {

    return ValueText.of(constant, shown(dimension, unit, unit));
  }
}
