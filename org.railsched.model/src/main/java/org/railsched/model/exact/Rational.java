package org.railsched.model.exact;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.regex.Pattern;

/**
 * An exact fraction in lowest terms. Small values stay in two longs, because the engine spends its
 * time adding them; anything larger moves to {@link BigInteger}.
 */
public final class Rational implements Comparable<Rational> {
  private static final Pattern WRITTEN = Pattern.compile("-?[0-9]+(\\.[0-9]+|/0*[1-9][0-9]*)?");

  public static final Rational ZERO = new Rational(0, 1);
  public static final Rational ONE = new Rational(1, 1);

  /** Two products of values below this many bits can be added in a long. */
  private static final int SMALL_BITS = 31;

  private final long top;
  private final long bottom;
  private final BigInteger bigTop;
  private final BigInteger bigBottom;

  private Rational(long top, long bottom) {
    this.top = top;
    this.bottom = bottom;
    this.bigTop = null;
    this.bigBottom = null;
  }

  private Rational(BigInteger top, BigInteger bottom) {
    this.top = 0;
    this.bottom = 0;
    this.bigTop = top;
    this.bigBottom = bottom;
  }

  public static Rational of(long value) {
    return fits(value) ? new Rational(value, 1) : of(value, 1);
  }

  public static Rational of(BigInteger value) {
    return of(value, BigInteger.ONE);
  }

  /** The quotient; an {@link ArithmeticException} if the denominator is zero. */
  public static Rational of(long numerator, long denominator) {
    if (denominator > 0 && numerator != Long.MIN_VALUE) {
      long divisor = denominator == 1 ? 1 : gcd(Math.abs(numerator), denominator);
      long top = divisor == 1 ? numerator : numerator / divisor;
      long bottom = divisor == 1 ? denominator : denominator / divisor;
      return fits(top) && fits(bottom)
          ? new Rational(top, bottom)
          : new Rational(BigInteger.valueOf(top), BigInteger.valueOf(bottom));
    }
    return of(BigInteger.valueOf(numerator), BigInteger.valueOf(denominator));
  }

  /** The quotient; an {@link ArithmeticException} if the denominator is zero. */
  public static Rational of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw new ArithmeticException("division by zero");
    }
    BigInteger divisor = numerator.gcd(denominator);
    divisor = denominator.signum() < 0 ? divisor.negate() : divisor;
    BigInteger top = numerator.divide(divisor);
    BigInteger bottom = denominator.divide(divisor);
    return top.abs().bitLength() <= SMALL_BITS && bottom.bitLength() <= SMALL_BITS
        ? new Rational(top.longValue(), bottom.longValue())
        : new Rational(top, bottom);
  }

  /** Reads {@code 8}, {@code -0.25} or {@code 13/15}; else a {@link NumberFormatException}. */
  public static Rational parse(String text) {
    if (isFewDigits(text)) {
      return of(Long.parseLong(text));
    }
    if (!WRITTEN.matcher(text).matches()) {
      throw new NumberFormatException("not a number or fraction: " + text);
    }
    int slash = text.indexOf('/');
    if (slash >= 0) {
      return of(
          new BigInteger(text.substring(0, slash)), new BigInteger(text.substring(slash + 1)));
    }
    BigDecimal decimal = new BigDecimal(text);
    return of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
  }

  private static boolean isFewDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return !text.isEmpty() && text.length() < 19;
  }

  private static boolean fits(long value) {
    return value < 1L << SMALL_BITS && value > -(1L << SMALL_BITS);
  }

  /** Stein's binary method, since dividing is slow. Neither number is negative. */
  private static long gcd(long first, long second) {
    if (first == 0 || second == 0) {
      return first | second;
    }
    long a = first >> Long.numberOfTrailingZeros(first);
    long b = second >> Long.numberOfTrailingZeros(second);
    while (a != b && a != 1 && b != 1) {
      long difference = Math.abs(a - b);
      b = Math.min(a, b);
      a = difference >> Long.numberOfTrailingZeros(difference);
    }
    return Math.min(a, b) << Long.numberOfTrailingZeros(first | second);
  }

  private boolean smallWith(Rational other) {
    return bigTop == null && other.bigTop == null;
  }

  public BigInteger numerator() {
    return bigTop == null ? BigInteger.valueOf(top) : bigTop;
  }

  /** Always positive. */
  public BigInteger denominator() {
    return bigTop == null ? BigInteger.valueOf(bottom) : bigBottom;
  }

  public Rational plus(Rational other) {
    if (other.isZero()) {
      return this;
    }
    if (smallWith(other)) {
      return bottom == 1 && other.bottom == 1
          ? of(top + other.top)
          : of(top * other.bottom + other.top * bottom, bottom * other.bottom);
    }
    return of(
        numerator().multiply(other.denominator()).add(other.numerator().multiply(denominator())),
        denominator().multiply(other.denominator()));
  }

  public Rational minus(Rational other) {
    return other.isZero() ? this : plus(other.negate());
  }

  public Rational times(Rational other) {
    if (bottom == 1 && other.bottom == 1) {
      return of(top * other.top);
    }
    return smallWith(other)
        ? of(top * other.top, bottom * other.bottom)
        : of(numerator().multiply(other.numerator()), denominator().multiply(other.denominator()));
  }

  public Rational dividedBy(Rational other) {
    return times(other.inverse());
  }

  public Rational inverse() {
    return bigTop == null ? of(bottom * Long.signum(top), Math.abs(top)) : of(bigBottom, bigTop);
  }

  public Rational negate() {
    return bigTop == null ? new Rational(-top, bottom) : new Rational(bigTop.negate(), bigBottom);
  }

  public Rational abs() {
    return signum() < 0 ? negate() : this;
  }

  public Rational min(Rational other) {
    return compareTo(other) <= 0 ? this : other;
  }

  public Rational max(Rational other) {
    return compareTo(other) >= 0 ? this : other;
  }

  /** The largest whole number that is not above this one. */
  public Rational floor() {
    if (isWhole()) {
      return this;
    }
    return bigTop == null
        ? of(Math.floorDiv(top, bottom))
        : of(bigTop.subtract(bigTop.mod(bigBottom)), bigBottom);
  }

  /** The {@link #floor}; an {@link ArithmeticException} if it does not fit. */
  public long floorToLong() {
    return bigTop == null ? Math.floorDiv(top, bottom) : floor().numerator().longValueExact();
  }

  /** The largest fraction of which both this and the other are whole multiples. */
  public Rational commonMeasure(Rational other) {
    if (smallWith(other)) {
      return of(
          gcd(Math.abs(top * other.bottom), Math.abs(other.top * bottom)), bottom * other.bottom);
    }
    return of(
        numerator().multiply(other.denominator()).gcd(other.numerator().multiply(denominator())),
        denominator().multiply(other.denominator()));
  }

  /** What is left after taking off whole multiples of a positive number; never negative. */
  public Rational modulo(Rational divisor) {
    return minus(dividedBy(divisor).floor().times(divisor));
  }

  public int signum() {
    return bigTop == null ? Long.signum(top) : bigTop.signum();
  }

  public boolean isZero() {
    return signum() == 0;
  }

  public boolean isWhole() {
    return bigTop == null ? bottom == 1 : bigBottom.equals(BigInteger.ONE);
  }

  /** An approximation, for drawing only. */
  public double toDouble() {
    if (bigTop == null) {
      return (double) top / bottom;
    }
    return new BigDecimal(numerator())
        .divide(new BigDecimal(denominator()), MathContext.DECIMAL64)
        .doubleValue();
  }

  @Override
  public int compareTo(Rational other) {
    return smallWith(other)
        ? Long.compare(top * other.bottom, other.top * bottom)
        : numerator()
            .multiply(other.denominator())
            .compareTo(other.numerator().multiply(denominator()));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Rational that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return bigTop == null
        ? (int) (31 * top + bottom)
        : 31 * bigTop.hashCode() + bigBottom.hashCode();
  }

  /** {@code 36} or {@code -13/15}. */
  @Override
  public String toString() {
    if (bigTop == null) {
      return bottom == 1 ? Long.toString(top) : top + "/" + bottom;
    }
    return isWhole() ? numerator().toString() : numerator() + "/" + denominator();
  }
}
