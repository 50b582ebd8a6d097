package org.railsched.report.schematic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.railsched.report.schematic.LayoutGraph.Link;
import org.railsched.report.schematic.LayoutGraph.Vertex;

/**
 * Places vertices along the line: by longest paths, and then drawn together as a tight spanning
 * tree (Gansner, Koutsofios, North and Vo, "A Technique for Drawing Directed Graphs", 1993).
 */
final class TrackColumns {
  /** A vertex beside the tree, and the slack of the link to it if the tree had never moved. */
  private record Reach(Vertex vertex, int slack) {}

  private static final int SMOOTHING_ROUNDS = 3;

  private final Set<Vertex> placed = new HashSet<>();

  private TrackColumns() {}

  /**
   * Returns the connected parts in the order of their first segments, each sorted from the left.
   */
  static List<List<Vertex>> place(LayoutGraph graph) {
    List<Vertex> sorted = graph.sorted();
    for (Vertex vertex : sorted) {
      vertex.x =
          vertex.left.stream().mapToInt(link -> link.from.x + link.leastLength()).max().orElse(0);
    }
    TrackColumns columns = new TrackColumns();
    List<List<Vertex>> parts = new ArrayList<>();
    for (Link link : graph.links()) {
      if (!columns.placed.contains(link.from)) {
        List<Vertex> part = columns.tighten(link.from);
        smooth(part);
        putFirstOnTheLeft(link, part);
        parts.add(part);
      }
    }
    sorted.stream()
        .filter(vertex -> !columns.placed.contains(vertex))
        .forEach(lone -> parts.add(List.of(lone)));
    return parts;
  }

  /**
   * The tree moves up to its nearest neighbour, so its members' places are kept less that shift.
   */
  private List<Vertex> tighten(Vertex root) {
    List<Vertex> tree = new ArrayList<>();
    Queue<Reach> ahead = new PriorityQueue<>(Comparator.comparingInt(Reach::slack));
    Queue<Reach> behind = new PriorityQueue<>(Comparator.comparingInt(Reach::slack));
    ahead.add(new Reach(root, 0));
    int shift = 0;
    while (!ahead.isEmpty() || !behind.isEmpty()) {
      boolean forward =
          behind.isEmpty()
              || (!ahead.isEmpty() && ahead.peek().slack - shift <= behind.peek().slack + shift);
      Reach next = forward ? ahead.poll() : behind.poll();
      Vertex vertex = next.vertex;
      if (placed.add(vertex)) {
        shift = forward ? next.slack : -next.slack;
        vertex.x -= shift;
        tree.add(vertex);
        for (Link link : vertex.right) {
          if (!placed.contains(link.to)) {
            ahead.add(new Reach(link.to, slack(link)));
          }
        }
        for (Link link : vertex.left) {
          if (!placed.contains(link.from)) {
            behind.add(new Reach(link.from, slack(link)));
          }
        }
      }
    }
    return tree;
  }

  private static int slack(Link link) {
    return link.to.x - link.from.x - link.leastLength();
  }

  /** Spreads the joints of a track that is longer than it need be. */
  private static void smooth(List<Vertex> part) {
    for (int round = 0; round < SMOOTHING_ROUNDS; round++) {
      for (Vertex vertex : part) {
        if (vertex.left.size() == 1 && vertex.right.size() == 1) {
          vertex.x += (slack(vertex.right.get(0)) - slack(vertex.left.get(0))) / 2;
        }
      }
    }
  }

  /** Mirrors the part if need be, so that it reads as its text does. */
  private static void putFirstOnTheLeft(Link first, List<Vertex> part) {
    IntSummaryStatistics extent = part.stream().mapToInt(vertex -> vertex.x).summaryStatistics();
    if (first.footprint.exact()
        ? !first.rightward
        : first.from.x + first.to.x > extent.getMin() + extent.getMax()) {
      part.forEach(Vertex::mirror);
    }
    part.sort(Comparator.comparingInt(vertex -> vertex.x));
  }
}
