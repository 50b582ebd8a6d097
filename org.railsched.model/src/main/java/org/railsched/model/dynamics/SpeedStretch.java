package org.railsched.model.dynamics;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.railsched.model.dynamics.SquaredSpeed.Term;
import org.railsched.model.exact.Rational;
import org.railsched.model.movement.Incline;

/**
 * All that the time of a move depends on.
 *
 * <p>That time never rises with an unknown speed v. At constant rates it is the integral over the
 * distance of the largest of terms {@code (c*v^2 + k)^-1/2}, with c and k not negative, and so is
 * convex in {@code v^2}. {@link PaceSamples} rests on this.
 *
 * @param exit the speed that it does not end above
 * @param strong whether the train can hold each speed that it may have here
 */
record SpeedStretch(
    ForceLaw law,
    Rational distance,
    Incline incline,
    SquaredSpeed entry,
    SquaredSpeed limit,
    SquaredSpeed exit,
    boolean strong) {
  SpeedStretch endingAt(SquaredSpeed other) {
    return between(entry, other);
  }

  SpeedStretch between(SquaredSpeed start, SquaredSpeed end) {
    return new SpeedStretch(law, distance, incline, start, limit, end, strong);
  }

  SpeedStretch weakened() {
    return new SpeedStretch(law, distance, incline, entry, limit, exit, false);
  }

  Ground ground() {
    return new Ground(distance.toDouble(), incline.from().toDouble(), incline.to().toDouble());
  }

  Drive drive(Map<String, Rational> paces) {
    return new Drive(
        law, ground(), entry.roughlyAt(paces), limit.roughlyAt(paces), exit.roughlyAt(paces));
  }

  /** The unknown paces that its time depends on. */
  List<String> unknowns() {
    return distance.isZero() ? List.of() : speedUnknowns();
  }

  /** Those that its speeds depend on. */
  List<String> speedUnknowns() {
    return Stream.of(entry, limit, exit)
        .flatMap(speed -> speed.unknowns().stream())
        .map(Term::pace)
        .distinct()
        .toList();
  }

  /**
   * Itself; or two whose times add up to its own, if the train is sure to reach a known limit
   * between one unknown speed behind it and another ahead.
   */
  List<SpeedStretch> parts(SpeedRanges ranges) {
    if (!(law instanceof ConstantRates rates)
        || unknowns().size() < 2
        || limit.terms().size() != 1
        || !limit.unknowns().isEmpty()) {
      return List.of(this);
    }
    Rational top = ranges.lowest(limit);
    FastestRun slowest =
        new FastestRun(rates, distance, ranges.lowest(entry), top, ranges.lowest(exit));
    Rational first = slowest.accelerating();
    return slowest.cruising().signum() < 0
        ? List.of(this)
        : List.of(
            new SpeedStretch(law, first, incline, entry, limit, limit, true),
            new SpeedStretch(law, distance.minus(first), incline, limit, limit, exit, true));
  }

  Enclosure timeAt(Map<String, Rational> paces) {
    return distance.isZero() ? Enclosure.ZERO : law.time(this, paces);
  }

  /** For known speeds. Over a leg, these add up to no less than its true time. */
  Rational nominalTime() {
    return law instanceof ConstantRates rates && !distance.isZero()
        ? rates.runOf(this, Map.of()).map(FastestRun::nominalTime).orElse(Rational.ZERO)
        : timeAt(Map.of()).high();
  }

  /**
   * Whether its time is convex in the unknown pace too. It is if the unknown acts only as its own
   * limit: the pace at each point is then the larger of a constant and a multiple of the unknown.
   */
  boolean isConvex() {
    return strong && followsItsLimit();
  }

  boolean followsItsLimit() {
    return actsAsLimit(entry) && actsAsLimit(exit);
  }

  private boolean actsAsLimit(SquaredSpeed end) {
    return limit.terms().containsAll(end.unknowns());
  }

  /** The slope that its time approaches as the unknown pace grows, in metres. */
  Rational steepest() {
    return limit.unknowns().stream()
        .map(term -> term.factor().times(distance))
        .reduce(Rational.ZERO, Rational::max);
  }

  /** A convex stretch with the same limit that is never quicker than this one. */
  SpeedStretch convexBound() {
    return between(
        actsAsLimit(entry) ? entry : entry.atACrawl(), actsAsLimit(exit) ? exit : exit.atACrawl());
  }
}
