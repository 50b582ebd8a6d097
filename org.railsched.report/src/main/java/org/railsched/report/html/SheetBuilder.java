package org.railsched.report.html;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.railsched.model.Milestone;
import org.railsched.model.Node;
import org.railsched.model.Railway;
import org.railsched.model.TrackResource;
import org.railsched.model.Train;
import org.railsched.model.TravelTime;
import org.railsched.model.Visit;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.lowering.Lowering;
import org.railsched.model.lowering.Occupation;
import org.railsched.model.lowering.RunProfiles;
import org.railsched.model.movement.Movements;
import org.railsched.model.movement.RunTracer;
import org.railsched.model.movement.TimedMove;
import org.railsched.model.operations.StepGraph;
import org.railsched.model.schedule.RunName;
import org.railsched.model.schedule.Schedule;
import org.railsched.report.MadeRuns;
import org.railsched.report.WorksOutcome;
import org.railsched.report.html.SheetData.DirectionData;
import org.railsched.report.html.SheetData.JourneyData;
import org.railsched.report.html.SheetData.WayData;
import org.railsched.report.html.SheetData.WaypointData;
import org.railsched.report.timetable.DirectionTable;
import org.railsched.report.timetable.RunCourse;
import org.railsched.report.timetable.TimingPoint;

/**
 * Makes the sheets of one railway. Only the first run on each route is written; the script repeats
 * them.
 */
final class SheetBuilder {
  private record Graphs(Movements moves, StepGraph steps) {}

  private static final TravelTime NO_TIME = TravelTime.of(LinearExpression.ZERO);

  private final Railway railway;
  private final Numbering numbers;
  private final Map<Train, Graphs> graphs = new HashMap<>();

  SheetBuilder(Railway railway, Numbering numbers) {
    this.railway = railway;
    this.numbers = numbers;
  }

  Numbering numbers() {
    return numbers;
  }

  /**
   * The sheet of a schedule.
   *
   * @param own the railway with only those trains that the schedule is about
   * @param labelled its times are only handed to {@code times}, and need not be real ones
   * @param timed the same ways with real times, from which the speeds are worked out
   */
  SheetData of(Railway own, Schedule labelled, Schedule timed, SheetTimes times) {
    MadeRuns made = new MadeRuns(own, labelled);
    List<Schedule.Run> runs = RunCourse.firstRuns(railway, labelled);
    List<Schedule.Run> timedRuns = RunCourse.firstRuns(railway, timed);
    Map<RunName, List<Occupation>> holds =
        Occupation.of(railway, new Schedule(labelled.valuation(), runs)).stream()
            .filter(hold -> isCharted(hold.resource()))
            .collect(Collectors.groupingBy(hold -> new RunName(hold.train(), hold.run())));
    List<RunCourse> itineraries = RunCourse.ofFirstRuns(railway, labelled);
    Optional<RunProfiles> profiles =
        own.trains().stream()
            .filter(train -> train.dynamics().isPresent())
            .findAny()
            .map(any -> new RunProfiles(railway, timed.valuation()));
    List<WayData> ways = new ArrayList<>();
    for (int i = 0; i < runs.size(); i++) {
      Train train = itineraries.get(i).train();
      Schedule.Run run = timedRuns.get(i);
      ways.add(
          new WayData(
              numbers.train(train.name()),
              run.run() - 1,
              times.amount(TravelTime.of(train.service().interval())),
              train.booking().isCertain()
                  ? null
                  : made.onRouteOf(train, run.run()).stream()
                      .map(other -> other - run.run())
                      .toList(),
              waypoints(itineraries.get(i), runs.get(i), times),
              holds.getOrDefault(new RunName(train.name(), run.run()), List.of()).stream()
                  .map(hold -> hold(hold, times))
                  .toList(),
              profiles
                  .flatMap(all -> all.profile(run))
                  .map(
                      profile ->
                          ProfileData.of(
                              profile,
                              RunCourse.of(railway, run),
                              train.supplement().valueAt(timed.valuation()).toDouble()))
                  .map(profile -> times.areFixed() ? profile : profile.withoutSpeeds())
                  .orElse(null)));
    }
    return new SheetData(
        ways,
        DirectionTable.of(itineraries).stream().map(this::direction).toList(),
        railway.closures().stream()
            .map(
                closure ->
                    List.of(
                        times.amount(TravelTime.of(closure.from())),
                        times.amount(TravelTime.of(closure.until()))))
            .toList(),
        new WorksOutcome(own, labelled).missing().orElse(null));
  }

  private boolean isCharted(TrackResource resource) {
    return resource.kind() != TrackResource.Kind.NODE
        || railway.network().node(resource.name()).kind() == Node.Kind.STATION;
  }

  private List<Integer> hold(Occupation hold, SheetTimes times) {
    List<Integer> all =
        new ArrayList<>(
            List.of(
                numbers.resource(hold.resource()),
                times.event(hold.from()),
                times.event(hold.until())));
    all.addAll(times.margins(hold));
    return all;
  }

  private List<WaypointData> waypoints(RunCourse itinerary, Schedule.Run run, SheetTimes times) {
    Map<String, List<TravelTime>> crossings =
        itinerary.waypoints().stream().anyMatch(SheetBuilder::mayWaitAtNode)
            ? crossings(itinerary.train(), run)
            : Map.of();
    List<WaypointData> all = new ArrayList<>();
    for (TimingPoint point : itinerary.waypoints()) {
      all.add(
          new WaypointData(
              numbers.point(point.name()),
              point.isPlace() ? true : null,
              point.segment().map(numbers::segment).orElse(null),
              times.event(point.arrival()),
              times.event(point.departure()),
              switch (point.halt()) {
                case NEVER -> null;
                case IF_IT_WAITS -> "if-it-waits";
                case ALWAYS -> "always";
                case REVERSES -> "reverses";
              },
              mayWaitAtNode(point) ? times.amount(crossings.get(point.name()).remove(0)) : null,
              point.timed() ? true : null));
    }
    return all;
  }

  private static boolean mayWaitAtNode(TimingPoint point) {
    return !point.isPlace() && point.halt() != TimingPoint.Halt.NEVER;
  }

  /** For each node, the least time from each arrival there to the departure. */
  private Map<String, List<TravelTime>> crossings(Train train, Schedule.Run run) {
    Graphs own =
        graphs.computeIfAbsent(
            train.anonymous(),
            key ->
                new Graphs(
                    Movements.of(railway.network(), train, () -> {}),
                    Lowering.graphOf(railway, train)));
    Map<String, List<TravelTime>> crossings = new HashMap<>();
    for (TimedMove timed : RunTracer.trace(railway.network(), own.moves, run)) {
      for (Milestone visit : timed.move().visits()) {
        if (visit.kind() == Visit.Kind.ARRIVAL) {
          crossings.computeIfAbsent(visit.node(), key -> new ArrayList<>()).add(NO_TIME);
        }
      }
      // A train that stops at nodes does not accelerate, so it has one step for each move.
      TravelTime least = own.steps.steps().get(timed.move().index()).least();
      for (String node : timed.move().position().nodes()) {
        List<TravelTime> turns = crossings.get(node);
        turns.add(sum(turns.remove(turns.size() - 1), least));
      }
    }
    return crossings;
  }

  private static TravelTime sum(TravelTime one, TravelTime other) {
    return new TravelTime(
        one.terms().stream().flatMap(term -> other.terms().stream().map(term::plus)).toList());
  }

  private DirectionData direction(DirectionTable table) {
    return new DirectionData(
        table.places().stream().map(numbers::point).toList(),
        table.busiest(),
        table.columns().stream()
            .map(
                column ->
                    new JourneyData(
                        numbers.train(column.journey().itinerary().train().name()),
                        column.journey().itinerary().run() - 1,
                        column.waypoints()))
            .toList());
  }
}
