package org.railsched.engine.core;

import java.util.Map;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/**
 * Turns exact times into {@link Instants} at one valuation. A time between two ticks is rounded in
 * the direction that the caller asks for, which is always the one that loses no schedule.
 *
 * @param grain times are rounded to multiples of so many ticks; the ticks between are left for
 *     strict comparisons
 * @param exact whether no time of the problem needs rounding at this valuation
 */
public record Clock(
    Rational ticksPerUnit, long grain, Map<String, Rational> valuation, boolean exact) {
  /** An {@link ArithmeticException} if the time is too large. */
  public long down(Rational time) {
    long ticks = time.times(ticksPerUnit).floorToLong();
    return inRange(Math.multiplyExact(ticks - Math.floorMod(ticks, grain), Instants.TICK));
  }

  public long down(LinearExpression time) {
    return down(time.valueAt(valuation));
  }

  public long up(LinearExpression time) {
    return -down(time.valueAt(valuation).negate());
  }

  /** By how much a strict comparison must hold. On rounded times it is only checked afterwards. */
  public long strictMargin() {
    return exact ? Instants.TICK : 0;
  }

  public Rational time(long instant) {
    return Rational.of(Instants.ticks(instant)).dividedBy(ticksPerUnit);
  }

  /** An {@link ArithmeticException} unless a few such values can be added up safely. */
  public static long inRange(long value) {
    if (value >= Instants.NEVER / 2 || value <= -Instants.NEVER / 2) {
      throw new ArithmeticException("out of range");
    }
    return value;
  }
}
