package org.railsched.report.choice;

import java.util.Map;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;
import org.railsched.report.FormulaText;

/**
 * Some values of the whole parameters, and what the other parameters must then be.
 *
 * @param values such as {@code with loop and n >= 2}
 * @param condition the same as rows. A parameter that it does not name may have any value
 * @param corner the values that it is about: no option that it does not need, and each count at its
 *     bound
 */
public record WholeChoice(
    String values, Polyhedron condition, Map<String, Rational> corner, Region rest) {
  public boolean holdsAt(Map<String, Rational> valuation) {
    return condition.contains(valuation) && rest.contains(valuation);
  }

  /** What the others must be. */
  public String formula(FormulaText formulas) {
    if (rest.pieces().size() > 1) {
      return formulas.explained(rest);
    }
    return rest.equals(Region.EVERYTHING) ? "always" : formulas.explained(rest.pieces().get(0));
  }
}
