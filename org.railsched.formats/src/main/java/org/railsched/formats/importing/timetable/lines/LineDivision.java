package org.railsched.formats.importing.timetable.lines;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railsched.formats.importing.timetable.trip.TripStation;

/**
 * Divides the sections into lines. Each station lies on one line, which takes the busiest section
 * at each of its ends; the other sections there belong to lines that end at it, as a junction.
 */
final class LineDivision {
  /** Its first and last station may be junctions. Each line is one object. */
  static final class Chain {
    private final List<TripStation> stations = new ArrayList<>();

    List<TripStation> stations() {
      return stations;
    }
  }

  private final StationGraph graph;
  private final StationSides sides;
  private final TrackGuess guess;
  private final List<Chain> lines = new ArrayList<>();
  private final Map<TripStation, Chain> homes = new HashMap<>();
  private final Map<Link, Chain> owners = new HashMap<>();

  LineDivision(StationGraph graph, StationSides sides, TrackGuess guess) {
    this.graph = graph;
    this.sides = sides;
    this.guess = guess;
    for (TripStation station : graph.stations()) {
      if (!homes.containsKey(station)) {
        Chain line = new Chain();
        lines.add(line);
        homes.put(station, line);
        line.stations.add(station);
        Set<TripStation> named = new HashSet<>(line.stations);
        extend(line, named, station, true);
        Collections.reverse(line.stations);
        extend(line, named, station, false);
      }
    }
    for (TripStation station : graph.stations()) {
      for (Link section : graph.sectionsAt(station)) {
        if (!owners.containsKey(section)) {
          Chain line = new Chain();
          lines.add(line);
          owners.put(section, line);
          Collections.addAll(line.stations, section.one(), section.other());
        }
      }
    }
  }

  private void extend(Chain line, Set<TripStation> named, TripStation start, boolean leavesBy) {
    TripStation at = start;
    Optional<Link> ahead = busiest(at, leavesBy);
    while (ahead.isPresent() && named.add(ahead.get().beyond(at))) {
      Link section = ahead.get();
      at = section.beyond(at);
      line.stations.add(at);
      owners.put(section, line);
      boolean entersBy = sides.side(at, section);
      if (homes.containsKey(at) || !busiest(at, entersBy).equals(ahead)) {
        return;
      }
      homes.put(at, line);
      ahead = busiest(at, !entersBy);
    }
  }

  private Optional<Link> busiest(TripStation station, boolean side) {
    return graph.sectionsAt(station).stream()
        .filter(section -> sides.side(station, section) == side)
        .max(Comparator.comparingInt(guess::trains));
  }

  List<Chain> lines() {
    return lines;
  }

  boolean isJunction(Chain line, TripStation station) {
    return !homes.get(station).equals(line);
  }

  /** The station's neighbour on its own line at the end where a section joins, if it has one. */
  Optional<TripStation> towards(TripStation station, Link joining) {
    return graph.sectionsAt(station).stream()
        .filter(section -> owners.get(section).equals(homes.get(station)))
        .filter(section -> !sides.areOpposite(station, section, joining))
        .map(section -> section.beyond(station))
        .findFirst();
  }
}
