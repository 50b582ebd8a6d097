package org.railsched.model.movement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.Formation;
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
  private record Point(int front, Cause cause, int tail) implements Comparable<Point> {
    /** Along the way. */
    @Override
    public int compareTo(Point other) {
      if (front != other.front) {
        return Integer.compare(front, other.front);
      }
      return cause != other.cause
          ? cause.compareTo(other.cause)
          : Integer.compare(tail, other.tail);
    }
  }

  /** A node under the train, the segment behind it, and how far the tail still has to go. */
  private record Straddled(Passage passage, String behind, Rational left) {}

  /**
   * The train at an event.
   *
   * @param hop the index of the one that its front is in; -1 if it is gone
   * @param ahead from its front to the end of that segment
   * @param back whether it stands to leave its first track by the end at which its set came in
   */
  private record State(
      Point point,
      List<Milestone> visits,
      int hop,
      Rational ahead,
      List<Straddled> under,
      boolean back) {
    State(Point point, List<Milestone> visits, int hop, Rational ahead, List<Straddled> under) {
      this(point, visits, hop, ahead, under, false);
    }
  }

  private record Found(Position position, List<State> next) {}

  /** A move that has no number yet. There is one for each state. */
  private static final class Draft {
    private final State state;
    private Position position;
    private Draft[] next;
    private int index;

    Draft(State state) {
      this.state = state;
    }
  }

  private final Network network;
  private final Train train;
  private final RouteGraph routes;
  private final Map<State, Draft> known = new HashMap<>();

  /** In the order in which they were met. */
  private final List<Draft> drafts = new ArrayList<>();

  MoveFinder(Network network, Train train) {
    this.network = network;
    this.train = train;
    routes = RouteAtlas.of(network).routes(train);
  }

  Movements find(Runnable checkpoint) {
    for (Hop hop : routes.leaving(routes.start())) {
      State first = draftOf(first(hop)).state;
      if (train.formation().isFormed() && network.segment(hop.segment()).onewayFrom().isEmpty()) {
        draftOf(new State(first.point, first.visits, first.hop, first.ahead, first.under, true));
      }
    }
    for (int done = 0; done < drafts.size(); done++) {
      checkpoint.run();
      if (done >= Movements.MOST_MOVES) {
        throw new UnrunnableException(
            UnrunnableException.Cause.TOO_MANY_WAYS,
            train,
            "can lie on its routes in too many different ways. Name more nodes or places in its"
                + " connection, or keep it off track with 'avoid' or a short 'detour'");
      }
      Draft draft = drafts.get(done);
      Found move = move(draft.state);
      draft.position = move.position;
      draft.next = new Draft[move.next.size()];
      for (int i = 0; i < draft.next.length; i++) {
        draft.next[i] = draftOf(move.next.get(i));
      }
    }
    return numbered();
  }

  private Draft draftOf(State state) {
    Draft draft = known.computeIfAbsent(state, Draft::new);
    if (drafts.size() < known.size()) {
      drafts.add(draft);
    }
    return draft;
  }

  private Movements numbered() {
    drafts.sort(Comparator.comparing(draft -> draft.state.point));
    for (int i = 0; i < drafts.size(); i++) {
      drafts.get(i).index = i;
    }
    List<Move> moves = new ArrayList<>(drafts.size());
    int event = 0;
    for (Draft draft : drafts) {
      if (draft.index > 0 && !draft.state.point.equals(drafts.get(draft.index - 1).state.point)) {
        event++;
      }
      moves.add(finished(draft, event));
    }
    return new Movements(moves);
  }

  private Move finished(Draft draft, int event) {
    Optional<PlaceCall> call =
        draft.position.kind() == Position.Kind.STANDING
            ? routes.hops().get(draft.state.hop).call()
            : Optional.empty();
    if (draft.state.back) {
      call = call.map(first -> new PlaceCall(first.place(), 0, first.turn(), true));
    }
    Integer[] next = new Integer[draft.next.length];
    for (int i = 0; i < next.length; i++) {
      next[i] = draft.next[i].index;
    }
    return new Move(draft.index, event, draft.position, draft.state.visits, call, List.of(next));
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
          movingOn(hop, state));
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

  private List<State> movingOn(Hop hop, State standing) {
    List<Straddled> under = standing.under;
    List<Milestone> visits = List.of(at(hop, Visit.Kind.DEPARTURE));
    return standing.back || hop.call().orElseThrow().reverses()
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
    List<State> states = new ArrayList<>(2);
    for (Hop next : routes.leaving(passage)) {
      states.add(new State(point, visits, next.index(), lengthOf(next), longer));
    }
    return states;
  }

  private static List<Straddled> advanced(List<Straddled> under, Rational distance) {
    if (under.isEmpty()) {
      return List.of();
    }
    List<Straddled> further = new ArrayList<>(under);
    further.replaceAll(node -> new Straddled(node.passage, node.behind, node.left.minus(distance)));
    return further;
  }

  private Position position(Position.Kind kind, State state, String towards, Rational distance) {
    String[] nodes = new String[state.under.size()];
    String[] segments = new String[nodes.length + 1];
    for (int i = 0; i < nodes.length; i++) {
      segments[i] = state.under.get(i).behind;
      nodes[i] = state.under.get(i).passage.node();
    }
    segments[nodes.length] = routes.hops().get(state.hop).segment();
    return new Position(
        kind,
        List.of(segments),
        List.of(nodes),
        towards,
        distance,
        train.forces().isPresent() ? inclineOf(state, distance) : Incline.LEVEL,
        kind == Position.Kind.STANDING ? entryOf(state) : Optional.empty(),
        kind == Position.Kind.RUNNING ? guardedIn(state) : Optional.empty());
  }

  private Incline inclineOf(State state, Rational distance) {
    Hop hop = routes.hops().get(state.hop);
    boolean toPlace =
        hop.call().isPresent() && state.point.cause != Cause.REVERSED && !hop.from().isPlace();
    Rational front =
        toPlace
            ? riseFrom(hop.segment(), hop.from().node())
            : riseFrom(hop.segment(), hop.to().node()).negate();
    if (state.under.isEmpty() || train.length().isZero()) {
      return new Incline(front, front);
    }
    Rational height = Rational.ZERO;
    Rational covered = Rational.ZERO;
    for (Straddled node : state.under) {
      height =
          height.minus(riseFrom(node.behind, node.passage.node()).times(node.left.minus(covered)));
      covered = node.left;
    }
    height = height.plus(front.times(train.length().minus(covered)));
    Rational change =
        front.plus(riseFrom(state.under.get(0).behind, state.under.get(0).passage.node()));
    return new Incline(
        height.dividedBy(train.length()),
        height.plus(change.times(distance)).dividedBy(train.length()));
  }

  private Rational riseFrom(String segment, String node) {
    return network
        .segment(segment)
        .gradient()
        .map(slope -> slope.from().equals(node) ? slope.rise() : slope.rise().negate())
        .orElse(Rational.ZERO);
  }

  private Optional<String> entryOf(State standing) {
    Hop hop = routes.hops().get(standing.hop);
    if (hop.from().isPlace()) {
      String ahead = hop.to().node();
      return Optional.of(standing.back ? ahead : network.farEnd(hop.segment(), ahead).node())
          .filter(any -> train.formation().isFormed());
    }
    return Optional.of(hop.from().node()).filter(any -> hop.to().isPlace());
  }

  private Optional<String> guardedIn(State running) {
    Hop hop = routes.hops().get(running.hop);
    Optional<String> node = Optional.empty();
    if (hop.from().isPlace() && train.formation().start() == Formation.Start.DIVIDED) {
      node = Optional.of(hop.to().node());
    } else if (hop.to().isPlace() && train.formation().joins()) {
      node = Optional.of(hop.from().node());
    }
    return node.filter(name -> !network.node(name).isBoundary());
  }

  private static Milestone departure(Passage passage) {
    return new Milestone(Visit.Kind.DEPARTURE, passage.node(), passage.turn());
  }

  private static Milestone at(Hop hop, Visit.Kind kind) {
    PlaceCall call = hop.call().orElseThrow();
    return new Milestone(kind, call.place(), call.turn());
  }
}
