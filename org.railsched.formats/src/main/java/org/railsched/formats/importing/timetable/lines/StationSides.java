package org.railsched.formats.importing.timetable.lines;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.railsched.formats.importing.timetable.trip.Trip;
import org.railsched.formats.importing.timetable.trip.TripCall;
import org.railsched.formats.importing.timetable.trip.TripStation;

/**
 * At which of a station's two ends each section joins. Sections over which trains run through are
 * at opposite ends, the busiest pairs first; the map settles the rest.
 */
final class StationSides {
  private record Pair(Link one, Link other, boolean opposite) {}

  private record End(TripStation station, Link section) {}

  private final Map<End, Boolean> sides = new HashMap<>();

  /** The trips are {@link StationGraph#inFull}. */
  StationSides(StationGraph graph, List<Trip> trips) {
    Map<TripStation, Map<Pair, Long>> votes = new HashMap<>();
    for (Trip trip : trips) {
      for (int i = 1; i < trip.calls().size() - 1; i++) {
        TripCall call = trip.calls().get(i);
        // That a train runs through may be a guess; that it stops is not.
        long weight = call.activity() == TripCall.Activity.PASSES ? 1 : Trip.MOST_CALLS;
        Pair pair =
            new Pair(
                graph.sectionAfter(trip, i - 1),
                graph.sectionAfter(trip, i),
                call.activity() != TripCall.Activity.REVERSES);
        votes
            .computeIfAbsent(call.station(), key -> new LinkedHashMap<>())
            .merge(pair, weight, Long::sum);
      }
    }
    for (TripStation station : graph.stations()) {
      List<Link> sections = List.copyOf(graph.sectionsAt(station));
      List<Pair> pairs = new ArrayList<>();
      votes.getOrDefault(station, Map.of()).entrySet().stream()
          .sorted(Map.Entry.<Pair, Long>comparingByValue().reversed())
          .forEach(vote -> pairs.add(vote.getKey()));
      Link first = sections.get(0);
      sections.forEach(
          section -> pairs.add(new Pair(first, section, diverge(station, first, section))));
      settle(station, sections, pairs);
    }
  }

  /** Whether the angle between two sections is obtuse, or unknown. */
  private static boolean diverge(TripStation station, Link one, Link other) {
    OptionalDouble across = one.beyond(station).metresTo(other.beyond(station));
    return across.isEmpty()
        || across.getAsDouble() > Math.hypot((double) one.metres(), (double) other.metres());
  }

  /** Follows each pair in turn, unless those before it have decided it. */
  private void settle(TripStation station, List<Link> sections, List<Pair> pairs) {
    Map<Link, List<Link>> groups = new HashMap<>();
    for (Link section : sections) {
      groups.put(section, new ArrayList<>(List.of(section)));
      sides.put(new End(station, section), false);
    }
    for (Pair pair : pairs) {
      List<Link> group = groups.get(pair.one);
      if (!group.contains(pair.other)) {
        boolean flip = areOpposite(station, pair.one, pair.other) != pair.opposite;
        for (Link section : groups.get(pair.other)) {
          sides.merge(new End(station, section), flip, Boolean::logicalXor);
          group.add(section);
          groups.put(section, group);
        }
      }
    }
  }

  boolean side(TripStation station, Link section) {
    return sides.get(new End(station, section));
  }

  boolean areOpposite(TripStation station, Link one, Link other) {
    return side(station, one) != side(station, other);
  }
}
