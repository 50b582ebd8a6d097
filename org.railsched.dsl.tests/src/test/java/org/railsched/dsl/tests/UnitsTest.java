package org.railsched.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.engine.BuiltinChecker;
import org.railsched.model.Railway;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Monitor;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;

/**
 * Models with units have the answers of their twins, whose durations were worked out separately.
 */
class UnitsTest {
  private static Region solve(Railway railway) throws CheckerException {
    return new BuiltinChecker().solve(railway, Monitor.NONE).region();
  }

  @Test
  void lengthsAndSpeedsGiveTheTwinsDurations() throws CheckerException {
    String constraints =
        "constraint arrival(ic, B) <= T constraint transfer(departure(ic, A), arrival(ic, S)) >= U";
    Railway units =
        Models.railway(
            """
            parameter T parameter U
            network n {
              segment a length 2.4km speed 120km/h
              segment b speed 72km/h length 900m duration 20s
              segment c length 150m duration 7
              boundary A joins a station S joins a | b node N joins b | c duration 12 boundary B joins c
            }
            train ic { connection A -> S -> B length 200m speed 108km/h slack 15% }
            constraint departure(ic, A) >= 08:15 constraint wait(ic, S) >= 1.5min
            """
                + constraints);
    // At 30 m/s 2200 m take 220/3 s, and at 20 m/s 700 m take 35 s; c is shorter than the train.
    Railway twin =
        Models.railway(
            """
            parameter T parameter U
            network n {
              segment a duration 220/3 segment b duration 35 segment c duration 7
              boundary A joins a station S joins a | b duration 10 node N joins b | c duration 12
              boundary B joins c
            }
            train ic { connection A -> S -> B slack 11 }
            constraint departure(ic, A) >= 29700 constraint wait(ic, S) >= 90
            """
                + constraints);

    Region region = solve(units);

    assertThat(region.pieces()).isNotEmpty();
    assertThat(region.sameAs(solve(twin), twin.domain())).as("%s", region).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          arrival(t, B) <= 100s;     72;  100; true
          arrival(t, B) <= 100s;     71;  100; false
          v >= 72km/h;               72;  100; true
          v > 72km/h;                72;  100; false
          72km/h > v;                71;  100; true
          v + 8km/h <= 80km/h;       73;  100; false
          v * 10s >= 200m;           72;  100; true
          v * 10s >= 200m;           71;  100; false
          v >= 0km/h;                40;  100; true
          v = w;                     100; 100; true
          v < w;                     99;  100; true
          v < w;                     101; 100; false
          2 * v >= w;                50;  100; true
          2 * v >= w;                49;  100; false
          1km / v - 1km / w <= 4s;   90;  100; true
          1km / v - 1km / w <= 4s;   89;  100; false
          """)
  void unknownSpeedsAreExact(String constraint, int v, int w, boolean feasible)
      throws CheckerException {
    Railway railway =
        Models.railway(
            """
            parameter v in [40km/h, 160km/h] parameter w in [40km/h, 160km/h]
            network n { segment a length 2.2km speed 120km/h ENDS }
            train t { connection A -> B length 200m speed v }
            constraint\s"""
                + constraint);

    Map<String, Rational> paces =
        Map.of("1/v", Rational.of(36, 10L * v), "1/w", Rational.of(36, 10L * w));

    assertThat(solve(railway).contains(paces)).isEqualTo(feasible);
  }
}
