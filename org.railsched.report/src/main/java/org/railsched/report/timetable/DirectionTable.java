package org.railsched.report.timetable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** The layout of a timetable for one direction of a line: places down, journeys across. */
public final class DirectionTable {
  /** A journey round a ring comes to a place more than once. */
  private record Turn(String name, int number) {}

  /**
   * A journey in its table.
   *
   * @param waypoints for each of the table's places, the index of the waypoint there, or -1
   * @param first the table's place at which it begins
   * @param last the one at which it ends
   */
  public record Column(Journey journey, List<Integer> waypoints, int first, int last) {
    Column(Journey journey, List<Integer> waypoints) {
      this(
          journey,
          waypoints,
          waypoints.indexOf(journey.timed().get(0)),
          waypoints.indexOf(journey.timed().get(journey.timed().size() - 1)));
    }

    public Optional<TimingPoint> at(int place) {
      int index = waypoints.get(place);
      return index < 0 ? Optional.empty() : Optional.of(journey.itinerary().waypoints().get(index));
    }
  }

  private final List<Turn> turns = new ArrayList<>();

  /** The index of each of the turns. */
  private final Map<Turn, Integer> rows = new HashMap<>();

  private final List<Journey> journeys = new ArrayList<>();

  private DirectionTable() {}

  /** Journeys share a table if they have two places or more in common, in the same order. */
  public static List<DirectionTable> of(List<RunCourse> itineraries) {
    List<Journey> longestFirst =
        itineraries.stream()
            .flatMap(itinerary -> Journey.of(itinerary).stream())
            .sorted(Comparator.comparingInt(journey -> -journey.timed().size()))
            .toList();
    List<DirectionTable> tables = new ArrayList<>();
    for (Journey journey : longestFirst) {
      List<Turn> own = turnsOf(journey);
      Optional<DirectionTable> fitting = tables.stream().filter(any -> any.fits(own)).findFirst();
      DirectionTable table = fitting.orElseGet(DirectionTable::new);
      if (fitting.isEmpty()) {
        tables.add(table);
      }
      table.add(journey, own);
    }
    return tables;
  }

  private static List<Turn> turnsOf(Journey journey) {
    Map<String, Integer> counts = new HashMap<>();
    List<Turn> own = new ArrayList<>();
    for (TimingPoint waypoint : journey.waypoints()) {
      own.add(new Turn(waypoint.name(), counts.merge(waypoint.name(), 1, Integer::sum)));
    }
    return own;
  }

  private boolean fits(List<Turn> own) {
    int shared = 0;
    int above = -1;
    for (Turn turn : own) {
      Integer row = rows.get(turn);
      if (row != null) {
        if (row <= above) {
          return false;
        }
        above = row;
        shared++;
      }
    }
    return shared > 1;
  }

  /** A place of its own goes just before the next that it shares, or else to the end. */
  private void add(Journey journey, List<Turn> own) {
    journeys.add(journey);
    int before = turns.size();
    // The rows above an insertion keep their numbers, and only those are still to come.
    for (int i = own.size() - 1; i >= 0; i--) {
      int row = rows.getOrDefault(own.get(i), -1);
      if (row < 0) {
        turns.add(before, own.get(i));
      } else {
        before = row;
      }
    }
    if (rows.size() < turns.size()) {
      for (int row = 0; row < turns.size(); row++) {
        rows.put(turns.get(row), row);
      }
    }
  }

  /** The names of its places and nodes, from the top. */
  public List<String> places() {
    return turns.stream().map(Turn::name).toList();
  }

  /** In no particular order. */
  public List<Column> columns() {
    List<Column> columns = new ArrayList<>();
    for (Journey journey : journeys) {
      List<Turn> own = turnsOf(journey);
      List<Integer> waypoints = new ArrayList<>(Collections.nCopies(turns.size(), -1));
      for (int i = 0; i < own.size(); i++) {
        waypoints.set(rows.get(own.get(i)), journey.timed().get(i));
      }
      columns.add(new Column(journey, List.copyOf(waypoints)));
    }
    return columns;
  }

  /** The first of the places that most journeys share. Columns are ordered by their time there. */
  public int busiest() {
    int[] counts = new int[turns.size()];
    journeys.forEach(journey -> turnsOf(journey).forEach(turn -> counts[rows.get(turn)]++));
    return IntStream.range(0, counts.length)
        .reduce((best, row) -> counts[row] > counts[best] ? row : best)
        .orElseThrow();
  }
}
