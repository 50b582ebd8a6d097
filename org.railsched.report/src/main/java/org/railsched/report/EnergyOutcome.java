package org.railsched.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.RunProfiles;
import org.railsched.model.schedule.RunName;
import org.railsched.model.schedule.Schedule;
import org.railsched.report.timetable.RunCourse;

/** The energy that the runs of a schedule draw, in kWh. Only trains with forces have any. */
public final class EnergyOutcome {
  private static final int HUNDREDTHS = 100;

  private final Railway railway;
  private final Schedule schedule;
  private final Map<RunName, Rational> energies = new LinkedHashMap<>();

  public EnergyOutcome(Railway railway, Schedule schedule) {
    this.railway = railway;
    this.schedule = schedule;
    if (appliesTo(railway)) {
      RunProfiles profiles = new RunProfiles(railway, schedule.valuation());
      for (Schedule.Run run : schedule.runs()) {
        profiles.energy(run).ifPresent(energy -> energies.put(nameOf(run), rounded(energy)));
      }
    }
  }

  /** Whether any train runs by forces. */
  public static boolean appliesTo(Railway railway) {
    return railway.trains().stream().anyMatch(train -> train.forces().isPresent());
  }

  private static RunName nameOf(Schedule.Run run) {
    return new RunName(run.train(), run.run());
  }

  /** To a hundredth, since further digits would only be those of the integration. */
  public static Rational rounded(double value) {
    return Rational.of(Math.round(value * HUNDREDTHS), HUNDREDTHS);
  }

  /** Always with two decimals, so that a column lines up. */
  static String figure(Rational energy) {
    return BigDecimal.valueOf(energy.times(Rational.of(HUNDREDTHS)).floorToLong(), 2)
        .toPlainString();
  }

  /** Empty for a train without forces. */
  public Optional<Rational> of(Schedule.Run run) {
    return Optional.ofNullable(energies.get(nameOf(run)));
  }

  /** Of all runs that the schedule lists, and so of one period of its endless trains. */
  public Optional<Rational> total() {
    return energies.values().stream().reduce(Rational::plus);
  }

  /** A row for each train with forces and each of its routes; empty if there is none. */
  public Optional<PatternTables.Listing> listing() {
    if (energies.isEmpty()) {
      return Optional.empty();
    }
    MadeRuns made = new MadeRuns(railway, schedule);
    List<Schedule.Run> firsts =
        RunCourse.firstRuns(railway, schedule).stream().filter(run -> of(run).isPresent()).toList();
    boolean repeats = firsts.size() < energies.size();
    List<List<String>> rows = new ArrayList<>();
    for (Schedule.Run run : firsts) {
      Train train = railway.train(run.train()).orElseThrow();
      List<Integer> runs = made.onRouteOf(train, run.run());
      Rational all =
          runs.stream()
              .map(each -> energies.get(new RunName(train.name(), each)))
              .reduce(Rational.ZERO, Rational::plus);
      rows.add(
          List.of(
              Timetable.routeName(train, run.run()),
              repeats ? String.valueOf(runs.size()) : "",
              repeats ? figure(of(run).orElseThrow()) + "kWh" : "",
              figure(all) + "kWh"));
    }
    return Optional.of(
        new PatternTables.Listing(
                "Energy", "lrrr", List.of("train", "runs", "each", "energy"), rows)
            .trimmed());
  }

  /** The total, and what it counts. */
  public Optional<String> summary() {
    return total()
        .map(
            total ->
                "The trains draw %skWh in all%s.%s%s"
                    .formatted(
                        figure(total),
                        span(),
                        energies.size() < schedule.runs().size()
                            ? " Trains without a mass are not counted."
                            : "",
                        energies.values().stream().anyMatch(energy -> energy.signum() < 0)
                            ? " A train with a negative figure recovers more than it draws."
                            : ""));
  }

  private String span() {
    List<Boolean> endless =
        energies.keySet().stream()
            .map(RunName::train)
            .distinct()
            .map(name -> railway.train(name).orElseThrow().service().endless())
            .toList();
    if (!endless.contains(true)) {
      return "";
    }
    String period = QuantityText.of(railway).delay(schedule.period().orElseThrow());
    return endless.contains(false)
        ? ", with " + period + " of the endless trains"
        : ", every " + period;
  }
}
