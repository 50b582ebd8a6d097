package org.railsched.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.exact.Linear;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.exact.Row;
import org.railsched.model.schedule.Schedule;

/**
 * Improves a plan at one valuation until no train can arrive earlier unless another arrives later.
 * The effort is limited, so on a large model some gain may be left.
 */
final class Hastening {
  private static final int EFFORT = 300_000;
  private static final int MOST_ROUNDS = 60;

  private final Dispatcher dispatcher;
  private final Map<String, Rational> valuation;
  private Plan best;

  private Hastening(Dispatcher dispatcher, Plan plan, Map<String, Rational> valuation) {
    this.dispatcher = dispatcher;
    this.valuation = valuation;
    best = plan;
  }

  /**
   * The trains' runs at a valuation that the plan serves. A stop leaves them as far as they got.
   */
  static List<Schedule.Run> runs(
      Dispatcher dispatcher, Plan plan, Map<String, Rational> valuation) {
    Hastening hastening = new Hastening(dispatcher, plan, valuation);
    Halt.attempt(hastening::improve);
    return hastening.best.runs(valuation);
  }

  private void improve() {
    Formulas formulas = dispatcher.formulas();
    Problem problem = dispatcher.problem();
    List<Long> fixed = new ArrayList<>();
    for (String name : problem.unknowns().parameters()) {
      Row equation = Row.of(Linear.variable(name), Relation.EQUAL, Linear.of(valuation.get(name)));
      equation.inequalities().forEach(row -> fixed.add(formulas.of(row)));
    }
    long here = formulas.switchFor(fixed);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      problem.task().checkpoint();
      Timing timing = best.earliest(valuation);
      List<Long> demands = new ArrayList<>();
      List<Precedence> earlier = new ArrayList<>();
      for (Moment finish : problem.finishes()) {
        Moment now = Moment.ZERO.plus(Linear.of(timing.at(finish)));
        demands.add(formulas.of(Precedence.of(finish, now)));
        earlier.add(Precedence.of(finish, now, true));
      }
      demands.add(formulas.of(Alternatives.anyOf(Guard.NONE, earlier)));
      Optional<Plan> better =
          dispatcher.find(List.of(here, formulas.switchFor(demands)), EFFORT).plan();
      if (better.isEmpty() || !gains(better.get().earliest(valuation), timing)) {
        return;
      }
      best = better.get();
    }
  }

  /** Past a strict bound there is always an earlier time, but no better plan. */
  private boolean gains(Timing next, Timing last) {
    return dispatcher.problem().finishes().stream()
            .map(finish -> last.at(finish).minus(next.at(finish)))
            .reduce(Rational.ZERO, Rational::plus)
            .signum()
        > 0;
  }
}
