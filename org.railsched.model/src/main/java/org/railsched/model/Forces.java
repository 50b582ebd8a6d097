package org.railsched.model;

import java.util.List;
import java.util.Optional;
import org.railsched.model.exact.Rational;

/**
 * What moves a train and what holds it back, in kilograms, newtons, watts and metres per second.
 *
 * @param rotating the share of the mass that is added for inertia
 * @param traction at least one point, by rising speed; straight between them, and level beyond
 * @param efficiency above 0, and at most 1
 * @param recovery the share of braking work that is credited
 * @param economy the share by which a leg may take longer than its quickest run, to save energy
 */
public record Forces(
    Rational mass,
    Rational rotating,
    List<Effort> traction,
    Optional<Rational> power,
    Resistance resistance,
    Rational efficiency,
    Rational recovery,
    Rational economy) {
  /** In metres per second squared. */
  public static final Rational GRAVITY = Rational.of(980_665, 100_000);

  public Forces {
    traction = List.copyOf(traction);
  }

  /** The greatest force at the wheel at one speed. */
  public record Effort(Rational speed, Rational force) {}

  /** At the speed v, it is {@code constant + linear * v + square * v * v}. None is negative. */
  public record Resistance(Rational constant, Rational linear, Rational square) {
    public static final Resistance NONE =
        new Resistance(Rational.ZERO, Rational.ZERO, Rational.ZERO);
  }
}
