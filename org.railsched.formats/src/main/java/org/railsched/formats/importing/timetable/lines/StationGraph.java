package org.railsched.formats.importing.timetable.lines;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.railsched.formats.importing.timetable.trip.Trip;
import org.railsched.formats.importing.timetable.trip.TripCall;
import org.railsched.formats.importing.timetable.trip.TripStation;

/**
 * Which stations are neighbours on the track. Links are taken from the shortest up, and one is a
 * section unless the sections so far already give a way that is not much longer: then it is an
 * express that skips stations. This is the greedy spanner of Althöfer and others (1993).
 */
final class StationGraph {
  private static final double DETOUR = 1.5;

  /** For a link between whose ends some trip makes other calls. */
  private static final double DETOUR_IF_SERVED = 2.5;

  private record Reach(TripStation station, long metres) {}

  private final Map<TripStation, Map<TripStation, Link>> links = new LinkedHashMap<>();
  private final Map<TripStation, Map<TripStation, Link>> sections = new LinkedHashMap<>();
  private final Map<Link, List<TripStation>> skipped = new HashMap<>();
  private final Set<Link> served = new HashSet<>();

  /** Where a trip is just before or after a link, and so surely not within it. */
  private final Map<Link, Set<TripStation>> outside = new HashMap<>();

  /**
   * Finds the sections.
   *
   * @param direct pairs of stations that have a section whatever other ways there are
   */
  StationGraph(List<Trip> trips, Set<Set<TripStation>> direct) {
    Set<Link> all = new LinkedHashSet<>();
    for (Trip trip : trips) {
      List<TripCall> calls = trip.calls();
      long[] times = trip.departures(index -> SectionTimes.USUAL_TIME);
      for (int i = 1; i < calls.size(); i++) {
        Link link = link(calls.get(i - 1).station(), calls.get(i).station());
        link.observe(
            calls.get(i).first().orElse(times[i]) - times[i - 1], calls.get(i - 1).metresOn());
        all.add(link);
      }
    }
    trips.stream().map(Trip::stations).distinct().forEach(this::survey);
    links.keySet().forEach(station -> sections.put(station, new LinkedHashMap<>()));
    List<Link> ordered = new ArrayList<>(all);
    ordered.sort(Comparator.<Link, Boolean>comparing(served::contains).thenComparing(Link::metres));
    for (Link link : ordered) {
      Optional<List<TripStation>> way =
          direct.contains(Set.of(link.one(), link.other())) ? Optional.empty() : wayRound(link);
      skipped.put(link, way.orElse(List.of()));
      if (way.isEmpty()) {
        sections.get(link.one()).put(link.other(), link);
        sections.get(link.other()).put(link.one(), link);
      }
    }
  }

  private Link link(TripStation from, TripStation to) {
    Link link =
        links
            .computeIfAbsent(from, key -> new LinkedHashMap<>())
            .computeIfAbsent(to, key -> new Link(from, to));
    links.computeIfAbsent(to, key -> new LinkedHashMap<>()).put(from, link);
    return link;
  }

  private void survey(List<TripStation> stations) {
    Map<TripStation, Integer> latest = new HashMap<>();
    for (int i = 0; i < stations.size(); i++) {
      for (Map.Entry<TripStation, Link> link : links.get(stations.get(i)).entrySet()) {
        if (latest.getOrDefault(link.getKey(), i) < i - 1) {
          served.add(link.getValue());
        }
      }
      latest.put(stations.get(i), i);
      if (i > 0) {
        Link link = links.get(stations.get(i - 1)).get(stations.get(i));
        outside
            .computeIfAbsent(link, key -> new HashSet<>())
            .addAll(stations.subList(Math.max(0, i - 2), Math.min(stations.size(), i + 2)));
      }
    }
  }

  /** The stations within the shortest way over sections, by Dijkstra's algorithm. */
  private Optional<List<TripStation>> wayRound(Link link) {
    double limit = link.metres() * (served.contains(link) ? DETOUR_IF_SERVED : DETOUR);
    Map<TripStation, TripStation> before = new HashMap<>();
    Map<TripStation, Long> best = new HashMap<>(Map.of(link.one(), 0L));
    PriorityQueue<Reach> open = new PriorityQueue<>(Comparator.comparingLong(Reach::metres));
    open.add(new Reach(link.one(), 0));
    while (!open.isEmpty()) {
      Reach reach = open.remove();
      if (reach.station.equals(link.other())) {
        List<TripStation> way = new ArrayList<>();
        for (TripStation at = before.get(reach.station);
            before.containsKey(at);
            at = before.get(at)) {
          way.add(at);
        }
        Collections.reverse(way);
        return Optional.of(way);
      }
      sections
          .get(reach.station)
          .forEach(
              (next, section) -> {
                long metres = reach.metres + section.metres();
                if (metres <= limit
                    && metres < best.getOrDefault(next, Long.MAX_VALUE)
                    && (next.equals(link.other()) || !outside.get(link).contains(next))) {
                  best.put(next, metres);
                  before.put(next, reach.station);
                  open.add(new Reach(next, metres));
                }
              });
    }
    return Optional.empty();
  }

  /** The ends of the links whose way round turns back: each is the third side of a triangle. */
  Set<Set<TripStation>> turningBack(StationSides sides) {
    Set<Set<TripStation>> found = new HashSet<>();
    skipped.forEach(
        (link, way) -> {
          for (int i = 0; i < way.size(); i++) {
            TripStation at = way.get(i);
            Link before = between(at, i == 0 ? link.one() : way.get(i - 1));
            Link after = between(at, i == way.size() - 1 ? link.other() : way.get(i + 1));
            if (!sides.areOpposite(at, before, after)) {
              found.add(Set.of(link.one(), link.other()));
            }
          }
        });
    return found;
  }

  /** The trip with a call at each station that it runs through. */
  Trip inFull(Trip trip) {
    List<TripCall> calls = new ArrayList<>();
    for (TripCall call : trip.calls()) {
      if (!calls.isEmpty()) {
        Link link = links.get(calls.get(calls.size() - 1).station()).get(call.station());
        List<TripStation> way = new ArrayList<>(skipped.get(link));
        if (link.one().equals(call.station())) {
          Collections.reverse(way);
        }
        way.forEach(station -> calls.add(TripCall.passing(station)));
      }
      calls.add(call);
    }
    return trip.with(calls);
  }

  Set<TripStation> stations() {
    return sections.keySet();
  }

  Collection<Link> sectionsAt(TripStation station) {
    return sections.get(station).values();
  }

  /** The section that a trip {@link #inFull} takes from the call with this index. */
  Link sectionAfter(Trip trip, int index) {
    return between(trip.calls().get(index).station(), trip.calls().get(index + 1).station());
  }

  Link between(TripStation one, TripStation other) {
    return sections.get(one).get(other);
  }

  /** Whether there is more than one way between some two stations. */
  boolean hasCycle() {
    Set<TripStation> seen = new HashSet<>();
    int parts = 0;
    for (TripStation start : stations()) {
      if (seen.add(start)) {
        parts++;
        List<TripStation> open = new ArrayList<>(List.of(start));
        while (!open.isEmpty()) {
          TripStation at = open.remove(open.size() - 1);
          sections.get(at).keySet().stream().filter(seen::add).forEach(open::add);
        }
      }
    }
    return sections.values().stream().mapToInt(Map::size).sum() / 2 > seen.size() - parts;
  }
}
