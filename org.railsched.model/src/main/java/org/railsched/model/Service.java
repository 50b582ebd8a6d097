package org.railsched.model;

import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/**
 * How often a train runs. Each run is the interval later than the one before.
 *
 * @param runs 1 if it is endless, since the first run then stands for all
 * @param endless whether there is a run for every whole multiple of the interval, before the first
 *     run too
 * @param routes over how many routes the runs take turns. Runs on one route are alike at every
 *     point; the others only where they leave a name of the connection
 */
public record Service(int runs, LinearExpression interval, boolean endless, int routes) {
  public static final Service ONCE = new Service(1, LinearExpression.ZERO);

  /** So many runs on one route. */
  public Service(int runs, LinearExpression interval) {
    this(runs, interval, false, 1);
  }

  public Service {
    routes = endless ? routes : Math.min(routes, runs);
  }

  public static Service endless(LinearExpression interval) {
    return new Service(1, interval, true, 1);
  }

  /** The same runs, taking turns over so many routes. */
  public Service alternating(int turns) {
    return new Service(runs, interval, endless, turns);
  }

  /** Whether there is more than one run. */
  public boolean repeats() {
    return endless || runs > 1;
  }

  /** From one run to the next on the same route. */
  public LinearExpression cycle() {
    return interval.times(Rational.of(routes));
  }

  /** How much later than the first a run is. Runs count from 1. */
  public LinearExpression offset(int run) {
    return interval.times(Rational.of(run - 1L));
  }
}
