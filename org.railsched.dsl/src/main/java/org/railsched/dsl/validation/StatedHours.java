package org.railsched.dsl.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.railsched.dsl.lowering.Values;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/** The times that the constraints keep each train's first run after, and before. */
final class StatedHours {
  private final Map<String, Rational> notBefore = new HashMap<>();
  private final Map<String, List<LinearExpression>> deadlines = new HashMap<>();
  private final Values values;

  StatedHours(Railway railway, Values values) {
    this.values = values;
    railway.constraints().stream()
        .filter(
            constraint -> !constraint.hasAlternatives() && constraint.condition().rows().isEmpty())
        .flatMap(Constraint::allConditions)
        .filter(
            condition ->
                condition.isPlain() && condition.plus().isPresent() && condition.minus().isEmpty())
        .forEach(condition -> note(condition.plus().orElseThrow(), TimeBound.of(condition)));
  }

  private void note(Visit visit, TimeBound limit) {
    if (limit.isLower() && visit.run() == 1) {
      values
          .least(limit.bound())
          .ifPresent(time -> notBefore.merge(visit.train(), time, Rational::max));
    }
    if (limit.isUpper()) {
      deadlines.computeIfAbsent(visit.train(), train -> new ArrayList<>()).add(limit.bound());
    }
  }

  /** The latest of the times that some visit may not come before. */
  Rational notBefore(Train train) {
    return notBefore.getOrDefault(train.name(), Rational.ZERO);
  }

  /** Whether some visit must come by a time that has an upper end. */
  boolean hasDeadline(Train train) {
    return deadlinesOf(train).anyMatch(deadline -> values.most(deadline).isPresent());
  }

  /** Whether some visit must come before a time, whatever the parameters. */
  boolean isDueBefore(Train train, LinearExpression time) {
    return deadlinesOf(train)
        .flatMap(deadline -> values.most(deadline.minus(time)).stream())
        .anyMatch(excess -> excess.signum() < 0);
  }

  private Stream<LinearExpression> deadlinesOf(Train train) {
    return deadlines.getOrDefault(train.name(), List.of()).stream();
  }
}
