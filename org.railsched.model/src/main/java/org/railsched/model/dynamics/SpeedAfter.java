package org.railsched.model.dynamics;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.exact.Rational;

/**
 * The square of the speed at the end of a stretch, where forces leave no formula for it in the
 * unknown pace. It never rises with that pace.
 */
final class SpeedAfter {

  private final SpeedStretch stretch;
  private final String pace;
  private final Map<Rational, Optional<Rational>> known = new HashMap<>();

  SpeedAfter(SpeedStretch stretch, String pace) {
    this.stretch = stretch;
    this.pace = pace;
  }

  /** Empty if it has no bound; zero if the train stalls. */
  Optional<Rational> at(Rational value) {
    return known.computeIfAbsent(value, this::drivenAt);
  }

  private Optional<Rational> drivenAt(Rational value) {
    Drive drive = stretch.drive(Map.of(pace, value));
    double exit = drive.stalls() ? 0 : drive.exit();
    // Rounded up, so that a limit which the train has reached is the lower, and stays exact.
    return Double.isInfinite(exit)
        ? Optional.empty()
        : Optional.of(Decimals.up(exit * (1 + 1e-12), Decimals.FINE));
  }
}
