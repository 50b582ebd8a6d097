package org.railsched.model.testing;

import java.util.function.BiFunction;
import org.railsched.model.Margins;
import org.railsched.model.exact.Rational;

/**
 * How long a run takes over approaches and overlaps.
 *
 * @param lead before the event of a number
 * @param trail over some metres after it
 */
record Sight(
    BiFunction<Integer, Margins.Approach, Rational> lead,
    BiFunction<Integer, Rational, Rational> trail) {
  /** For track that has neither. */
  static final Sight NONE = new Sight(Sight::unknown, Sight::unknown);

  private static Rational unknown(int event, Object distance) {
    throw new IllegalArgumentException("events alone do not tell the time over " + distance);
  }
}
