package org.railsched.model.schedule;

import static org.railsched.model.schedule.TimedText.moment;
import static org.railsched.model.schedule.TimedText.span;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Service;
import org.railsched.model.Source;
import org.railsched.model.Visit;
import org.railsched.model.Wish;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.schedule.Violation.Rule;

/** Holds the visits of a schedule against the constraints, and prices the wishes that it misses. */
final class ConstraintCheck {
  private final Roster roster;
  private final TurnRounds rounds;
  private final Map<String, Service> services = new HashMap<>();
  private final Schedule schedule;
  private final List<Violation> violations = new ArrayList<>();
  private final Optional<Rational> cost;

  ConstraintCheck(Railway railway, Schedule schedule, Roster roster, TurnRounds rounds) {
    this.roster = roster;
    this.rounds = rounds;
    railway.trains().forEach(train -> services.put(train.name(), train.service()));
    this.schedule = schedule;
    railway.constraints().stream().flatMap(this::inForce).forEach(this::check);
    Optional<Rational> sum = Optional.of(roster.cancelling());
    for (Wish wish : railway.wishes()) {
      for (Constraint aim : inForce(wish.aim()).toList()) {
        sum =
            happens("wish", aim)
                ? sum.map(price(new Wish(aim, wish.weight()))::plus)
                : Optional.empty();
      }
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
    return roster
        .copyOf(runOf(visit))
        .flatMap(copy -> copy.run().timeOf(visit).map(copy.later()::plus));
  }

  private boolean isMade(Visit visit) {
    return !roster.isAbsent(runOf(visit));
  }

  /** Nothing if it is void; else the constraint, with those runs of a change that are made. */
  private Stream<Constraint> inForce(Constraint constraint) {
    boolean counted =
        constraint
            .allConditions()
            .flatMap(each -> each.sets().keySet().stream())
            .noneMatch(train -> roster.isAbsent(new RunName(train, 1)));
    if (!constraint.condition().contains(schedule.valuation()) || !counted) {
      return Stream.empty();
    }
    List<List<Condition>> open =
        constraint.alternatives().stream()
            .filter(side -> side.stream().flatMap(Condition::visits).allMatch(this::isMade))
            .toList();
    return switch (constraint.origin()) {
      case STATED, JOURNEY ->
          Stream.of(constraint).filter(any -> constraint.visits().stream().allMatch(this::isMade));
      case CONNECTION -> Stream.of(constraint.with(constraint.alternatives(), List.of()));
      case CHANGE -> Stream.of(constraint.with(open, List.of())).filter(any -> !open.isEmpty());
    };
  }

  private static RunName runOf(Visit visit) {
    return new RunName(visit.train(), visit.run());
  }

  private static String nameOf(Constraint constraint) {
    return constraint.label().orElse(constraint.text());
  }

  private boolean happens(String kind, Constraint constraint) {
    boolean all =
        constraint
            .allConditions()
            .flatMap(each -> each.sets().keySet().stream())
            .allMatch(train -> rounds.sets(train).isPresent());
    for (Visit visit : constraint.visits()) {
      if (roster.copyOf(runOf(visit)).isEmpty()) {
        // A run that is missing or off its route has been named as such.
        all &= !isMade(visit);
      } else if (timeOf(visit).isEmpty()) {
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

  /** The conditions of one alternative, with those that it has for a train's other routes. */
  private List<Condition> onEachRoute(Constraint constraint, List<Condition> side) {
    List<Condition> all = new ArrayList<>(side);
    for (Condition condition : side) {
      Optional<Visit> own =
          switch (constraint.origin()) {
            case STATED, JOURNEY -> Optional.empty();
            case CONNECTION -> condition.plus();
            case CHANGE ->
                condition.minus().filter(arrival -> services.get(arrival.train()).endless());
          };
      for (int run = 2; own.isPresent() && run <= services.get(own.get().train()).routes(); run++) {
        int number = run;
        String train = own.get().train();
        UnaryOperator<Visit> later =
            visit -> visit.train().equals(train) ? visit.milestone().madeBy(train, number) : visit;
        Condition moved =
            condition.withVisits(condition.plus().map(later), condition.minus().map(later));
        // A change recurs with each interval, and a stop is the same in every run.
        LinearExpression shift =
            condition.minus().isPresent() ? LinearExpression.ZERO : services.get(train).offset(run);
        all.add(moved.withBound(condition.bound().plus(shift)));
      }
    }
    // A route on which no run is made has no times.
    all.removeIf(condition -> condition.visits().anyMatch(visit -> timeOf(visit).isEmpty()));
    return all.stream().anyMatch(condition -> condition.visits().findAny().isPresent())
            || constraint.visits().isEmpty()
        ? all
        : List.of();
  }

  private Optional<Condition> firstBroken(List<Condition> conditions) {
    return conditions.stream().filter(condition -> !holds(condition)).findFirst();
  }

  private boolean holds(Condition condition) {
    return condition.recurrence().isPresent()
        ? above(condition).compareTo(value(condition.recurrence().get().width())) <= 0
        : condition.relation().holds(left(condition), right(condition));
  }

  /** By how much the left side is past the bound, or the last time that the bound recurred. */
  private Rational above(Condition condition) {
    Rational over = left(condition).minus(right(condition));
    return condition
        .recurrence()
        .map(recurrence -> value(recurrence.every()))
        .filter(every -> every.signum() > 0)
        .map(over::modulo)
        .orElse(over);
  }

  private Rational value(LinearExpression expression) {
    return expression.valueAt(schedule.valuation());
  }

  private void check(Constraint constraint) {
    if (!happens("constraint", constraint)) {
      return;
    }
    List<Object> failures = new ArrayList<>();
    for (List<Condition> side : constraint.alternatives()) {
      Optional<Condition> broken = firstBroken(onEachRoute(constraint, side));
      if (broken.isEmpty()) {
        return;
      }
      failures.add(failure(broken.get()));
    }
    TimedText all =
        constraint.origin() == Constraint.Origin.CHANGE && failures.size() > 1
            ? TimedText.of("no run leaves within that time")
            : new TimedText(
                String.join(", and ", Collections.nCopies(failures.size(), "%s")), failures);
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
    if (!condition.sets().isEmpty()) {
      return TimedText.of("the count of sets, " + template, left + ",", relation.symbol(), right);
    }
    if (condition.recurrence().isPresent() && condition.plus().isPresent()) {
      return condition.minus().isPresent()
          ? TimedText.of(
              "the first run that can be reached leaves after %s",
              span(right.plus(above(condition))))
          : TimedText.of("%s is not at such a time", moment(left));
    }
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
    return condition.sets().entrySet().stream()
        .map(term -> term.getValue().times(Rational.of(rounds.sets(term.getKey()).orElseThrow())))
        .reduce(Rational::plus)
        .orElseGet(() -> condition.difference(visit -> timeOf(visit).orElseThrow()));
  }

  private Rational right(Condition condition) {
    return value(condition.bound());
  }

  private Rational price(Wish wish) {
    if (wish.isChange()) {
      return wish.aim().alternatives().stream()
          .filter(side -> firstBroken(side).isEmpty())
          .map(side -> above(side.get(0)).times(wish.weight()))
          .reduce(Rational::min)
          .orElse(Rational.ZERO);
    }
    Rational missed = Rational.ZERO;
    for (Condition condition : wish.aim().conditions()) {
      if (condition.recurrence().isPresent()) {
        Rational late = above(condition).minus(value(condition.recurrence().get().width()));
        missed =
            missed.max(
                late.min(value(condition.recurrence().get().every()).minus(above(condition))));
        continue;
      }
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
