package org.railsched.model.testing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

  /**
   * The times of a run, with its stops chosen.
   *
   * @param held the visits at which it starts again after it was held
   */
  record Reading(List<Event> events, Sight sight, Set<Visit> held) {}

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

  /** For a train that changes speed in no time. */
  Reading exact() {
    List<Move> moves = moves();
    List<Event> events = events(moves, move -> event(moves.get(move)));
    Set<Mark> free = Set.copyOf(freePlaces());
    IntPredicate runs =
        i ->
            i >= 0
                && i < moves.size()
                && (marks.get(i).what != What.STANDS || free.contains(marks.get(i)));
    BiFunction<IntStream, Rational, Rational> over =
        (way, metres) -> {
          Rational time = Rational.ZERO;
          Rational covered = Rational.ZERO;
          for (int i : way.takeWhile(runs).toArray()) {
            Rational own = moves.get(i).metres();
            if (covered.compareTo(metres) < 0) {
              Rational share = own.isZero() ? Rational.ONE : metres.minus(covered).dividedBy(own);
              time = time.plus(events.get(i).least().times(share.min(Rational.ONE)));
            }
            covered = covered.plus(own);
          }
          return time;
        };
    return new Reading(
        events,
        new Sight(
            (event, approach) ->
                over.apply(IntStream.iterate(event - 1, i -> i - 1), approach.metres()),
            (event, metres) -> over.apply(IntStream.iterate(event, i -> i + 1), metres)),
        Set.of());
  }

  /**
   * One for each choice of places to pass at speed and of signals to be held at. Only a train that
   * accelerates has more than one. See {@link JudgedDriver} for what is lenient.
   */
  List<Reading> choices(Rounding rounding, boolean lenient) {
    if (train.dynamics().isEmpty()) {
      return List.of(exact());
    }
    List<Move> moves = moves();
    Function<Set<Mark>, JudgedDriver> drivers =
        rests ->
            new JudgedDriver(
                train,
                moves.stream()
                    .map(
                        move ->
                            new SpeedCeiling.Stretch(
                                move.metres(),
                                pace(move),
                                rests.contains(move.to)
                                    || (move.from.what == What.STANDS
                                        && rests.contains(move.from))))
                    .toList(),
                valuation,
                rounding,
                lenient);
    List<Mark> free = freePlaces();
    Set<Mark> certain = new HashSet<>(marks);
    certain.removeIf(mark -> mark.what != What.STANDS || free.contains(mark));
    JudgedDriver any = drivers.apply(certain);
    for (int i = 0; i < moves.size(); i++) {
      if (endsAtSignal(moves.get(i)) && any.standing(i).orElse(Rational.ZERO).signum() >= 0) {
        free.add(moves.get(i).to);
      }
    }
    List<Reading> choices = new ArrayList<>();
    for (int bits = 0; bits < 1 << free.size(); bits++) {
      Set<Mark> rests = new HashSet<>(certain);
      for (int i = 0; i < free.size(); i++) {
        if ((bits >> i & 1) == 0) {
          rests.add(free.get(i));
        }
      }
      JudgedDriver driver = drivers.apply(rests);
      choices.add(
          new Reading(
              events(moves, move -> driven(moves.get(move), move, driver, rests)),
              driver.sight(),
              rests.stream()
                  .filter(mark -> mark.what == What.FRONT)
                  .map(this::visit)
                  .collect(Collectors.toSet())));
    }
    return choices;
  }

  private boolean endsAtSignal(Move move) {
    return move.to.what == What.FRONT
        && move.front + 1 < route.pieces().size()
        && !isInstant(move)
        && network.blocks().stream()
            .filter(block -> block.condition().rows().isEmpty())
            .noneMatch(
                block ->
                    block
                        .segments()
                        .containsAll(
                            List.of(segment(move.front).name(), segment(move.front + 1).name())));
  }

  private boolean isInstant(Move move) {
    return move.from.what == What.MOVES_ON && !route.pieces().get(move.front).reverses();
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

  /** The places at which the train need not come to rest. */
  private List<Mark> freePlaces() {
    List<Mark> free = new ArrayList<>();
    int position = -1;
    for (Mark mark : marks.stream().filter(each -> each.what == What.STANDS).toList()) {
      List<String> ahead = train.connection().subList(position + 1, train.connection().size());
      position += 1 + ahead.indexOf(route.pieces().get(mark.piece).place().orElseThrow());
      if (position > 0
          && position < train.connection().size() - 1
          && !train.stops().contains(position)
          && !train.reversals().contains(position)) {
        free.add(mark);
      }
    }
    return free;
  }

  private List<Event> events(List<Move> moves, IntFunction<Event> ofMove) {
    List<Event> events = new ArrayList<>();
    for (int i = 0; i < marks.size(); i++) {
      Event event =
          i < moves.size()
              ? ofMove.apply(i)
              : new Event(visit(marks.get(i)), Set.of(), Rational.ZERO, Optional.empty());
      boolean gone = i >= moves.size() && i < marks.size() - 1;
      events.add(gone ? event.taking(Rational.ZERO) : event);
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

  private Set<TrackResource> holds(Move move) {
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
    return holds;
  }

  private Event driven(Move move, int index, JudgedDriver driver, Set<Mark> rests) {
    Event instant = new Event(visit(move.from), holds(move), Rational.ZERO, Optional.empty());
    if (move.from.what == What.STANDS || isInstant(move)) {
      return move.from.what == What.STANDS && rests.contains(move.from)
          ? instant
          : instant.taking(Rational.ZERO);
    }
    Rational duration = duration(move.metres(), move.tail, move.front);
    Optional<Rational> slack =
        move.to.what == What.TAIL
            ? Optional.of(Rational.ZERO)
            : move.to.what == What.FRONT && rests.contains(move.to)
                ? driver.standing(index)
                : driver.slack(index, duration);
    return new Event(
        instant.visit(),
        instant.holds(),
        driver.least(index, duration),
        slack.map(driver.longest(index, duration)::plus));
  }

  private Event event(Move move) {
    Event instant = new Event(visit(move.from), holds(move), Rational.ZERO, Optional.empty());
    if (move.from.what == What.STANDS || isInstant(move)) {
      return isInstant(move) ? instant.taking(Rational.ZERO) : instant;
    }
    int front = move.front;
    Rational time =
        duration(move.metres(), move.tail, front)
            .max(move.metres().times(pace(move)))
            .times(Rational.ONE.plus(train.supplement().valueAt(valuation)));
    boolean frontArrives = move.to.what != What.TAIL;
    boolean waitsInStation =
        move.tail < front
            && nodeAfter(front - 1).kind() == Node.Kind.STATION
            && train.connection().contains(nodeAfter(front - 1).name())
            && (frontArrives || move.to.piece == front - 1);
    Optional<Rational> slack =
        waitsInStation ? Optional.empty() : frontArrives ? slack(time) : Optional.of(Rational.ZERO);
    return new Event(instant.visit(), instant.holds(), time, slack.map(time::plus));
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
