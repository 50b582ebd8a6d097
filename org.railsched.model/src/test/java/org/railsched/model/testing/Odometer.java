package org.railsched.model.testing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railsched.model.Crossing;
import org.railsched.model.Formation;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Segment;
import org.railsched.model.Slack;
import org.railsched.model.TrackResource;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/** Finds a route's events by marking how far the front has come at each, and sorting the marks. */
final class Odometer {
  /** What can happen at the end of a piece, in the order in which it does at one spot. */
  private enum What {
    STANDS,
    MOVES_ON,
    FRONT,
    TAIL
  }

  /** The start at a boundary counts as the tail leaving piece -1. */
  private record Mark(Rational metres, int piece, What what) {}

  /** From one mark to the next, with the first and last piece under the train. */
  private record Move(Mark from, Mark to, int tail, int front) {
    Rational metres() {
      return to.metres.minus(from.metres);
    }
  }

  private static final Comparator<Mark> ORDER =
      Comparator.comparing(Mark::metres).thenComparing(Mark::piece).thenComparing(Mark::what);

  private final Network network;
  private final Train train;
  private final Route route;
  private final Map<String, Rational> valuation;
  private final List<Mark> marks = new ArrayList<>();

  Odometer(Network network, Train train, Route route, Map<String, Rational> valuation) {
    this.network = network;
    this.train = train;
    this.route = route;
    this.valuation = valuation;
    Rational metres = Rational.ZERO;
    for (int i = 0; i < route.pieces().size(); i++) {
      Route.Piece piece = route.pieces().get(i);
      Rational length = RouteSearch.metres(train, segment(i));
      if (i == 0 && !route.startsInside()) {
        marks.add(new Mark(length.min(train.length()), -1, What.TAIL));
      }
      metres = metres.plus(length);
      if (piece.place().isPresent()) {
        marks.add(new Mark(metres, i, What.STANDS));
        marks.add(new Mark(metres, i, What.MOVES_ON));
      }
      metres = metres.plus(piece.reverses() ? length.minus(train.length()) : Rational.ZERO);
      boolean last = i == route.pieces().size() - 1;
      if (!last || !route.endsInside()) {
        marks.add(new Mark(metres, i, What.FRONT));
      }
      if (!last) {
        marks.add(new Mark(metres.plus(train.length()), i, What.TAIL));
      }
    }
    marks.sort(ORDER);
  }

  /**
   * The events for each choice of places to pass at speed. Only a train that accelerates has more
   * than one choice.
   *
   * @param spare how much longer than its profile's time a move may take, before slack
   */
  List<List<Event>> choices(Rational spare) {
    List<Move> moves = moves();
    if (train.dynamics().isEmpty()) {
      List<Rational> times = moves.stream().map(move -> move.metres().times(pace(move))).toList();
      return List.of(events(moves, times, Set.of(), Rational.ZERO));
    }
    List<List<Event>> choices = new ArrayList<>();
    for (Set<Mark> passed : passings()) {
      List<SpeedCeiling.Stretch> stretches =
          moves.stream()
              .map(
                  move ->
                      new SpeedCeiling.Stretch(
                          move.metres(),
                          pace(move),
                          move.from.what == What.STANDS && !passed.contains(move.from)))
              .toList();
      List<Rational> times = new SpeedCeiling(train.dynamics().get(), stretches).times();
      choices.add(events(moves, times, passed, spare));
    }
    return choices;
  }

  /** Up to the event at which the train is gone. */
  private List<Move> moves() {
    List<Move> moves = new ArrayList<>();
    int front = 0;
    int tail = 0;
    for (int i = 0; i + 1 < marks.size(); i++) {
      Mark mark = marks.get(i);
      front = mark.what == What.FRONT ? mark.piece + 1 : front;
      tail = mark.what == What.TAIL ? mark.piece + 1 : tail;
      if (front < route.pieces().size()) {
        moves.add(new Move(mark, marks.get(i + 1), tail, front));
      }
    }
    return moves;
  }

  /** Every set of the places at which the train need not come to rest. */
  private List<Set<Mark>> passings() {
    List<Set<Mark>> sets = new ArrayList<>(List.of(Set.of()));
    int position = -1;
    for (Mark mark : marks.stream().filter(each -> each.what == What.STANDS).toList()) {
      List<String> ahead = train.connection().subList(position + 1, train.connection().size());
      position += 1 + ahead.indexOf(route.pieces().get(mark.piece).place().orElseThrow());
      if (position > 0
          && position < train.connection().size() - 1
          && !train.stops().contains(position)
          && !train.reversals().contains(position)) {
        for (Set<Mark> others : List.copyOf(sets)) {
          Set<Mark> more = new HashSet<>(others);
          more.add(mark);
          sets.add(more);
        }
      }
    }
    return sets;
  }

  private List<Event> events(
      List<Move> moves, List<Rational> times, Set<Mark> passed, Rational spare) {
    List<Event> events = new ArrayList<>();
    for (int i = 0; i < marks.size(); i++) {
      Mark mark = marks.get(i);
      Event event =
          i < moves.size()
              ? event(moves.get(i), times.get(i), spare)
              : new Event(visit(mark), Set.of(), Rational.ZERO, Optional.empty());
      boolean gone = i >= moves.size() && i < marks.size() - 1;
      events.add(gone || passed.contains(mark) ? event.taking(Rational.ZERO) : event);
    }
    return events;
  }

  private Visit visit(Mark mark) {
    return switch (mark.what) {
      case STANDS -> route.atPlace(train, mark.piece, Visit.Kind.ARRIVAL);
      case MOVES_ON -> route.atPlace(train, mark.piece, Visit.Kind.DEPARTURE);
      case FRONT -> route.atNode(train, mark.piece, Visit.Kind.ARRIVAL);
      case TAIL ->
          mark.piece < 0
              ? Visit.departure(train.name(), route.pieces().get(0).from())
              : route.atNode(train, mark.piece, Visit.Kind.DEPARTURE);
    };
  }

  private Event event(Move move, Rational running, Rational spare) {
    Mark mark = move.from;
    Mark next = move.to;
    int tail = move.tail;
    int front = move.front;
    Set<TrackResource> holds = new HashSet<>();
    for (int piece = tail; piece <= front; piece++) {
      String name = segment(piece).name();
      holds.add(TrackResource.segment(name));
      network.blocks().stream()
          .filter(block -> block.segments().contains(name))
          .forEach(block -> holds.add(TrackResource.block(block.name())));
      if (piece < front) {
        holds.add(TrackResource.node(nodeAfter(piece).name()));
      }
    }
    sharedEnd(move)
        .filter(node -> !network.node(node).isBoundary())
        .map(TrackResource::node)
        .ifPresent(holds::add);
    Event instant = new Event(visit(mark), holds, Rational.ZERO, Optional.empty());
    if (mark.what == What.STANDS) {
      return instant;
    }
    if (mark.what == What.MOVES_ON && !route.pieces().get(front).reverses()) {
      return instant.taking(Rational.ZERO);
    }
    Rational duration = duration(move.metres(), tail, front);
    Rational stretch = Rational.ONE.plus(train.supplement().constant());
    Rational time = duration.max(running).times(stretch);
    Rational longest =
        move.metres().isZero() ? time : duration.max(running.plus(spare)).times(stretch);
    boolean frontArrives = next.what != What.TAIL;
    boolean inStation =
        tail < front
            && train.dynamics().isEmpty()
            && nodeAfter(front - 1).kind() == Node.Kind.STATION
            && train.connection().contains(nodeAfter(front - 1).name());
    if (inStation && (frontArrives || next.piece == front - 1)) {
      return new Event(visit(mark), holds, time, Optional.empty());
    }
    Optional<Rational> slack = frontArrives ? slack(longest) : Optional.of(Rational.ZERO);
    return new Event(visit(mark), holds, time, slack.map(longest::plus));
  }

  /** Portions move on their shared track one at a time, by holding the node at its end. */
  private Optional<String> sharedEnd(Move move) {
    Route.Piece piece = route.pieces().get(move.front);
    boolean backsOut =
        train.formation().start() == Formation.Start.DIVIDED && move.front == 0 && piece.reverses();
    boolean drawsUp = train.formation().joins() && move.front == route.pieces().size() - 1;
    return (backsOut || drawsUp) && move.from.what != What.STANDS
        ? Optional.of(piece.from())
        : Optional.empty();
  }

  /** The inverse of the lowest speed limit under the train, its own included. */
  private Rational pace(Move move) {
    List<LinearExpression> paces = new ArrayList<>(train.pace().stream().toList());
    for (int piece = move.tail; piece <= move.front; piece++) {
      segment(piece).pace().ifPresent(paces::add);
    }
    return largest(paces);
  }

  /** The least time that the model gives outright. */
  private Rational duration(Rational metres, int tail, int front) {
    List<LinearExpression> needs = new ArrayList<>();
    for (int piece = tail; piece <= front; piece++) {
      Segment segment = segment(piece);
      if (tail == front) {
        segment.duration().ifPresent(needs::add);
        needs.add(train.segmentDurations().getOrDefault(segment.name(), LinearExpression.ZERO));
      } else if (piece < front) {
        Rational share = train.length().isZero() ? Rational.ONE : metres.dividedBy(train.length());
        Crossing pair = new Crossing(segment.name(), segment(piece + 1).name());
        needs.add(network.crossings().getOrDefault(pair, nodeAfter(piece).duration()).times(share));
        needs.add(train.crossingDurations().getOrDefault(pair, LinearExpression.ZERO).times(share));
      }
    }
    return largest(needs);
  }

  private Rational largest(List<LinearExpression> terms) {
    return terms.stream().map(term -> term.valueAt(valuation)).reduce(Rational.ZERO, Rational::max);
  }

  private Optional<Rational> slack(Rational time) {
    if (train.slack() instanceof Slack.Fixed fixed) {
      return Optional.of(fixed.extra().valueAt(valuation));
    }
    return train.slack() instanceof Slack.Proportional proportional
        ? Optional.of(proportional.share().times(time))
        : Optional.empty();
  }

  private Segment segment(int piece) {
    return network.segment(route.pieces().get(piece).segment());
  }

  private Node nodeAfter(int piece) {
    return network.node(route.pieces().get(piece).to());
  }
}
