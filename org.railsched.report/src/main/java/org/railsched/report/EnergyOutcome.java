package org.railsched.report;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.Railway;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.RunProfiles;
import org.railsched.model.schedule.RunName;
import org.railsched.model.schedule.Schedule;

/** The energy that the runs of a schedule draw, in kWh. Only trains with forces have any. */
public final class EnergyOutcome {
  private static final int HUNDREDTHS = 100;

  private final Map<RunName, Rational> energies = new LinkedHashMap<>();

  public EnergyOutcome(Railway railway, Schedule schedule) {
    if (appliesTo(railway)) {
      RunProfiles profiles = new RunProfiles(railway, schedule.valuation());
      for (Schedule.Run run : schedule.runs()) {
        profiles.energy(run).ifPresent(energy -> energies.put(nameOf(run), rounded(energy)));
      }
    }
  }

  public static boolean appliesTo(Railway railway) {
    return railway.trains().stream().anyMatch(train -> train.forces().isPresent());
  }

  private static RunName nameOf(Schedule.Run run) {
    return new RunName(run.train(), run.run());
  }

  private static Rational rounded(double value) {
    return Rational.of(Math.round(value * HUNDREDTHS), HUNDREDTHS);
  }

  /** Empty for a train without forces. */
  public Optional<Rational> of(Schedule.Run run) {
    return Optional.ofNullable(energies.get(nameOf(run)));
  }

  /** Of all runs that the schedule lists, and so of one period of its endless trains. */
  public Optional<Rational> total() {
    return energies.values().stream().reduce(Rational::plus);
  }
}
