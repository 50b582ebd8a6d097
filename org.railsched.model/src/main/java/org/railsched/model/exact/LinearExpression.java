package org.railsched.model.exact;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;

/** An immutable linear expression: named unknowns with exact coefficients, and a constant. */
public final class LinearExpression {
  public static final LinearExpression ZERO = of(Rational.ZERO);

  private final SortedMap<String, Rational> terms;
  private final Rational constant;

  private LinearExpression(SortedMap<String, Rational> terms, Rational constant) {
    this.terms = terms.isEmpty() ? Collections.emptySortedMap() : terms;
    this.constant = constant;
  }

  public static LinearExpression of(Rational constant) {
    return new LinearExpression(Collections.emptySortedMap(), constant);
  }

  public static LinearExpression of(long constant) {
    return of(Rational.of(constant));
  }

  public static LinearExpression of(Map<String, Rational> terms, Rational constant) {
    if (terms.isEmpty()) {
      return of(constant);
    }
    SortedMap<String, Rational> kept = new TreeMap<>();
    kept.putAll(terms);
    kept.values().removeIf(Rational::isZero);
    return new LinearExpression(kept, constant);
  }

  public static LinearExpression variable(String name) {
    return of(Map.of(name, Rational.ONE), Rational.ZERO);
  }

  /** The non-zero coefficients, sorted by name. */
  public SortedMap<String, Rational> terms() {
    return Collections.unmodifiableSortedMap(terms);
  }

  public Rational constant() {
    return constant;
  }

  public Rational coefficient(String name) {
    return terms.getOrDefault(name, Rational.ZERO);
  }

  public boolean isConstant() {
    return terms.isEmpty();
  }

  /** Whether this is at least the other wherever no unknown is negative. */
  public boolean neverBelow(LinearExpression other) {
    return constant.compareTo(other.constant) >= 0
        && ((isConstant() && other.isConstant())
            || minus(other).terms.values().stream()
                .allMatch(coefficient -> coefficient.signum() > 0));
  }

  /** The least expression that is {@link #neverBelow} this one or the other. */
  public LinearExpression ceiling(LinearExpression other) {
    LinearExpression lead = other.minus(this);
    Map<String, Rational> gains = new HashMap<>(lead.terms);
    gains.values().removeIf(coefficient -> coefficient.signum() < 0);
    return plus(of(gains, lead.constant.max(Rational.ZERO)));
  }

  /** The greatest expression that this one and the other are {@link #neverBelow}. */
  public LinearExpression floor(LinearExpression other) {
    return negate().ceiling(other.negate()).negate();
  }

  public LinearExpression withoutConstant() {
    return new LinearExpression(terms, Rational.ZERO);
  }

  public LinearExpression plus(Rational amount) {
    return new LinearExpression(terms, constant.plus(amount));
  }

  public LinearExpression plus(LinearExpression other) {
    if (other.isConstant()) {
      return plus(other.constant);
    }
    if (isConstant()) {
      return other.plus(constant);
    }
    SortedMap<String, Rational> sum = new TreeMap<>(terms);
    other.terms.forEach((name, factor) -> sum.merge(name, factor, Rational::plus));
    sum.values().removeIf(Rational::isZero);
    return new LinearExpression(sum, constant.plus(other.constant));
  }

  public LinearExpression minus(LinearExpression other) {
    return other.isConstant() ? plus(other.constant.negate()) : plus(other.negate());
  }

  public LinearExpression negate() {
    return times(Rational.ONE.negate());
  }

  public LinearExpression times(Rational factor) {
    if (isConstant() || factor.isZero()) {
      return of(constant.times(factor));
    }
    SortedMap<String, Rational> scaled = new TreeMap<>(terms);
    scaled.replaceAll((name, coefficient) -> coefficient.times(factor));
    return new LinearExpression(scaled, constant.times(factor));
  }

  /** The value where every unknown is given; an {@link IllegalArgumentException} if one is not. */
  /** The number of times that this is the other, if that is the same at all valuations. */
  public Optional<Rational> ratioTo(LinearExpression other) {
    String name = other.isConstant() ? "" : other.terms().firstKey();
    Rational divisor = other.isConstant() ? other.constant() : other.coefficient(name);
    return divisor.isZero()
        ? Optional.empty()
        : Optional.of((other.isConstant() ? constant() : coefficient(name)).dividedBy(divisor))
            .filter(ratio -> other.times(ratio).equals(this));
  }

  /** The largest expression of which both are whole multiples. They are positive. */
  public Optional<LinearExpression> commonMeasure(LinearExpression other) {
    return ratioTo(other).map(ratio -> other.times(ratio.commonMeasure(Rational.ONE)));
  }

  /** The least expression that is a whole multiple of both. They are positive. */
  public Optional<LinearExpression> commonMultiple(LinearExpression other) {
    return ratioTo(other).map(ratio -> other.times(Rational.of(ratio.numerator())));
  }

  public Rational valueAt(Map<String, Rational> valuation) {
    if (isConstant()) {
      return constant;
    }
    Rational sum = constant;
    for (Map.Entry<String, Rational> term : terms.entrySet()) {
      Rational value = valuation.get(term.getKey());
      if (value == null) {
        throw new IllegalArgumentException("no value for " + term.getKey());
      }
      sum = sum.plus(term.getValue().times(value));
    }
    return sum;
  }

  /** Puts in the values that are given, and keeps the other unknowns. */
  public LinearExpression fix(Map<String, Rational> values) {
    return substitute(name -> values.containsKey(name) ? of(values.get(name)) : variable(name));
  }

  /** Replaces every unknown by an expression. */
  public LinearExpression substitute(Function<String, LinearExpression> replacement) {
    LinearExpression result = of(constant);
    for (Map.Entry<String, Rational> term : terms.entrySet()) {
      result = result.plus(replacement.apply(term.getKey()).times(term.getValue()));
    }
    return result;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof LinearExpression that
        && constant.equals(that.constant)
        && (isConstant() ? that.isConstant() : terms.equals(that.terms));
  }

  @Override
  public int hashCode() {
    return (isConstant() ? 0 : 31 * terms.hashCode()) + constant.hashCode();
  }

  /** Such as {@code 2*gap - p + 13/30}, with the names as they are. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    terms.forEach(
        (name, factor) ->
            append(
                text,
                factor,
                factor.abs().equals(Rational.ONE) ? name : factor.abs() + "*" + name));
    if (text.isEmpty() || !constant.isZero()) {
      append(text, constant, constant.abs().toString());
    }
    return text.toString();
  }

  private static void append(StringBuilder text, Rational sign, String magnitude) {
    if (text.isEmpty()) {
      text.append(sign.signum() < 0 ? "-" : "");
    } else {
      text.append(sign.signum() < 0 ? " - " : " + ");
    }
    text.append(magnitude);
  }
}
