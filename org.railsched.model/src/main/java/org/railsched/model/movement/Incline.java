package org.railsched.model.movement;

import org.railsched.model.exact.Rational;

/**
 * The mean gradient under a train at the start and the end of a move; positive uphill. It changes
 * evenly between them.
 */
public record Incline(Rational from, Rational to) {
  public static final Incline LEVEL = new Incline(Rational.ZERO, Rational.ZERO);
}
