package org.railsched.model.dynamics;

import java.util.List;
import java.util.Optional;
import org.railsched.model.Dynamics;
import org.railsched.model.Forces;
import org.railsched.model.exact.Rational;

/** Drives a train in small steps of time, always as fast as it may. It knows no closed formula. */
final class SimulatedDriver {
  private static final double TICK = 0.002;

  /** A piece of track, measured along the train's way. The first also lies behind its start. */
  record Track(double from, double to, double limit, double rise) {}

  /**
   * One leg.
   *
   * @param times when the front is at each mark
   * @param drawn in kWh, and {@code credited} likewise
   */
  record Log(double[] times, double drawn, double credited) {}

  private final double length;
  private final double topSpeed;
  private final double cap;
  private final double braking;
  private final Optional<Forces> forces;
  private final double strength;

  /** The strength is the share of its traction that the train has. */
  SimulatedDriver(double length, double topSpeed, Dynamics dynamics, double strength) {
    this.length = length;
    this.topSpeed = topSpeed;
    this.strength = strength;
    cap = dynamics.acceleration().map(Rational::toDouble).orElse(Double.POSITIVE_INFINITY);
    braking = dynamics.braking().toDouble();
    forces = dynamics.forces();
  }

  /** The marks are rising positions, of which the last ends the leg. Empty if the train stalls. */
  Optional<Log> drive(
      List<Track> tracks, double start, List<Double> marks, boolean fromRest, boolean toRest) {
    Optional<Engine> engine = forces.map(Engine::new);
    double end = marks.get(marks.size() - 1);
    double[] times = new double[marks.size()];
    double position = start;
    double speed = fromRest ? 0 : allowed(tracks, position, 0, 0, end, toRest);
    double time = 0;
    int mark = 0;
    while (mark < times.length && marks.get(mark) <= start) {
      mark++;
    }
    while (mark < times.length) {
      double gradient = engine.isEmpty() ? 0 : gradient(tracks, position + speed * TICK / 2);
      double gain = cap;
      if (engine.isPresent()) {
        double halfWay = speed + Math.min(cap, engine.get().gain(speed, gradient)) * TICK / 2;
        gain = Math.min(cap, engine.get().gain(halfWay, gradient));
      }
      if (speed < 0.05 && gain < 1e-4 && !(toRest && end - position < 0.01)) {
        return Optional.empty();
      }
      double next =
          Math.max(
              0,
              Math.min(speed + gain * TICK, allowed(tracks, position, speed, TICK, end, toRest)));
      double moved = (speed + next) / 2 * TICK;
      if (engine.isPresent()) {
        engine.get().meter(speed, next, gradient);
      }
      boolean halted = toRest && next == 0;
      while (mark < times.length && (halted || marks.get(mark) <= position + moved)) {
        times[mark] = time + (halted ? TICK : TICK * (marks.get(mark) - position) / moved);
        mark++;
      }
      position += moved;
      speed = next;
      time += TICK;
    }
    return Optional.of(
        new Log(
            times,
            engine.map(Engine::drawn).orElse(0.0),
            engine.map(Engine::credited).orElse(0.0)));
  }

  /** From the heights of the front and the tail. */
  private double gradient(List<Track> tracks, double position) {
    double nose = 1e-6;
    return (height(tracks, position + nose) - height(tracks, position - length)) / (length + nose);
  }

  private static double height(List<Track> tracks, double position) {
    double height = Math.min(0, position) * tracks.get(0).rise;
    for (Track track : tracks) {
      height += Math.max(0, Math.min(position, track.to) - track.from) * track.rise;
    }
    return height;
  }

  private double allowed(
      List<Track> tracks, double position, double speed, double tick, double end, boolean toRest) {
    double most = toRest ? Math.min(topSpeed, before(end - position, 0, speed, tick)) : topSpeed;
    for (Track track : tracks) {
      if (position < track.from) {
        most = Math.min(most, before(track.from - position, track.limit, speed, tick));
      } else if (position - length < track.to || (tick == 0 && position - length <= track.to)) {
        most = Math.min(most, track.limit);
      }
    }
    return most;
  }

  /** The highest speed after this tick from which it can still slow down to a target. */
  private double before(double distance, double target, double speed, double tick) {
    double half = braking * tick / 2;
    double square = half * half + target * target + 2 * braking * distance - 2 * half * speed;
    return Math.max(target, Math.sqrt(Math.max(square, 0)) - half);
  }

  /** The forces in newtons, and the work that they have done. */
  private final class Engine {
    private final Forces given;
    private final double[][] curve;
    private final double[] resistance;
    private final double power;
    private final double mass;
    private final double inertia;
    private double pulled;
    private double braked;

    Engine(Forces given) {
      this.given = given;
      curve =
          given.traction().stream()
              .map(at -> new double[] {at.speed().toDouble(), at.force().toDouble()})
              .toArray(double[][]::new);
      Forces.Resistance terms = given.resistance();
      resistance =
          new double[] {
            terms.constant().toDouble(), terms.linear().toDouble(), terms.square().toDouble()
          };
      power = given.power().map(Rational::toDouble).orElse(Double.POSITIVE_INFINITY);
      mass = given.mass().toDouble();
      inertia = mass * (1 + given.rotating().toDouble());
    }

    double gain(double speed, double gradient) {
      double force = curve[0][1];
      for (int i = 1; i < curve.length; i++) {
        double share = (speed - curve[i - 1][0]) / (curve[i][0] - curve[i - 1][0]);
        force += Math.max(0, Math.min(1, share)) * (curve[i][1] - curve[i - 1][1]);
      }
      double most = Math.min(force, power / Math.max(0, speed));
      return (strength * most - against(speed, gradient)) / inertia;
    }

    private double against(double speed, double gradient) {
      return resistance[0]
          + resistance[1] * speed
          + resistance[2] * speed * speed
          + mass * 9.80665 * gradient;
    }

    void meter(double speed, double next, double gradient) {
      double mean = (speed + next) / 2;
      double work = (inertia * (next - speed) + against(mean, gradient) * TICK) * mean;
      pulled += Math.max(0, work);
      braked += Math.max(0, -work);
    }

    double drawn() {
      return pulled / given.efficiency().toDouble() / 3.6e6;
    }

    double credited() {
      return braked * given.recovery().toDouble() / 3.6e6;
    }
  }
}
