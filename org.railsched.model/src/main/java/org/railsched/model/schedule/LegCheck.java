package org.railsched.model.schedule;

import static org.railsched.model.schedule.TimedText.span;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.railsched.model.Dynamics;
import org.railsched.model.Slack;
import org.railsched.model.Train;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Violation.Rule;
import org.railsched.model.schedule.Waypoint.Kind;

/**
 * Holds an accelerating train's moves between two rests against the physics: none is too quick, and
 * together they are no slower than rounding, slack and economy allow. Times are in seconds, without
 * the supplement.
 */
final class LegCheck {
  /** Rounding once for a leg may take this much off a move. */
  private static final double BORROWED = 1e-3;

  private static final double ARITHMETIC = 1e-8;

  /** For each move of a train with forces. */
  private static final double INTEGRATION = 2e-4;

  private static final double SHARE_WITH_FORCES = 5e-4;

  /** What is wrong with the move that starts at a waypoint. */
  record Fault(int move, Supplier<Violation> violation) {}

  /** The ways to explain a leg's times; or else what is wrong with them. */
  record Finding(List<DrivenLeg> legs, Optional<Fault> fault) {}

  private final TimedRoute run;
  private final Train train;
  private final List<Waypoint> waypoints;
  private final TrainPhysics physics;
  private final Rational stretch;
  private final double rounding;

  /** Infinite if it is unlimited. */
  private final double fixedSlack;

  private final double slackShare;
  private final List<ReplayedMove> moves = new ArrayList<>();
  private final Map<Integer, double[]> ceilings = new HashMap<>();

  /** The durations are the least times that the model gives each move outright. */
  LegCheck(TimedRoute run, Map<String, Rational> valuation, List<Rational> durations) {
    this.run = run;
    train = run.train();
    waypoints = run.waypoints();
    Dynamics dynamics = train.dynamics().orElseThrow();
    physics = new TrainPhysics(dynamics, 1);
    stretch = Rational.ONE.plus(train.supplement().valueAt(valuation));
    boolean known =
        Stream.concat(
                Stream.of(train.pace()), run.traversals().stream().map(on -> on.segment().pace()))
            .flatMap(Optional::stream)
            .allMatch(pace -> pace.isConstant());
    rounding = !known ? 1 : physics.hasForces() ? 0.5 : 0.1;
    fixedSlack =
        train.slack() instanceof Slack.Fixed fixed
            ? fixed.extra().valueAt(valuation).toDouble() / stretch.toDouble()
            : train.slack() instanceof Slack.Unlimited ? Double.POSITIVE_INFINITY : 0;
    slackShare = train.slack() instanceof Slack.Proportional given ? given.share().toDouble() : 0;
    TrainPhysics weaker = new TrainPhysics(dynamics, ReplayedMove.WEAKER);
    List<Terrain> terrains = Terrain.along(run, valuation);
    for (int i = 0; i < terrains.size(); i++) {
      double taken = run.movesAfter(i) ? taken(i).toDouble() / stretch.toDouble() : 0;
      moves.add(
          new ReplayedMove(physics, weaker, terrains.get(i), taken, durations.get(i).toDouble()));
    }
  }

  /** Whether the slack pays for a stop and a start at the end of the move before this waypoint. */
  boolean affordsAHoldAt(int waypoint) {
    return standingAt(waypoint) >= -ARITHMETIC;
  }

  private double standingAt(int waypoint) {
    Terrain terrain = moves.get(waypoint - 1).terrain();
    double speed = Math.sqrt(terrain.limit());
    double start = physics.pull(0, terrain.endGradient());
    if (Double.isInfinite(fixedSlack)) {
      return fixedSlack;
    }
    return start <= 0
        ? Double.NEGATIVE_INFINITY
        : fixedSlack
            + slackShare * terrain.metres() / speed
            - speed / (2 * physics.braking())
            - speed / (2 * start);
  }

  /** Between two waypoints, at each of which it is at rest unless it enters or leaves there. */
  Finding between(int first, int end) {
    double[] highest = ceilings.computeIfAbsent(end, this::ceilingsBefore);
    double speed = waypoints.get(first).kind() == Kind.ENTERS ? Double.POSITIVE_INFINITY : 0;
    double weakSpeed = speed;
    List<SpeedCurve> curves = new ArrayList<>();
    List<SpeedCurve> weak = new ArrayList<>();
    double inHand = ARITHMETIC;
    for (int i = first; i < end; i++) {
      ReplayedMove move = moves.get(i);
      SpeedCurve curve = move.quickest(speed, highest[i]);
      if (Double.isInfinite(curve.seconds())) {
        return failed(stall(i));
      }
      double error = physics.hasForces() ? INTEGRATION : 1e-12 * curve.seconds();
      double over = move.taken() - curve.seconds() + error;
      inHand += over;
      if (inHand < 0 || over < -BORROWED - ARITHMETIC) {
        return failed(fault(i, "takes %s %s, but needs %s", curve.seconds()));
      }
      curves.add(curve);
      speed = curve.exit();
    }
    for (int i = first; i < end; i++) {
      weak.add(moves.get(i).weakest(weakSpeed, highest[i]));
      weakSpeed = weak.get(i - first).exit();
    }
    return explained(first, curves, weak);
  }

  private Finding explained(int first, List<SpeedCurve> curves, List<SpeedCurve> weak) {
    int end = first + curves.size();
    double quickest = weak.stream().mapToDouble(SpeedCurve::seconds).sum();
    double accuracy = Math.max(rounding, physics.hasForces() ? SHARE_WITH_FORCES * quickest : 0);
    List<DrivenLeg> legs = new ArrayList<>();
    Optional<Fault> fault = tooSlow(first, curves, weak, accuracy);
    if (fault.isEmpty()) {
      legs.add(new DrivenLeg(first, curves, Optional.empty()));
    }
    if (train.savesEnergy() && !isSignal(first) && !isSignal(end)) {
      double economy = train.dynamics().orElseThrow().economy().toDouble();
      fault = overEconomy(first, curves, (1 + economy) * (quickest + accuracy));
      if (fault.isEmpty()) {
        EconomyCheck check = new EconomyCheck(physics, moves.subList(first, end), curves);
        fault =
            check
                .fault()
                .map(
                    move ->
                        fault(
                            first + move,
                            "takes %s %s, which it cannot, as slow as it is just before or after",
                            0));
        if (fault.isEmpty()) {
          legs.add(check.leg(first));
        }
      }
    }
    return new Finding(legs, fault.filter(any -> legs.isEmpty()));
  }

  private boolean isSignal(int waypoint) {
    return waypoints.get(waypoint).kind() == Kind.FRONT_AT_NODE;
  }

  /** For each move up to a waypoint, the highest square of the speed at its end. */
  private double[] ceilingsBefore(int end) {
    double[] highest = new double[end];
    double square = end == moves.size() ? Double.POSITIVE_INFINITY : 0;
    for (int i = end - 1; i >= 0; i--) {
      Terrain terrain = moves.get(i).terrain();
      highest[i] = Math.min(square, terrain.limit());
      square = Math.min(terrain.limit(), square + 2 * physics.braking() * terrain.metres());
    }
    return highest;
  }

  private Optional<Fault> tooSlow(
      int first, List<SpeedCurve> curves, List<SpeedCurve> weak, double accuracy) {
    double spare = accuracy + ARITHMETIC;
    int end = first + curves.size();
    for (int i = first; i < end; i++) {
      ReplayedMove move = moves.get(i);
      double fastest = weak.get(i - first).seconds();
      double least = Math.max(fastest, move.duration());
      double running = move.taken();
      String template =
          "takes %s %s, but needs only %s, and is slower than slack and rounding allow";
      if (i + 1 == end && isSignal(end)) {
        running -= Math.max(0, standingAt(end));
      } else if (running > least && !clearsNode(i) && fixedSlack + slackShare > 0) {
        running = running / (1 + slackShare) - fixedSlack;
        double losable =
            move.longest(weak.get(i - first))
                - curves.get(i - first).seconds()
                + slackShare * (least - fastest);
        if (move.taken() - losable > running) {
          running = move.taken() - losable;
          template =
              "takes %s %s, but needs only %s, and cannot lose that much there without a stop";
        }
      }
      if (running > least * (1 + 1e-12) + ARITHMETIC) {
        spare -= running - fastest;
        if (spare < 0) {
          return Optional.of(fault(i, template, curves.get(i - first).seconds()));
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Fault> overEconomy(int first, List<SpeedCurve> curves, double allowed) {
    double spare = allowed;
    for (SpeedCurve curve : curves) {
      spare -= curve.seconds();
    }
    for (int i = first; i < first + curves.size(); i++) {
      double fastest = curves.get(i - first).seconds();
      spare -= moves.get(i).taken() - Math.max(fastest, moves.get(i).duration());
      if (spare < 0) {
        return Optional.of(
            fault(
                i,
                "takes %s %s, but needs only %s, and is slower than its economy allows",
                fastest));
      }
    }
    return Optional.empty();
  }

  /** The times of approaches and overlaps on these legs. */
  SafetyTimes safetyTimes(List<DrivenLeg> legs) {
    return new DrivenSafetyTimes(legs, physics.hasForces() ? 0.01 : 0, stretch);
  }

  private boolean clearsNode(int move) {
    return waypoints.get(move + 1).kind() == Kind.TAIL_PAST_NODE;
  }

  private Rational taken(int move) {
    return waypoints.get(move + 1).time().minus(waypoints.get(move).time());
  }

  private static Finding failed(Fault fault) {
    return new Finding(List.of(), Optional.of(fault));
  }

  private Fault stall(int move) {
    return new Fault(
        move, () -> run.breaks(Rule.RUNNING_TIME, "would stall %s", run.wordsFor(move)));
  }

  private Fault fault(int move, String template, double fastest) {
    return new Fault(
        move,
        () -> {
          double needed = Math.max(fastest, moves.get(move).duration()) * stretch.toDouble();
          return run.breaks(
              clearsNode(move) ? Rule.CROSSING_TIME : Rule.RUNNING_TIME,
              template,
              span(taken(move)),
              run.wordsFor(move),
              span(Rational.of((long) Math.ceil(needed * 1000 - 1e-6), 1000)));
        });
  }
}
