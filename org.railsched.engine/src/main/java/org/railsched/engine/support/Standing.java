package org.railsched.engine.support;

import java.util.Optional;
import org.railsched.model.Unit;
import org.railsched.model.ValueText;
import org.railsched.model.exact.Rational;

/** How far a search for the best value is, for the progress line. */
public final class Standing {
  private Standing() {}

  public static String of(
      String what, Optional<Rational> best, Optional<Rational> bound, Unit unit) {
    return best.map(value -> what + " so far " + inUnit(value, unit)).orElse("no schedule yet")
        + bound.map(value -> "; none beats " + inUnit(value, unit)).orElse("");
  }

  private static String inUnit(Rational value, Unit unit) {
    boolean speed = unit.dimension() == Unit.Dimension.SPEED;
    if (speed && value.signum() <= 0) {
      return "any speed";
    }
    return ValueText.of(
        ValueText.rounded((speed ? value.inverse() : value).dividedBy(unit.size()), 2)
            .times(unit.size()),
        unit);
  }
}
