package org.railsched.model.schedule;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.railsched.model.Margins;
import org.railsched.model.exact.Rational;

/**
 * For a train that accelerates, rounded down to a millisecond.
 *
 * @param legs those of every way to explain all its times
 * @param error in seconds, by which two right calculations may differ
 * @param stretch one plus the supplement
 */
record DrivenSafetyTimes(List<DrivenLeg> legs, double error, Rational stretch)
    implements SafetyTimes {
  @Override
  public Rational lead(int waypoint, Margins.Approach approach) {
    return least(waypoint, leg -> leg.lead(waypoint, approach));
  }

  @Override
  public Rational trail(int waypoint, Rational metres) {
    return least(waypoint, leg -> leg.trail(waypoint, metres.toDouble()));
  }

  private Rational least(int waypoint, ToDoubleFunction<DrivenLeg> time) {
    if (legs.stream().anyMatch(leg -> leg.first() == waypoint)) {
      return Rational.ZERO;
    }
    double seconds =
        legs.stream()
            .filter(leg -> leg.first() < waypoint && waypoint < leg.end())
            .mapToDouble(time)
            .min()
            .orElse(0);
    return Rational.of((long) (Math.max(0, seconds - error) * 1000 + 1e-7), 1000).times(stretch);
  }
}
