package org.railsched.engine.valuations;

import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.Technique;
import org.railsched.model.exact.Rational;

/**
 * How far beyond the best plan to ask next. A solver tends to give the next best plan, and there
 * are very many; so the stride doubles while plans are found, and is zero again when none is. A
 * proof is dear, and only the one for the stride zero is needed.
 */
public final class Stride {
  private final boolean used;
  private Rational gained = Rational.ZERO;
  private int successes;

  public Stride(SearchContext context) {
    used = context.uses(Technique.STRIDES);
  }

  /** Zero for the question whether there is any better plan at all. */
  public Rational length() {
    return used && successes > 1 ? Fragment.justBelow(gained).plus(Fragment.NEARLY) : Rational.ZERO;
  }

  public void succeeded(Rational gain) {
    gained = gained.plus(gain);
    successes++;
  }

  /** Returns false if it was zero already. */
  public boolean failed() {
    boolean positive = !length().isZero();
    gained = Rational.ZERO;
    successes = 0;
    return positive;
  }
}
