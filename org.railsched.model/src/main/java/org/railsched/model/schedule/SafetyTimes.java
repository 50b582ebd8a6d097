package org.railsched.model.schedule;

import org.railsched.model.Margins;
import org.railsched.model.exact.Rational;

/**
 * How long a run takes over approaches and overlaps. Where its times leave open how it was driven,
 * these are the least that they allow.
 */
interface SafetyTimes {
  /** For a run whose times are wrong in any case. */
  SafetyTimes NONE =
      new SafetyTimes() {
        @Override
        public Rational lead(int waypoint, Margins.Approach approach) {
          return Rational.ZERO;
        }

        @Override
        public Rational trail(int waypoint, Rational metres) {
          return Rational.ZERO;
        }
      };

  /** Over the approach to the waypoint of this index. */
  Rational lead(int waypoint, Margins.Approach approach);

  /** Over so many metres after it. */
  Rational trail(int waypoint, Rational metres);
}
