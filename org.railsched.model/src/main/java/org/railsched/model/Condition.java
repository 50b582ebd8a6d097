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
 * @param recurrence only with the relation {@code =}
 * @param sets added to the left side, if it has no visits: for each of some trains, so many times
 *     the number of sets that its working needs
 */
public record Condition(
    Optional<Visit> plus,
    Optional<Visit> minus,
    Relation relation,
    LinearExpression bound,
    Optional<Recurrence> recurrence,
    Map<String, Rational> sets) {
  public Condition {
    sets = sets.isEmpty() ? Map.of() : FrozenMap.copyOf(sets);
  }

  public Condition(
      Optional<Visit> plus, Optional<Visit> minus, Relation relation, LinearExpression bound) {
    this(plus, minus, relation, bound, Optional.empty(), Map.of());
  }

  public static Condition absolute(Visit visit, Relation relation, LinearExpression bound) {
    return new Condition(Optional.of(visit), Optional.empty(), relation, bound);
  }

  public static Condition relative(
      Visit plus, Visit minus, Relation relation, LinearExpression bound) {
    return new Condition(Optional.of(plus), Optional.of(minus), relation, bound);
  }

  public static Condition recurring(
      Optional<Visit> plus, Optional<Visit> minus, LinearExpression low, Recurrence recurrence) {
    return new Condition(plus, minus, Relation.EQUAL, low, Optional.of(recurrence), Map.of());
  }

  public static Condition onSets(
      Map<String, Rational> sets, Relation relation, LinearExpression bound) {
    return new Condition(
        Optional.empty(), Optional.empty(), relation, bound, Optional.empty(), sets);
  }

  /** Whether it is just a bound on a difference of times. */
  public boolean isPlain() {
    return recurrence.isEmpty() && sets.isEmpty();
  }

  public Condition withBound(LinearExpression other) {
    return new Condition(plus, minus, relation, other, recurrence, sets);
  }

  public Condition withVisits(Optional<Visit> otherPlus, Optional<Visit> otherMinus) {
    return new Condition(otherPlus, otherMinus, relation, bound, recurrence, sets);
  }

  public Stream<Visit> visits() {
    if (plus.isEmpty()) {
      return minus.stream();
    }
    return minus.isEmpty() ? plus.stream() : Stream.of(plus.get(), minus.get());
  }

  /** How far the left side is above the bound; if that recurs, above the last time that it did. */
  public Rational surplus(Function<Visit, Rational> time, Map<String, Rational> valuation) {
    Rational over = difference(time).minus(bound.valueAt(valuation));
    return recurrence.map(again -> over.modulo(again.every().valueAt(valuation))).orElse(over);
  }

  /** How far the two sides are on the wrong side of each other; 0 or less if they are not. */
  public Rational excess(Function<Visit, Rational> time, Map<String, Rational> valuation) {
    Rational over = surplus(time, valuation);
    if (recurrence.isPresent()) {
      Rational width = recurrence.get().width().valueAt(valuation);
      Rational early = recurrence.get().every().valueAt(valuation).minus(over);
      return over.minus(width).min(early.max(early.negate().minus(width)));
    }
    return switch (relation) {
      case LESS, AT_MOST -> over;
      case EQUAL -> over.abs();
      case AT_LEAST, GREATER -> over.negate();
    };
  }

  public boolean holds(Function<Visit, Rational> time, Map<String, Rational> valuation) {
    return excess(time, valuation).signum() <= (relation.isStrict() ? -1 : 0);
  }

  /** The left side, given the time of each visit. It must not count sets. */
  public Rational difference(Function<Visit, Rational> time) {
    if (!sets.isEmpty()) {
      throw new IllegalStateException("visits do not tell the number of sets");
    }
    return plus.map(time).orElse(Rational.ZERO).minus(minus.map(time).orElse(Rational.ZERO));
  }
}
