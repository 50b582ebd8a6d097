package org.railsched.model;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;

/**
 * One comparison: {@code plus - minus relation bound}, where a missing visit counts as time zero.
 *
 * @param bound linear in the parameters
 */
public record Condition(
    Optional<Visit> plus, Optional<Visit> minus, Relation relation, LinearExpression bound) {
  public static Condition absolute(Visit visit, Relation relation, LinearExpression bound) {
    return new Condition(Optional.of(visit), Optional.empty(), relation, bound);
  }

  public static Condition relative(
      Visit plus, Visit minus, Relation relation, LinearExpression bound) {
    return new Condition(Optional.of(plus), Optional.of(minus), relation, bound);
  }

  public Stream<Visit> visits() {
    if (plus.isEmpty()) {
      return minus.stream();
    }
    return minus.isEmpty() ? plus.stream() : Stream.of(plus.get(), minus.get());
  }

  /** How far the two sides are on the wrong side of each other; 0 or less if they are not. */
  public Rational excess(Function<Visit, Rational> time, Map<String, Rational> valuation) {
    Rational over = difference(time).minus(bound.valueAt(valuation));
    return switch (relation) {
      case LESS, AT_MOST -> over;
      case EQUAL -> over.abs();
      case AT_LEAST, GREATER -> over.negate();
    };
  }

  /** The left side, given the time of each visit. */
  public Rational difference(Function<Visit, Rational> time) {
    return plus.map(time).orElse(Rational.ZERO).minus(minus.map(time).orElse(Rational.ZERO));
  }
}
