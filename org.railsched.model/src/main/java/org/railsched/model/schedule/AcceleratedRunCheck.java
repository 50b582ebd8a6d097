package org.railsched.model.schedule;

import static org.railsched.model.schedule.TimedText.span;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.railsched.model.Slack;
import org.railsched.model.Train;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Violation.Rule;
import org.railsched.model.schedule.Waypoint.Kind;

/**
 * Holds the moves of a train that accelerates and brakes against the physics: none is too quick,
 * and between two stops they are together no slower than rounding and slack allow.
 *
 * <p>Where a train leaves a place as it arrives, it may have passed or stopped. The run is legal if
 * some choice of these explains all its times.
 */
final class AcceleratedRunCheck {
  private static final Rational MILLISECONDS = Rational.of(1000);

  /**
   * A move, as the schedule has it.
   *
   * @param duration the least time that the model gives it outright
   */
  private record Timed(Rational taken, Rational duration, boolean clearsNode, String words) {}

  /** A point at which the train may be at rest, after the given number of moves. */
  private record Halt(int moves, boolean certain) {}

  private record Fault(int move, Violation violation) {}

  private final Map<String, Rational> valuation;
  private final TimedRoute run;
  private final Train train;
  private final List<Timed> moves = new ArrayList<>();
  private final List<SpeedCurve.Zone> zones = new ArrayList<>();
  private final List<Halt> halts = new ArrayList<>();

  AcceleratedRunCheck(Map<String, Rational> valuation, TimedRoute run) {
    this.valuation = valuation;
    this.run = run;
    train = run.train();
  }

  /** The run's next move. */
  void move(Waypoint from, Waypoint to, Rational duration, String words) {
    Rational pace =
        paces(run.traversals().subList(from.rear(), from.head() + 1))
            .map(limit -> limit.valueAt(valuation))
            .reduce(Rational.ZERO, Rational::max);
    zones.add(new SpeedCurve.Zone(to.distance().minus(from.distance()), pace));
    moves.add(
        new Timed(to.time().minus(from.time()), duration, to.kind() == Kind.TAIL_PAST_NODE, words));
  }

  /** The run's next call at a place. */
  void call(Traversal track, Rational wait) {
    int position = track.position();
    halts.add(
        new Halt(
            moves.size(),
            wait.signum() > 0
                || position == 0
                || position == train.connection().size() - 1
                || track.reverses()
                || train.stops().contains(position)));
  }

  private Stream<LinearExpression> paces(List<Traversal> traversals) {
    return Stream.concat(
            Stream.of(train.pace()),
            traversals.stream().map(traversal -> traversal.segment().pace()))
        .flatMap(Optional::stream);
  }

  /** Empty if the times are right; else what is wrong in the reading that gets furthest. */
  Optional<Violation> violation() {
    SpeedCurve curve = new SpeedCurve(train.dynamics().orElseThrow());
    Rational rounding =
        paces(run.traversals()).allMatch(LinearExpression::isConstant)
            ? Rational.of(1, 10)
            : Rational.ONE;
    // Halt -1 is the entry into the network, and the one past the last is the exit.
    Deque<Integer> open = new ArrayDeque<>(List.of(-1));
    BitSet reached = new BitSet();
    List<Fault> faults = new ArrayList<>();
    while (!open.isEmpty()) {
      int from = open.pop();
      int last = from + 1;
      while (last < halts.size() && !halts.get(last).certain) {
        last++;
      }
      for (int to = from + 1; to <= last; to++) {
        if (!reached.get(to)) {
          Optional<Fault> fault = faultBetween(from, to, curve, rounding);
          if (fault.isPresent()) {
            faults.add(fault.get());
          } else if (to == halts.size()) {
            return Optional.empty();
          } else {
            reached.set(to);
            open.push(to);
          }
        }
      }
    }
    return faults.stream().reduce((a, b) -> b.move >= a.move ? b : a).map(Fault::violation);
  }

  private Optional<Fault> faultBetween(int from, int to, SpeedCurve curve, Rational rounding) {
    int first = from < 0 ? 0 : halts.get(from).moves;
    int end = to == halts.size() ? moves.size() : halts.get(to).moves;
    List<Rational> times = curve.times(zones.subList(first, end), from >= 0, to < halts.size());
    Rational spare = rounding;
    Rational stretch = Rational.ONE.plus(train.supplement().valueAt(valuation));
    for (int i = first; i < end; i++) {
      Timed move = moves.get(i);
      Rational fastest = times.get(i - first);
      Rational least = fastest.minus(SpeedCurve.ERROR).max(move.duration).times(stretch);
      if (move.taken.compareTo(least) < 0) {
        return fault(i, "takes %s %s, but needs %s", roundedUp(least));
      }
      Rational running = withoutSlack(move).dividedBy(stretch);
      if (running.compareTo(fastest.max(move.duration)) > 0) {
        spare = spare.minus(running.minus(fastest));
        if (spare.plus(SpeedCurve.ERROR).signum() < 0) {
          return fault(
              i,
              "takes %s %s, but needs only %s, and is slower than slack and rounding allow",
              roundedUp(least));
        }
      }
    }
    return Optional.empty();
  }

  /** The least running time that, with all its slack, comes to the time taken. */
  private Rational withoutSlack(Timed move) {
    Slack slack = move.clearsNode ? Slack.NONE : train.slack();
    if (slack instanceof Slack.Fixed fixed) {
      return move.taken.minus(fixed.extra().valueAt(valuation));
    }
    if (slack instanceof Slack.Proportional proportional) {
      return move.taken.dividedBy(Rational.ONE.plus(proportional.share()));
    }
    if (slack instanceof Slack.Unlimited) {
      return Rational.ZERO;
    }
    throw new IllegalArgumentException("unknown kind of slack: " + slack);
  }

  private Optional<Fault> fault(int index, String template, Rational needed) {
    Timed move = moves.get(index);
    Rule rule = move.clearsNode ? Rule.CROSSING_TIME : Rule.RUNNING_TIME;
    return Optional.of(
        new Fault(index, run.breaks(rule, template, span(move.taken), move.words, span(needed))));
  }

  private static Rational roundedUp(Rational seconds) {
    return seconds.times(MILLISECONDS).negate().floor().negate().dividedBy(MILLISECONDS);
  }
}
