package org.railsched.engine.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.model.Unit;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.Rational;

class StandingTest {
  @ParameterizedTest
  @CsvSource(
      textBlock =
          """
          776,    true,  701,    false, MINUTE,              12min 56s,             11min 41s
          776,    false, 701,    false, MINUTE,              just above 12min 56s,  11min 41s
          21607,  true,  25201,  true,  CLOCK,               06:00:07,              07:00:01
          10/3,   true,  5/3,    false, PLAIN,               about 3.34,            1.66
          5/3,    true,  10/3,   true,  PLAIN,               about 1.66,            3.34
          5,      false, 6,      true,  PLAIN,               just below 5,          6
          7/100,  true,  7/50,   true,  KILOMETRES_PER_HOUR, about 51.43km/h,       25.71km/h
          7/50,   true,  7/100,  false, KILOMETRES_PER_HOUR, about 25.71km/h,       51.43km/h
          1/30,   true,  1/15,   true,  PERCENT,             about 3.33%,           6.67%
          """)
  void neitherTheBestNorTheBoundIsRoundedToMoreThanIsProved(
      String best,
      boolean attained,
      String bound,
      boolean maximized,
      Unit unit,
      String shown,
      String shownBound) {
    assertThat(
            Standing.of(
                "best",
                Optional.of(Extremum.of(Rational.parse(best), attained)),
                Optional.of(Rational.parse(bound)),
                maximized,
                unit))
        .isEqualTo("best so far " + shown + "; none beats " + shownBound);
  }
}
