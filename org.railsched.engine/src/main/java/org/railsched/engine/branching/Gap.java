package org.railsched.engine.branching;

import org.railsched.engine.core.Instants;
import org.railsched.model.exact.LinearExpression;

/**
 * A time between two events, in ticks.
 *
 * @param exact as it depends on the parameters; null unless the learner keeps provisos
 */
record Gap(long ticks, LinearExpression exact) {
  /** Stands for a limit that is not there. */
  static final Gap ENDLESS = new Gap(Instants.NEVER, null);

  boolean isEndless() {
    return ticks >= Instants.NEVER / 2;
  }

  Gap plus(Gap other) {
    if (isEndless() || other.isEndless()) {
      return ENDLESS;
    }
    return new Gap(ticks + other.ticks, exact == null ? null : exact.plus(other.exact));
  }

  Gap negate() {
    return new Gap(-ticks, exact == null ? null : exact.negate());
  }
}
