package org.railsched.model.schedule;

import java.util.List;
import java.util.function.IntFunction;
import org.railsched.model.Margins;
import org.railsched.model.exact.Rational;

/**
 * For a train that changes speed in no time, and so has no braking distance.
 *
 * @param least the least time from each waypoint to the next
 */
record SteadySafetyTimes(TimedRoute run, IntFunction<Rational> least) implements SafetyTimes {
  @Override
  public Rational lead(int waypoint, Margins.Approach approach) {
    return over(approach.metres(), waypoint - 1, -1);
  }

  @Override
  public Rational trail(int waypoint, Rational metres) {
    return over(metres, waypoint, 1);
  }

  private Rational over(Rational metres, int first, int direction) {
    List<Waypoint> waypoints = run.waypoints();
    Rational time = Rational.ZERO;
    Rational left = metres;
    for (int i = first;
        left.signum() > 0 && i >= 0 && i + 1 < waypoints.size() && !run.mustRestAt(i);
        i += direction) {
      Rational distance = waypoints.get(i + 1).distance().minus(waypoints.get(i).distance());
      Rational share = distance.compareTo(left) > 0 ? left.dividedBy(distance) : Rational.ONE;
      time = time.plus(least.apply(i).times(share));
      left = left.minus(distance);
    }
    return time;
  }
}
