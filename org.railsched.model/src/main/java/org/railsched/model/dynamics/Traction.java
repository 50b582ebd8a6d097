package org.railsched.model.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.Dynamics;
import org.railsched.model.Forces;
import org.railsched.model.dynamics.SpeedProfile.Action;
import org.railsched.model.dynamics.SquaredSpeed.Term;
import org.railsched.model.exact.Rational;

/** Tractive effort against resistance and gradient. */
final class Traction implements ForceLaw {
  static final double JOULES_PER_KWH = 3.6e6;

  /**
   * The train is timed with this share of its force, which outweighs the error of the integration.
   */
  private static final double FORCE_USED = 1 - 2e-5;

  /** In seconds, for each move in which it pulls. */
  private static final double ALLOWANCE = 5e-5;

  private static final double LONGEST_STEP = 0.5;
  private static final double MOST_GAIN_IN_A_STEP = 0.05;

  /** A longer spell's work is summed in parts, since it may change from pulling to braking. */
  private static final double METRES_OF_WORK = 25;

  private final Dynamics dynamics;
  private final double[] speeds;
  private final double[] efforts;
  private final double[] resistance;
  private final double power;
  private final double cap;
  private final double weight;
  private final double inertia;
  private final double efficiency;
  private final double recovery;

  Traction(Dynamics dynamics) {
    this.dynamics = dynamics;
    Forces forces = dynamics.forces().orElseThrow();
    speeds = forces.traction().stream().mapToDouble(point -> point.speed().toDouble()).toArray();
    efforts = forces.traction().stream().mapToDouble(point -> point.force().toDouble()).toArray();
    Forces.Resistance terms = forces.resistance();
    resistance =
        new double[] {
          terms.constant().toDouble(), terms.linear().toDouble(), terms.square().toDouble()
        };
    power = forces.power().map(Rational::toDouble).orElse(Double.POSITIVE_INFINITY);
    cap = dynamics.acceleration().map(Rational::toDouble).orElse(Double.POSITIVE_INFINITY);
    weight = forces.mass().times(Forces.GRAVITY).toDouble();
    inertia = forces.mass().times(Rational.ONE.plus(forces.rotating())).toDouble();
    efficiency = forces.efficiency().toDouble();
    recovery = forces.recovery().toDouble();
  }

  @Override
  public Rational braking() {
    return dynamics.braking();
  }

  private double effort(double speed) {
    int found = Arrays.binarySearch(speeds, speed);
    int next = found < 0 ? -found - 1 : found;
    double force =
        next == 0 || next == speeds.length
            ? efforts[Math.max(0, next - 1)]
            : efforts[next - 1]
                + (efforts[next] - efforts[next - 1])
                    * (speed - speeds[next - 1])
                    / (speeds[next] - speeds[next - 1]);
    return Math.min(force, power / speed);
  }

  /** The acceleration without traction or brakes. */
  double coast(double speed, double gradient) {
    return -(resistance[0] + speed * (resistance[1] + speed * resistance[2]) + weight * gradient)
        / inertia;
  }

  @Override
  public double pull(double speed, double gradient) {
    return Math.min(cap, FORCE_USED * effort(speed) / inertia + coast(speed, gradient));
  }

  @Override
  public double steadyFor(double acceleration) {
    return Math.min(LONGEST_STEP, MOST_GAIN_IN_A_STEP / Math.abs(acceleration));
  }

  /**
   * The joules drawn to end with the square of the speed so much higher than by coasting; credited
   * if it is lower.
   */
  double drawnFor(double squareGained) {
    double work = inertia * squareGained / 2;
    return work > 0 ? work / efficiency : work * recovery;
  }

  /** In kWh, for spells that fill the ground. */
  double energyOf(List<Spell> spells, Ground ground) {
    double joules = 0;
    double at = 0;
    for (Spell whole : spells) {
      int parts = (int) Math.ceil(whole.metres() / METRES_OF_WORK);
      for (int i = 0; i < parts && whole.action() != Action.COASTING; i++) {
        Spell spell = whole.part(whole.metres() * i / parts, whole.metres() * (i + 1) / parts);
        double coasting =
            coast(
                spell.speedAt(spell.metres() / 2),
                ground.gradientAt(at + spell.metres() * (i + 0.5)));
        joules +=
            drawnFor(
                spell.to() * spell.to()
                    - spell.from() * spell.from()
                    - 2 * coasting * spell.metres());
      }
      at += whole.metres();
    }
    return joules / JOULES_PER_KWH;
  }

  @Override
  public Optional<Traverse> traverse(SpeedStretch bounds, SpeedRanges ranges) {
    SquaredSpeed lowest = ranges.lower(bounds.limit(), bounds.exit());
    if (bounds.distance().isZero()) {
      SquaredSpeed exit = ranges.lower(bounds.entry(), lowest);
      return Optional.of(new Traverse(bounds.endingAt(exit), exit));
    }
    Drive fastest = bounds.drive(ranges.fastest());
    if (fastest.stalls()) {
      return Optional.empty();
    }
    List<String> unknowns = bounds.unknowns();
    if (unknowns.isEmpty()) {
      SquaredSpeed exit = known(fastest.exit(), lowest, ranges);
      return Optional.of(
          new Traverse(
              fastest.does(Action.BRAKING) ? bounds : bounds.endingAt(SquaredSpeed.UNLIMITED),
              exit));
    }
    SpeedStretch free = bounds.endingAt(SquaredSpeed.UNLIMITED);
    Drive unbraked = free.drive(ranges.fastest());
    double weakest = weakestPull(unbraked, bounds.ground());
    SquaredSpeed reach;
    if (weakest >= 0 && free.followsItsLimit()) {
      // It holds any speed that it gets to here, so an unknown limit only cuts off its fastest run.
      reach = known(unbraked.exit(), bounds.limit(), ranges);
    } else {
      SpeedStretch source = weakest < -braking().toDouble() ? bounds : free;
      reach =
          source.unknowns().isEmpty()
              ? known(source.drive(Map.of()).exit(), bounds.limit(), ranges)
              : ranges.lower(bounds.limit(), ranges.after(source));
    }
    SquaredSpeed exit = ranges.lower(reach, bounds.exit());
    SpeedStretch stretch = exit.equals(reach) && weakest >= -braking().toDouble() ? free : bounds;
    return Optional.of(new Traverse(weakest >= 0 ? stretch : stretch.weakened(), exit));
  }

  /** A speed that is at one of its bounds stays exact. */
  private static SquaredSpeed known(double square, SquaredSpeed bounds, SpeedRanges ranges) {
    boolean bounded =
        bounds.terms().stream()
            .filter(Term::isKnown)
            .anyMatch(term -> term.constant().toDouble() <= square * (1 + 1e-8));
    return bounded || Double.isInfinite(square)
        ? bounds
        : ranges.lower(bounds, SquaredSpeed.of(Decimals.down(square, Decimals.FINE)));
  }

  /**
   * The least acceleration at any speed up to the drive's highest. Between two points of the
   * traction, it is least at one of them.
   */
  private double weakestPull(Drive drive, Ground ground) {
    double peak = Math.sqrt(drive.exit());
    for (Spell spell : drive.spells()) {
      peak = Math.max(peak, spell.from());
    }
    if (Double.isInfinite(peak) || drive.stalls()) {
      return Double.NEGATIVE_INFINITY;
    }
    double weakest = pull(peak, ground.steepest());
    for (int i = 0; i < speeds.length && speeds[i] < peak; i++) {
      weakest = Math.min(weakest, pull(speeds[i], ground.steepest()));
    }
    return weakest;
  }

  @Override
  public Enclosure time(SpeedStretch stretch, Map<String, Rational> paces) {
    Drive drive = stretch.drive(paces);
    if (drive.stalls()) {
      throw new IllegalStateException("a train stalls at a speed at which it was found not to");
    }
    if (!drive.does(Action.ACCELERATING)) {
      return new ConstantRates(braking(), braking()).time(stretch, paces);
    }
    Rational seconds = Decimals.down(drive.seconds() + ALLOWANCE, Decimals.FINE);
    return new Enclosure(seconds, seconds.plus(Decimals.FINE));
  }

  @Override
  public boolean isExact() {
    return false;
  }

  @Override
  public boolean equals(Object other) {
    return this == other || (other instanceof Traction that && dynamics.equals(that.dynamics));
  }

  /** Stretches are hashed very often, and a curve of traction may have hundreds of points. */
  @Override
  public int hashCode() {
    return Double.hashCode(inertia + efforts[0]);
  }
}
