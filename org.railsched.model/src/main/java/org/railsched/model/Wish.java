package org.railsched.model;

import java.util.Map;
import java.util.function.Function;
import org.railsched.model.exact.Rational;

/**
 * A cost: the weight times an amount of time. For a stated wish that is by how much its aim is
 * missed. For a journey it is the same, once the aim's bound is that of the quickest run. A
 * change's aim is a constraint as well, and the amount is its time above the least.
 *
 * @param aim has no strict comparison, and one alternative unless it is a change's
 */
public record Wish(Constraint aim, Rational weight) {
  /** What even a wish demands: that its visits happen. */
  public Constraint demand() {
    return aim.visitsOnly();
  }

  public boolean isChange() {
    return aim.origin() == Constraint.Origin.CHANGE;
  }

  /** The time that is paid for. A change that is not made has none. */
  public Rational amount(Function<Visit, Rational> time, Map<String, Rational> valuation) {
    return isChange()
        ? aim.alternatives().stream()
            .filter(side -> side.stream().allMatch(each -> each.holds(time, valuation)))
            .map(side -> side.get(0).surplus(time, valuation))
            .reduce(Rational::min)
            .orElse(Rational.ZERO)
        : aim.missedBy(time, valuation);
  }

  public Rational cost(Function<Visit, Rational> time, Map<String, Rational> valuation) {
    return amount(time, valuation).times(weight);
  }
}
