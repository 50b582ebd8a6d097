package org.railsched.report.schematic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.railsched.model.Segment;
import org.railsched.report.schematic.DiagramRows.Row;
import org.railsched.report.schematic.LayoutGraph.Link;
import org.railsched.report.schematic.LayoutGraph.Vertex;

/** Where the nodes and segments of a skeleton lie, in pixels at full size. */
final class TrackDiagram {
  record Point(int x, int y) {
    double distance(Point other) {
      return Math.hypot(x - other.x, y - other.y);
    }
  }

  /**
   * Where a segment has its caption and arrow: the middle of a straight line, given from its left.
   */
  record Stretch(Point from, Point to, boolean rightward) {
    static Stretch between(Point start, Point end) {
      return start.x <= end.x ? new Stretch(start, end, true) : new Stretch(end, start, false);
    }

    Point middle() {
      return new Point((from.x + to.x) / 2, (from.y + to.y) / 2);
    }

    int length() {
      return to.x - from.x;
    }

    /** Of its arrow, in degrees clockwise. */
    long heading() {
      return Math.round(Math.toDegrees(Math.atan2(to.y - from.y, length())))
          + (rightward ? 0 : 180);
    }

    /** The one so far to the right hand of a level stretch, in the same direction or the other. */
    Stretch beside(int distance, boolean same) {
      int y = from.y + (rightward ? distance : -distance);
      return new Stretch(new Point(from.x, y), new Point(to.x, y), rightward == same);
    }
  }

  /** Where a track is broken between rows. All tracks of one break have the same number. */
  record Break(Point at, int number, boolean leaves) {}

  private static final int LEAST_ROW = 640;
  private static final int LONGEST_SHEET = 2;
  private static final double WIDTH_TO_HEIGHT = 1.3;

  private static final int MARGIN = 8;
  private static final int TOP = 16;
  private static final int GAP = 24;

  final Map<String, Point> nodes = new HashMap<>();

  /** The nodes whose first side is their right. */
  final Set<String> turned = new HashSet<>();

  /** For each segment, a line in each of its rows, from where it is entered. */
  final Map<String, List<List<Point>>> lines = new HashMap<>();

  final Map<String, Stretch> stretches = new HashMap<>();
  final List<Break> breaks = new ArrayList<>();

  /** The heights between one row and the next, where a page may end. */
  final List<Integer> rowEnds = new ArrayList<>();

  int width = 2 * MARGIN;
  int height = 2 * TOP;

  private final Map<Vertex, DiagramRows> rowsOf = new HashMap<>();

  /** Lines are not broken if they fit on a sheet of the given width. */
  TrackDiagram(Skeleton skeleton, int widest) {
    LayoutGraph graph = new LayoutGraph(skeleton);
    List<List<Vertex>> parts = TrackColumns.place(graph);
    double area = 0;
    for (List<Vertex> part : parts) {
      List<Strand> strands = Strand.divide(part, graph.network());
      StrandLevels.assign(StrandOrder.of(strands));
      int pitch =
          part.stream().mapToInt(vertex -> 2 * vertex.footprint.above()).max().orElseThrow();
      area += (part.get(part.size() - 1).x - part.get(0).x + (double) GAP) * 2 * GAP;
      area += strands.stream().mapToDouble(Strand::length).sum() * pitch;
    }
    boolean ofLines = graph.links().stream().anyMatch(link -> link.footprint.exact());
    int rowWidth = Math.max(LEAST_ROW, (int) Math.sqrt(area * WIDTH_TO_HEIGHT));
    int whole = rowWidth * 3 / 2;
    if (ofLines) {
      // Down a long sheet every name can be read; only a very long one is worse than a wide one.
      whole = rowWidth > LONGEST_SHEET * widest ? rowWidth : widest - 2 * MARGIN;
      rowWidth = whole;
    }
    List<DiagramRows> broken = new ArrayList<>();
    for (List<Vertex> part : parts) {
      DiagramRows rows = new DiagramRows(part, graph.network(), rowWidth, whole);
      part.forEach(vertex -> rowsOf.put(vertex, rows));
      broken.add(rows);
    }
    shelve(broken, rowWidth);
    parts.stream().flatMap(List::stream).forEach(this::locate);
    graph.network().segments().forEach(segment -> trace(graph, segment));
  }

  /** Small parts stand side by side. */
  private void shelve(List<DiagramRows> parts, int rowWidth) {
    int x = MARGIN;
    int y = TOP;
    int number = 1;
    for (DiagramRows part : parts) {
      List<Row> rows = part.all();
      for (Row row : rows) {
        int length = part.before + row.to - row.from + part.after;
        if (x > MARGIN && (rows.size() > 1 || x + length > MARGIN + rowWidth)) {
          x = MARGIN;
          y = height - TOP + GAP;
          rowEnds.add(y - GAP / 2);
        }
        row.number = number;
        number += row.equals(rows.get(rows.size() - 1)) ? 0 : 1;
        row.corner = new Point(x + part.before, y);
        width = Math.max(width, x + length + MARGIN);
        height = Math.max(height, y + row.height + TOP);
        // Nothing stands after the rest of a broken part, as if it belonged to it.
        x += rows.size() > 1 ? rowWidth + length : length + GAP;
      }
    }
  }

  private void locate(Vertex vertex) {
    vertex.node.ifPresent(
        node -> {
          nodes.put(node.name(), at(vertex, 0));
          if (vertex.turned) {
            turned.add(node.name());
          }
        });
  }

  private Point at(Vertex vertex, int along) {
    return rowsOf.get(vertex).at(vertex.x).at(vertex.x + along, vertex.strand.level);
  }

  private void trace(LayoutGraph graph, Segment segment) {
    List<List<Point>> drawn = new ArrayList<>();
    List<Link> links = new ArrayList<>(graph.linksOf(segment));
    Vertex reached = graph.entry(segment);
    while (!links.isEmpty()) {
      Vertex here = reached;
      Link link =
          links.stream()
              .filter(each -> each.from == here || each.to == here)
              .findFirst()
              .orElseThrow();
      links.remove(link);
      boolean onward = link.from == here;
      reached = onward ? link.to : link.from;
      List<List<Point>> rows = trace(link);
      for (int i = 0; i < rows.size(); i++) {
        List<Point> line = onward ? rows.get(i) : Polyline.reversed(rows.get(rows.size() - 1 - i));
        if (i == 0 && !drawn.isEmpty()) {
          drawn.get(drawn.size() - 1).addAll(line.subList(1, line.size()));
        } else {
          drawn.add(new ArrayList<>(line));
        }
      }
    }
    lines.put(segment.name(), drawn);
  }

  /** Its line in each row, from the left. */
  private List<List<Point>> trace(Link link) {
    Point from = at(link.from, link.from.body);
    Point to = at(link.to, -link.to.body);
    if (link.strand == null) {
      caption(link, from, to);
      return List.of(List.of(from, to));
    }
    DiagramRows rows = rowsOf.get(link.from);
    int level = link.strand.level;
    List<List<Point>> drawn = new ArrayList<>();
    for (Row row : rows.along(link)) {
      Point start = row.at(Math.max(row.from, link.start()), level);
      Point end = row.at(Math.min(row.to, link.end()), level);
      boolean begins = row.from <= link.from.x;
      boolean ends = link.to.x <= row.to;
      drawn.add(Stream.of(begins ? from : start, start, end, ends ? to : end).distinct().toList());
      if (!begins) {
        breaks.add(new Break(start, row.number - 1, false));
      }
      if (!ends) {
        breaks.add(new Break(end, row.number, true));
      }
    }
    // A plain caption stays in the middle, where no break is; a line's takes what its row has.
    Row row = rows.at((link.start() + link.end()) / 2);
    boolean cut = link.footprint.exact();
    caption(
        link,
        row.at(cut ? Math.max(row.from, link.start()) : link.start(), level),
        row.at(cut ? Math.min(row.to, link.end()) : link.end(), level));
    return drawn;
  }

  private void caption(Link link, Point from, Point to) {
    if (link.captioned) {
      stretches.put(link.segment.name(), new Stretch(from, to, link.rightward));
    }
  }
}
