package org.railsched.dsl.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.railsched.model.Crossing;
import org.railsched.model.Visit;
import org.railsched.model.route.RouteGraph;
import org.railsched.model.route.RouteGraph.Hop;
import org.railsched.model.route.RouteGraph.Passage;

/** The route graph of a connection, with the look-ups that the validator makes again and again. */
final class Routes {
  private static final long MOST_CROSSINGS = 200_000;

  private final RouteGraph graph;
  private final Map<String, Integer> mentions = new HashMap<>();
  private final Map<Visit, Boolean> madeOnce = new HashMap<>();
  private final long crossingCount;

  // These are null until they are asked for.
  private Map<String, List<Passage>> stops;
  private Set<String> segments;
  private Set<Crossing> crossings;

  Routes(List<String> connection, RouteGraph graph) {
    this.graph = graph;
    connection.forEach(node -> mentions.merge(node, 1, Integer::sum));
    crossingCount = graph.hops().stream().mapToLong(hop -> graph.leaving(hop.to()).size()).sum();
  }

  /** Whether there are too many ways through the nodes to look at each for a warning. */
  boolean isIntricate() {
    return crossingCount > MOST_CROSSINGS;
  }

  RouteGraph graph() {
    return graph;
  }

  /** How often the connection names a node. */
  int mentions(String node) {
    return mentions.getOrDefault(node, 0);
  }

  /** Those that some route uses. */
  Set<String> segments() {
    if (segments == null) {
      segments = new LinkedHashSet<>();
      graph.hops().forEach(hop -> segments.add(hop.segment()));
    }
    return segments;
  }

  List<Passage> stopsAt(String node) {
    if (stops == null) {
      stops = graph.stops().stream().collect(Collectors.groupingBy(Passage::node));
    }
    return stops.getOrDefault(node, List.of());
  }

  /** In the graph's order. */
  List<Passage> stopsOf(Visit visit) {
    return stopsAt(visit.node()).stream().filter(stop -> stop.makes(visit)).toList();
  }

  /** Whether some route makes the visit exactly once. */
  boolean makesOnce(Visit visit) {
    List<Passage> places = stopsOf(visit);
    // No route passes one stop twice, nor two ends, nor one turn of the connection twice.
    if (places.size() <= 1 || places.get(0).isEnd() || mentions(visit.node()) > 0) {
      return !places.isEmpty();
    }
    return madeOnce.computeIfAbsent(
        new Visit(visit.kind(), "", visit.node(), visit.turn(), 1), graph::makesOnce);
  }

  /** Whether some route passes from the one segment to the other. */
  boolean makes(Crossing crossing) {
    if (crossings == null) {
      crossings = new HashSet<>();
      for (Hop in : graph.hops()) {
        graph
            .leaving(in.to())
            .forEach(out -> crossings.add(new Crossing(in.segment(), out.segment())));
      }
    }
    return crossings.contains(crossing);
  }

  /** The tracks on which some route calls at a place of the connection, given by its index. */
  Set<String> tracksAt(int position) {
    return graph.hops().stream()
        .filter(hop -> hop.call().filter(call -> call.position() == position).isPresent())
        .map(Hop::segment)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  /** Hops that every route takes, in order: those that no other hop passes by. */
  List<Hop> unavoidable() {
    int firstEnd = graph.stops().stream().filter(Passage::isEnd).findFirst().orElseThrow().index();
    List<Hop> found = new ArrayList<>();
    int reached = 0;
    for (Passage stop : graph.stops().subList(0, firstEnd)) {
      List<Hop> leaving = graph.leaving(stop);
      if (reached <= stop.index() && leaving.size() == 1) {
        found.add(leaving.get(0));
      }
      for (Hop hop : leaving) {
        reached = Math.max(reached, hop.to().index());
      }
    }
    return found;
  }
}
