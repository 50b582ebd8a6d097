package org.railsched.generator;

import java.util.HashMap;
import java.util.Map;
import org.railsched.model.exact.Linear;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.exact.Row;

/** One conjunct of a guard or invariant, over the identifiers of clocks and parameters. */
record Comparison(Linear left, Relation relation, Linear right) {
  static Comparison of(String clock, Relation relation, Linear bound) {
    return new Comparison(Linear.variable(clock), relation, bound);
  }

  static Comparison of(Row row) {
    Linear expression = row.expression();
    return expression.terms().values().stream().anyMatch(factor -> factor.signum() > 0)
        ? new Comparison(expression, row.relation(), Linear.ZERO)
        : new Comparison(expression.negate(), row.relation().mirrored(), Linear.ZERO);
  }

  Row row() {
    return Row.of(left, relation, right);
  }

  /** The same comparison with no negative term on either side. */
  Comparison withoutMinus() {
    Linear difference = left.minus(right);
    Map<String, Rational> positive = new HashMap<>(difference.terms());
    positive.values().removeIf(factor -> factor.signum() < 0);
    Linear kept = Linear.of(positive, difference.constant().max(Rational.ZERO));
    return new Comparison(kept, relation, kept.minus(difference));
  }
}
