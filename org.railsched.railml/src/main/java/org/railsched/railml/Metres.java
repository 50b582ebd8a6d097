package org.railsched.railml;

import java.math.BigDecimal;
import java.util.Optional;

/** Arithmetic on positions and lengths, which are exact decimals. */
final class Metres {
  /** How far past the end of its track rounding may have put an element. */
  private static final BigDecimal OVERSHOOT = BigDecimal.ONE;

  private Metres() {}

  static BigDecimal half(BigDecimal length) {
    return length.multiply(new BigDecimal("0.5"));
  }

  static BigDecimal between(BigDecimal one, BigDecimal other) {
    return one.subtract(other).abs();
  }

  static BigDecimal clamp(BigDecimal position, BigDecimal length) {
    return position.max(BigDecimal.ZERO).min(length);
  }

  /** The position if it lies on a track of that length. */
  static Optional<BigDecimal> on(BigDecimal position, BigDecimal length) {
    BigDecimal inside = clamp(position, length);
    return Optional.of(inside).filter(at -> between(at, position).compareTo(OVERSHOOT) <= 0);
  }

  static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
