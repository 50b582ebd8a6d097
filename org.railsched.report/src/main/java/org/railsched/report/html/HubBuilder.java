package org.railsched.report.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Schedule;
import org.railsched.report.QuantityText;
import org.railsched.report.Terminal;
import org.railsched.report.clockface.ChangeOutcome;
import org.railsched.report.clockface.Dial;
import org.railsched.report.timetable.Journey;
import org.railsched.report.timetable.RunCourse;
import org.railsched.report.timetable.TimingPoint;

/** Makes a clock for each place at which passengers change between endless trains. */
final class HubBuilder {
  private final Railway railway;
  private final Schedule schedule;
  private final Numbering numbers;
  private final QuantityText quantities;
  private final Dial dial;

  /** The schedule has a period. */
  HubBuilder(Railway railway, Schedule schedule, Numbering numbers) {
    this.railway = railway;
    this.schedule = schedule;
    this.numbers = numbers;
    this.quantities = QuantityText.of(railway);
    this.dial = new Dial(quantities, schedule);
  }

  List<PatternData.HubData> all() {
    Map<String, List<PatternData.ArcData>> arcs = new LinkedHashMap<>();
    for (ChangeOutcome change : ChangeOutcome.of(railway, schedule)) {
      for (Rational arrival :
          change.every().map(every -> inTurn(change.arrival(), every)).orElse(List.of())) {
        arcs.computeIfAbsent(change.place(), key -> new ArrayList<>()).add(arc(change, arrival));
      }
    }
    Map<String, List<PatternData.HubCallData>> calls = new HashMap<>();
    arcs.keySet().forEach(place -> calls.put(place, new ArrayList<>()));
    for (RunCourse course : RunCourse.ofFirstRuns(railway, schedule)) {
      if (course.train().service().endless()) {
        addCalls(course, calls);
      }
    }
    return arcs.keySet().stream()
        .map(
            place ->
                new PatternData.HubData(
                    numbers.point(place),
                    PictureData.drawable(dial.turn()),
                    calls.get(place),
                    arcs.get(place)))
        .toList();
  }

  /** Each time in one turn of the dial at which something happens that comes again so often. */
  private List<Rational> inTurn(Rational time, Rational every) {
    return Stream.iterate(time.modulo(every), at -> at.compareTo(dial.turn()) < 0, every::plus)
        .toList();
  }

  private PatternData.ArcData arc(ChangeOutcome change, Rational arrival) {
    return new PatternData.ArcData(
        numbers.train(change.from().name()),
        numbers.train(change.to().name()),
        PictureData.drawable(arrival),
        PictureData.drawable(change.time()),
        change.made(),
        Terminal.harmless(
            "%s %s to %s %s: %s%s"
                .formatted(
                    change.from().name(),
                    dial.moment(arrival, true),
                    change.to().name(),
                    dial.moment(arrival.plus(change.time()).modulo(dial.turn()), true),
                    quantities.delay(change.time()),
                    change.made() ? "" : ", which misses the change")));
  }

  private void addCalls(RunCourse course, Map<String, List<PatternData.HubCallData>> calls) {
    for (Journey journey : Journey.of(course)) {
      List<TimingPoint> points = journey.waypoints();
      int last = points.size() - 1;
      for (int i = 0; i <= last; i++) {
        TimingPoint point = points.get(i);
        boolean named = course.train().connection().contains(point.name());
        if (named && i > 0 && calls.containsKey(point.name())) {
          calls
              .get(point.name())
              .addAll(calls(course.train(), true, point.arrival(), points.get(0)));
        }
        if (named && i < last && calls.containsKey(point.name())) {
          calls
              .get(point.name())
              .addAll(calls(course.train(), false, point.departure(), points.get(last)));
        }
      }
    }
  }

  private List<PatternData.HubCallData> calls(
      Train train, boolean arrives, Rational time, TimingPoint far) {
    return inTurn(time, train.service().cycle().valueAt(schedule.valuation())).stream()
        .map(
            at ->
                new PatternData.HubCallData(
                    numbers.train(train.name()),
                    arrives,
                    PictureData.drawable(at),
                    Terminal.harmless(
                        "%s %s %s %s"
                            .formatted(
                                dial.moment(at, true),
                                train.name(),
                                arrives ? "from" : "to",
                                far.name()))))
        .toList();
  }
}
