package org.railsched.model.schedule;

import static org.railsched.model.schedule.TimedText.moment;
import static org.railsched.model.schedule.TimedText.span;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Source;
import org.railsched.model.Visit;
import org.railsched.model.Wish;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.schedule.Violation.Rule;

/** Holds the visits of a schedule against the constraints, and prices the wishes that it misses. */
final class ConstraintCheck {
  private final Map<RunName, TimedRoute> runs;
  private final Schedule schedule;
  private final List<Violation> violations = new ArrayList<>();
  private final Optional<Rational> cost;

  ConstraintCheck(Railway railway, Schedule schedule, Map<RunName, TimedRoute> runs) {
    this.runs = runs;
    this.schedule = schedule;
    railway.constraints().forEach(this::check);
    Optional<Rational> sum = Optional.of(Rational.ZERO);
    for (Wish wish : railway.wishes()) {
      sum = happens("wish", wish.aim()) ? sum.map(price(wish)::plus) : Optional.empty();
    }
    cost = sum;
    cost.ifPresent(this::checkCost);
  }

  List<Violation> violations() {
    return violations;
  }

  Optional<Rational> cost() {
    return cost;
  }

  Optional<Rational> timeOf(Visit visit) {
    return Optional.ofNullable(runs.get(runOf(visit))).flatMap(run -> run.timeOf(visit));
  }

  private static RunName runOf(Visit visit) {
    return new RunName(visit.train(), visit.run());
  }

  private static String nameOf(Constraint constraint) {
    return constraint.label().orElse(constraint.text());
  }

  private boolean happens(String kind, Constraint constraint) {
    boolean all = true;
    for (Visit visit : constraint.visits()) {
      TimedRoute run = runs.get(runOf(visit));
      if (run == null) {
        // A run that is missing or off its route has been named as such.
        all = false;
      } else if (run.timeOf(visit).isEmpty()) {
        violations.add(
            new Violation(
                Rule.VISIT,
                constraint.source(),
                "%s %s needs %s to happen exactly once",
                kind,
                nameOf(constraint),
                visit));
        return false;
      }
    }
    return all;
  }

  private Optional<Condition> firstBroken(List<Condition> conditions) {
    for (Condition condition : conditions) {
      if (!condition.relation().holds(left(condition), right(condition))) {
        return Optional.of(condition);
      }
    }
    return Optional.empty();
  }

  private void check(Constraint constraint) {
    if (!happens("constraint", constraint)) {
      return;
    }
    List<Object> failures = new ArrayList<>();
    for (List<Condition> side : constraint.alternatives()) {
      Optional<Condition> broken = firstBroken(side);
      if (broken.isEmpty()) {
        return;
      }
      failures.add(failure(broken.get()));
    }
    TimedText all =
        new TimedText(String.join(", and ", Collections.nCopies(failures.size(), "%s")), failures);
    violations.add(
        new Violation(
            Rule.CONSTRAINT,
            constraint.source(),
            "constraint %s is broken: %s",
            nameOf(constraint),
            all));
  }

  private TimedText failure(Condition condition) {
    Rational left = left(condition);
    Rational right = right(condition);
    Relation relation = condition.relation();
    String template = "%s is not %s %s";
    if (condition.plus().isPresent()) {
      return condition.minus().isPresent()
          ? TimedText.of(template, span(left), relation.symbol(), span(right))
          : TimedText.of(template, moment(left), relation.symbol(), moment(right));
    }
    return condition.minus().isPresent()
        ? TimedText.of(
            template, moment(left.negate()), relation.mirrored().symbol(), moment(right.negate()))
        : TimedText.of("the values of the parameters do not meet it");
  }

  private Rational left(Condition condition) {
    return condition.difference(visit -> timeOf(visit).orElseThrow());
  }

  private Rational right(Condition condition) {
    return condition.bound().valueAt(schedule.valuation());
  }

  private Rational price(Wish wish) {
    Rational missed = Rational.ZERO;
    for (Condition condition : wish.aim().conditions()) {
      Rational over = left(condition).minus(right(condition));
      missed =
          missed.max(
              switch (condition.relation()) {
                case LESS, AT_MOST -> over;
                case EQUAL -> over.abs();
                case AT_LEAST, GREATER -> over.negate();
              });
    }
    return missed.times(wish.weight());
  }

  private void checkCost(Rational actual) {
    schedule
        .cost()
        .filter(stated -> !stated.equals(actual))
        .ifPresent(stated -> wrongCost("the cost is given as %s", stated, actual));
    schedule
        .costBound()
        .filter(bound -> bound.compareTo(actual) > 0)
        .ifPresent(bound -> wrongCost("no schedule is said to cost less than %s", bound, actual));
  }

  private void wrongCost(String claim, Rational stated, Rational actual) {
    violations.add(
        new Violation(
            Rule.COST,
            Source.NONE,
            "%s, but the wishes that this schedule misses cost %s",
            TimedText.of(claim, stated),
            actual));
  }
}
