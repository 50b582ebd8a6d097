package org.railsched.engine.support;

import java.util.Optional;
import org.railsched.model.Unit;
import org.railsched.model.ValueText;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.Rational;

/** How far a search for the best value is, for the progress line. It claims only what is proved. */
public final class Standing {
  private static final Rational HUNDREDTH = Rational.of(1, 100);

  private Standing() {}

  /** Of a search for the least cost. */
  public static String ofCost(Optional<Rational> cost, Rational bound, Unit unit) {
    return of("cost", cost.map(value -> Extremum.of(value, true)), Optional.of(bound), false, unit);
  }

  /** The best has a value. A speed is given as its inverse, and that is what may be maximised. */
  public static String of(
      String what,
      Optional<Extremum> best,
      Optional<Rational> bound,
      boolean maximized,
      Unit unit) {
    boolean large = maximized != isSpeed(unit);
    return best.map(found -> what + " so far " + reached(found, large, unit))
            .orElse("no schedule yet")
        + bound.map(value -> "; none beats " + text(value, large, "", unit)).orElse("");
  }

  private static String reached(Extremum best, boolean large, Unit unit) {
    Rational value = best.value().orElseThrow();
    String nearly = large ? "just below " : "just above ";
    return best.attained()
        ? text(value, !large, "about ", unit)
        : nearly + text(value, !large, "", unit);
  }

  /** Exact if that is short. Otherwise it is rounded up or down, and has the mark before it. */
  private static String text(Rational value, boolean up, String mark, Unit unit) {
    if (isSpeed(unit) && value.signum() <= 0) {
      return "any speed";
    }
    Rational exact = isSpeed(unit) ? value.inverse() : value;
    Rational size = unit.dimension() == Unit.Dimension.TIME ? Rational.ONE : unit.size();
    if (ValueText.isShortDecimal(exact.dividedBy(size))) {
      return ValueText.of(exact, unit);
    }
    Rational step = size.times(HUNDREDTH);
    Rational below = exact.dividedBy(step).floor().times(step);
    return mark + ValueText.of(up ? below.plus(step) : below, unit);
  }

  private static boolean isSpeed(Unit unit) {
    return unit.dimension() == Unit.Dimension.SPEED;
  }
}
