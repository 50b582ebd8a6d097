package org.railsched.engine.survey;

import java.util.List;
import java.util.Optional;
import org.railsched.engine.plan.ShelvedPlan;
import org.railsched.model.exact.Rational;

/**
 * The errand that lowers the bound on a gain in whole parameters. It asks ever further below the
 * bound while the proofs come, and less far when one does not come within a round.
 *
 * @param lot all that is open at or above its target
 * @param reach the share of the gap between the best and the bound that it tries to close at once
 */
record Scout(Lot lot, Rational reach) {
  private static final Rational HALF = Rational.of(1, 2);
  private static final Rational SHORTEST = Rational.of(1, 1024);

  static Scout first(Optional<Finding> best) {
    return new Scout(everything(best.map(Finding::plan)), Rational.of(1, 8));
  }

  private static Lot everything(Optional<ShelvedPlan> guide) {
    return new Lot(guide, List.of(Cell.EVERYTHING));
  }

  /** It never falls while the bound stands, so what the scout has settled stays settled. */
  Rational target(Rational best, Rational bound) {
    return bound.minus(bound.minus(best).times(reach).floor());
  }

  Scout after(Harvest harvest) {
    if (!harvest.findings().isEmpty()) {
      return new Scout(everything(harvest.rest().guide()), reach);
    }
    return harvest.rest().cells().isEmpty()
        ? new Scout(everything(lot.guide()), reach.plus(reach).min(HALF))
        : new Scout(harvest.rest(), reach.times(HALF).max(SHORTEST));
  }
}
