package org.railsched.engine.core;

import java.util.HashMap;
import java.util.Map;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/**
 * How a length depends on the parameters: a linear expression without a constant. There is one
 * object for each, so that sums are looked up and not worked out again. A premise has a slope of
 * its own, with no terms.
 */
final class Slope {
  final LinearExpression terms;

  /** Negative unless it stands for a premise. */
  final int premise;

  /** The slope that stands for all positive multiples of this one. */
  Slope direction = this;

  /** This slope over its direction. */
  Rational factor = Rational.ONE;

  /** Whole ticks that it is never below in the domain. */
  long lowest = -Instants.NEVER;

  final Map<Slope, Slope> sums = new HashMap<>(4);

  /** Its value at {@link #clock}: whole ticks, and a fraction of one. */
  long ticks;

  Rational rest = Rational.ZERO;
  private Clock clock;

  /** While provisos are being joined: the shortest length in this direction so far. */
  Length shortest;

  Slope(LinearExpression terms, int premise) {
    this.terms = terms;
    this.premise = premise;
  }

  @SuppressWarnings("ReferenceEquality") // a new valuation comes with a new clock
  Slope at(Clock now) {
    if (clock != now) {
      Rational value = terms.valueAt(now.valuation()).times(now.ticksPerUnit());
      ticks = value.floorToLong();
      rest = value.minus(value.floor());
      clock = now;
    }
    return this;
  }
}
