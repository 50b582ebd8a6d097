package org.railsched.model.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Place;
import org.railsched.model.Segment;
import org.railsched.model.Train;
import org.railsched.model.exact.Rational;
import org.railsched.model.testing.Route.Piece;

/** Tries every segment at every node. */
final class RouteSearch {
  private final Network network;
  private final Train train;
  private final List<String> connection;
  private final boolean startsInside;
  private final List<Route> found = new ArrayList<>();

  /** How often a train may leave a node by one side between two names. */
  private final int passes;

  RouteSearch(Network network, Train train, int passes) {
    this.passes = passes;
    this.network = network;
    this.train = train;
    connection = train.connection();
    startsInside = network.place(connection.get(0)).isPresent();
  }

  List<Route> all() {
    if (startsInside) {
      for (String track : network.place(connection.get(0)).orElseThrow().tracks()) {
        Port.at(network, track).forEach(behind -> enter(List.of(), behind, track, 0, List.of()));
      }
    } else {
      leave(List.of(), new Port(connection.get(0), 0), 1, List.of());
    }
    return found;
  }

  /** How long a segment is for a train. */
  static Rational metres(Train train, Segment segment) {
    if (segment.length().isEmpty()) {
      return train.length();
    }
    boolean timed =
        segment.duration().isPresent() || train.segmentDurations().containsKey(segment.name());
    return segment.length().get().max(timed ? train.length() : Rational.ZERO);
  }

  private void leave(List<Piece> so, Port exit, int reached, List<Port> leftInLeg) {
    if (Collections.frequency(leftInLeg, exit) < passes) {
      List<Port> left = Stream.concat(leftInLeg.stream(), Stream.of(exit)).toList();
      exit.segments(network).forEach(segment -> enter(so, exit, segment, reached, left));
    }
  }

  private void enter(List<Piece> so, Port from, String name, int reached, List<Port> left) {
    Segment segment = network.segment(name);
    if (train.avoided().contains(name)
        || !segment.onewayFrom().orElse(from.node()).equals(from.node())) {
      return;
    }
    Port far = from.across(network, name);
    Optional<String> place =
        network.places().stream()
            .filter(each -> each.tracks().contains(name) && connection.contains(each.name()))
            .map(Place::name)
            .findAny();
    if (place.isEmpty()) {
      arrive(then(so, from, name, far, place), far, reached, left);
      return;
    }
    if (!isDue(reached, place.get())) {
      return;
    }
    boolean fits = metres(train, segment).compareTo(train.length()) >= 0;
    if (reached > 0 && reached == connection.size() - 1) {
      if (fits) {
        found.add(new Route(then(so, from, name, far, place), startsInside, true));
      }
    } else if (reached > 0 && train.reversals().contains(reached)) {
      if (fits && segment.onewayFrom().isEmpty()) {
        arrive(then(so, from, name, from, place), from, reached + 1, List.of());
      }
    } else if (reached > 0 || fits) {
      arrive(then(so, from, name, far, place), far, reached + 1, List.of());
      if (reached == 0 && train.formation().isFormed() && segment.onewayFrom().isEmpty()) {
        arrive(then(so, from, name, from, place), from, 1, List.of());
      }
    }
  }

  private void arrive(List<Piece> so, Port entry, int reached, List<Port> left) {
    Node node = network.node(entry.node());
    boolean due = isDue(reached, node.name());
    if (node.kind() == Node.Kind.BUFFER) {
      return;
    }
    if (node.isBoundary()) {
      if (due || reached == connection.size()) {
        found.add(new Route(so, startsInside, false));
      }
    } else if (due) {
      leave(so, entry.through(), reached + 1, List.of());
    } else if (!connection.contains(node.name())) {
      leave(so, entry.through(), reached, left);
    }
  }

  private boolean isDue(int reached, String name) {
    return reached < connection.size() && connection.get(reached).equals(name);
  }

  private static List<Piece> then(
      List<Piece> so, Port from, String segment, Port to, Optional<String> place) {
    Piece piece = new Piece(from.node(), segment, to.node(), place);
    return Stream.concat(so.stream(), Stream.of(piece)).toList();
  }
}
