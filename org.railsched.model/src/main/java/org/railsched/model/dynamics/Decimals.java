package org.railsched.model.dynamics;

import java.math.BigDecimal;
import org.railsched.model.exact.Rational;

/** Directed rounding to powers of ten, which keeps the back ends' denominators small. */
final class Decimals {
  static final Rational MILLISECOND = Rational.of(1, 1000);

  /** For a result of floating point that is to lose next to nothing. */
  static final Rational FINE = Rational.of(1, 1_000_000_000);

  private static final Rational TEN = Rational.of(10);

  private Decimals() {}

  static Rational down(Rational value, Rational grid) {
    return value.dividedBy(grid).floor().times(grid);
  }

  static Rational up(Rational value, Rational grid) {
    return down(value.negate(), grid).negate();
  }

  static Rational down(double value, Rational grid) {
    return Rational.of(BigDecimal.valueOf(Math.floor(value / grid.toDouble())).toBigInteger())
        .times(grid);
  }

  static Rational up(double value, Rational grid) {
    return down(-value, grid).negate();
  }

  /** The largest of 1, 0.1, 0.01 and so on that is not above a positive value. */
  static Rational gridWithin(Rational value) {
    Rational grid = Rational.ONE;
    while (grid.compareTo(value) > 0) {
      grid = grid.dividedBy(TEN);
    }
    return grid;
  }

  /** A number with few digits in the middle fifth of an interval. */
  static Rational nearMiddle(Rational from, Rational to) {
    Rational margin = to.minus(from).times(Rational.of(2, 5));
    for (Rational grid = Rational.ONE; ; grid = grid.dividedBy(TEN)) {
      Rational value = up(from.plus(margin), grid);
      if (value.compareTo(to.minus(margin)) <= 0) {
        return value;
      }
    }
  }
}
