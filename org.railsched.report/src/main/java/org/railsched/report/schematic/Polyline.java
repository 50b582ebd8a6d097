package org.railsched.report.schematic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.railsched.report.schematic.TrackDiagram.Point;

/** Sums on rows of points. No point of such a row is the same as the one before. */
final class Polyline {
  private Polyline() {}

  static List<Point> reversed(List<Point> line) {
    List<Point> back = new ArrayList<>(line);
    Collections.reverse(back);
    return back;
  }

  /** The line that runs beside it, so far to its right hand. */
  static List<Point> beside(List<Point> line, int distance) {
    List<Point> shifted = new ArrayList<>();
    for (int i = 0; i < line.size(); i++) {
      double before = heading(line, Math.max(0, i - 1));
      double after = heading(line, Math.min(line.size() - 2, i));
      double mitre = distance / Math.max(0.5, 1 + Math.cos(after - before));
      shifted.add(
          new Point(
              (int) Math.round(line.get(i).x() - mitre * (Math.sin(before) + Math.sin(after))),
              (int) Math.round(line.get(i).y() + mitre * (Math.cos(before) + Math.cos(after)))));
    }
    return shifted;
  }

  private static double heading(List<Point> line, int leg) {
    Point from = line.get(leg);
    Point to = line.get(leg + 1);
    return Math.atan2(to.y() - from.y(), to.x() - from.x());
  }

  /**
   * The line with other points in place of its first. If it begins level, it regains its own level
   * within the given distance.
   */
  static List<Point> ledFrom(List<Point> lead, List<Point> line, int distance) {
    List<Point> led = new ArrayList<>(lead);
    Point first = line.get(0);
    int along = line.get(1).x() - first.x();
    if (line.get(1).y() == first.y()
        && lead.get(lead.size() - 1).y() != first.y()
        && Math.abs(along) > distance) {
      led.add(new Point(first.x() + Integer.signum(along) * distance, first.y()));
    }
    led.addAll(line.subList(1, line.size()));
    return led;
  }
}
