package org.railsched.report.schematic;

import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.railsched.model.Network;
import org.railsched.report.schematic.LayoutGraph.Link;
import org.railsched.report.schematic.LayoutGraph.Vertex;
import org.railsched.report.schematic.TrackDiagram.Point;

/** Breaks one connected part into rows, as a text is broken into lines. */
final class DiagramRows {
  /** A stretch of the part, and where on the sheet its top left corner is. */
  static final class Row {
    final int from;
    final int to;
    Point corner;

    /** That of the break at its end. */
    int number;

    int height;

    /** The room above each level that has track in this row; the others take none. */
    private final NavigableMap<Integer, Integer> above = new TreeMap<>();

    private final Map<Integer, Integer> below = new HashMap<>();
    private final Map<Integer, Integer> depths = new HashMap<>();

    Row(int from, int to) {
      this.from = from;
      this.to = to;
    }

    Point at(int x, int level) {
      return new Point(corner.x() + x - from, corner.y() + depths.get(level));
    }

    private void hold(int level, Footprint footprint) {
      above.merge(level, footprint.above(), Math::max);
      below.merge(level, footprint.below(), Math::max);
    }

    private void stack() {
      above.forEach(
          (level, room) -> {
            depths.put(level, height + room);
            height += room + below.get(level);
          });
    }
  }

  /** A plain part that is not this many times as wide as high, such as one station, stays whole. */
  private static final int SLENDER = 4;

  private static final int BREAK_MARK = 52;
  private static final int UNDER_CAPTION = 110;
  private static final int PLAIN_MARGIN = 30;

  /** The room before and after each row for the names that reach beyond it. */
  int before;

  int after;

  private final NavigableMap<Integer, Row> rows = new TreeMap<>();

  /**
   * Breaks a part into rows of about the usual width.
   *
   * @param whole up to this width, with its names, it stays in one row
   */
  DiagramRows(List<Vertex> part, Network network, int usual, int whole) {
    int from = part.stream().mapToInt(vertex -> vertex.x - vertex.halfWidth).min().orElseThrow();
    int end = part.stream().mapToInt(vertex -> vertex.x + vertex.halfWidth).max().orElseThrow();
    IntSummaryStatistics levels =
        part.stream().mapToInt(vertex -> vertex.strand.level).summaryStatistics();
    boolean slender = end - from > SLENDER * Footprint.PITCH * (levels.getMax() - levels.getMin());
    int left = part.stream().mapToInt(vertex -> vertex.strand.low).min().orElseThrow();
    int right = part.stream().mapToInt(vertex -> vertex.strand.high).max().orElseThrow();
    boolean ofLines = part.stream().allMatch(vertex -> vertex.footprint.exact());
    if ((slender || ofLines) && right - left > whole) {
      int names =
          part.stream().mapToInt(vertex -> vertex.reach() - vertex.halfWidth).max().orElseThrow();
      int width =
          Math.max(usual / 2, Math.min(usual * 9 / 8, whole - 2 * Math.max(BREAK_MARK, names)));
      RowBreaks breaks = new RowBreaks(part, network, width);
      // A short rest is not worth a row.
      while (rows.isEmpty() || end - from > width) {
        Optional<Integer> cut = breaks.after(from, Math.min(from + width, end - width / 4));
        if (cut.isEmpty() || end - cut.get() < width / 8) {
          break;
        }
        before = Math.max(before, breaks.isUnderCaption(cut.get()) ? UNDER_CAPTION : BREAK_MARK);
        after = before;
        rows.put(from, new Row(from, cut.get()));
        from = cut.get();
      }
    }
    rows.put(from, new Row(from, end));
    part.forEach(this::hold);
    rows.values().forEach(Row::stack);
  }

  private void hold(Vertex vertex) {
    Row row = at(vertex.x);
    row.hold(vertex.strand.level, vertex.footprint);
    int reach = vertex.reach() + (vertex.footprint.exact() ? 0 : PLAIN_MARGIN);
    reach(row, vertex.x - reach, vertex.x + reach);
    for (Link link : vertex.right) {
      if (link.strand != null) {
        along(link).forEach(each -> each.hold(link.strand.level, link.footprint));
        if (link.footprint.reach() > 0) {
          reach(row, link.nameStart(), link.nameStart() + link.footprint.reach());
        }
      }
    }
  }

  private void reach(Row row, int from, int to) {
    before = Math.max(before, row.from - from);
    after = Math.max(after, to - row.to);
  }

  List<Row> all() {
    return List.copyOf(rows.values());
  }

  Row at(int x) {
    return rows.floorEntry(x).getValue();
  }

  List<Row> along(Link link) {
    return List.copyOf(rows.subMap(rows.floorKey(link.from.x), true, link.to.x, true).values());
  }
}
