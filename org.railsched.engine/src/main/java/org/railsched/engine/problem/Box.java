package org.railsched.engine.problem;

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
  Box(List<String> names, Polyhedron within) {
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

  public Optional<Rational> highest(LinearExpression expression) {
    return lowest(expression.negate()).map(Rational::negate);
  }
}
