package org.railsched.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.model.exact.Rational;

/**
 * The cases whose answers are rounded. The values for hills come of a separate numerical
 * integration.
 */
class PhysicsCasesTest {
  private static JsonObject schedule(String name, String... options) {
    Object file =
        Run.ROOT.resolve(
            "org.railsched.dsl.tests/src/test/resources/cases/physics/" + name + ".rail");
    Run run =
        Run.of(
            Stream.concat(Stream.of("solve", file, "--format", "json"), Stream.of(options))
                .toArray());
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run.json().getAsJsonArray("schedules").get(0).getAsJsonObject();
  }

  private static double number(JsonObject owner, String field) {
    return Rational.parse(owner.get(field).getAsString()).toDouble();
  }

  @ParameterizedTest
  @CsvSource({
    "braking-distance, interval, 148, 0.5",
    // From 08:10, 5 km from rest: 5000 m / v + v / (2 * 0.1 m/s2).
    "held-at-a-signal, t, 29718.889, 0.1",
    // From 08:00, twice 10 km / v + v / (0.7 m/s2), and a stop of 30 s.
    "slack-is-no-supplement, t, 29525.238, 0.2",
    "fastest-goods-5, T, 1600.48, 3",
    "fastest-intercity-1, T, 732.86, 1",
    "fastest-railcar-3, T, 647.79, 1"
  })
  void theLeastValueIsWithinTheRounding(String name, String parameter, double least, double error) {
    assertThat(
            number(schedule(name, "--minimize", parameter).getAsJsonObject("valuation"), parameter))
        .isCloseTo(least, within(error));
  }

  @ParameterizedTest
  @CsvSource({"fastest-railcar-3, 40.81", "thrifty-goods-2, 66.06", "thrifty-intercity-4, 41.11"})
  void theEnergyIsWithinTwoPerCent(String name, double kilowattHours) {
    assertThat(number(schedule(name), "energy")).isCloseTo(kilowattHours, withinPercentage(2));
  }
}
