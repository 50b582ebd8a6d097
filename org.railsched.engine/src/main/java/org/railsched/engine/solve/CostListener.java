package org.railsched.engine.solve;

import java.util.Optional;
import org.railsched.model.exact.Rational;

/** Hears how a search for the least cost gets on, on the thread that called it. */
@FunctionalInterface
public interface CostListener {
  CostListener NONE = (cost, bound) -> {};

  /**
   * Called for each cheaper plan and each higher bound.
   *
   * @param cost about that of the best plan, if there is one
   */
  void changed(Optional<Rational> cost, Rational bound);
}
