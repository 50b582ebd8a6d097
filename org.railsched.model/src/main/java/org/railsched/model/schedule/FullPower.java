package org.railsched.model.schedule;

import java.util.function.DoubleBinaryOperator;
import java.util.function.Predicate;

/** Follows an acceleration through time, in Runge-Kutta steps whose length adapts to the error. */
final class FullPower {
  /** In metres per second, for one step. */
  private static final double ERROR = 1e-9;

  private static final double SHORTEST_STEP = 1e-7;
  private static final int HALVINGS = 56;

  /** Where a train is, and how fast, so many seconds after its last such point. */
  record Fix(double metres, double speed, double seconds) {}

  private final DoubleBinaryOperator rate;
  private final double longestStep;
  private double step;

  /** The rate is by distance and speed. If it is constant, a step of any length is exact. */
  FullPower(DoubleBinaryOperator rate, boolean constant) {
    this.rate = rate;
    longestStep = constant ? Double.POSITIVE_INFINITY : 1;
    step = constant ? 64 : 1;
  }

  /** One step on, or only until the condition begins to hold. */
  Fix after(Fix from, Predicate<Fix> ends) {
    Fix to = inTwoHalves(from, step);
    while (step > SHORTEST_STEP
        && Math.abs(to.speed - inOne(from, step).speed) > ERROR * (1 + Math.abs(to.speed))) {
      step /= 2;
      to = inTwoHalves(from, step);
    }
    // A crawl may last for days, and is followed metre by metre.
    step = Math.min(2 * step, Math.max(longestStep, 1 / Math.max(1e-3, to.speed)));
    double early = 0;
    for (int i = ends.test(to) ? HALVINGS : 0; i > 0; i--) {
      Fix middle = inTwoHalves(from, (early + to.seconds) / 2);
      if (ends.test(middle)) {
        to = middle;
      } else {
        early = middle.seconds;
      }
    }
    return to;
  }

  private Fix inTwoHalves(Fix from, double seconds) {
    Fix end = inOne(inOne(from, seconds / 2), seconds / 2);
    return new Fix(end.metres, end.speed, seconds);
  }

  private Fix inOne(Fix from, double seconds) {
    double half = seconds / 2;
    double v1 = from.speed;
    double a1 = rate.applyAsDouble(from.metres, v1);
    double v2 = v1 + half * a1;
    double a2 = rate.applyAsDouble(from.metres + half * v1, v2);
    double v3 = v1 + half * a2;
    double a3 = rate.applyAsDouble(from.metres + half * v2, v3);
    double v4 = v1 + seconds * a3;
    double a4 = rate.applyAsDouble(from.metres + seconds * v3, v4);
    return new Fix(
        from.metres + seconds * (v1 + 2 * v2 + 2 * v3 + v4) / 6,
        v1 + seconds * (a1 + 2 * a2 + 2 * a3 + a4) / 6,
        seconds);
  }
}
