package org.railsched.formats.importing.track;

import java.math.BigDecimal;
import java.util.Optional;

/** Arithmetic on positions and lengths, which are exact decimals. */
public final class Metres {
  /** How far past the end of its track rounding may have put an element. */
  private static final BigDecimal OVERSHOOT = BigDecimal.ONE;

  private Metres() {}

  public static BigDecimal half(BigDecimal length) {
    return length.multiply(new BigDecimal("0.5"));
  }

  public static BigDecimal between(BigDecimal one, BigDecimal other) {
    return one.subtract(other).abs();
  }

  public static BigDecimal clamp(BigDecimal position, BigDecimal length) {
    return position.max(BigDecimal.ZERO).min(length);
  }

  /** The position if it lies on a track of that length. */
  public static Optional<BigDecimal> on(BigDecimal position, BigDecimal length) {
    BigDecimal inside = clamp(position, length);
    return Optional.of(inside).filter(at -> between(at, position).compareTo(OVERSHOOT) <= 0);
  }

  public static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
