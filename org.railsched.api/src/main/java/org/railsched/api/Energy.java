package org.railsched.api;

import java.util.List;
import java.util.Optional;
import org.railsched.model.Railway;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.RunProfiles;
import org.railsched.model.schedule.Schedule;
import org.railsched.report.EnergyOutcome;

/**
 * What the trains of a schedule draw, in kWh, to a hundredth. Only those with a mass count.
 * Immutable. A run that is given to a method must be one of that schedule's.
 */
public final class Energy {
  /**
   * The least energy that was found for a running time.
   *
   * @param seconds with the supplement and without the stops, to a hundredth
   */
  public record CurvePoint(Rational seconds, Rational energy) {}

  private final Railway railway;
  private final Schedule schedule;
  private final EnergyOutcome outcome;

  Energy(Railway railway, Schedule schedule) {
    this.railway = railway;
    this.schedule = schedule;
    this.outcome = new EnergyOutcome(railway, schedule);
  }

  /** With endless trains, that of one period. Empty if no train with a mass runs. */
  public Optional<Rational> total() {
    return outcome.total();
  }

  /** Empty for a train without a mass. */
  public Optional<Rational> of(Schedule.Run run) {
    return outcome.of(own(run));
  }

  /**
   * What longer running times would need on the run's route and with its stops: from its quickest
   * run to the end of its {@code economy}, or without that to 20% more. Empty for a train without a
   * mass. On a long line this takes seconds.
   */
  public List<CurvePoint> curve(Schedule.Run run) {
    return new RunProfiles(railway, schedule.valuation())
        .curve(own(run)).stream()
            .flatMap(curve -> curve.points().stream())
            .map(
                point ->
                    new CurvePoint(
                        EnergyOutcome.rounded(point.seconds()),
                        EnergyOutcome.rounded(point.energy())))
            .toList();
  }

  private Schedule.Run own(Schedule.Run run) {
    if (!schedule.runs().contains(run)) {
      throw new IllegalArgumentException("the run is not one of this schedule's");
    }
    return run;
  }
}
