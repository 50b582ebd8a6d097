package org.railsched.engine.gain;

import java.util.List;
import java.util.Optional;
import org.railsched.engine.branching.Doubts;
import org.railsched.engine.plan.Plan;
import org.railsched.engine.support.Budget;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.Unknowns;
import org.railsched.engine.valuations.ValuationSearch;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;

/**
 * Lowers the bound on a gain in whole parameters, with a solver of its own, so that it can work
 * beside the search for better plans. It asks ever further below the bound while the proofs come,
 * and less far when one does not come within a turn.
 */
final class BoundSearch {
  final ValuationSearch valuations;

  private final LinearExpression gain;
  private final Unknowns unknowns;

  /** The share of the gap between the best and the bound that it tries to close at once. */
  private Rational reach = Rational.of(1, 8);

  /** Null until its first turn. */
  private Rational bound;

  private Optional<Plan> plan = Optional.empty();

  BoundSearch(SearchContext context, LinearExpression gain) {
    this.gain = gain;
    unknowns = context.unknowns();
    valuations = new ValuationSearch(context, Doubts.NONE, gain);
  }

  /** No plan beats this. */
  Optional<Rational> bound() {
    return Optional.ofNullable(bound);
  }

  /** After a turn: one that beats the best, if it has come across any. */
  Optional<Plan> plan() {
    return plan;
  }

  void run(Rational best, Rational known, Budget budget) {
    bound = known;
    plan = Optional.empty();
    while (bound.compareTo(best) > 0 && plan.isEmpty() && !budget.isSpent()) {
      Rational target = bound.minus(bound.minus(best).times(reach).floor());
      plan =
          valuations
              .ask(
                  List.of(
                      LinearConstraint.of(gain, Relation.AT_LEAST, LinearExpression.of(target))))
              .next(budget);
      if (!valuations.isExhausted()) {
        reach = reach.dividedBy(Rational.of(2)).max(Rational.of(1, 1024));
        return;
      }
      Polyhedron below =
          unknowns
              .domain()
              .and(LinearConstraint.of(gain, Relation.LESS, LinearExpression.of(target)));
      bound = unknowns.wholes().highest(gain, below).flatMap(Extremum::value).orElse(best);
      reach = reach.plus(reach).min(Rational.of(1, 2));
    }
  }
}
