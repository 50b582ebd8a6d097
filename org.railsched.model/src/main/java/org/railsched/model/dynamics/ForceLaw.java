package org.railsched.model.dynamics;

import java.util.Map;
import java.util.Optional;
import org.railsched.model.Dynamics;
import org.railsched.model.exact.Rational;

/** How a train's speed changes. Under any law it brakes at one rate. */
interface ForceLaw {
  /** A move, driven as fast as it may be, and the speed at its end. */
  record Traverse(SpeedStretch stretch, SquaredSpeed exit) {}

  static ForceLaw of(Dynamics dynamics) {
    return dynamics.forces().isPresent()
        ? new Traction(dynamics)
        : new ConstantRates(dynamics.acceleration().orElseThrow(), dynamics.braking());
  }

  Rational braking();

  /**
   * The greatest acceleration at a speed, on a gradient. It is negative where the train slows even
   * so.
   */
  double pull(double speed, double gradient);

  /** For how many seconds an acceleration of this size is as good as constant. */
  double steadyFor(double acceleration);

  /**
   * Empty if the train stalls, whatever the unknown speeds are.
   *
   * @param bounds its exit is the speed that the move must not end above
   */
  Optional<Traverse> traverse(SpeedStretch bounds, SpeedRanges ranges);

  /** In seconds, for a stretch of some length. */
  Enclosure time(SpeedStretch stretch, Map<String, Rational> paces);

  /**
   * Whether squares of speeds are exact fractions, so that routes with the same profile have equal
   * states.
   */
  boolean isExact();
}
