package org.railsched.formats.osm.station;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railsched.formats.importing.ImportRefusal;
import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.NamePool;
import org.railsched.formats.importing.track.TrackStretch;
import org.railsched.formats.osm.graph.OsmTopic;
import org.railsched.formats.osm.graph.TrackArc;
import org.railsched.formats.osm.station.MappedStation.TrackStop;

/**
 * The track that trains use between stations: the shortest route in each direction, and all routes
 * that are little longer, which brings in the other tracks, loops and crossovers.
 *
 * @param arcs those that are up
 * @param bothWays whether the preferred directions do not hold in it
 */
public record Corridor(Set<TrackArc> arcs, boolean bothWays) {
  /** In metres. More than any loop or flyover adds, and less than another line would. */
  private static final double DETOUR = 2000;

  /** How much track is kept beyond a stop at either end, so that a train fits. */
  private static final double OVERRUN = 400;

  private static final int MOST_LISTED = 12;

  /** The corridor through the named stations, in their order. */
  public static Corridor through(
      List<String> names, List<MappedStation> all, boolean bothWays, ImportWarnings notes) {
    List<MappedStation> stations = names.stream().map(name -> named(name, all)).toList();
    Set<TrackArc> arcs = new HashSet<>();
    for (int i = 1; i < stations.size(); i++) {
      MappedStation from = stations.get(i - 1);
      MappedStation to = stations.get(i);
      Set<TrackArc> leg = from.equals(to) ? Set.of() : leg(from, to, bothWays);
      if (leg.isEmpty() && !bothWays && !from.equals(to)) {
        openWhatIsNeeded(from, to, notes);
        openWhatIsNeeded(to, from, notes);
        leg = leg(from, to, false);
      }
      if (leg.isEmpty()) {
        throw new ImportRefusal(
            "no-corridor",
            0,
            from.equals(to)
                ? "a corridor needs two stations, but both are \"%s\"".formatted(to.name())
                : "no train can run from \"%s\" to \"%s\" without reversing; if it reverses on the way, name that station with --via"
                    .formatted(from.name(), to.name()));
      }
      arcs.addAll(leg);
    }
    List<TrackStop> ends =
        stations.stream()
            .flatMap(station -> station.stops().stream())
            .filter(stop -> arcs.contains(stop.arc()))
            .toList();
    for (TrackStop stop : ends) {
      overrun(stop.arc(), stop.arc().metres() - stop.metres(), arcs);
      overrun(stop.arc().reverse(), stop.metres(), arcs);
    }
    return new Corridor(arcs, bothWays);
  }

  /** A name counts as it is, else in any case, else as part of just one. */
  private static MappedStation named(String wanted, List<MappedStation> all) {
    String name = NamePool.usable(NamePool.clean(wanted));
    String lower = name.toLowerCase(Locale.ROOT);
    List<MappedStation> found = List.of();
    for (Predicate<String> fits :
        List.<Predicate<String>>of(
            name::equals,
            name::equalsIgnoreCase,
            other -> other.toLowerCase(Locale.ROOT).contains(lower))) {
      if (found.isEmpty()) {
        found = all.stream().filter(station -> fits.test(station.name())).toList();
      }
    }
    if (found.size() == 1) {
      return found.get(0);
    }
    String problem =
        found.isEmpty() ? "no station is called \"%s\"; the file has %s" : "\"%s\" may be %s";
    throw new ImportRefusal(
        "unknown-station",
        0,
        problem.formatted(NamePool.shorten(name), list(found.isEmpty() ? all : found, lower)));
  }

  /** Those that begin most like the wanted name come first. */
  private static String list(List<MappedStation> stations, String wanted) {
    Comparator<String> likeness =
        Comparator.comparing(
            name ->
                -Arrays.mismatch(
                    name.toLowerCase(Locale.ROOT).toCharArray(), wanted.toCharArray()));
    String listed =
        stations.stream()
            .map(MappedStation::name)
            .sorted(likeness.thenComparing(Comparator.naturalOrder()))
            .limit(MOST_LISTED)
            .map(name -> '"' + name + '"')
            .collect(Collectors.joining(", "));
    int more = stations.size() - MOST_LISTED;
    return stations.isEmpty() ? "none" : listed + (more > 0 ? " and " + more + " more" : "");
  }

  /**
   * Lifts the preferred direction on the route that runs against it least, and not at all if it
   * can.
   */
  private static void openWhatIsNeeded(MappedStation from, MappedStation to, ImportWarnings notes) {
    ToDoubleFunction<TrackArc> cost =
        arc -> arc.metres() + (isWrongWay(arc) ? DETOUR + 1000 * arc.metres() : 0);
    List<TrackArc> wrong =
        routes(from, to, arc -> true, cost).stream()
            .filter(Corridor::isWrongWay)
            .sorted(Comparator.comparing(arc -> arc.way().element().id()))
            .toList();
    for (TrackArc arc : wrong) {
      arc.way().openBothWays();
      notes.add(OsmTopic.AGAINST_DIRECTION, arc.way().element().called(""));
    }
  }

  private static boolean isWrongWay(TrackArc arc) {
    return arc.running() == TrackStretch.Running.DOWN;
  }

  /** Empty unless there is a route each way. Yards are used only if there is no other. */
  private static Set<TrackArc> leg(MappedStation one, MappedStation other, boolean bothWays) {
    Predicate<TrackArc> allowed = arc -> bothWays || !isWrongWay(arc);
    for (Predicate<TrackArc> usable : List.of(allowed.and(arc -> !arc.way().isYard()), allowed)) {
      Set<TrackArc> there = routes(one, other, usable, TrackArc::metres);
      Set<TrackArc> back = routes(other, one, usable, TrackArc::metres);
      if (!there.isEmpty() && !back.isEmpty()) {
        return Stream.concat(there.stream(), back.stream())
            .map(TrackArc::drawn)
            .collect(Collectors.toSet());
      }
    }
    return Set.of();
  }

  private static Set<TrackArc> routes(
      MappedStation from,
      MappedStation to,
      Predicate<TrackArc> usable,
      ToDoubleFunction<TrackArc> cost) {
    Map<TrackArc, Double> before = distances(from, usable, cost);
    Map<TrackArc, Double> after =
        distances(to, arc -> usable.test(arc.reverse()), arc -> cost.applyAsDouble(arc.reverse()));
    Map<TrackArc, Double> whole = new HashMap<>();
    before.forEach(
        (arc, metres) -> {
          if (after.containsKey(arc.reverse())) {
            whole.put(arc, metres + after.get(arc.reverse()) - cost.applyAsDouble(arc));
          }
        });
    double longest = whole.values().stream().min(Double::compare).orElse(0.0) + DETOUR;
    return whole.keySet().stream()
        .filter(arc -> whole.get(arc) <= longest)
        .collect(Collectors.toSet());
  }

  /** To the end of each arc, by Dijkstra's algorithm. */
  private static Map<TrackArc, Double> distances(
      MappedStation start, Predicate<TrackArc> usable, ToDoubleFunction<TrackArc> cost) {
    record Reached(TrackArc arc, double metres) {}
    Queue<Reached> open = new PriorityQueue<>(Comparator.comparingDouble(Reached::metres));
    for (TrackStop stop : start.stops()) {
      open.add(new Reached(stop.arc(), cost.applyAsDouble(stop.arc()) - stop.metres()));
      TrackArc back = stop.arc().reverse();
      open.add(new Reached(back, cost.applyAsDouble(back) - back.metres() + stop.metres()));
    }
    Map<TrackArc, Double> distances = new HashMap<>();
    while (!open.isEmpty()) {
      Reached reached = open.remove();
      if (usable.test(reached.arc) && distances.putIfAbsent(reached.arc, reached.metres) == null) {
        reached
            .arc
            .next()
            .forEach(
                next -> open.add(new Reached(next, reached.metres + cost.applyAsDouble(next))));
      }
    }
    return distances;
  }

  /** It stops short of a switch where it can, so that each track of the station has its own end. */
  private static void overrun(TrackArc start, double metres, Set<TrackArc> arcs) {
    TrackArc arc = start;
    double kept = metres;
    while (kept < OVERRUN
        && arc.straightOn().isPresent()
        && !arc.straightOn().get().equals(start)) {
      TrackArc next = arc.straightOn().get();
      if (kept >= OVERRUN / 2 && arc.to().arcs().size() > 2 && !arcs.contains(next.drawn())) {
        return;
      }
      arcs.add(next.drawn());
      kept += next.metres();
      arc = next;
    }
  }
}
