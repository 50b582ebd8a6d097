package org.railsched.engine.gain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.railsched.engine.support.SearchContext;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Recurrence;
import org.railsched.model.Visit;
import org.railsched.model.Wish;
import org.railsched.model.exact.Interval;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.Bookings;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.TimedWay;

/**
 * An objective in deadlines, as wishes at one valuation of the other parameters. That is the form
 * which the least-cost search takes: each deadline is at its lowest, and missing it costs what
 * raising it would.
 */
final class DeadlineWishes {
  /**
   * What depends on one deadline.
   *
   * @param conditions with the deadline at its lowest
   * @param pace by how much they ease for each unit of it
   */
  private record Due(Interval range, Rational pace, List<Condition> conditions) {
    Rational low() {
      return range.low().value().orElseThrow();
    }
  }

  private final SearchContext context;
  private final LinearExpression gain;
  private final Bookings bookings;
  private final Map<String, Rational> valuation;
  private final Map<String, Due> dues = new LinkedHashMap<>();
  private final List<Constraint> hard = new ArrayList<>();

  private DeadlineWishes(
      SearchContext context, LinearExpression gain, Map<String, Rational> others) {
    this.context = context;
    this.gain = gain;
    bookings = new Bookings(context.operations());
    valuation = new HashMap<>(others);
  }

  /**
   * Empty unless the gain falls with each of its unknowns, and those are deadlines that only bound
   * comparisons, one in each.
   *
   * @param valuation gives the values of the other parameters
   */
  static Optional<DeadlineWishes> of(
      SearchContext context, LinearExpression gain, Map<String, Rational> valuation) {
    // Deadlines that cost nothing are taken in too if they can be, since bounds then hold for all
    // their values.
    Set<String> all = new LinkedHashSet<>(gain.terms().keySet());
    all.addAll(context.unknowns().deadlines());
    return of(context, gain, valuation, all)
        .or(() -> of(context, gain, valuation, gain.terms().keySet()));
  }

  private static Optional<DeadlineWishes> of(
      SearchContext context,
      LinearExpression gain,
      Map<String, Rational> valuation,
      Set<String> names) {
    Operations operations = context.operations();
    boolean apart =
        context.unknowns().domain().rows().stream()
            .map(row -> row.expression().terms().keySet())
            .allMatch(used -> used.size() == 1 || Collections.disjoint(used, names));
    if (!apart
        || !names.stream()
            .allMatch(
                name -> context.unknowns().isDeadline(name) && gain.coefficient(name).signum() <= 0)
        || !Collections.disjoint(names, operations.unknownsOfRunning())) {
      return Optional.empty();
    }
    DeadlineWishes lateness = new DeadlineWishes(context, gain, valuation);
    for (String name : names) {
      Interval range =
          Interval.of(LinearExpression.variable(name), context.unknowns().domain()).orElseThrow();
      lateness.dues.put(name, new Due(range, Rational.ZERO, List.of()));
      lateness.valuation.put(name, range.low().value().orElseThrow());
    }
    return Optional.of(lateness)
        .filter(any -> operations.constraints().stream().allMatch(lateness::take));
  }

  private List<String> deadlinesIn(Condition condition) {
    return Stream.concat(
            Stream.of(condition.bound()), condition.recurrence().map(Recurrence::width).stream())
        .flatMap(expression -> expression.terms().keySet().stream())
        .filter(dues::containsKey)
        .toList();
  }

  private boolean take(Constraint constraint) {
    if (constraint.hasAlternatives()
        || !constraint.condition().rows().isEmpty()
        || !bookings.neededBy(constraint).isEmpty()) {
      hard.add(constraint);
      return constraint.alternatives().stream()
          .flatMap(List::stream)
          .allMatch(condition -> deadlinesIn(condition).isEmpty());
    }
    List<Condition> firm = new ArrayList<>();
    for (Condition condition : constraint.conditions()) {
      List<String> names = deadlinesIn(condition);
      if (names.isEmpty()) {
        firm.add(condition);
      } else if (names.size() > 1
          || !condition.isPlain()
          || !addDue(names.get(0), condition, firm)) {
        return false;
      }
    }
    hard.add(constraint.with(List.of(firm)));
    return true;
  }

  private boolean addDue(String name, Condition condition, List<Condition> firm) {
    Due due = dues.get(name);
    Rational pace = condition.bound().coefficient(name).abs();
    due.range
        .high()
        .value()
        .ifPresent(
            high -> firm.add(condition.withBound(condition.bound().fix(Map.of(name, high)))));
    Condition soonest = condition.withBound(condition.bound().fix(Map.of(name, due.low())));
    dues.put(
        name,
        new Due(
            due.range, pace, Stream.concat(due.conditions.stream(), Stream.of(soonest)).toList()));
    return due.conditions.isEmpty() || due.pace.equals(pace);
  }

  /** Whether its bounds hold for the whole context, since no other parameter is free. */
  boolean isWhole() {
    return context.unknowns().parameters().size() == dues.size();
  }

  /**
   * Whether it is a sum of several deadlines, on which the least-cost search is by far the better
   * one.
   */
  boolean isSum() {
    return gain.terms().size() > 1;
  }

  /** With the deadlines at their lowest. */
  Map<String, Rational> valuation() {
    return valuation;
  }

  /** With a wish for each deadline, or if it is no sum, for each of its comparisons. */
  Operations operations() {
    List<Wish> wishes = new ArrayList<>();
    dues.forEach(
        (name, due) -> {
          List<Condition> closed =
              due.conditions.stream()
                  .map(
                      each ->
                          new Condition(
                              each.plus(), each.minus(), each.relation().closed(), each.bound()))
                  .toList();
          for (List<Condition> aim :
              isSum() ? List.of(closed) : closed.stream().map(List::of).toList()) {
            if (!aim.isEmpty() && !gain.coefficient(name).isZero()) {
              wishes.add(
                  new Wish(
                      Constraint.of(name, aim.toArray(Condition[]::new)),
                      gain.coefficient(name).negate().dividedBy(due.pace)));
            }
          }
        });
    return context.operations().with(hard, wishes).cancelling(run -> true);
  }

  Rational gainAt(Rational cost) {
    return gain.valueAt(valuation).minus(cost);
  }

  /**
   * The valuation with deadlines that the ways keep: the earliest such, unless a comparison is
   * strict.
   */
  Map<String, Rational> keptBy(List<TimedWay> ways) {
    Function<Visit, Rational> time = context.operations().timesOf(ways, valuation);
    Map<String, Rational> kept = new HashMap<>(valuation);
    dues.forEach(
        (name, due) -> {
          for (Condition condition : due.conditions) {
            Rational needed =
                due.low()
                    .plus(condition.excess(time, valuation).dividedBy(due.pace))
                    .plus(condition.relation().isStrict() ? Rational.ONE : Rational.ZERO);
            kept.merge(name, needed.min(due.range.high().value().orElse(needed)), Rational::max);
          }
        });
    return kept;
  }
}
