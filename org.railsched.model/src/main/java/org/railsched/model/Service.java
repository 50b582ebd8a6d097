package org.railsched.model;

import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/**
 * How often a train runs. Each run is the interval later than the one before.
 *
 * @param runs 1 if it is endless, since the first run then stands for all. If a parameter counts
 *     them, the most that there can be
 * @param endless whether there is a run for every whole multiple of the interval, before the first
 *     run too
 * @param routes over how many routes the runs take turns. Runs on one route are alike at every
 *     point; the others only where they leave a name of the connection
 * @param inStep if not, there is no interval, and each run has a route and times of its own
 */
public record Service(
    int runs, LinearExpression interval, boolean endless, int routes, boolean inStep) {
  public static final Service ONCE = new Service(1, LinearExpression.ZERO);

  /** So many runs on one route. */
  public Service(int runs, LinearExpression interval) {
    this(runs, interval, false, 1);
  }

  public Service(int runs, LinearExpression interval, boolean endless, int routes) {
    this(runs, interval, endless, routes, true);
  }

  /** So many runs, each at times of its own. */
  public static Service paths(int runs) {
    return new Service(runs, LinearExpression.ZERO, false, runs, false);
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
