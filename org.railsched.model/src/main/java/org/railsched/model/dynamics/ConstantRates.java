package org.railsched.model.dynamics;

import java.util.Map;
import java.util.Optional;
import org.railsched.model.exact.Rational;

/**
 * One rate of acceleration, at any speed and on any gradient. Squares of speeds then stay
 * fractions.
 */
record ConstantRates(Rational acceleration, Rational braking) implements ForceLaw {
  @Override
  public double pull(double speed, double gradient) {
    return acceleration.toDouble();
  }

  @Override
  public double steadyFor(double rate) {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public Optional<Traverse> traverse(SpeedStretch bounds, SpeedRanges ranges) {
    SquaredSpeed reach = ranges.lower(bounds.limit(), bounds.entry().plus(gained(bounds)));
    SquaredSpeed exit = ranges.lower(reach, bounds.exit());
    return Optional.of(new Traverse(bounds.endingAt(exit), exit));
  }

  private Rational gained(SpeedStretch stretch) {
    return FastestRun.change(acceleration, stretch.distance());
  }

  @Override
  public Enclosure time(SpeedStretch stretch, Map<String, Rational> paces) {
    return runOf(stretch, paces).map(FastestRun::time).orElse(Enclosure.ZERO);
  }

  /** Empty if nothing bounds its speed. */
  Optional<FastestRun> runOf(SpeedStretch stretch, Map<String, Rational> paces) {
    Optional<Rational> exit = stretch.exit().at(paces);
    return stretch
        .entry()
        .at(paces)
        .or(() -> exit.map(FastestRun.change(braking, stretch.distance())::plus))
        .map(
            in ->
                FastestRun.of(
                    this,
                    stretch.distance(),
                    in,
                    stretch.limit().at(paces),
                    exit.orElseGet(() -> in.plus(gained(stretch)))));
  }

  @Override
  public boolean isExact() {
    return true;
  }
}
