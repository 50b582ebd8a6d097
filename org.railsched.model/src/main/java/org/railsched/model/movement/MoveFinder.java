package org.railsched.model.movement;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.Milestone;
import org.railsched.model.Network;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.exact.Rational;
import org.railsched.model.route.RouteAtlas;
import org.railsched.model.route.RouteGraph;
import org.railsched.model.route.RouteGraph.Hop;
import org.railsched.model.route.RouteGraph.Passage;
import org.railsched.model.route.RouteGraph.PlaceCall;

/** Moves a train of some length along its route graph, from each event to the next. */
final class MoveFinder {
  /** What began a move, in the order in which these can follow the front's passing of a node. */
  private enum Cause {
    FRONT_AT_NODE,
    TAIL_PAST_NODE,
    FRONT_AT_PLACE,
    REVERSED
  }

  /**
   * An event: the last passage that the front has reached, and the one that the tail has passed.
   */
  private record Point(int front, Cause cause, int tail) {}

  private static final Comparator<Point> ALONG_THE_WAY =
      Comparator.comparingInt(Point::front)
          .thenComparing(Point::cause)
          .thenComparingInt(Point::tail);

  /** A node under the train, the segment behind it, and how far the tail still has to go. */
  private record Straddled(Passage passage, String behind, Rational left) {}

  /**
   * The train at an event.
   *
   * @param hop the index of the one that its front is in; -1 if it is gone
   * @param ahead from its front to the end of that segment
   */
  private record State(
      Point point, List<Milestone> visits, int hop, Rational ahead, List<Straddled> under) {}

  private record Found(Position position, List<State> next) {}

  private final Network network;
  private final Train train;
  private final RouteGraph routes;

  MoveFinder(Network network, Train train) {
    this.network = network;
    this.train = train;
    routes = RouteAtlas.of(network).routes(train);
  }

  Movements find(Runnable checkpoint) {
    Map<State, Found> found = new LinkedHashMap<>();
    Deque<State> open = new ArrayDeque<>();
    routes.leaving(routes.start()).forEach(hop -> open.add(first(hop)));
    while (!open.isEmpty()) {
      State state = open.remove();
      if (!found.containsKey(state)) {
        checkpoint.run();
        if (found.size() >= Movements.MOST_MOVES) {
          throw new Movements.TooLargeException(
              train,
              "can lie on its routes in too many different ways. Name more nodes or places in its"
                  + " connection, or keep it off track with 'avoid' or a short 'detour'");
        }
        Found move = move(state);
        found.put(state, move);
        open.addAll(move.next);
      }
    }
    return numbered(found);
  }

  private Movements numbered(Map<State, Found> found) {
    List<State> states = new ArrayList<>(found.keySet());
    states.sort(Comparator.comparing(State::point, ALONG_THE_WAY));
    Map<State, Integer> indexes = new HashMap<>();
    states.forEach(state -> indexes.put(state, indexes.size()));
    List<Move> moves = new ArrayList<>();
    int event = 0;
    for (State state : states) {
      if (!moves.isEmpty() && !state.point.equals(states.get(moves.size() - 1).point)) {
        event++;
      }
      Found move = found.get(state);
      Optional<PlaceCall> call =
          move.position.kind() == Position.Kind.STANDING
              ? routes.hops().get(state.hop).call()
              : Optional.empty();
      moves.add(
          new Move(
              moves.size(),
              event,
              move.position,
              state.visits,
              call,
              move.next.stream().map(indexes::get).toList()));
    }
    return new Movements(moves);
  }

  private State first(Hop hop) {
    return hop.from().isPlace()
        ? standing(hop, List.of())
        : new State(
            new Point(0, Cause.FRONT_AT_NODE, 0),
            List.of(departure(hop.from())),
            hop.index(),
            room(hop),
            List.of());
  }

  /** How far a train that is wholly inside a segment can run in it. */
  private Rational room(Hop hop) {
    return lengthOf(hop).minus(train.length()).max(Rational.ZERO);
  }

  private Rational lengthOf(Hop hop) {
    return train.lengthOf(network.segment(hop.segment()));
  }

  private State standing(Hop hop, List<Straddled> under) {
    return new State(
        new Point(hop.from().index(), Cause.FRONT_AT_PLACE, 0),
        List.of(at(hop, Visit.Kind.ARRIVAL)),
        hop.index(),
        Rational.ZERO,
        under);
  }

  private Found move(State state) {
    if (state.hop < 0) {
      String end = routes.stops().get(state.point.front).node();
      return new Found(
          new Position(Position.Kind.GONE, List.of(), List.of(), end, Rational.ZERO), List.of());
    }
    Hop hop = routes.hops().get(state.hop);
    if (state.point.cause == Cause.FRONT_AT_PLACE) {
      return new Found(
          position(Position.Kind.STANDING, state, hop.to().node(), Rational.ZERO),
          movingOn(hop, state.under));
    }
    boolean toPlace = hop.call().isPresent() && state.point.cause != Cause.REVERSED;
    String towards = toPlace ? hop.call().orElseThrow().place() : hop.to().node();
    // In a tie the tail goes first, so that a train as long as its track fits on it.
    if (!state.under.isEmpty() && state.under.get(0).left.compareTo(state.ahead) <= 0) {
      Straddled last = state.under.get(0);
      State next =
          new State(
              new Point(hop.from().index(), Cause.TAIL_PAST_NODE, last.passage.index()),
              List.of(departure(last.passage)),
              state.hop,
              state.ahead.minus(last.left),
              advanced(state.under.subList(1, state.under.size()), last.left));
      return new Found(position(Position.Kind.CLEARING, state, towards, last.left), List.of(next));
    }
    List<Straddled> under = advanced(state.under, state.ahead);
    return new Found(
        position(Position.Kind.RUNNING, state, towards, state.ahead),
        toPlace ? List.of(standing(hop, under)) : arriving(hop, List.of(), under));
  }

  private List<State> movingOn(Hop hop, List<Straddled> under) {
    List<Milestone> visits = List.of(at(hop, Visit.Kind.DEPARTURE));
    return hop.call().orElseThrow().reverses()
        ? List.of(
            new State(
                new Point(hop.from().index(), Cause.REVERSED, 0),
                visits,
                hop.index(),
                room(hop),
                under))
        : arriving(hop, visits, under);
  }

  private List<State> arriving(Hop hop, List<Milestone> earlier, List<Straddled> under) {
    Passage passage = hop.to();
    Point point = new Point(passage.index(), Cause.FRONT_AT_NODE, 0);
    List<Milestone> visits = new ArrayList<>(earlier);
    if (!passage.isPlace()) {
      visits.add(new Milestone(Visit.Kind.ARRIVAL, passage.node(), passage.turn()));
    }
    if (passage.isEnd()) {
      under.forEach(node -> visits.add(departure(node.passage)));
      return List.of(new State(point, visits, -1, Rational.ZERO, List.of()));
    }
    List<Straddled> longer = new ArrayList<>(under);
    longer.add(new Straddled(passage, hop.segment(), train.length()));
    return routes.leaving(passage).stream()
        .map(next -> new State(point, visits, next.index(), lengthOf(next), longer))
        .toList();
  }

  private static List<Straddled> advanced(List<Straddled> under, Rational distance) {
    return under.stream()
        .map(node -> new Straddled(node.passage, node.behind, node.left.minus(distance)))
        .toList();
  }

  private Position position(Position.Kind kind, State state, String towards, Rational distance) {
    List<String> segments = new ArrayList<>();
    List<String> nodes = new ArrayList<>();
    for (Straddled node : state.under) {
      segments.add(node.behind);
      nodes.add(node.passage.node());
    }
    segments.add(routes.hops().get(state.hop).segment());
    return new Position(kind, segments, nodes, towards, distance);
  }

  private static Milestone departure(Passage passage) {
    return new Milestone(Visit.Kind.DEPARTURE, passage.node(), passage.turn());
  }

  private static Milestone at(Hop hop, Visit.Kind kind) {
    PlaceCall call = hop.call().orElseThrow();
    return new Milestone(kind, call.place(), call.turn());
  }
}
