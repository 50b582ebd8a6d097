package org.railsched.report.schematic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.railsched.model.Margins;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Segment;
import org.railsched.model.Source;
import org.railsched.model.exact.LinearExpression;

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
    LayoutGraph graph = new LayoutGraph(new TrackSketch(network, Set.of(), Map.of()));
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
  public Cells lay(List<Pair> pairs) {
    Network network = network(pairs);
    LayoutGraph graph = new LayoutGraph(new TrackSketch(network, Set.of(), Map.of()));
    graph.links().forEach(link -> link.captionWidth = COLUMN);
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
      List<Strand> strands = Strand.divide(part, network);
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
  private static Network network(List<Pair> pairs) {
    List<Segment> segments = new ArrayList<>();
    Map<String, List<List<String>>> sides = new LinkedHashMap<>();
    Function<String, List<List<String>>> none =
        key -> List.of(new ArrayList<>(), new ArrayList<>());
    for (Pair pair : pairs) {
      String name = Integer.toString(segments.size());
      segments.add(Segment.of(name, LinearExpression.ZERO));
      sides.computeIfAbsent(pair.left, none).get(1).add(name);
      sides.computeIfAbsent(pair.right, none).get(0).add(name);
    }
    List<Node> nodes = new ArrayList<>();
    sides.forEach(
        (name, both) ->
            nodes.add(
                new Node(
                    name,
                    Node.Kind.PLAIN,
                    both,
                    LinearExpression.ZERO,
                    Margins.NONE,
                    Source.NONE)));
    return new Network(segments, nodes, Map.of());
  }
}
