package org.railsched.dsl.draft;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.dsl.lowering.TrackLowering;
import org.railsched.dsl.rail.NodeKeyword;
import org.railsched.dsl.scoping.Namespace;
import org.railsched.dsl.syntax.Token;
import org.railsched.model.Margins;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Place;
import org.railsched.model.Segment;
import org.railsched.model.Source;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.route.RouteDemand;
import org.railsched.model.route.RouteFinder;
import org.railsched.model.route.RouteGraph;

/** How segments and nodes are joined, as far as that is written yet. It knows nothing of times. */
public final class DraftNetwork {
  /** Keeps completion quick in a huge network with cycles: past it, nodes are offered untried. */
  private static final int MOST_STEPS = 200_000;

  private final Map<String, List<List<String>>> sides = new LinkedHashMap<>();
  private final Map<String, List<String>> ends = new HashMap<>();
  private final Set<String> boundaries = new LinkedHashSet<>();
  private final List<Node> nodes = new ArrayList<>();
  private final List<Segment> segments;

  private final Map<String, Place> places = new LinkedHashMap<>();
  private Network network;

  /** For track that is finished. */
  public DraftNetwork(Network network) {
    segments = network.segments();
    nodes.addAll(network.nodes());
    network.places().forEach(place -> places.put(place.name(), place));
    for (Node node : nodes) {
      List<List<String>> paired = new ArrayList<>(node.sides());
      if (paired.size() % 2 == 1) {
        paired.add(List.of());
      }
      sides.put(node.name(), paired);
      paired.stream()
          .flatMap(List::stream)
          .forEach(
              segment -> ends.computeIfAbsent(segment, key -> new ArrayList<>()).add(node.name()));
      if (node.isBoundary()) {
        boundaries.add(node.name());
      }
    }
  }

  DraftNetwork(List<SymbolDeclaration> waypoints, List<SymbolDeclaration> declaredSegments) {
    Map<String, Node.Kind> kinds = new HashMap<>();
    for (SymbolDeclaration declaration : waypoints) {
      Statement statement = declaration.statement();
      String node = declaration.mention().name();
      if (statement.isNode()) {
        sides.put(node, sidesOf(statement));
        kinds.put(node, TrackLowering.kindOf(NodeKeyword.get(statement.keyword())));
        statement
            .uses(Namespace.SEGMENT)
            .forEach(segment -> ends.computeIfAbsent(segment, key -> new ArrayList<>()).add(node));
      }
    }
    for (SymbolDeclaration declaration : waypoints) {
      String name = declaration.mention().name();
      if (!declaration.statement().isNode()) {
        places.put(
            name,
            new Place(name, laid(declaration.statement().uses(Namespace.SEGMENT)), Source.NONE));
      } else if (kinds.get(name) == Node.Kind.BOUNDARY) {
        boundaries.add(name);
      }
    }
    Map<String, String> entries = new HashMap<>();
    for (SymbolDeclaration segment : declaredSegments) {
      segment
          .statement()
          .uses(Namespace.NODE)
          .forEach(node -> entries.put(segment.mention().name(), node));
    }
    segments =
        laid(ends.keySet()).stream()
            .map(
                name ->
                    untimed(
                        name, Optional.ofNullable(entries.get(name)).filter(ends(name)::contains)))
            .toList();
    sides.forEach(
        (name, all) ->
            nodes.add(
                new Node(
                    name,
                    kinds.get(name),
                    all.stream().map(this::laid).toList(),
                    LinearExpression.ZERO,
                    Margins.NONE,
                    Source.NONE)));
  }

  /** A segment of which only the way that it may be entered is known. */
  public static Segment untimed(String name, Optional<String> onewayFrom) {
    return new Segment(
        name,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Margins.NONE,
        onewayFrom,
        false,
        Polyhedron.EVERYTHING,
        Source.NONE);
  }

  /** Always in pairs, so that every side has an opposite one. */
  public static List<List<String>> sidesOf(Statement node) {
    List<List<String>> sides = new ArrayList<>(List.of(new ArrayList<>()));
    for (Token token : node.tokens()) {
      if (token.is("|") || token.is("and")) {
        sides.add(new ArrayList<>());
      }
      node.mentionAt(token)
          .filter(mention -> mention.symbol().namespace() == Namespace.SEGMENT)
          .ifPresent(segment -> sides.get(sides.size() - 1).add(segment.name()));
    }
    if (sides.size() % 2 == 1) {
      sides.add(List.of());
    }
    return sides;
  }

  /** Those that have both their ends. */
  private List<String> laid(Collection<String> some) {
    return some.stream()
        .filter(segment -> ends(segment).size() == 2 && Set.copyOf(ends(segment)).size() == 2)
        .toList();
  }

  /** The nodes and places that a connection may name. */
  private List<String> waypoints() {
    return Stream.concat(
            nodes.stream().filter(node -> node.kind() != Node.Kind.BUFFER).map(Node::name),
            places.keySet().stream())
        .toList();
  }

  public Optional<String> placeOf(String segment) {
    return places.values().stream()
        .filter(place -> place.tracks().contains(segment))
        .map(Place::name)
        .findFirst();
  }

  public boolean isPlace(String name) {
    return places.containsKey(name);
  }

  /** The nodes that join a segment: two, once the network is finished. */
  public List<String> ends(String segment) {
    return ends.getOrDefault(segment, List.of());
  }

  /** The segments onto which a train can pass from this one, each with the node between. */
  public Map<String, String> meeting(String segment) {
    Map<String, String> onward = new LinkedHashMap<>();
    for (String node : ends(segment)) {
      List<List<String>> all = sides.get(node);
      for (int side = 0; side < all.size() && !boundaries.contains(node); side++) {
        if (all.get(side).contains(segment)) {
          all.get(Node.opposite(side)).forEach(other -> onward.putIfAbsent(other, node));
        }
      }
    }
    return onward;
  }

  /** Empty if the connection is malformed, or has too many routes to list. */
  private <T> Optional<T> search(List<DraftCall> calls, Function<RouteFinder, T> question) {
    List<String> connection = DraftCall.names(calls);
    boolean wellFormed =
        !connection.isEmpty()
            && connection.stream().allMatch(name -> sides.containsKey(name) || isPlace(name))
            && (boundaries.contains(connection.get(0)) || isPlace(connection.get(0)))
            && IntStream.range(1, connection.size() - 1)
                .noneMatch(i -> boundaries.contains(connection.get(i)));
    Set<Integer> reversals =
        IntStream.range(0, calls.size())
            .filter(i -> calls.get(i).reverses())
            .boxed()
            .collect(Collectors.toSet());
    try {
      return wellFormed
          ? Optional.of(
              question.apply(
                  new RouteFinder(
                      network(), new RouteDemand(connection, reversals, Set.of(), Set.of()))))
          : Optional.empty();
    } catch (RouteGraph.TooLargeException e) {
      return Optional.empty();
    }
  }

  private Network network() {
    if (network == null) {
      network = new Network(segments, nodes, Map.of(), List.copyOf(places.values()), List.of());
    }
    return network;
  }

  /** Empty if the connection has no route. */
  public Optional<RouteGraph> routes(List<DraftCall> connection) {
    return search(connection, RouteFinder::find).filter(graph -> graph.deadEnd().isEmpty());
  }

  /**
   * The names that can stand between two parts of a connection, the nodes in the order in which a
   * train reaches them. If none leads on to the second part, those that can follow the first.
   */
  public List<String> next(List<DraftCall> before, List<DraftCall> after) {
    List<String> found = between(before, after);
    return found.isEmpty() && !after.isEmpty() ? between(before, List.of()) : found;
  }

  /** The names that can stand between two parts of a connection; all, if that cannot be told. */
  public List<String> between(List<DraftCall> before, List<DraftCall> after) {
    if (before.isEmpty()) {
      List<String> starts = new ArrayList<>();
      int searches = MOST_STEPS / (nodes.size() + 1);
      for (String start : Stream.concat(boundaries.stream(), places.keySet().stream()).toList()) {
        if (searches-- <= 0 || fits(before, start, after)) {
          starts.add(start);
        }
      }
      return starts;
    }
    List<DraftCall> calls = Stream.concat(before.stream(), after.stream()).toList();
    List<String> named = DraftCall.names(calls);
    RouteGraph graph = search(calls, RouteFinder::find).orElse(null);
    if (graph == null) {
      return after.isEmpty() ? waypoints() : List.of();
    }
    boolean ended = before.size() > 1 && boundaries.contains(named.get(before.size() - 1));
    if (ended || isStuckBefore(graph, before.size())) {
      return List.of();
    }
    Set<String> onLeg = new LinkedHashSet<>();
    Set<String> elsewhere = new HashSet<>(named);
    for (RouteGraph.Passage stop : graph.stops()) {
      (stop.leg() == before.size() ? onLeg : elsewhere).add(stop.node());
    }
    // Trying a name costs a route search. A node that lies on this leg alone needs none, and those
    // off the leg matter only if the train can turn at a place, or come round to a named node.
    Set<String> candidates = new LinkedHashSet<>(onLeg);
    candidates.addAll(places.keySet());
    if (!places.isEmpty()
        || named.stream()
            .distinct()
            .anyMatch(node -> !boundaries.contains(node) && fits(before, node, after))) {
      candidates.addAll(waypoints());
    }
    int searches = MOST_STEPS / (nodes.size() + graph.stops().size() + 1);
    List<String> found = new ArrayList<>();
    for (String node : candidates) {
      boolean sure = onLeg.contains(node) && !elsewhere.contains(node);
      if (sure || searches-- <= 0 || fits(before, node, after)) {
        found.add(node);
      }
    }
    return found;
  }

  private static boolean isStuckBefore(RouteGraph graph, int leg) {
    return graph.deadEnd().filter(end -> end.leg() < leg).isPresent();
  }

  /** Whether a train reaches every name of the connection that these make. */
  private boolean fits(List<DraftCall> before, String node, List<DraftCall> after) {
    List<DraftCall> connection = DraftCall.joined(before, node, after);
    return search(connection, RouteFinder::reachesEveryName).orElse(false);
  }
}
