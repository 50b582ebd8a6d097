package org.railsched.engine.projection;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/**
 * Time variable {@code to} is at least {@code gap} after {@code from}; more than that if strict.
 */
public record Precedence(int from, int to, LinearExpression gap, boolean strict) {
  /** Of those that differ only in their constants, just the strongest: rigid runs give many. */
  public static List<Precedence> strongestOf(List<Precedence> all) {
    record Kind(int from, int to, Map<String, Rational> terms, boolean strict) {}
    Map<Kind, Precedence> strongest = new LinkedHashMap<>();
    for (Precedence each : all) {
      strongest.merge(
          new Kind(
              each.from, each.to, each.gap.isConstant() ? Map.of() : each.gap.terms(), each.strict),
          each,
          (old, next) -> next.gap.constant().compareTo(old.gap.constant()) > 0 ? next : old);
    }
    return List.copyOf(strongest.values());
  }
}
