package org.railsched.engine;

import java.util.List;
import java.util.Map;
import org.railsched.model.exact.Linear;
import org.railsched.model.exact.Rational;

/**
 * The part of a problem that one solver is asked about. The narrower the trains' time windows in
 * it, the fewer orders are left to decide.
 *
 * @param fixed no values, or one for every unknown
 * @param caps upper bounds on some parameters
 * @param demands more precedences
 */
record Scope(Map<String, Rational> fixed, Map<String, Rational> caps, List<Precedence> demands) {
  static final Scope WHOLE = capped(Map.of());

  static Scope capped(Map<String, Rational> caps) {
    return new Scope(Map.of(), caps, List.of());
  }

  Linear fix(Linear expression) {
    return fixed.isEmpty() || expression.isConstant() ? expression : expression.fix(fixed);
  }

  Precedence fix(Precedence precedence) {
    return precedence.withGap(fix(precedence.gap()));
  }
}
