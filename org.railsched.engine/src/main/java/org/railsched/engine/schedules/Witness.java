package org.railsched.engine.schedules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Unit;
import org.railsched.model.Visit;
import org.railsched.model.check.ClashingDraft;
import org.railsched.model.check.NearestTimetable;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.Journeys;
import org.railsched.model.lowering.Timetabling;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.TimedWay;
import org.railsched.model.schedule.Clash;
import org.railsched.model.schedule.Replay;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.schedule.Violation;

/** Makes the schedules that are shown. None leaves the engine unless it survives a replay. */
public final class Witness {
  private final Railway railway;

  private final Operations operations;

  /** The operations are those of the whole railway. */
  public Witness(Railway railway, Operations operations) {
    this.railway = railway;
    this.operations = operations;
  }

  /** In which the user wrote durations. */
  public Unit unitOfTime() {
    return railway.notation().duration();
  }

  /** In which the user wrote the parameter of an unknown. */
  public Unit unitOf(String variable) {
    return railway.parameters().get(railway.variables().indexOf(variable)).unit();
  }

  /** From the ways of groups of trains that share nothing. */
  public Schedule of(Map<String, Rational> valuation, List<ChosenWays> groups) {
    List<TimedWay> ways = groups.stream().flatMap(group -> group.ways().stream()).toList();
    Schedule schedule = Timetabling.schedule(railway, valuation, ways);
    Railway timed = Journeys.timed(railway, () -> operations, schedule.valuation());
    Replay replay = passed(Replay.of(timed, schedule), rule -> false);
    if (railway.wishes().isEmpty()) {
      return schedule;
    }
    Rational cost = replay.cost().orElseThrow();
    Rational unproved =
        groups.stream()
            .flatMap(
                group ->
                    group
                        .costBound()
                        .map(bound -> costOf(group, timed, replay, valuation).minus(bound))
                        .stream())
            .reduce(Rational.ZERO, Rational::plus);
    return new Schedule(
        schedule.valuation(),
        schedule.runs(),
        Optional.of(cost),
        Optional.of(cost.minus(unproved)).filter(bound -> unproved.signum() > 0),
        schedule.period());
  }

  private static Rational costOf(
      ChosenWays group, Railway railway, Replay replay, Map<String, Rational> valuation) {
    Set<String> trains = group.ways().stream().map(TimedWay::train).collect(Collectors.toSet());
    return railway.wishes().stream()
        .filter(wish -> wish.aim().visits().stream().map(Visit::train).allMatch(trains::contains))
        .map(wish -> wish.cost(visit -> replay.timeOf(visit).orElseThrow(), valuation))
        .reduce(Rational.ZERO, Rational::plus);
  }

  /** For ways that keep every rule but the constraints. */
  public NearestTimetable nearest(
      Map<String, Rational> valuation, List<TimedWay> ways, boolean least) {
    Schedule schedule = Timetabling.schedule(railway, valuation, ways);
    passed(Replay.of(railway, schedule), Violation.Rule.CONSTRAINT::equals);
    Function<Visit, Rational> time = operations.timesOf(ways, valuation);
    List<NearestTimetable.Miss> missed = new ArrayList<>();
    for (int i = 0; i < railway.constraints().size(); i++) {
      Constraint lowered = operations.constraints().get(i);
      if (lowered.canBeMissed() && !lowered.holds(time, valuation)) {
        missed.add(
            new NearestTimetable.Miss(
                railway.constraints().get(i), lowered.missedBy(time, valuation)));
      }
    }
    return new NearestTimetable(schedule, missed, least);
  }

  /** For ways that keep every rule but that runs keep apart. Empty if no clash passes the test. */
  public Optional<ClashingDraft> draft(
      Map<String, Rational> valuation, List<TimedWay> ways, Predicate<Clash> listed) {
    Schedule schedule = Timetabling.schedule(railway, valuation, ways);
    Replay replay =
        passed(
            Replay.of(railway, schedule),
            Set.of(Violation.Rule.COLLISION, Violation.Rule.SWAP)::contains);
    List<Clash> clashes =
        replay.violations().stream()
            .flatMap(violation -> violation.clash().stream())
            .filter(listed)
            .sorted(Comparator.comparing(Clash::from))
            .toList();
    return clashes.isEmpty() ? Optional.empty() : Optional.of(new ClashingDraft(schedule, clashes));
  }

  private static Replay passed(Replay replay, Predicate<Violation.Rule> excused) {
    for (Violation violation : replay.violations()) {
      if (!excused.test(violation.rule())) {
        throw new IllegalStateException("a schedule failed its replay: " + violation.message());
      }
    }
    return replay;
  }
}
