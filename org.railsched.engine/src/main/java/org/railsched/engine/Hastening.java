package org.railsched.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.railsched.model.exact.Linear;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Schedule;

/**
 * Improves a plan at one valuation until no train can arrive earlier unless another arrives later.
 * The effort is limited, so on a large model some gain may be left.
 */
final class Hastening {
  private static final int EFFORT = 1_000_000;

  private final Problem problem;
  private final Map<String, Rational> valuation;
  private Plan best;

  private Hastening(Plan plan, Map<String, Rational> valuation) {
    problem = plan.problem();
    this.valuation = problem.unknowns().complete(valuation);
    best = plan;
  }

  /**
   * The trains' runs at a valuation that the plan serves. A stop leaves them as far as they got.
   */
  static List<Schedule.Run> runs(Plan plan, Map<String, Rational> valuation) {
    Hastening hastening = new Hastening(plan, valuation);
    Halt.attempt(hastening::improve);
    return hastening.best.runs(valuation);
  }

  private void improve() {
    problem.task().checkpoint();
    List<Rational> finishes = finishes(best);
    try (Dispatcher dispatcher =
        new Dispatcher(problem, new Scope(valuation, Map.of(), by(finishes, false)), List.of())) {
      dispatcher.limitEffort(EFFORT);
      while (true) {
        dispatcher.demand(Alternatives.anyOf(Guard.NONE, by(finishes, true)));
        Optional<Plan> better = dispatcher.find(List.of()).plan();
        List<Rational> next = better.map(this::finishes).orElse(finishes);
        // Past a strict bound there is always an earlier time, but no better plan.
        if (total(next).compareTo(total(finishes)) >= 0) {
          return;
        }
        best = better.orElseThrow();
        finishes = next;
        dispatcher.demand(new Alternatives(Guard.NONE, List.of(by(finishes, false))));
      }
    }
  }

  private List<Rational> finishes(Plan plan) {
    return problem.finishes().stream().map(plan.earliest(valuation)::at).toList();
  }

  private List<Precedence> by(List<Rational> times, boolean strictly) {
    return IntStream.range(0, times.size())
        .mapToObj(
            train ->
                Precedence.of(
                    problem.finishes().get(train),
                    Moment.ZERO.plus(Linear.of(times.get(train))),
                    strictly))
        .toList();
  }

  private static Rational total(List<Rational> times) {
    return times.stream().reduce(Rational.ZERO, Rational::plus);
  }
}
