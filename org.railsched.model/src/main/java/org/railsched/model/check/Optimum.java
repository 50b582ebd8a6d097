package org.railsched.model.check;

import java.util.Optional;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.Rational;

/**
 * How good an objective can be.
 *
 * @param best the best value found; the optimum itself if the verdict is complete
 * @param bound a value that is proved not to be beaten, if one is known
 */
public record Optimum(Objective objective, Extremum best, Optional<Rational> bound) {
  /** From values of {@link Objective#gain}. */
  public static Optimum ofGain(Objective objective, Extremum best, Optional<Rational> bound) {
    return objective.maximize()
        ? new Optimum(objective, best, bound)
        : new Optimum(objective, best.negate(), bound.map(Rational::negate));
  }
}
