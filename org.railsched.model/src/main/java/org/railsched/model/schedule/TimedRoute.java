package org.railsched.model.schedule;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.railsched.model.Segment;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Violation.Rule;
import org.railsched.model.schedule.Waypoint.Kind;

/** A run on a legal route, with its events in the order that the track puts them in. */
final class TimedRoute {
  private final Train train;
  private final RunName name;
  private final List<Traversal> traversals;
  private final List<Waypoint> waypoints = new ArrayList<>();

  /** Of the waypoints. A timetable asks for most of them, and numbers are quick to search. */
  private final int[] nameHashes;

  /** For each node under the train, how far the train will have come when it has passed it. */
  private final Deque<Rational> clearing = new ArrayDeque<>();

  private final String lastNode;
  private int rear;
  private int head;

  TimedRoute(Train train, Schedule.Run run, List<Traversal> traversals) {
    this.train = train;
    this.name = new RunName(run.train(), run.run());
    this.traversals = List.copyOf(traversals);
    lastNode = run.calls().get(run.calls().size() - 1).node();
    Traversal first = traversals.get(0);
    if (first.position() != 0) {
      Schedule.Call start = run.calls().get(0);
      Rational inside = train.length().min(first.length());
      add(Kind.ENTERS, start.node(), start.departure().orElseThrow(), inside);
    }
    Rational distance = Rational.ZERO;
    for (Traversal traversal : traversals) {
      distance = runOver(traversal, distance);
    }
    while (clearing.poll() != null) {
      clear(Kind.GONE_FROM_NODE, distance);
    }
    nameHashes = new int[waypoints.size()];
    Arrays.setAll(nameHashes, i -> waypoints.get(i).name().hashCode());
  }

  private Rational runOver(Traversal traversal, Rational entry) {
    Rational end = entry.plus(traversal.length());
    while (!clearing.isEmpty() && clearing.element().compareTo(end) <= 0) {
      clear(Kind.TAIL_PAST_NODE, clearing.remove());
    }
    if (traversal.stop().isPresent()) {
      Schedule.Stop stop = traversal.stop().get();
      add(Kind.REACHES_PLACE, stop.place(), stop.arrival(), end);
      add(Kind.LEAVES_PLACE, stop.place(), stop.departure(), end);
    }
    if (traversal.reverses()) {
      end = end.plus(traversal.length()).minus(train.length());
    }
    if (traversal.exit().isPresent()) {
      Schedule.Call call = traversal.exit().get();
      boolean inner = call.segment().isPresent();
      if (inner) {
        head++;
        clearing.add(end.plus(train.length()));
      }
      add(inner ? Kind.FRONT_AT_NODE : Kind.EXITS, call.node(), call.arrival().orElseThrow(), end);
    }
    return end;
  }

  private void clear(Kind kind, Rational distance) {
    Schedule.Call call = traversals.get(rear++).exit().orElseThrow();
    add(kind, call.node(), call.departure().orElseThrow(), distance);
  }

  private void add(Kind kind, String at, Rational time, Rational distance) {
    waypoints.add(new Waypoint(kind, at, time, distance, rear, head));
  }

  Train train() {
    return train;
  }

  RunName name() {
    return name;
  }

  String lastNode() {
    return lastNode;
  }

  /** Whether its first track takes no time to cross, so that the times do not show if it did. */
  boolean mayHaveReversed(Map<String, Rational> valuation) {
    Segment track = traversals.get(0).segment();
    boolean moves = traversals.get(0).length().compareTo(train.length()) > 0;
    return Stream.of(
            track.duration(),
            Optional.ofNullable(train.segmentDurations().get(track.name())),
            track.pace().filter(any -> moves),
            train.pace().filter(any -> moves))
        .flatMap(Optional::stream)
        .allMatch(time -> time.valueAt(valuation).isZero());
  }

  List<Traversal> traversals() {
    return traversals;
  }

  List<Waypoint> waypoints() {
    return Collections.unmodifiableList(waypoints);
  }

  /** Whether the train runs from a waypoint to the next, if only for no distance. */
  boolean movesAfter(int waypoint) {
    Waypoint from = waypoints.get(waypoint);
    return from.kind() != Kind.REACHES_PLACE
        && (from.kind() != Kind.LEAVES_PLACE || traversals.get(from.head()).reverses())
        && waypoints.get(waypoint + 1).kind() != Kind.GONE_FROM_NODE;
  }

  /** Whether it reaches a place there at which it starts, ends, reverses or has {@code stop}. */
  boolean mustRestAt(int waypoint) {
    Waypoint at = waypoints.get(waypoint);
    Traversal track = traversals.get(at.head());
    return at.kind() == Kind.REACHES_PLACE
        && (track.position() == 0
            || track.position() == train.connection().size() - 1
            || track.reverses()
            || train.stops().contains(track.position()));
  }

  /** Names the move from a waypoint to the next. */
  String wordsFor(int waypoint) {
    Waypoint from = waypoints.get(waypoint);
    Waypoint to = waypoints.get(waypoint + 1);
    if (from.rear() == from.head()) {
      return "on segment " + traversals.get(from.head()).segment().name();
    }
    boolean clears = to.kind() == Kind.TAIL_PAST_NODE;
    boolean reached = from.kind() == Kind.FRONT_AT_NODE;
    return clears && reached && from.head() == to.rear()
        ? "to cross node " + to.name()
        : "from its %s %s to its %s %s"
            .formatted(
                reached ? "front reaching" : "tail passing",
                from.name(),
                clears ? "tail passing" : "front reaching",
                to.name());
  }

  /** Empty unless it happens exactly once. Only what the connection names has turns. */
  Optional<Rational> timeOf(Visit visit) {
    int hash = visit.node().hashCode();
    int made = 0;
    Rational time = null;
    for (int i = 0; i < nameHashes.length; i++) {
      if (nameHashes[i] == hash && isVisit(waypoints.get(i), visit) && ++made == visit.turn()) {
        time = waypoints.get(i).time();
      }
    }
    return made == 1 || train.connection().contains(visit.node())
        ? Optional.ofNullable(time)
        : Optional.empty();
  }

  private static boolean isVisit(Waypoint at, Visit visit) {
    return at.kind().visit() == visit.kind() && at.name().equals(visit.node());
  }

  Violation breaks(Rule rule, String template, Object... parts) {
    return new Violation(rule, train.source(), "train %s %s", name, TimedText.of(template, parts));
  }
}
