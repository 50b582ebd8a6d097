package org.railsched.model.schedule;

import static org.railsched.model.schedule.TimedText.moment;
import static org.railsched.model.schedule.TimedText.span;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.Crossing;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Segment;
import org.railsched.model.Train;
import org.railsched.model.TravelTime;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Violation.Rule;
import org.railsched.model.schedule.Waypoint.Kind;

/** Holds the time from each event of a run to its next against speeds, durations and slack. */
final class RunningTimeCheck {
  private final Network network;
  private final Map<String, Rational> valuation;
  private final TimedRoute run;
  private final Train train;
  private final Optional<AcceleratedRunCheck> accelerated;
  private final List<Violation> violations = new ArrayList<>();

  private RunningTimeCheck(Network network, Map<String, Rational> valuation, TimedRoute run) {
    this.network = network;
    this.valuation = valuation;
    this.run = run;
    train = run.train();
    accelerated = train.dynamics().map(any -> new AcceleratedRunCheck(valuation, run));
  }

  static List<Violation> violations(
      Network network, Map<String, Rational> valuation, TimedRoute run) {
    RunningTimeCheck check = new RunningTimeCheck(network, valuation, run);
    List<Waypoint> waypoints = run.waypoints();
    Rational start = waypoints.get(0).time();
    if (start.signum() < 0) {
      check.violations.add(run.breaks(Rule.START, "starts at %s, before time 0", moment(start)));
    }
    for (int i = 0; i + 1 < waypoints.size(); i++) {
      check.checkBetween(waypoints.get(i), waypoints.get(i + 1));
    }
    check.accelerated.flatMap(AcceleratedRunCheck::violation).ifPresent(check.violations::add);
    return check.violations;
  }

  private void checkBetween(Waypoint from, Waypoint to) {
    Rational taken = to.time().minus(from.time());
    if (from.kind() == Kind.REACHES_PLACE) {
      accelerated.ifPresent(check -> check.call(run.traversals().get(from.head()), taken));
      if (taken.signum() < 0) {
        violations.add(
            run.breaks(
                Rule.STOP,
                "leaves %s at %s, before it arrives at %s",
                from.name(),
                moment(to.time()),
                moment(from.time())));
      }
    } else if (from.kind() == Kind.LEAVES_PLACE && !run.traversals().get(from.head()).reverses()) {
      if (!taken.isZero()) {
        violations.add(
            run.breaks(
                Rule.STOP,
                "leaves %s at %s, so it reaches %s then, not at %s",
                from.name(),
                moment(from.time()),
                to.name(),
                moment(to.time())));
      }
    } else if (to.kind() == Kind.GONE_FROM_NODE) {
      if (!taken.isZero()) {
        violations.add(
            run.breaks(
                Rule.CROSSING_TIME,
                "is gone from the network at %s, so it has passed %s then, not at %s",
                moment(from.time()),
                to.name(),
                moment(to.time())));
      }
    } else if (accelerated.isPresent()) {
      Rational duration = duration(from, to.distance().minus(from.distance()));
      accelerated.get().move(from, to, duration, describe(from, to));
    } else {
      checkMove(from, to, taken);
    }
  }

  private void checkMove(Waypoint from, Waypoint to, Rational taken) {
    Rational least = least(from, to.distance().minus(from.distance()));
    boolean clearsNode = to.kind() == Kind.TAIL_PAST_NODE;
    Rational allowed = taken.max(least);
    if (!mayStand(from, to)) {
      allowed = allowed.min(clearsNode ? least : withSlack(least).orElse(allowed));
    }
    if (!allowed.equals(taken)) {
      violations.add(
          run.breaks(
              clearsNode ? Rule.CROSSING_TIME : Rule.RUNNING_TIME,
              "takes %s %s, but %s %s",
              span(taken),
              describe(from, to),
              taken.compareTo(allowed) < 0 ? "needs" : "may take at most",
              span(allowed)));
    }
  }

  private String describe(Waypoint from, Waypoint to) {
    if (from.rear() == from.head()) {
      return "on segment " + run.traversals().get(from.head()).segment().name();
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

  /** The time for a distance, which all that is under the train after an event limits. */
  private Rational least(Waypoint from, Rational distance) {
    Rational least = value(train.pace()).times(distance);
    for (int i = from.rear(); i <= from.head(); i++) {
      least = least.max(value(run.traversals().get(i).segment().pace()).times(distance));
    }
    return least
        .max(duration(from, distance))
        .times(Rational.ONE.plus(train.supplement().valueAt(valuation)));
  }

  /** The part of that time which the model gives outright. */
  private Rational duration(Waypoint from, Rational distance) {
    Rational least = Rational.ZERO;
    for (int i = from.rear(); i < from.head(); i++) {
      Rational share = train.length().isZero() ? Rational.ONE : distance.dividedBy(train.length());
      least = least.max(crossingDuration(i).times(share));
    }
    if (from.rear() == from.head()) {
      Segment segment = run.traversals().get(from.head()).segment();
      least =
          least
              .max(value(segment.duration()))
              .max(value(Optional.ofNullable(train.segmentDurations().get(segment.name()))));
    }
    return least;
  }

  private Rational crossingDuration(int traversal) {
    Crossing pair =
        new Crossing(
            run.traversals().get(traversal).segment().name(),
            run.traversals().get(traversal + 1).segment().name());
    return network
        .crossings()
        .getOrDefault(pair, exitOf(traversal).duration())
        .valueAt(valuation)
        .max(value(Optional.ofNullable(train.crossingDurations().get(pair))));
  }

  private Node exitOf(int traversal) {
    return network.node(run.traversals().get(traversal).exit().orElseThrow().node());
  }

  /** Whether the move ends where the train would leave a station node, or reach the next node. */
  private boolean mayStand(Waypoint from, Waypoint to) {
    if (from.rear() == from.head()) {
      return false;
    }
    Node node = exitOf(from.head() - 1);
    return node.kind() == Node.Kind.STATION
        && train.connection().contains(node.name())
        && (to.kind() != Kind.TAIL_PAST_NODE || to.rear() == from.head());
  }

  private Optional<Rational> withSlack(Rational least) {
    return train
        .slack()
        .longest(TravelTime.of(LinearExpression.of(least)))
        .map(longest -> longest.valueAt(valuation));
  }

  private Rational value(Optional<LinearExpression> expression) {
    return expression.isPresent() ? expression.get().valueAt(valuation) : Rational.ZERO;
  }
}
