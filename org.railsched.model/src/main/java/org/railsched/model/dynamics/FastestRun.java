package org.railsched.model.dynamics;

import java.util.Optional;
import org.railsched.model.exact.Rational;

/**
 * The quickest way over a distance under one limit: accelerate, hold the peak speed, brake. Any of
 * the three may be missing. All speeds are squared.
 */
record FastestRun(
    ConstantRates dynamics, Rational distance, Rational entry, Rational peak, Rational exit) {
  private static final Rational TWO = Rational.of(2);

  /** In seconds: square roots are taken so finely that a time is off by a few of these at most. */
  private static final Rational PRECISION = Rational.of(1, 1_000_000_000);

  /** Enters and leaves as fast as it can, but not above the given speeds or the limit. */
  static FastestRun of(
      ConstantRates dynamics,
      Rational distance,
      Rational entry,
      Optional<Rational> limit,
      Rational exit) {
    Rational a = dynamics.acceleration();
    Rational b = dynamics.braking();
    Rational in = entry.min(exit.plus(change(b, distance)));
    Rational out = exit.min(entry.plus(change(a, distance)));
    Rational meeting =
        change(a.times(b), distance).plus(b.times(in)).plus(a.times(out)).dividedBy(a.plus(b));
    Rational peak = limit.map(meeting::min).orElse(meeting);
    return new FastestRun(dynamics, distance, in.min(peak), peak, out.min(peak));
  }

  /** By how much the square of the speed changes over a distance. */
  static Rational change(Rational rate, Rational distance) {
    return TWO.times(rate).times(distance);
  }

  /** The distance over which it gains speed. */
  public Rational accelerating() {
    return peak.minus(entry).dividedBy(TWO.times(dynamics.acceleration()));
  }

  /** The distance over which it loses speed. */
  public Rational braking() {
    return peak.minus(exit).dividedBy(TWO.times(dynamics.braking()));
  }

  /** The distance over which it runs at the limit. */
  public Rational cruising() {
    return distance.minus(accelerating()).minus(braking());
  }

  private Rational grid() {
    return PRECISION.times(Decimals.gridWithin(dynamics.acceleration().min(dynamics.braking())));
  }

  /**
   * The time, with every root taken from above. The error at a speed that the train passes through
   * cancels in the next move, so a sum of these is never too short, and exact if its peaks are.
   */
  Rational nominalTime() {
    Rational top = Enclosure.root(peak, grid()).high();
    return (cruising().isZero() ? Rational.ZERO : cruising().dividedBy(top))
        .plus(top.minus(Enclosure.root(entry, grid()).high()).dividedBy(dynamics.acceleration()))
        .plus(top.minus(Enclosure.root(exit, grid()).high()).dividedBy(dynamics.braking()));
  }

  /** In seconds. */
  public Enclosure time() {
    Rational grid = grid();
    Enclosure top = Enclosure.root(peak, grid);
    Rational cruising = cruising();
    // It cruises only at a limit, whose root is exact.
    Enclosure time =
        cruising.isZero() ? Enclosure.ZERO : Enclosure.exactly(cruising.dividedBy(top.low()));
    if (!entry.equals(peak)) {
      time = time.plus(top.minus(Enclosure.root(entry, grid)).dividedBy(dynamics.acceleration()));
    }
    if (!exit.equals(peak)) {
      time = time.plus(top.minus(Enclosure.root(exit, grid)).dividedBy(dynamics.braking()));
    }
    return time;
  }
}
