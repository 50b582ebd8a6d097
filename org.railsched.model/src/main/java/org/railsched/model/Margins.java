package org.railsched.model;

import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/**
 * How much longer track is blocked than a train is on it.
 *
 * @param setup before the train is at the point of approach
 * @param release after its tail has passed the overlap
 * @param overlap in metres beyond the track. A train's own margins have neither this nor an
 *     approach
 */
public record Margins(
    LinearExpression setup, LinearExpression release, Approach approach, Rational overlap) {
  public static final Margins NONE = new Margins(LinearExpression.ZERO, LinearExpression.ZERO);

  /**
   * How far short of the track a train begins to block it: some metres, or else its braking
   * distance.
   */
  public record Approach(Rational metres, boolean braking) {
    public static final Approach NONE = new Approach(Rational.ZERO, false);
    public static final Approach BRAKING = new Approach(Rational.ZERO, true);
  }

  /** With times alone. */
  public Margins(LinearExpression setup, LinearExpression release) {
    this(setup, release, Approach.NONE, Rational.ZERO);
  }

  /** Whether it has an approach or an overlap. */
  public boolean hasDistances() {
    return !approach.equals(Approach.NONE) || !overlap.isZero();
  }
}
