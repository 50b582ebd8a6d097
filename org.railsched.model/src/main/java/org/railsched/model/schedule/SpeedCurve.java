package org.railsched.model.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.railsched.model.schedule.FullPower.Fix;

/**
 * The quickest way over some terrain. Each parameter that is a speed is given as its square, and
 * may be infinite.
 */
final class SpeedCurve {
  /** A train that is this slow, and all but gains no speed, has stalled. */
  private static final double STANDSTILL = 1e-3;

  private static final double TOUCHING = 1 - 1e-12;

  private final TrainPhysics physics;
  private final Terrain terrain;
  private final double ceiling;

  /** Between two of them, the speed changes evenly. */
  private final List<Fix> fixes = new ArrayList<>();

  private double seconds;

  /** It ends at the ceiling or below. */
  SpeedCurve(TrainPhysics physics, Terrain terrain, double entry, double ceiling) {
    this.physics = physics;
    this.terrain = terrain;
    this.ceiling = ceiling;
    Fix at = new Fix(0, Math.sqrt(Math.min(entry, allowedAt(0))), 0);
    fixes.add(at);
    FullPower power =
        new FullPower(
            (metres, speed) -> physics.pull(speed, terrain.gradientAt(metres)),
            !physics.hasForces());
    while (at.metres() < terrain.metres() && Double.isFinite(at.speed())) {
      if (at.speed() < STANDSTILL && pullAt(at.metres(), at.speed()) < STANDSTILL * STANDSTILL) {
        seconds = Double.POSITIVE_INFINITY;
        return;
      }
      at = next(at, power);
      fixes.add(at);
      seconds += at.seconds();
    }
  }

  /** Infinite if the train stalls. */
  double seconds() {
    return seconds;
  }

  double entry() {
    return Math.pow(fixes.get(0).speed(), 2);
  }

  double exit() {
    return Double.isInfinite(seconds) ? 0 : Math.pow(fixes.get(fixes.size() - 1).speed(), 2);
  }

  double metres() {
    return terrain.metres();
  }

  private double pullAt(double metres, double speed) {
    return physics.pull(speed, terrain.gradientAt(metres));
  }

  private double allowedAt(double metres) {
    double left = Math.max(0, terrain.metres() - metres);
    return Math.min(terrain.limit(), ceiling + 2 * physics.braking() * left);
  }

  private Fix next(Fix at, FullPower power) {
    if (at.speed() * at.speed() < allowedAt(at.metres()) * TOUCHING) {
      return capped(
          power.after(at, to -> isOver(to) || to.speed() * to.speed() >= allowedAt(to.metres())));
    }
    double brakesAt =
        ceiling >= terrain.limit()
            ? terrain.metres()
            : terrain.metres() - (terrain.limit() - ceiling) / (2 * physics.braking());
    boolean holds = at.metres() < brakesAt;
    double end = holds ? brakesAt : terrain.metres();
    boolean keepsUp =
        !physics.hasForces()
            || (holds
                ? Math.min(pullAt(at.metres(), at.speed()), pullAt(end, at.speed())) >= 0
                : !outbrakes(physics, terrain, at.speed()));
    if (!keepsUp) {
      Fix pulled = power.after(at, to -> isOver(to) || to.metres() >= end);
      if (pulled.speed() <= 0 || pulled.speed() * pulled.speed() < allowedAt(pulled.metres())) {
        return capped(pulled);
      }
      return alongTheLimit(at, Math.min(end, pulled.metres()));
    }
    return alongTheLimit(at, end);
  }

  /** Whether the terrain alone may slow a train more than its brakes would. */
  static boolean outbrakes(TrainPhysics physics, Terrain terrain, double speed) {
    return physics.drag(speed, Math.max(terrain.startGradient(), terrain.endGradient()))
        > physics.braking();
  }

  private boolean isOver(Fix at) {
    return at.metres() >= terrain.metres() || at.speed() <= 0;
  }

  private Fix capped(Fix at) {
    return new Fix(
        Math.min(at.metres(), terrain.metres()),
        Math.max(0, Math.min(at.speed(), Math.sqrt(allowedAt(at.metres())))),
        at.seconds());
  }

  private Fix alongTheLimit(Fix from, double metres) {
    double speed = Math.sqrt(allowedAt(metres));
    return new Fix(metres, speed, 2 * (metres - from.metres()) / (from.speed() + speed));
  }

  /** The time that it takes between two distances from its start. */
  double secondsBetween(double start, double end) {
    if (start <= 0 && end >= metres()) {
      return seconds;
    }
    double sum = 0;
    for (int i = 1; i < fixes.size(); i++) {
      double from = Math.max(start, fixes.get(i - 1).metres());
      double to = Math.min(end, fixes.get(i).metres());
      if (from < to) {
        sum += 2 * (to - from) / (speedAt(i, from) + speedAt(i, to));
      }
    }
    return sum;
  }

  private double speedAt(int fix, double metres) {
    Fix from = fixes.get(fix - 1);
    Fix to = fixes.get(fix);
    double share = (metres - from.metres()) / (to.metres() - from.metres());
    return Math.sqrt((1 - share) * from.speed() * from.speed() + share * to.speed() * to.speed());
  }

  /** For how many of its last metres the train could not stop short of a point beyond its end. */
  double metresTooNear(double beyond) {
    double later = 0;
    for (int i = fixes.size() - 1; i >= 0; i--) {
      Fix at = fixes.get(i);
      double left = metres() - at.metres();
      double over = at.speed() * at.speed() - 2 * physics.braking() * (left + beyond);
      if (over <= 0) {
        return i == fixes.size() - 1
            ? 0
            : left - (fixes.get(i + 1).metres() - at.metres()) * over / (over - later);
      }
      later = over;
    }
    return metres();
  }

  /**
   * The longest time between two speeds: the train brakes at once, and pulls as late as it can.
   * Infinite if it can come to rest on the way.
   */
  static double longest(TrainPhysics physics, Terrain terrain, double entry, double exit) {
    if (Double.isInfinite(exit)) {
      return 0;
    }
    double metres = terrain.metres();
    double fall = 2 * physics.braking();
    // Backwards in time, from the end.
    FullPower power =
        new FullPower(
            (back, speed) -> -physics.pull(speed, terrain.gradientAt(metres - back)),
            !physics.hasForces());
    Predicate<Fix> ends =
        at ->
            at.speed() <= STANDSTILL
                || at.metres() >= metres
                || at.speed() * at.speed() <= entry - fall * (metres - at.metres());
    Fix at = new Fix(0, Math.sqrt(exit), 0);
    double seconds = 0;
    while (!ends.test(at)) {
      at = power.after(at, ends);
      seconds += at.seconds();
    }
    return at.speed() <= STANDSTILL
        ? Double.POSITIVE_INFINITY
        : seconds + 2 * Math.max(0, metres - at.metres()) / (at.speed() + Math.sqrt(entry));
  }
}
