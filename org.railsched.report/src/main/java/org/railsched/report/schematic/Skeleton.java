package org.railsched.report.schematic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railsched.model.Margins;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Place;
import org.railsched.model.Segment;
import org.railsched.model.Source;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;

/**
 * The network that is laid out. Plain track is in it as it is written. Of a line, each stop is one
 * node and each piece of open line one segment, however many tracks they have.
 */
final class Skeleton {
  private final Map<String, Optional<String>> entries = new LinkedHashMap<>();
  private final Map<String, List<List<String>>> sides = new LinkedHashMap<>();
  private final Map<String, Footprint> ofNodes = new HashMap<>();
  private final Map<String, Footprint> ofSegments = new HashMap<>();
  private final List<Place> places = new ArrayList<>();
  private int made;

  /** A name that no part of a model has, since those hold no line break. */
  String newName() {
    return "\n" + made++;
  }

  /** Adds the plain track of a sketch: all but the given segments, and the nodes among those. */
  void addPlain(TrackSketch sketch, Set<String> ofLines) {
    Network network = sketch.network();
    for (Segment segment : network.segments()) {
      if (!ofLines.contains(segment.name())) {
        addSegment(segment.name(), segment.onewayFrom(), sketch.footprint(segment));
      }
    }
    for (Node node : network.nodes()) {
      List<String> all = node.sides().stream().flatMap(List::stream).toList();
      if (all.isEmpty() || !ofLines.containsAll(all) || hasNode(node.name())) {
        addNode(node.name(), node.sides().size(), sketch.footprint(node));
        for (int side = 0; side < node.sides().size(); side++) {
          for (String segment : node.sides().get(side)) {
            if (!ofLines.contains(segment)) {
              side(node.name(), side).add(segment);
            }
          }
        }
      }
    }
    places.addAll(network.places());
  }

  /** A node that is there already keeps its segments. */
  void addNode(String name, int sideCount, Footprint footprint) {
    List<List<String>> own = sides.computeIfAbsent(name, key -> new ArrayList<>());
    while (own.size() < sideCount) {
      own.add(new ArrayList<>());
    }
    ofNodes.put(name, footprint);
  }

  /** Adds a segment, or changes the node at which it is entered. */
  void addSegment(String name, Optional<String> entry, Footprint footprint) {
    entries.put(name, entry);
    ofSegments.put(name, footprint);
  }

  /** The segments there, to be added to. The first runs straight on. */
  List<String> side(String node, int side) {
    return sides.get(node).get(side);
  }

  boolean hasNode(String name) {
    return sides.containsKey(name);
  }

  boolean hasSegment(String name) {
    return entries.containsKey(name);
  }

  Optional<String> entry(String segment) {
    return entries.get(segment);
  }

  Footprint ofNode(String name) {
    return ofNodes.get(name);
  }

  Footprint ofSegment(String name) {
    return ofSegments.get(name);
  }

  Network network() {
    List<Segment> segments = new ArrayList<>();
    entries.forEach(
        (name, entry) ->
            segments.add(
                new Segment(
                    name,
                    Optional.of(LinearExpression.ZERO),
                    Optional.empty(),
                    Optional.empty(),
                    Optional.empty(),
                    Margins.NONE,
                    entry,
                    false,
                    Polyhedron.EVERYTHING,
                    Source.NONE)));
    List<Node> nodes = new ArrayList<>();
    sides.forEach(
        (name, own) ->
            nodes.add(
                new Node(
                    name,
                    own.size() == 1 ? Node.Kind.BOUNDARY : Node.Kind.PLAIN,
                    own,
                    LinearExpression.ZERO,
                    Margins.NONE,
                    Source.NONE)));
    return new Network(segments, nodes, Map.of(), places, List.of());
  }
}
