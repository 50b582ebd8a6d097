package org.railsched.engine.support;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railsched.model.exact.Interval;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;

/** The least and greatest value of each parameter in a polyhedron, for quick bounds. */
public final class Box {
  private final Map<String, Rational> lows = new HashMap<>();
  private final Map<String, Rational> highs = new HashMap<>();

  /** The polyhedron is not empty. */
  public Box(List<String> names, Polyhedron within) {
    Set<String> bounded = new HashSet<>();
    within.rows().forEach(row -> bounded.addAll(row.expression().terms().keySet()));
    for (String name : names) {
      lows.put(name, Rational.ZERO);
      if (bounded.contains(name)) {
        Interval range = Interval.of(LinearExpression.variable(name), within).orElseThrow();
        lows.put(name, range.low().value().orElseThrow());
        range.high().value().ifPresent(high -> highs.put(name, high));
      }
    }
  }

  /** A value that the expression is never below, if the ranges give one. */
  public Optional<Rational> lowest(LinearExpression expression) {
    Rational sum = expression.constant();
    for (Map.Entry<String, Rational> term : expression.terms().entrySet()) {
      Rational extreme = (term.getValue().signum() > 0 ? lows : highs).get(term.getKey());
      if (extreme == null) {
        return Optional.empty();
      }
      sum = sum.plus(extreme.times(term.getValue()));
    }
    return Optional.of(sum);
  }

  /** An expression that is nowhere above either; one of the two, if the ranges show that it is. */
  public LinearExpression below(LinearExpression one, LinearExpression other) {
    LinearExpression lead = other.minus(one);
    if (lowest(lead).filter(least -> least.signum() >= 0).isPresent()) {
      return one;
    }
    if (lowest(lead.negate()).filter(least -> least.signum() >= 0).isPresent()) {
      return other;
    }
    // From the lowest corner, it rises no faster than either.
    LinearExpression slope = one.floor(other).withoutConstant();
    return slope.plus(one.valueAt(lows).min(other.valueAt(lows)).minus(slope.valueAt(lows)));
  }
}
