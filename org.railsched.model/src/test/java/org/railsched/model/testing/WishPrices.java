package org.railsched.model.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.railsched.model.Condition;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;

/**
 * The least that some prices can come to within a zone, as a linear programme over their visits.
 */
final class WishPrices {
  private final Rational tick;
  private final Set<Integer> times = new TreeSet<>(Set.of(0));
  private final List<LinearConstraint> misses = new ArrayList<>();
  private final Map<List<Long>, Extremum> known = new HashMap<>();
  private LinearExpression cost = LinearExpression.ZERO;

  WishPrices(Timebase base, List<Precedences.Price> wishes, Map<String, Rational> valuation) {
    tick = base.tick();
    for (int i = 0; i < wishes.size(); i++) {
      LinearExpression missed = LinearExpression.variable("missed" + i);
      cost = cost.plus(missed.times(wishes.get(i).weight()));
      misses.add(LinearConstraint.nonNegative(missed));
      for (Condition condition : wishes.get(i).conditions()) {
        LinearExpression over =
            at(base.moment(condition.plus()))
                .minus(at(base.moment(condition.minus())))
                .plus(condition.bound().valueAt(valuation).negate());
        if (condition.relation() != Relation.AT_LEAST) {
          misses.add(LinearConstraint.nonNegative(missed.minus(over)));
        }
        if (condition.relation() != Relation.AT_MOST) {
          misses.add(LinearConstraint.nonNegative(missed.plus(over)));
        }
      }
    }
  }

  private LinearExpression at(Timebase.Moment moment) {
    times.add(moment.time());
    return time(moment.time()).plus(tick.times(Rational.of(moment.offset())));
  }

  private static LinearExpression time(int time) {
    return time == 0 ? LinearExpression.ZERO : LinearExpression.variable("time" + time);
  }

  Extremum least(Zone zone) {
    List<Long> bounds = new ArrayList<>();
    times.forEach(plus -> times.forEach(minus -> bounds.add(zone.between(plus, minus))));
    return known.computeIfAbsent(bounds, key -> solve(zone));
  }

  /** A zone's bounds are tight, so those among some times say all that it says about them. */
  private Extremum solve(Zone zone) {
    List<LinearConstraint> rows = new ArrayList<>(misses);
    for (int plus : times) {
      for (int minus : times) {
        long bound = zone.between(plus, minus);
        if (plus != minus && bound != Zone.NO_BOUND) {
          rows.add(
              LinearConstraint.of(
                  time(plus).minus(time(minus)),
                  (bound & 1) == 0 ? Relation.LESS : Relation.AT_MOST,
                  LinearExpression.of(tick.times(Rational.of(bound >> 1)))));
        }
      }
    }
    return new Polyhedron(rows).lowest(cost).orElseThrow();
  }
}
