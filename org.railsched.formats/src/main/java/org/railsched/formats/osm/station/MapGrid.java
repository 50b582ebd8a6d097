package org.railsched.formats.osm.station;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railsched.formats.importing.GeoPoint;

/** Finds what may be near a point, in a time that does not grow with the map. */
final class MapGrid<T> {
  private record Cell(int row, int column) {}

  private static final int MOST_CELLS_OF_A_LINE = 1000;

  private final double metres;
  private final Map<Cell, List<T>> cells = new HashMap<>();

  MapGrid(double metresPerCell) {
    metres = metresPerCell;
  }

  private int index(double degrees) {
    return (int) Math.floor(degrees * GeoPoint.METRES_PER_DEGREE / metres);
  }

  void add(T thing, GeoPoint at) {
    List<T> cell =
        cells.computeIfAbsent(
            new Cell(index(at.latitude()), index(at.longitude())), key -> new ArrayList<>());
    if (cell.isEmpty() || !cell.get(cell.size() - 1).equals(thing)) {
      cell.add(thing);
    }
  }

  void addLine(T thing, GeoPoint from, GeoPoint to) {
    int steps = (int) Math.min(MOST_CELLS_OF_A_LINE, 1 + from.metresTo(to) / metres);
    for (int step = 0; step <= steps; step++) {
      add(thing, from.towards(to, (double) step / steps));
    }
  }

  /** All within the radius, and some beyond it. */
  Set<T> around(GeoPoint centre, double radius) {
    double north = (radius + metres / 2) / GeoPoint.METRES_PER_DEGREE;
    double east = north / Math.max(0.05, centre.narrowing());
    Set<T> found = new LinkedHashSet<>();
    for (int row = index(centre.latitude() - north);
        row <= index(centre.latitude() + north);
        row++) {
      for (int column = index(centre.longitude() - east);
          column <= index(centre.longitude() + east);
          column++) {
        found.addAll(cells.getOrDefault(new Cell(row, column), List.of()));
      }
    }
    return found;
  }
}
