package org.railsched.model.schedule;

import java.util.Arrays;
import org.railsched.model.Dynamics;
import org.railsched.model.Forces;
import org.railsched.model.exact.Rational;

/** The replay's own reading of how a train gains and loses speed, in metres and seconds. */
final class TrainPhysics {
  private final double braking;
  private final double cap;

  /** Empty for a train with constant rates. All forces are for one kilogram of inertia. */
  private final double[] speeds;

  private final double[] efforts;
  private final double power;
  private final double weight;
  private final double constant;
  private final double linear;
  private final double square;

  /** With this share of its traction and power. */
  TrainPhysics(Dynamics dynamics, double share) {
    braking = dynamics.braking().toDouble();
    cap = dynamics.acceleration().map(Rational::toDouble).orElse(Double.POSITIVE_INFINITY);
    Forces forces = dynamics.forces().orElse(null);
    if (forces == null) {
      speeds = new double[0];
      efforts = speeds;
      power = 0;
      weight = 0;
      constant = 0;
      linear = 0;
      square = 0;
      return;
    }
    double inertia = forces.mass().toDouble() * (1 + forces.rotating().toDouble());
    speeds = forces.traction().stream().mapToDouble(at -> at.speed().toDouble()).toArray();
    efforts =
        forces.traction().stream()
            .mapToDouble(at -> share * at.force().toDouble() / inertia)
            .toArray();
    power =
        forces
            .power()
            .map(watts -> share * watts.toDouble() / inertia)
            .orElse(Double.POSITIVE_INFINITY);
    weight = forces.mass().times(Forces.GRAVITY).toDouble() / inertia;
    constant = forces.resistance().constant().toDouble() / inertia;
    linear = forces.resistance().linear().toDouble() / inertia;
    square = forces.resistance().square().toDouble() / inertia;
  }

  boolean hasForces() {
    return speeds.length > 0;
  }

  double braking() {
    return braking;
  }

  /** The acceleration at full power. */
  double pull(double speed, double gradient) {
    if (!hasForces()) {
      return cap;
    }
    double forwards = Math.max(0, speed);
    return Math.min(cap, Math.min(effort(forwards), power / forwards) - drag(forwards, gradient));
  }

  /** No less than {@link #pull} at any speed. */
  double strongest(double gradient) {
    return Math.min(cap, Arrays.stream(efforts).max().orElse(cap) - drag(0, gradient));
  }

  /** The loss of speed without traction or brakes. */
  double drag(double speed, double gradient) {
    return constant + linear * speed + square * speed * speed + weight * gradient;
  }

  private double effort(double speed) {
    int below = 0;
    int above = speeds.length - 1;
    if (speed <= speeds[below] || speed >= speeds[above]) {
      return efforts[speed <= speeds[below] ? below : above];
    }
    while (above - below > 1) {
      int middle = (below + above) / 2;
      if (speeds[middle] <= speed) {
        below = middle;
      } else {
        above = middle;
      }
    }
    double share = (speed - speeds[below]) / (speeds[above] - speeds[below]);
    return efforts[below] * (1 - share) + efforts[above] * share;
  }
}
