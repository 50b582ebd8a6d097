package org.railsched.engine.branching;

import java.util.List;
import org.railsched.engine.core.Instants;
import org.railsched.engine.core.Learner;
import org.railsched.engine.core.Trail;

/**
 * Lowers the largest charge where a delay can lower it. A ceiling on all charges is a set of
 * precedences, so it is found by bisection: each try is the first decision of the search.
 */
final class Ceiling {
  private final Learner learner;
  private final List<Fees.Fee> fees;
  private int literal = Trail.FALSE;
  private long height = -1;
  private long floor;

  Ceiling(Learner learner, List<Fees.Fee> fees) {
    this.learner = learner;
    this.fees = fees;
  }

  /** No solution below the limit costs less. */
  long floor() {
    return floor;
  }

  /** Sees to it that a ceiling below the limit is in force; false if one is already. */
  boolean press() {
    Trail trail = learner.trail();
    if (learner.limit() == Long.MAX_VALUE || (trail.isTrue(literal) && height < learner.limit())) {
      return false;
    }
    learner.restart();
    if (trail.isFalse(literal)) {
      floor = height + 1;
    }
    if (trail.isFalse(literal) || height >= learner.limit()) {
      height = floor + (learner.limit() - 1 - floor) / 2;
      literal = trail.newChoice();
      for (Fees.Fee fee : fees) {
        if (fee.minus() != Trail.ORIGIN) {
          long allowed = fee.most() + height / fee.charge().rate() * Instants.TICK;
          learner.edges().add(literal, fee.plus(), fee.minus(), -allowed, false);
        }
      }
    }
    learner.decide(literal);
    return true;
  }
}
