package org.railsched.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.railsched.model.Formation;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.RunName;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.schedule.TurnRounds;
import org.railsched.report.AnswerSentences;
import org.railsched.report.PatternTables;
import org.railsched.report.QuantityText;
import org.railsched.report.Terminal;
import org.railsched.report.Timetable;
import org.railsched.report.clockface.Dial;
import org.railsched.report.clockface.WorkingOutcome;
import org.railsched.report.timetable.RunCourse;
import org.railsched.report.timetable.TimingPoint;

/** Makes the chart of each working: a row for each set, with the runs that it works in turn. */
final class RoundBuilder {
  /**
   * A run with its set's time on the first and last track.
   *
   * @param later how much later it is than the course
   */
  private record Duty(RunName name, RunCourse course, Rational later) {
    TimingPoint first() {
      return course.waypoints().get(0);
    }

    TimingPoint last() {
      return course.waypoints().get(course.waypoints().size() - 1);
    }

    Rational from() {
      boolean portion = course.train().formation().start() == Formation.Start.DIVIDED;
      return later.plus(portion ? first().arrival() : first().departure());
    }

    Rational until() {
      return later.plus(last().departure());
    }
  }

  private final Railway railway;
  private final Schedule schedule;
  private final Numbering numbers;
  private final QuantityText quantities;

  RoundBuilder(Railway railway, Schedule schedule, Numbering numbers) {
    this.railway = railway;
    this.schedule = schedule;
    this.numbers = numbers;
    this.quantities = QuantityText.of(railway);
  }

  List<PatternData.RoundData> all() {
    List<WorkingOutcome> workings = WorkingOutcome.of(railway, schedule);
    if (workings.isEmpty()) {
      return List.of();
    }
    Map<String, List<RunCourse>> courses =
        RunCourse.ofFirstRuns(railway, schedule).stream()
            .collect(Collectors.groupingBy(course -> course.train().name()));
    TurnRounds rounds = new TurnRounds(railway, schedule);
    return workings.stream().map(working -> round(working, courses, rounds)).toList();
  }

  /** Of endless trains, it shows as long a time as their runs take one after the other. */
  private PatternData.RoundData round(
      WorkingOutcome working, Map<String, List<RunCourse>> courses, TurnRounds rounds) {
    List<Duty> firsts = working.names().stream().map(name -> duty(courses.get(name), 1)).toList();
    boolean endless = working.trains().get(0).service().endless();
    Rational round =
        firsts.stream()
            .map(duty -> duty.until().minus(duty.from()))
            .reduce(Rational.ZERO, Rational::plus);
    Rational interval = interval(working.trains().get(0));
    Rational from = firsts.get(0).from();
    Rational until = from.plus(round.max(interval));
    List<Duty> duties = new ArrayList<>();
    for (Duty first : firsts) {
      Train train = first.course.train();
      // One more at each end, as the runs on other routes may be longer.
      long low = endless ? from.minus(first.until()).dividedBy(interval).floorToLong() : 1;
      long high =
          endless
              ? until.minus(first.from()).dividedBy(interval).floorToLong() + 2
              : train.service().runs();
      LongStream.rangeClosed(low, high)
          .mapToObj(run -> duty(courses.get(train.name()), Math.toIntExact(run)))
          .filter(
              duty ->
                  !endless
                      || (duty.from().compareTo(until) < 0 && duty.until().compareTo(from) > 0))
          .forEach(duties::add);
    }
    Rational start =
        endless ? from : duties.stream().map(Duty::from).reduce(Rational::min).orElseThrow();
    // The set of the first run gets the first row.
    duties.sort(
        Comparator.comparing((Duty duty) -> duty.from().max(start))
            .thenComparing(duty -> duty.from().negate()));
    return new PatternData.RoundData(
        AnswerSentences.list(working.names())
            + working.sets().map(sets -> ": " + PatternTables.sets(sets)).orElse("")
            + working
                .sets()
                .filter(any -> endless)
                .map(any -> ", and a round takes " + quantities.delay(round))
                .orElse(""),
        working.sets().isPresent(),
        PictureData.drawable(start),
        PictureData.drawable(
            endless ? until : duties.stream().map(Duty::until).reduce(Rational::max).orElseThrow()),
        inRows(duties, rounds));
  }

  private Rational interval(Train train) {
    return train.service().interval().valueAt(schedule.valuation());
  }

  private Duty duty(List<RunCourse> routes, int run) {
    RunCourse course = routes.get(Math.floorMod(run - 1, routes.size()));
    return new Duty(
        new RunName(course.train().name(), run),
        course,
        interval(course.train()).times(Rational.of(run - course.run())));
  }

  /** A run stays in the row of one that forms it, unless another portion has gone on there. */
  private List<PatternData.DutyData> inRows(List<Duty> duties, TurnRounds rounds) {
    Map<RunName, Integer> indexes = new HashMap<>();
    duties.forEach(duty -> indexes.put(duty.name, indexes.size()));
    Map<RunName, Integer> rows = new HashMap<>();
    int count = 0;
    for (Duty duty : duties) {
      Optional<RunName> next = Optional.of(duty.name).filter(name -> !rows.containsKey(name));
      count += next.isPresent() ? 1 : 0;
      while (next.isPresent()) {
        rows.put(next.get(), count - 1);
        next =
            rounds.after(next.get()).stream()
                .filter(name -> indexes.containsKey(name) && !rows.containsKey(name))
                .findFirst();
      }
    }
    return duties.stream()
        .map(
            duty ->
                data(
                    duty,
                    rows.get(duty.name),
                    rounds.after(duty.name).stream()
                        .map(name -> indexes.getOrDefault(name, -1))
                        .toList()))
        .toList();
  }

  private PatternData.DutyData data(Duty duty, int row, List<Integer> next) {
    Dial dial = new Dial(quantities, schedule);
    Train train = duty.course.train();
    Rational departure = duty.later.plus(duty.first().departure());
    Rational arrival = duty.later.plus(duty.last().arrival());
    return new PatternData.DutyData(
        numbers.train(train.name()),
        row,
        PictureData.drawable(departure),
        PictureData.drawable(arrival),
        numbers.point(duty.last().name()),
        next.stream().filter(index -> index >= 0).toList(),
        next.isEmpty() ? null : PictureData.drawable(duty.until()),
        Terminal.harmless(
            "%s: %s %s to %s %s"
                .formatted(
                    train.service().endless()
                        ? train.name()
                        : Timetable.runName(railway, train, duty.name.run()),
                    duty.first().name(),
                    dial.moment(departure, train.service().endless()),
                    duty.last().name(),
                    dial.moment(arrival, train.service().endless()))));
  }
}
