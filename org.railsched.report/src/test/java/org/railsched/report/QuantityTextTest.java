package org.railsched.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.model.Notation;
import org.railsched.model.Unit;
import org.railsched.model.exact.Rational;

class QuantityTextTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          36,        PLAIN,               36,                   36
          -3/2,      PLAIN,               -1.5,                 -1.5
          13/15,     PLAIN,               13/15,                13/15
          10000/7001, PLAIN,              10000/7001,           ~1.428
          100/3,     SECOND,              100/3 s,              ~33.33s
          1/3000,    SECOND,              1/3000 s,             ~0.0003s
          90,        MINUTE,              1.5min,               1.5min
          100,       MINUTE,              1min 40s,             1min 40s
          20,        MINUTE,              20s,                  20s
          0,         MINUTE,              0min,                 0min
          -301/3,    MINUTE,              -(1min 40s + 1/3 s),  ~-1min 40s
          4000,      HOUR,                1h 6min 40s,          1h 6min 40s
          29700,     CLOCK,               08:15,                08:15
          29730,     CLOCK,               08:15:30,             08:15:30
          90600,     CLOCK,               25:10,                25:10
          7199/2,    CLOCK,               00:59:59.5,           ~01:00
          89101/3,   CLOCK,               08:15 + 1/3 s,        ~08:15
          2400,      KILOMETRE,           2.4km,                2.4km
          900,       KILOMETRE,           900m,                 900m
          1/20,      KILOMETRES_PER_HOUR, 72km/h,               72km/h
          117/2500,  KILOMETRES_PER_HOUR, 1000/13 km/h,         ~76.92km/h
          1/20,      METRES_PER_SECOND,   20m/s,                20m/s
          125/2794,  MILES_PER_HOUR,      50mph,                50mph
          """)
  void isExactOrMarkedAsRounded(String value, Unit unit, String exact, String brief) {
    QuantityText quantities = new QuantityText(Notation.PLAIN);
    assertThat(quantities.exact(Rational.parse(value), unit)).isEqualTo(exact);
    assertThat(quantities.brief(Rational.parse(value), unit)).isEqualTo(brief);
  }

  @ParameterizedTest
  @CsvSource({
    "117/2500, KILOMETRES_PER_HOUR, ~76.92km/h (exactly 1000/13 km/h)",
    "59401/2, CLOCK, 08:15:00.5",
    "120, PLAIN, 2min"
  })
  void explainsOnlyWhatIsHardToRead(String value, Unit unit, String text) {
    Notation minutes = new Notation(Unit.MINUTE, true, Unit.METRE, Unit.KILOMETRES_PER_HOUR);
    assertThat(new QuantityText(minutes).explained(Rational.parse(value), unit)).isEqualTo(text);
  }
}
