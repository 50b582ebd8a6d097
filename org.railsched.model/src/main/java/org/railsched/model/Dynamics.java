package org.railsched.model;

import java.util.Optional;
import org.railsched.model.exact.Rational;

/**
 * How a train gains and loses speed. The rates are positive, in metres per second squared.
 *
 * @param acceleration without forces it is present and constant; with them it is a cap
 */
public record Dynamics(Optional<Rational> acceleration, Rational braking, Optional<Forces> forces) {
  /** At constant rates. */
  public Dynamics(Rational acceleration, Rational braking) {
    this(Optional.of(acceleration), braking, Optional.empty());
  }

  Dynamics flatOut() {
    return new Dynamics(
        acceleration,
        braking,
        forces.map(
            old ->
                new Forces(
                    old.mass(),
                    old.rotating(),
                    old.traction(),
                    old.power(),
                    old.resistance(),
                    old.efficiency(),
                    old.recovery(),
                    Rational.ZERO)));
  }

  /** The share by which a leg may take longer, to save energy. */
  public Rational economy() {
    return forces.map(Forces::economy).orElse(Rational.ZERO);
  }
}
