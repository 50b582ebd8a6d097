package org.railsched.formats.netzgrafik.export;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railsched.formats.netzgrafik.drawing.EditorHours.Corner;
import org.railsched.model.Location;
import org.railsched.report.schematic.StationGrid;

/** Where to draw the stations: as on a map if all have a location, and else from left to right. */
final class NodeCorners {
  /** The editor's grid, which is also the room that a section takes at a node. */
  private static final int RASTER = 32;

  private static final int USUAL_SECTION = 12 * RASTER;

  private final Map<String, Set<String>> neighbours = new LinkedHashMap<>();

  /** The side of a square that holds any node, with the times that stand beside it. */
  private final int cell;

  private NodeCorners(List<PatternRun> runs) {
    Map<Set<String>, Integer> trains = new LinkedHashMap<>();
    for (PatternRun run : runs) {
      for (int i = 1; i < run.points().size(); i++) {
        String one = run.points().get(i - 1).station();
        String other = run.points().get(i).station();
        neighbours.computeIfAbsent(one, key -> new LinkedHashSet<>()).add(other);
        neighbours.computeIfAbsent(other, key -> new LinkedHashSet<>()).add(one);
        trains.merge(Set.of(one, other), 1, Integer::sum);
      }
    }
    cell = USUAL_SECTION + RASTER * (trains.values().stream().reduce(0, Math::max) / 2);
  }

  static Map<String, Corner> of(List<PatternRun> runs, Map<String, Location> locations) {
    NodeCorners nodes = new NodeCorners(runs);
    if (runs.isEmpty()) {
      return Map.of();
    }
    return locations.keySet().containsAll(nodes.neighbours.keySet())
        ? nodes.mapped(locations)
        : nodes.layered();
  }

  private Map<String, Corner> mapped(Map<String, Location> locations) {
    Location origin = locations.get(neighbours.keySet().iterator().next());
    double narrowing = Math.cos(Math.toRadians(origin.latitude().doubleValue()));
    Map<String, Corner> flat = new LinkedHashMap<>();
    for (String station : neighbours.keySet()) {
      Location at = locations.get(station);
      double east =
          Math.IEEEremainder(at.longitude().subtract(origin.longitude()).doubleValue(), 360);
      flat.put(
          station,
          new Corner(east * narrowing, origin.latitude().subtract(at.latitude()).doubleValue()));
    }
    List<Double> lengths = new ArrayList<>();
    neighbours.forEach(
        (one, others) ->
            others.forEach(other -> lengths.add(apart(flat.get(one), flat.get(other)))));
    lengths.sort(null);
    // Sections of the median length get a cell and a half; no cell is much under 100 m.
    double degrees = Math.max(1e-3, lengths.get(lengths.size() / 2) / 1.5);
    Set<Corner> taken = new HashSet<>();
    flat.replaceAll(
        (station, at) -> {
          long column = Math.round(at.x() / degrees);
          long row = Math.round(at.y() / degrees);
          while (!taken.add(inCell(column, row))) {
            row++;
          }
          return inCell(column, row);
        });
    return flat;
  }

  private Corner inCell(long column, long row) {
    return new Corner((double) (column * cell), (double) (row * cell));
  }

  private static double apart(Corner one, Corner other) {
    return Math.hypot(one.x() - other.x(), one.y() - other.y());
  }

  private Map<String, Corner> layered() {
    List<StationGrid.Pair> pairs = new ArrayList<>();
    Set<String> placed = new HashSet<>();
    for (String start : neighbours.keySet()) {
      if (!placed.contains(start)) {
        List<String> order = outwardsFrom(start);
        // From the last that is reached, which is an end of the network, all edges point one way.
        for (String station :
            neighbours.get(start).size() == 1 ? order : outwardsFrom(order.get(order.size() - 1))) {
          neighbours.get(station).stream()
              .filter(placed::contains)
              .forEach(earlier -> pairs.add(new StationGrid.Pair(earlier, station)));
          placed.add(station);
        }
      }
    }
    Map<String, Corner> corners = new LinkedHashMap<>();
    StationGrid.lay(pairs)
        .stations()
        .forEach((station, at) -> corners.put(station, inCell(at.column(), at.level())));
    return corners;
  }

  /** The stations that can be reached, the nearest first. */
  private List<String> outwardsFrom(String start) {
    List<String> order = new ArrayList<>(List.of(start));
    Set<String> seen = new HashSet<>(order);
    for (int i = 0; i < order.size(); i++) {
      neighbours.get(order.get(i)).stream().filter(seen::add).forEach(order::add);
    }
    return order;
  }
}
