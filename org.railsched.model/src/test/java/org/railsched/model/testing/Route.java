package org.railsched.model.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.railsched.model.Network;
import org.railsched.model.Train;
import org.railsched.model.Visit;

/**
 * One way through the network, found by trying every segment. It does not use {@code RouteGraph}.
 *
 * @param segments the one after each node but the last
 */
public record Route(List<String> nodes, List<String> segments) {
  public Route {
    nodes = List.copyOf(nodes);
    segments = List.copyOf(segments);
  }

  /** Every route of a connection. */
  public static List<Route> all(Network network, List<String> connection) {
    List<Route> found = new ArrayList<>();
    Route start = new Route(connection.subList(0, 1), List.of());
    start.extend(network, connection, 1, 0, Set.of(), found);
    return found;
  }

  private void extend(
      Network network,
      List<String> connection,
      int reached,
      int side,
      Set<Port> leftInLeg,
      List<Route> found) {
    Port exit = new Port(nodes.get(nodes.size() - 1), side);
    Set<Port> left = new HashSet<>(leftInLeg);
    if (!left.add(exit)) {
      return;
    }
    boolean openEnd =
        connection.size() == 1 || !network.node(connection.get(connection.size() - 1)).isBoundary();
    for (String segment : exit.segments(network)) {
      Port entry = exit.across(network, segment);
      Route longer = then(segment, entry.node());
      boolean due = reached < connection.size() && connection.get(reached).equals(entry.node());
      if (network.node(entry.node()).isBoundary()) {
        if (openEnd ? reached == connection.size() : due) {
          found.add(longer);
        }
      } else if (due) {
        longer.extend(network, connection, reached + 1, entry.through().side(), Set.of(), found);
      } else if (!connection.contains(entry.node())) {
        longer.extend(network, connection, reached, entry.through().side(), left, found);
      }
    }
  }

  private Route then(String segment, String node) {
    return new Route(
        Stream.concat(nodes.stream(), Stream.of(node)).toList(),
        Stream.concat(segments.stream(), Stream.of(segment)).toList());
  }

  /** The train's departures and arrivals on this route, in order. */
  public List<Visit> visits(Train train) {
    List<Visit> visits = new ArrayList<>(List.of(Visit.departure(train.name(), nodes.get(0))));
    for (int i = 1; i < segments.size(); i++) {
      String node = nodes.get(i);
      boolean named = train.connection().contains(node);
      int turn = named ? Collections.frequency(nodes.subList(0, i + 1), node) : 1;
      visits.add(new Visit(Visit.Kind.ARRIVAL, train.name(), node, turn));
      visits.add(new Visit(Visit.Kind.DEPARTURE, train.name(), node, turn));
    }
    visits.add(Visit.arrival(train.name(), nodes.get(segments.size())));
    return visits;
  }
}
