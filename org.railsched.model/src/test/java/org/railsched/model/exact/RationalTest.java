package org.railsched.model.exact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RationalTest {
  /** Small numbers, and those around the sizes at which an int or a long would overflow. */
  @Provide
  Arbitrary<BigInteger> wholes() {
    Arbitrary<BigInteger> nearLimits =
        Combinators.combine(
                Arbitraries.of(15, 16, 30, 31, 32, 62, 63, 64, 100),
                Arbitraries.integers().between(-2, 2),
                Arbitraries.of(-1, 1))
            .as(
                (bits, step, sign) ->
                    BigInteger.valueOf(sign).shiftLeft(bits).add(BigInteger.valueOf(step)));
    return Arbitraries.oneOf(
        Arbitraries.longs().between(-12, 12).map(BigInteger::valueOf), nearLimits);
  }

  @Provide
  Arbitrary<BigInteger> divisors() {
    return wholes().filter(number -> number.signum() != 0);
  }

  private static void assertIs(Rational actual, BigInteger top, BigInteger bottom) {
    assertThat(actual.numerator().multiply(bottom)).isEqualTo(top.multiply(actual.denominator()));
    assertThat(actual.denominator()).isPositive();
    assertThat(actual.numerator().gcd(actual.denominator())).isOne();
    assertThat(actual)
        .isEqualTo(Rational.of(top, bottom))
        .hasSameHashCodeAs(Rational.of(top, bottom));
    assertThat(actual.isWhole()).isEqualTo(top.remainder(bottom).signum() == 0);
  }

  @Property(seed = "1", tries = 2000)
  void arithmeticAgreesWithBigInteger(
      @ForAll("wholes") BigInteger a,
      @ForAll("divisors") BigInteger b,
      @ForAll("divisors") BigInteger c,
      @ForAll("divisors") BigInteger d) {
    Rational x = Rational.of(a, b);
    Rational y = Rational.of(c, d);
    BigInteger lead = a.multiply(d).subtract(c.multiply(b));
    assertIs(x.plus(y), a.multiply(d).add(c.multiply(b)), b.multiply(d));
    assertIs(x.minus(y), lead, b.multiply(d));
    assertIs(x.times(y), a.multiply(c), b.multiply(d));
    assertIs(x.dividedBy(y), a.multiply(d), b.multiply(c));
    assertIs(x.abs(), a.abs(), b.abs());
    assertIs(Rational.parse(x.toString()), a, b);
    assertThat(Integer.signum(x.compareTo(y))).isEqualTo(lead.signum() * b.signum() * d.signum());
    assertThat(x.floor().isWhole()).isTrue();
    assertThat(x)
        .isStrictlyBetween(
            x.floor().minus(Rational.of(1, Long.MAX_VALUE)), x.floor().plus(Rational.ONE));
    Rational measure = x.commonMeasure(y);
    assertThat(List.of(x.dividedBy(measure), y.dividedBy(measure))).allMatch(Rational::isWhole);
    assertThat(x.dividedBy(measure).numerator().gcd(y.dividedBy(measure).numerator())).isOne();
  }

  @Property(seed = "1")
  void takesAnyTwoLongs(@ForAll long top, @ForAll long bottom) {
    if (bottom == 0) {
      assertThatThrownBy(() -> Rational.of(top, bottom)).isInstanceOf(ArithmeticException.class);
    } else {
      assertIs(Rational.of(top, bottom), BigInteger.valueOf(top), BigInteger.valueOf(bottom));
    }
  }

  @Example
  void readsDecimalsExactly() {
    assertThat(Rational.parse("0.1").plus(Rational.parse("0.2"))).isEqualTo(Rational.parse("0.30"));
    assertThat(Rational.parse("-26/30")).hasToString("-13/15");
  }

  @Example
  void refusesWhatIsNoNumber() {
    for (String text : List.of("", "1/0", "1e3", "1,5", " 1", "1/-2", "٣")) {
      assertThatThrownBy(() -> Rational.parse(text), text)
          .isInstanceOf(NumberFormatException.class);
    }
    assertThatThrownBy(Rational.ZERO::inverse).isInstanceOf(ArithmeticException.class);
  }
}
