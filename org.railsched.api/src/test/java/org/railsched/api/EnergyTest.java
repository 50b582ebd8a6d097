package org.railsched.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Schedule;

class EnergyTest {
  private static Answer solved(String deadline) throws Exception {
    return Solver.builtin()
        .solve(
            Model.load(
                Path.of("model.rail"),
                """
                network n {
                  buffer w joins a  segment a length 200m  node p joins a | b
                  segment b length 1800m  node q joins b | c  segment c length 200m
                  buffer e joins c  place A on a  place C on c
                }
                train x {
                  length 100m speed 20m/s mass 360t traction 360kN braking 1m/s2 economy 30%%
                  connection A depart = 0s -> C arrive <= %s
                }
                train y { length 100m speed 20m/s connection C depart = 10min -> A }
                """
                    .formatted(deadline)));
  }

  /**
   * Without resistance the best is to pull to a speed v and keep it: t = v + 2000/v, in SI units.
   */
  private static double leastEnergy(double seconds) {
    double speed = (seconds - Math.sqrt(seconds * seconds - 8000)) / 2;
    return speed * speed / 20;
  }

  @Test
  void aRunAndItsCurveHaveTheEnergyOfTheirTimes() throws Exception {
    Answer answer = solved("141s");
    Schedule schedule = answer.schedules().get(0);
    Energy energy = answer.energy(schedule);
    Schedule.Run heavy = schedule.runs().get(0);
    assertThat(energy.of(heavy)).isEqualTo(energy.total());
    assertThat(energy.total().orElseThrow().toDouble()).isCloseTo(12.8, withinPercentage(2));
    List<Energy.CurvePoint> curve = energy.curve(heavy);
    assertThat(curve.get(0)).isEqualTo(new Energy.CurvePoint(Rational.of(120), Rational.of(20)));
    assertThat(curve)
        .hasSizeGreaterThan(4)
        .allSatisfy(
            point ->
                assertThat(point.energy().toDouble())
                    .isCloseTo(leastEnergy(point.seconds().toDouble()), withinPercentage(2)));
    assertThat(energy.of(schedule.runs().get(1))).isEmpty();
    assertThat(energy.curve(schedule.runs().get(1))).isEmpty();
    assertThatIllegalArgumentException()
        .isThrownBy(() -> energy.of(new Schedule.Run("x", List.of())));
    assertThat(answer.missesWithinAccuracy()).isFalse();
  }

  @Test
  void aNarrowMissIsToldFromAClearOne() throws Exception {
    assertThat(solved("119.7s").missesWithinAccuracy()).isTrue();
    assertThat(solved("119s").missesWithinAccuracy()).isFalse();
  }
}
