package org.railsched.model.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.railsched.model.dynamics.SpeedProfile.Action;

/**
 * The quickest way over some ground under any law, in floating point. Holding a limit and braking
 * are single spells; pulling is integrated over distance by the classical Runge-Kutta method.
 * Speeds are given as squares, and may be infinite.
 */
final class Drive {
  private static final double TINY = 1e-9;

  /** Below this speed, a train that gains next to none has stalled. */
  private static final double CRAWL = 0.02;

  private static final double LEAST_GAIN = 1e-4;

  private final ForceLaw law;
  private final Ground ground;
  private final double braking;
  private final double limit;
  private final double ceiling;
  private final List<Spell> spells = new ArrayList<>();
  private double covered;
  private double square;
  private boolean stalled;

  /**
   * What the spells take longer than an even change of speed would, because the acceleration rises
   * in them.
   */
  private double lag;

  /** The ceiling is the most that it may end with. */
  Drive(ForceLaw law, Ground ground, double entry, double limit, double ceiling) {
    this.law = law;
    this.ground = ground;
    this.limit = limit;
    this.ceiling = ceiling;
    braking = law.braking().toDouble();
    square = Math.min(entry, Math.min(limit, brakingCurve(0)));
    while (ground.metres() - covered > TINY && !stalled && Double.isFinite(square)) {
      if (!brake() && !hold()) {
        pull();
      }
    }
  }

  List<Spell> spells() {
    return spells;
  }

  double seconds() {
    return Spell.secondsOf(spells) + lag;
  }

  boolean stalls() {
    return stalled;
  }

  /** The square of the speed at the end. */
  double exit() {
    return square;
  }

  boolean does(Action action) {
    return spells.stream().anyMatch(spell -> spell.action() == action);
  }

  private double brakingCurve(double at) {
    return ceiling + 2 * braking * (ground.metres() - at);
  }

  private boolean isAt(double bound) {
    return square >= bound * (1 - TINY) - TINY;
  }

  private void advance(Action action, double metres, double next) {
    spells.add(new Spell(action, metres, Math.sqrt(square), Math.sqrt(next)));
    covered += metres;
    square = next;
  }

  /** On a climb that slows it more than its brakes would, it goes on pulling instead. */
  private boolean brake() {
    if (!isAt(brakingCurve(covered))) {
      return false;
    }
    double left = ground.metres() - covered;
    double metres = reachOf(-braking, left);
    if (metres > TINY) {
      advance(Action.BRAKING, metres, metres == left ? ceiling : brakingCurve(covered + metres));
    }
    return metres > TINY;
  }

  private boolean hold() {
    if (!isAt(limit)) {
      return false;
    }
    double metres =
        reachOf(0, ground.metres() - covered - Math.max(0, limit - ceiling) / (2 * braking));
    if (metres > TINY) {
      advance(Action.CRUISING, metres, limit);
    }
    return metres > TINY;
  }

  /** For how much of a distance the train can keep up an acceleration, at its present speed. */
  private double reachOf(double rate, double metres) {
    double speed = Math.sqrt(square);
    if (law.pull(speed, ground.gradientAt(covered)) < rate) {
      return 0;
    }
    double good = law.pull(speed, ground.gradientAt(covered + metres)) < rate ? 0 : metres;
    double bad = metres;
    while (bad - good > 1e-4) {
      double middle = (good + bad) / 2;
      if (law.pull(speed, ground.gradientAt(covered + middle)) < rate) {
        bad = middle;
      } else {
        good = middle;
      }
    }
    return good;
  }

  private void pull() {
    double speed = Math.sqrt(square);
    double rate = law.pull(speed, ground.gradientAt(covered));
    double metres = Math.min(ground.metres() - covered, stride(law, speed, rate));
    double next = squareAfter(law::pull, ground, covered, square, metres);
    stalled = (speed < CRAWL && rate < LEAST_GAIN) || next <= 0;
    if (stalled) {
      return;
    }
    double slope = (next - square) / metres;
    double part = metres;
    if (next > limit && !isAt(limit)) {
      part = (limit - square) / slope;
    }
    if (next > brakingCurve(covered + metres) && !isAt(brakingCurve(covered))) {
      part = Math.min(part, (brakingCurve(covered) - square) / (slope + 2 * braking));
    }
    advance(
        Action.ACCELERATING,
        part,
        Math.min(
            square + slope * part, Math.min(limit, Math.max(0, brakingCurve(covered + part)))));
    Spell made = spells.get(spells.size() - 1);
    double rise = law.pull(made.to(), ground.gradientAt(covered)) - rate;
    lag += rise > 0 ? rise * made.seconds() * made.seconds() / (6 * (made.from() + made.to())) : 0;
  }

  /** The length of one step of the integration. */
  private static double stride(ForceLaw law, double speed, double rate) {
    double seconds = law.steadyFor(rate);
    return seconds * (speed + Math.max(rate, LEAST_GAIN) * seconds / 2);
  }

  /**
   * The square of the speed after one step, which may lead backwards.
   *
   * @param rate the acceleration, by speed and gradient
   */
  static double squareAfter(
      DoubleBinaryOperator rate, Ground ground, double at, double square, double metres) {
    double middle = ground.gradientAt(at + metres / 2);
    double first = rate.applyAsDouble(root(square), ground.gradientAt(at));
    double second = rate.applyAsDouble(root(square + first * metres), middle);
    double third = rate.applyAsDouble(root(square + second * metres), middle);
    double fourth =
        rate.applyAsDouble(root(square + 2 * third * metres), ground.gradientAt(at + metres));
    return square + metres * (first + 2 * second + 2 * third + fourth) / 3;
  }

  private static double root(double square) {
    return Math.sqrt(Math.max(0, square));
  }

  /**
   * The most seconds that the ground can take between two speeds: the train brakes at once, and
   * pulls as late as it can. Infinite if it can come to rest on the way.
   */
  static double longest(ForceLaw law, Ground ground, double entry, double exit) {
    double braking = law.braking().toDouble();
    double at = ground.metres();
    double square = exit;
    double seconds = 0;
    while (square > Math.max(0, entry - 2 * braking * at) && at > TINY && Double.isFinite(square)) {
      double speed = Math.sqrt(square);
      double metres = Math.min(at, stride(law, speed, law.pull(speed, ground.gradientAt(at))));
      double slope = (square - squareAfter(law::pull, ground, at, square, -metres)) / metres;
      double meets = (square - entry + 2 * braking * at) / (slope + 2 * braking);
      if (slope > 0 && square / slope <= Math.min(metres, meets) + TINY) {
        return Double.POSITIVE_INFINITY;
      }
      double part = meets > 0 ? Math.min(metres, meets) : metres;
      square -= slope * part;
      seconds += 2 * part / (speed + root(square));
      at -= part;
      if (part < metres) {
        break;
      }
    }
    if (square <= TINY) {
      return Double.POSITIVE_INFINITY;
    }
    return seconds + (at > TINY ? 2 * at / (Math.sqrt(entry) + Math.sqrt(square)) : 0);
  }
}
