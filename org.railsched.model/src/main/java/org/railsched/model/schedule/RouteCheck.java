package org.railsched.model.schedule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Place;
import org.railsched.model.Segment;
import org.railsched.model.Train;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Schedule.Call;
import org.railsched.model.schedule.Schedule.Stop;

/** Follows a run over the track, and holds each turn that it takes against its connection. */
final class RouteCheck {
  /** The first thing wrong with a route, after which the rest of it means nothing. */
  static final class OffRouteException extends Exception {
    private static final long serialVersionUID = 1L;

    @SuppressWarnings("AnnotateFormatMethod") // the model uses no library, nor its annotations
    private OffRouteException(String template, Object... parts) {
      super(template.formatted(parts), null, false, false);
    }
  }

  /** A segment that is entered with so many names of the connection behind the train. */
  private record Entry(int reached, Network.End end, String segment) {}

  private final Network network;
  private final Train train;
  private final List<String> connection;
  private final Set<String> names;
  private final Deque<Call> calls;
  private final Deque<Stop> stops;
  private final List<Traversal> traversals = new ArrayList<>();

  private final List<Entry> entries = new ArrayList<>();

  /** The sides by which it has left nodes since the last name of the connection. */
  private final Set<Network.End> left = new HashSet<>();

  /** How many names of the connection it has reached. */
  private int reached;

  private RouteCheck(Network network, Train train, Schedule.Run run) {
    this.network = network;
    this.train = train;
    connection = train.connection();
    names = new HashSet<>(connection);
    calls = new ArrayDeque<>(run.calls());
    stops = new ArrayDeque<>(run.stops());
  }

  /** The traversals of a run whose route is legal, and which has all its times. */
  static List<Traversal> follow(
      Network network, Train train, Schedule.Run run, Optional<DetourCheck> detour)
      throws OffRouteException {
    RouteCheck check = new RouteCheck(network, train, run);
    check.checkForm(run.calls());
    check.walk();
    for (Entry entry : check.entries) {
      if (detour.isPresent() && !detour.get().allows(entry.reached, entry.end, entry.segment)) {
        throw new OffRouteException("uses segment %s, which is beyond its detour", entry.segment);
      }
    }
    return check.traversals;
  }

  private boolean isPlace(int position) {
    return network.place(connection.get(position)).isPresent();
  }

  private boolean endsAtPlace() {
    return connection.size() > 1 && isPlace(connection.size() - 1);
  }

  private boolean isDue(String name) {
    return reached < connection.size() && connection.get(reached).equals(name);
  }

  private void checkForm(List<Call> all) throws OffRouteException {
    if (all.isEmpty() || (all.size() == 1 && !isPlace(0) && !endsAtPlace())) {
      throw new OffRouteException("visits fewer than two nodes");
    }
    for (int i = 0; i < all.size(); i++) {
      Call call = all.get(i);
      boolean enters = i == 0 && !isPlace(0);
      boolean leaves = i == all.size() - 1 && !endsAtPlace();
      if (call.arrival().isPresent() == enters) {
        throw new OffRouteException(
            enters ? "has an arrival at its first node %s" : "has no arrival at %s", call.node());
      }
      if (call.departure().isPresent() == leaves || call.segment().isPresent() == leaves) {
        throw new OffRouteException(
            leaves ? "goes on from its last node %s" : "needs a departure and a segment at %s",
            call.node());
      }
    }
  }

  private void walk() throws OffRouteException {
    Optional<Network.End> way = isPlace(0) ? startAtPlace() : startAtBoundary();
    while (way.isPresent()) {
      way = leave(way.get());
    }
    if (!stops.isEmpty()) {
      throw new OffRouteException("has a stop too many, at %s", stops.element().place());
    }
  }

  private Optional<Network.End> startAtBoundary() throws OffRouteException {
    String node = calls.element().node();
    if (!isDue(node)) {
      throw new OffRouteException("starts at %s, not at %s", node, connection.get(0));
    }
    reached++;
    return Optional.of(new Network.End(node, 0));
  }

  private Optional<Network.End> startAtPlace() throws OffRouteException {
    Place place = network.place(connection.get(0)).orElseThrow();
    if (stops.isEmpty() || !place.tracks().contains(stops.element().segment())) {
      throw new OffRouteException("does not start on a track of %s", place.name());
    }
    String track = stops.element().segment();
    String ahead = calls.element().node();
    if (network.ends(track).stream().noneMatch(end -> end.node().equals(ahead))) {
      throw new OffRouteException("cannot reach %s from segment %s", ahead, track);
    }
    return runOver(network.segment(track), network.farEnd(track, ahead));
  }

  /** Leaves the node of the first call, and returns the way out of the next node, if any. */
  private Optional<Network.End> leave(Network.End way) throws OffRouteException {
    String segment = calls.remove().segment().orElseThrow();
    List<List<String>> sides = network.node(way.node()).sides();
    if (way.side() >= sides.size() || !sides.get(way.side()).contains(segment)) {
      throw new OffRouteException(
          "has no route that goes from %s by segment %s", way.node(), segment);
    }
    if (!left.add(way)) {
      throw new OffRouteException(
          "goes round in a circle: it leaves %s twice by the same side", way.node());
    }
    return runOver(network.segment(segment), way);
  }

  private Optional<Network.End> runOver(Segment segment, Network.End entry)
      throws OffRouteException {
    String name = segment.name();
    if (train.avoided().contains(name)) {
      throw new OffRouteException("uses segment %s, which it must avoid", name);
    }
    if (segment.onewayFrom().filter(from -> !from.equals(entry.node())).isPresent()) {
      throw new OffRouteException("runs the wrong way on one-way segment %s", name);
    }
    entries.add(new Entry(reached, entry, name));
    Optional<Stop> stop = stopOn(name);
    int position = stop.isPresent() ? reached - 1 : -1;
    boolean ends = position > 0 && position == connection.size() - 1;
    boolean reverses =
        position == 0
            ? leavesBackwards(stop.orElseThrow())
            : position > 0 && !ends && train.reversals().contains(position);
    Rational length = lengthOf(train, segment);
    if ((position == 0 || ends || reverses) && length.compareTo(train.length()) < 0) {
      throw new OffRouteException("is too long to start, end or reverse on segment %s", name);
    }
    if (reverses && segment.onewayFrom().isPresent()) {
      throw new OffRouteException("reverses on one-way segment %s", name);
    }
    traversals.add(
        new Traversal(
            segment, length, stop, position, reverses, Optional.ofNullable(calls.peek())));
    if (ends != calls.isEmpty()) {
      throw new OffRouteException(
          ends ? "goes on from %s, where it ends" : "does not reach %s",
          connection.get(connection.size() - 1));
    }
    return ends
        ? Optional.empty()
        : arrive(
            entry.node(),
            name,
            reverses && position > 0 ? entry : network.farEnd(name, entry.node()));
  }

  /** A train that another has formed may have to cross its track, which its times show. */
  private boolean leavesBackwards(Stop first) {
    return train.formation().isFormed()
        && !calls.element().arrival().equals(Optional.of(first.departure()));
  }

  static Rational lengthOf(Train train, Segment segment) {
    Rational metres = segment.length().orElse(train.length());
    return segment.duration().isPresent() || train.segmentDurations().containsKey(segment.name())
        ? metres.max(train.length())
        : metres;
  }

  private Optional<Stop> stopOn(String segment) throws OffRouteException {
    Optional<String> named = network.placeOf(segment).map(Place::name).filter(names::contains);
    if (named.isEmpty()) {
      return Optional.empty();
    }
    String place = named.get();
    if (!isDue(place)) {
      throw new OffRouteException("runs over segment %s of %s out of turn", segment, place);
    }
    Stop stop = stops.poll();
    if (stop == null || !stop.place().equals(place) || !stop.segment().equals(segment)) {
      throw new OffRouteException("needs a stop for %s on segment %s", place, segment);
    }
    reached++;
    left.clear();
    return Optional.of(stop);
  }

  private Optional<Network.End> arrive(String from, String segment, Network.End end)
      throws OffRouteException {
    String node = calls.element().node();
    if (!node.equals(end.node())) {
      throw new OffRouteException(
          "has no route that goes from %s by segment %s to %s", from, segment, node);
    }
    return switch (network.node(node).kind()) {
      case BUFFER -> throw new OffRouteException("runs into buffer %s", node);
      case BOUNDARY -> end(node);
      case STATION, PLAIN -> pass(end);
    };
  }

  private Optional<Network.End> end(String boundary) throws OffRouteException {
    if (calls.element().segment().isPresent()) {
      throw new OffRouteException("passes through boundary %s", boundary);
    }
    if (reached < connection.size() && !isDue(boundary)) {
      throw new OffRouteException(
          "leaves the network at %s without reaching %s", boundary, connection.get(reached));
    }
    return Optional.empty();
  }

  private Optional<Network.End> pass(Network.End end) throws OffRouteException {
    if (calls.element().segment().isEmpty()) {
      throw new OffRouteException("does not leave the network");
    }
    if (isDue(end.node())) {
      reached++;
      left.clear();
    } else if (names.contains(end.node())) {
      throw new OffRouteException("passes %s out of turn", end.node());
    }
    return Optional.of(new Network.End(end.node(), Node.opposite(end.side())));
  }
}
