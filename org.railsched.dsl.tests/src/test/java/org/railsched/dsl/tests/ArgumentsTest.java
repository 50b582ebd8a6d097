package org.railsched.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.dsl.ArgumentException;
import org.railsched.dsl.RailArguments;
import org.railsched.model.Railway;
import org.railsched.model.Unit;
import org.railsched.model.check.Objective;
import org.railsched.model.exact.Rational;

class ArgumentsTest {
  private static final Railway RAILWAY =
      Models.railway(
          """
          parameter p parameter "Fahrzeit = max" parameter d in [1min, 5min] parameter s in [0%, 20%]
          parameter v in [40km/h, 160km/h] parameter from in [08:00, 09:00] parameter to in [08:00, 10:00]
          """);

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          p=13/15;                 p;              13/15
          p = 0.25;                p;              1/4
          s=7.5%;                  s;              3/40
          d=1.5min;                d;              90
          d=300;                   d;              300
          from=08:15;              from;           29700
          v=72km/h;                1/v;            1/20
          Fahrzeit = max=3;        Fahrzeit = max; 3
          "Fahrzeit = max"=3;      Fahrzeit = max; 3
          """)
  void fixesAParameter(String setting, String unknown, String value) throws ArgumentException {
    assertThat(RailArguments.set(RAILWAY, List.of(setting)).railway().fixedValues())
        .isEqualTo(Map.of(unknown, Rational.parse(value)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          p;         Expected NAME=VALUE
          p=;        Expected a value
          form=1;    Did you mean 'from'?
          p=1,5;     decimal comma
          p=abc;     'abc' is not a number
          p=1 2;     Unexpected '2'
          p=1/0;     divides by zero
          p=-1;      outside the range of 'p', which is 0 or more
          s=7;       Write it in %
          s=21%;     which is 0% to 20%
          p=7%;      must be a time
          p=2km;     must be a time
          d=2;       which is 1min to 5min
          from=7:59; which is 08:00 to 09:00
          v=80;      Write it in km/h
          v=80 km/h; without a space
          v=0km/h;   above zero
          v=161km/h; which is 40km/h to 160km/h
          """)
  void refusesASetting(String setting, String message) {
    assertThatThrownBy(() -> RailArguments.set(RAILWAY, List.of(setting)))
        .isInstanceOf(ArgumentException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesTwoValuesForOneParameter() {
    assertThatThrownBy(() -> RailArguments.set(RAILWAY, List.of("p=1", "p=2")))
        .hasMessageContaining("set twice");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          p;                    p;                  false; PLAIN
          2 * d - p + 1;        2*d - p + 1;        false; MINUTE
          Fahrzeit = max;       Fahrzeit = max;     false; PLAIN
          to;                   to;                 false; CLOCK
          s;                    s;                  false; PERCENT
          to - from;            -from + to;         false; MINUTE
          v;                    1/v;                true;  KILOMETRES_PER_HOUR
          2km / v;              2000*1/v;           false; SECOND
          """)
  void readsAnObjective(String text, String expression, boolean maximize, Unit unit)
      throws ArgumentException {
    Objective objective = RailArguments.objective(RAILWAY, text, false);

    assertThat(objective.expression()).hasToString(expression);
    assertThat(objective.maximize()).isEqualTo(maximize);
    assertThat(objective.unit()).isEqualTo(unit);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          p * d;          not linear
          v + p;          cannot be added to a speed
          v + 1km/h;      one unknown speed alone
          -v;             one unknown speed alone
          arrival(t, B);  only be used in a constraint
          p +;            Expected a value after '+'
          q;              no parameter 'q'
          """)
  void refusesAnObjective(String text, String message) {
    assertThatThrownBy(() -> RailArguments.objective(RAILWAY, text, true))
        .isInstanceOf(ArgumentException.class)
        .hasMessageContaining(message);
  }
}
