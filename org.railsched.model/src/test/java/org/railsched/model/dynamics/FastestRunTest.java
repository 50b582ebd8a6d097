package org.railsched.model.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.railsched.model.exact.Rational;

class FastestRunTest {
  private static Enclosure time(
      long entry, long exit, long limit, String acceleration, String braking, long distance) {
    return FastestRun.of(
            new ConstantRates(Rational.parse(acceleration), Rational.parse(braking)),
            Rational.of(distance),
            Rational.of(entry * entry),
            Optional.of(Rational.of(limit * limit)),
            Rational.of(exit * exit))
        .time();
  }

  /** The figures are from the tests of the Munich Train Control Toolkit. */
  @Test
  void givesPublishedLeastTimesExactly() {
    assertEquals(Enclosure.exactly(Rational.of(16)), time(10, 14, 20, "2", "1.2", 280));
    assertEquals(Enclosure.exactly(Rational.of(8)), time(5, 3, 15, "1.5", "2", 60));
    assertEquals(Enclosure.exactly(Rational.of(4)), time(10, 2, 15, "1", "2", 24));
    assertEquals(Enclosure.exactly(Rational.of(8)), time(10, 2, 10, "1", "2", 64));
  }

  @Test
  void enclosesAnIrrationalTimeTightly() {
    // From rest to rest over 2 m at 1 m/s2 takes the root of 8.
    Enclosure time = time(0, 0, 10, "1", "1", 2);
    assertTrue(time.low().times(time.low()).compareTo(Rational.of(8)) < 0);
    assertTrue(time.high().times(time.high()).compareTo(Rational.of(8)) > 0);
    assertTrue(time.high().minus(time.low()).compareTo(Rational.of(1, 100_000_000)) < 0);
  }
}
