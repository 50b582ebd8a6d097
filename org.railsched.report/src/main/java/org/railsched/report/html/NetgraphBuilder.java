package org.railsched.report.html;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.Unit;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Schedule;
import org.railsched.report.QuantityText;
import org.railsched.report.Terminal;
import org.railsched.report.TimeRounding;
import org.railsched.report.clockface.Dial;
import org.railsched.report.clockface.ServiceLine;
import org.railsched.report.schematic.StationGrid;
import org.railsched.report.timetable.Journey;
import org.railsched.report.timetable.TimingPoint;

/**
 * Makes the netgraphs of one railway: with all stations, and with those where something changes.
 */
final class NetgraphBuilder {
  /** With a shorter period, whole minutes would say too little. */
  private static final Rational LEAST_FOR_MINUTES = Rational.of(300);

  private final Railway railway;
  private final Numbering numbers;
  private final QuantityText quantities;
  private final TimeRounding rounding;
  private final Set<String> hubs;
  private StationGrid grid;

  NetgraphBuilder(Railway railway) {
    this.railway = railway;
    this.numbers = new Numbering(railway);
    this.quantities = QuantityText.of(railway);
    this.rounding = new TimeRounding(railway);
    this.hubs =
        railway.constraints().stream()
            .filter(constraint -> constraint.origin() == Constraint.Origin.CHANGE)
            .map(change -> change.visits().get(0).node())
            .collect(Collectors.toSet());
  }

  /** The second is there only if it leaves a station out; none is if no train goes anywhere. */
  List<PatternData.NetgraphData> of(Schedule schedule, List<ServiceLine> lines) {
    if (grid == null) {
      grid = new StationGrid(railway.network());
    }
    Set<String> main = mainStations(lines);
    return Stream.<Predicate<String>>of(any -> true, main::contains)
        .map(kept -> netgraph(schedule, lines, kept))
        .filter(graph -> !graph.bundles().isEmpty())
        .distinct()
        .toList();
  }

  /** Hubs, and where lines end, part or come round again. */
  private Set<String> mainStations(List<ServiceLine> lines) {
    Set<String> main = new HashSet<>(hubs);
    Map<String, Set<String>> neighbours = new HashMap<>();
    for (ServiceLine line : lines) {
      List<String> names = ServiceLine.stations(line.journeys().get(0));
      Collections.addAll(main, names.get(0), names.get(names.size() - 1));
      if (Set.copyOf(names).size() < names.size()) {
        main.addAll(names);
      }
      for (int i = 1; i < names.size(); i++) {
        neighbours.computeIfAbsent(names.get(i), key -> new HashSet<>()).add(names.get(i - 1));
        neighbours.computeIfAbsent(names.get(i - 1), key -> new HashSet<>()).add(names.get(i));
      }
    }
    neighbours.keySet().stream().filter(name -> neighbours.get(name).size() > 2).forEach(main::add);
    return main;
  }

  private PatternData.NetgraphData netgraph(
      Schedule schedule, List<ServiceLine> lines, Predicate<String> kept) {
    Map<StationGrid.Pair, List<PatternData.LaneData>> lanes = new LinkedHashMap<>();
    for (int line = 0; line < lines.size(); line++) {
      List<Journey> journeys = lines.get(line).journeys();
      List<String> names = ServiceLine.stations(journeys.get(0));
      int last = names.size() - 1;
      int from = 0;
      for (int to = 1; to <= last; to++) {
        if (!kept.test(names.get(to))) {
          continue;
        }
        if (!names.get(from).equals(names.get(to))) {
          StationGrid.Pair pair = grid.pair(names.get(from), names.get(to));
          PatternData.PassageData out = passage(schedule, journeys.get(0), from, to);
          PatternData.PassageData back =
              journeys.size() > 1
                  ? passage(schedule, journeys.get(1), last - to, last - from)
                  : null;
          lanes
              .computeIfAbsent(pair, key -> new ArrayList<>())
              .add(
                  pair.left().equals(names.get(from))
                      ? new PatternData.LaneData(line, out, back)
                      : new PatternData.LaneData(line, back, out));
        }
        from = to;
      }
    }
    List<StationGrid.Pair> pairs = new ArrayList<>(lanes.keySet());
    // Where most trains run, the lines go straight on.
    ToDoubleFunction<PatternData.LaneData> runs =
        lane -> railway.runsOf(lines.get(lane.line()).train());
    pairs.sort(
        Comparator.comparingDouble(pair -> -lanes.get(pair).stream().mapToDouble(runs).sum()));
    StationGrid.Cells cells = StationGrid.lay(pairs);
    Map<String, Integer> indexes = new HashMap<>();
    List<PatternData.StationData> stations = new ArrayList<>();
    cells
        .stations()
        .forEach(
            (name, cell) -> {
              indexes.put(name, stations.size());
              stations.add(
                  new PatternData.StationData(
                      numbers.point(name), cell.column(), cell.level(), hubs.contains(name)));
            });
    return new PatternData.NetgraphData(
        stations,
        pairs.stream()
            .map(
                pair ->
                    new PatternData.BundleData(
                        indexes.get(pair.left()),
                        indexes.get(pair.right()),
                        cells.levels().get(pair),
                        lanes.get(pair)))
            .toList());
  }

  /** Its figures are rounded down, as in the timetable. */
  private PatternData.PassageData passage(Schedule schedule, Journey journey, int from, int to) {
    List<TimingPoint> points = journey.waypoints();
    TimingPoint start = points.get(from);
    TimingPoint end = points.get(to);
    Dial dial = new Dial(quantities, schedule);
    Train train = journey.itinerary().train();

    boolean ends = to == points.size() - 1;
    return new PatternData.PassageData(
        numbers.train(train.name()),
        from == 0 || start.stops()
            ? figure(schedule, down(schedule, start.departure()))
            : passing(schedule, start),
        ends || end.stops()
            ? figure(schedule, down(schedule, end.arrival()))
            : passing(schedule, end),
        Terminal.harmless(
            "%s: %s %s to %s %s"
                .formatted(
                    train.name(),
                    start.name(),
                    dial.moment(start.departure(), true),
                    end.name(),
                    dial.moment(end.arrival(), true))));
  }

  private String passing(Schedule schedule, TimingPoint point) {
    return "(" + figure(schedule, down(schedule, point.arrival())) + ")";
  }

  private boolean isInMinutes(Schedule schedule) {
    Rational period = schedule.period().orElseThrow();
    return quantities.momentUnit() == Unit.CLOCK
        && rounding.allowsMinutes()
        && period.compareTo(LEAST_FOR_MINUTES) >= 0
        && period.dividedBy(Unit.MINUTE.size()).isWhole();
  }

  private Rational down(Schedule schedule, Rational time) {
    if (isInMinutes(schedule)) {
      return time.minus(time.modulo(Unit.MINUTE.size()));
    }
    return quantities.momentUnit() == Unit.CLOCK ? time.floor() : time;
  }

  private String figure(Schedule schedule, Rational time) {
    Dial dial = new Dial(quantities, schedule);
    return dial.isHourly()
        ? dial.moment(time, true).substring(isInMinutes(schedule) ? 1 : 0)
        : dial.moment(time.modulo(dial.turn()), true);
  }
}
