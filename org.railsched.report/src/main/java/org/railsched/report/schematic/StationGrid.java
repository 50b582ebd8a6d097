package org.railsched.report.schematic;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railsched.model.Network;

/**
 * Puts stations in columns and on levels. Their legs are laid out as if they were the track of a
 * schematic, in the order from left to right that the real track has there.
 */
public final class StationGrid {
  /** Two stations that follow each other, the left one first. */
  public record Pair(String left, String right) {}

  public record Cell(int column, int level) {}

  /** Where each station is, and on which level each pair is joined. */
  public record Cells(Map<String, Cell> stations, Map<Pair, Integer> levels) {}

  /** So wide that the room for turns does not add up to a column. */
  private static final int COLUMN = 100_000;

  private final Map<String, Integer> positions = new HashMap<>();

  public StationGrid(Network network) {
    Skeleton skeleton = new Skeleton();
    skeleton.addPlain(new TrackSketch(network), Set.of());
    LayoutGraph graph = new LayoutGraph(skeleton);
    TrackColumns.place(graph).stream()
        .flatMap(List::stream)
        .forEach(vertex -> vertex.node.ifPresent(node -> positions.put(node.name(), vertex.x)));
    for (LayoutGraph.Link link : graph.links()) {
      network
          .placeOf(link.segment.name())
          .ifPresent(place -> positions.putIfAbsent(place.name(), (link.from.x + link.to.x) / 2));
    }
  }

  /** Of two different places or nodes. */
  public Pair pair(String one, String other) {
    int order =
        Comparator.<String, Integer>comparing(positions::get)
            .thenComparing(Comparator.naturalOrder())
            .compare(one, other);
    return order < 0 ? new Pair(one, other) : new Pair(other, one);
  }

  /** On each side of a station, the first of its pairs runs straight on. */
  public static Cells lay(List<Pair> pairs) {
    LayoutGraph graph = new LayoutGraph(skeleton(pairs));
    Cells cells = new Cells(new LinkedHashMap<>(), new HashMap<>());
    int top = 0;
    for (List<LayoutGraph.Vertex> part : TrackColumns.place(graph)) {
      LayoutGraph.Link any = part.get(0).right.get(0);
      if (!name(any.from).equals(pairs.get(Integer.parseInt(any.segment.name())).left)) {
        part.forEach(LayoutGraph.Vertex::mirror);
        Collections.reverse(part);
      }
      int first = part.get(0).x;
      part.forEach(vertex -> vertex.x = (vertex.x - first + COLUMN / 2) / COLUMN * COLUMN);
      List<Strand> strands = Strand.divide(part, graph.network());
      StrandLevels.assign(StrandOrder.of(strands));
      IntSummaryStatistics levels =
          strands.stream().mapToInt(strand -> strand.level).summaryStatistics();
      int shift = top - levels.getMin();
      for (LayoutGraph.Vertex vertex : part) {
        cells.stations.put(name(vertex), new Cell(vertex.x / COLUMN, vertex.strand.level + shift));
        vertex.right.forEach(
            link ->
                cells.levels.put(
                    pairs.get(Integer.parseInt(link.segment.name())), link.strand.level + shift));
      }
      top = levels.getMax() + shift + 1;
    }
    return cells;
  }

  private static String name(LayoutGraph.Vertex vertex) {
    return vertex.node.orElseThrow().name();
  }

  /** A node for each station, and for each pair a segment that is named by its index. */
  private static Skeleton skeleton(List<Pair> pairs) {
    Skeleton skeleton = new Skeleton();
    for (int index = 0; index < pairs.size(); index++) {
      Pair pair = pairs.get(index);
      String name = Integer.toString(index);
      skeleton.addSegment(name, Optional.empty(), Footprint.plain(COLUMN));
      skeleton.addNode(pair.left, 2, Footprint.plain(0));
      skeleton.addNode(pair.right, 2, Footprint.plain(0));
      skeleton.side(pair.left, 1).add(name);
      skeleton.side(pair.right, 0).add(name);
    }
    return skeleton;
  }
}
