package org.railsched.engine.problem;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.railsched.model.Condition;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.Operations;

/** Puts conditions on the number of sets into the form of a {@link Problem}. */
final class SetCounts {
  private SetCounts() {}

  /**
   * The tallies of a condition that counts sets.
   *
   * @param bound that of the condition, without the fixed unknowns
   * @param numbers those of the trains, by their names
   */
  static List<Problem.Tally> of(
      Condition condition,
      LinearExpression bound,
      Problem problem,
      Operations operations,
      Map<String, Integer> numbers) {
    Map<Integer, Rational> factors = new LinkedHashMap<>();
    LinearExpression rest = bound.negate();
    for (Map.Entry<String, Rational> term : condition.sets().entrySet()) {
      for (String name : new TreeSet<>(operations.linkage().around(List.of(term.getKey())))) {
        int train = numbers.get(name);
        Problem.Runner runner = problem.runner(train);
        rest =
            rest.plus(term.getValue().times(Rational.of(runner.beats() > 0 ? 0 : runner.runs())));
        problem.meetings(train).stream()
            .filter(meeting -> meeting.first().get(0).train() == train)
            .forEach(meeting -> factors.merge(meeting.number(), term.getValue(), Rational::plus));
      }
    }
    boolean strict = condition.relation().isStrict();
    Problem.Tally above = new Problem.Tally(factors, rest, strict);
    Map<Integer, Rational> negated = new LinkedHashMap<>(factors);
    negated.replaceAll((meeting, factor) -> factor.negate());
    Problem.Tally below = new Problem.Tally(negated, rest.negate(), strict);
    return switch (condition.relation()) {
      case LESS, AT_MOST -> List.of(above);
      case EQUAL -> List.of(above, below);
      case AT_LEAST, GREATER -> List.of(below);
    };
  }
}
