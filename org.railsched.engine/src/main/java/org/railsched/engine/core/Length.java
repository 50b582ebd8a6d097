package org.railsched.engine.core;

import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/**
 * The exact length of an edge or a cycle, in ticks, as it depends on the parameters. In a proviso
 * it stands for the valuations at which the cycle is too long: where its length is positive, or
 * zero if it has a strict edge.
 */
final class Length {
  final Slope slope;

  /** The constant is these whole ticks, and the rest, which is less than one. */
  final long ticks;

  final Rational rest;
  final boolean strict;
  private Rational scaled;

  Length(Slope slope, long ticks, Rational rest, boolean strict) {
    this.slope = slope;
    this.ticks = ticks;
    this.rest = rest;
    this.strict = strict;
  }

  /** As the weight of an edge, rounded down. */
  long weight(Clock clock) {
    long whole = ticks + slope.at(clock).ticks + rest.plus(slope.rest).floorToLong();
    return (whole - Math.floorMod(whole, clock.grain())) * Instants.TICK
        + (strict ? clock.strictMargin() : 0);
  }

  boolean isTooLong(Clock clock) {
    long whole = ticks + slope.at(clock).ticks;
    if (whole > 0 || whole < -1) {
      return whole > 0;
    }
    if (rest.isZero() && slope.rest.isZero()) {
      return strict && whole == 0;
    }
    return Rational.of(whole).plus(rest).plus(slope.rest).signum() >= (strict ? 0 : 1);
  }

  /** Whether the other, in the same direction, is too long wherever this one is. */
  boolean isShorterThan(Length other) {
    int order;
    if (slope == other.slope) {
      order = ticks == other.ticks ? rest.compareTo(other.rest) : Long.compare(ticks, other.ticks);
    } else {
      order = scaled().compareTo(other.scaled());
    }
    return order < 0 || (order == 0 && !strict);
  }

  private Rational scaled() {
    if (scaled == null) {
      scaled = Rational.of(ticks).plus(rest).dividedBy(slope.factor);
    }
    return scaled;
  }

  LinearExpression inUnits(Clock clock) {
    return slope.terms.plus(Rational.of(ticks).plus(rest).dividedBy(clock.ticksPerUnit()));
  }
}
