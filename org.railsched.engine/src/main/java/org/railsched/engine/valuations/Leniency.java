package org.railsched.engine.valuations;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.railsched.model.Constraint;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.Claim;
import org.railsched.model.operations.ClosedSpan;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.TrainOperation;

/**
 * Which way each parameter has to go for a plan to be likelier, as far as the model and the
 * refutations so far show.
 */
final class Leniency {
  /** By parameter: how many more of the refutations' rows hold above a value than below it. */
  private final Map<String, Long> votes = new HashMap<>();

  /** More track helps; more trains, closures and constraints do not. */
  Leniency(Operations operations) {
    if (operations.wholes().names().isEmpty()) {
      return;
    }
    List<Step> steps =
        operations.trains().stream()
            .map(TrainOperation::graph)
            .distinct()
            .flatMap(graph -> graph.steps().stream())
            .toList();
    steps.stream()
        .flatMap(step -> step.condition().rows().stream())
        .filter(operations.wholes()::decide)
        .distinct()
        .forEach(row -> row.negations().forEach(this::note));
    Stream.of(
            steps.stream().flatMap(step -> step.claims().stream()).map(Claim::condition),
            operations.closures().stream().map(ClosedSpan::condition),
            operations.constraints().stream().map(Constraint::condition),
            operations.trains().stream().flatMap(train -> train.booked().stream()))
        .flatMap(all -> all)
        .flatMap(condition -> condition.rows().stream())
        .distinct()
        .forEach(row -> row.inequalities().forEach(this::note));
  }

  /** Takes in an inequality under which plans are harder to find. */
  void note(LinearConstraint row) {
    row.expression()
        .terms()
        .forEach((name, factor) -> votes.merge(name, (long) factor.signum(), Long::sum));
  }

  /** The same for the rows of all that are refuted. They were made for these names. */
  void noteAll(List<SettledSet> sets, List<String> names) {
    long[] sums = new long[names.size()];
    for (SettledSet set : sets) {
      for (int i = 0; i < sums.length && set.refutedBy.isPresent(); i++) {
        sums[i] += set.leanings[i];
      }
    }
    for (int i = 0; i < sums.length; i++) {
      votes.merge(names.get(i), sums[i], Long::sum);
    }
  }

  long hardening(String name) {
    return votes.getOrDefault(name, 0L);
  }

  /**
   * Rises with each of the parameters of which more has mostly been the harder, and falls with the
   * reverse.
   */
  LinearExpression strain(List<String> names) {
    Map<String, Rational> signs = new HashMap<>();
    names.forEach(name -> signs.put(name, Rational.of(Long.signum(hardening(name)))));
    return LinearExpression.of(signs, Rational.ZERO);
  }
}
