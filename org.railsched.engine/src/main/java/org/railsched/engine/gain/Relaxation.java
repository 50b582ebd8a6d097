package org.railsched.engine.gain;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Recurrence;
import org.railsched.model.Visit;
import org.railsched.model.Wish;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.operations.Bookings;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.TimedWay;

/** The wishes of some operations as constraints that are eased by what they may be missed by. */
public final class Relaxation {
  /** The parameter of {@link #evenly}. No model's name has a quotation mark. */
  public static final String WORST = "\"worst";

  private final Operations operations;
  private final List<Wish> wishes;

  public Relaxation(Operations operations) {
    this.operations = operations;
    wishes = operations.wishes();
  }

  private static String missOf(int wish) {
    return "\"miss" + wish;
  }

  /** With one more parameter for each wish, the most that it is missed by. */
  Operations withMisses() {
    return easedBy(wish -> LinearExpression.variable(missOf(wish)));
  }

  /** The cost in those parameters, negated. */
  LinearExpression gain() {
    Map<String, Rational> weights = new HashMap<>();
    IntStream.range(0, wishes.size())
        .forEach(wish -> weights.put(missOf(wish), wishes.get(wish).weight().negate()));
    return LinearExpression.of(weights, Rational.ZERO);
  }

  /** With one more parameter, by which all may be missed. */
  public Operations evenly() {
    return easedBy(wish -> LinearExpression.variable(WORST));
  }

  /**
   * With no wishes, but each as a constraint that may be missed by as much as is given for its
   * place.
   */
  public Operations easedBy(IntFunction<LinearExpression> miss) {
    List<Constraint> constraints = new ArrayList<>(operations.constraints());
    Set<String> variables = new LinkedHashSet<>(operations.variables());
    for (int wish = 0; wish < wishes.size(); wish++) {
      constraints.add(eased(wishes.get(wish), miss.apply(wish), false));
      variables.addAll(miss.apply(wish).terms().keySet());
    }
    return operations
        .with(constraints, List.of())
        .over(List.copyOf(variables), operations.domain());
  }

  private static Constraint eased(Wish wish, LinearExpression miss, boolean closed) {
    Function<List<Condition>, Stream<Condition>> ease =
        side ->
            wish.isChange()
                ? Stream.concat(side.stream(), Stream.of(within(side.get(0), miss)))
                : side.stream().flatMap(each -> eased(each, miss, closed));
    return wish.aim()
        .with(wish.aim().alternatives().stream().map(ease).map(Stream::toList).toList());
  }

  /** That a change takes no more than so much above its least time. */
  private static Condition within(Condition least, LinearExpression above) {
    return least
        .recurrence()
        .map(
            again ->
                Condition.recurring(
                    least.plus(),
                    least.minus(),
                    least.bound(),
                    new Recurrence(again.every(), above)))
        .orElseGet(
            () ->
                new Condition(
                    least.plus(), least.minus(), Relation.AT_MOST, least.bound().plus(above)));
  }

  private static Stream<Condition> eased(
      Condition condition, LinearExpression miss, boolean closed) {
    if (condition.recurrence().isPresent()) {
      Recurrence again = condition.recurrence().get();
      return Stream.of(
          Condition.recurring(
              condition.plus(),
              condition.minus(),
              condition.bound().minus(miss),
              new Recurrence(again.every(), again.width().plus(miss).plus(miss))));
    }
    Function<Relation, Condition> later =
        relation ->
            new Condition(
                condition.plus(), condition.minus(), relation, condition.bound().plus(miss));
    Function<Relation, Condition> sooner =
        relation ->
            new Condition(
                condition.plus(), condition.minus(), relation, condition.bound().minus(miss));
    Relation relation = closed ? condition.relation().closed() : condition.relation();
    return switch (relation) {
      case LESS, AT_MOST -> Stream.of(later.apply(relation));
      case GREATER, AT_LEAST -> Stream.of(sooner.apply(relation));
      case EQUAL -> Stream.of(later.apply(Relation.AT_MOST), sooner.apply(Relation.AT_LEAST));
    };
  }

  /** Each wish, eased just so much that the ways meet it. */
  public List<Constraint> asMetBy(List<TimedWay> ways, Map<String, Rational> valuation) {
    Function<Visit, Rational> time = operations.timesOf(ways, valuation);
    return operations.wishesOn(ways, valuation).stream()
        .map(
            wish ->
                !wish.isChange() && wish.aim().holds(time, valuation)
                    ? wish.aim()
                    : eased(wish, LinearExpression.of(wish.amount(time, valuation)), true))
        .toList();
  }

  /** The valuation of {@link #withMisses} at which the ways are a schedule. */
  Map<String, Rational> valuationFor(List<TimedWay> ways, Map<String, Rational> valuation) {
    Function<Visit, Rational> time = operations.timesOf(ways, valuation);
    Map<String, Rational> values = new HashMap<>(valuation);
    Bookings bookings = new Bookings(operations);
    Predicate<Bookings.Run> made = bookings.madeBy(ways, valuation);
    for (int wish = 0; wish < wishes.size(); wish++) {
      Wish given = wishes.get(wish);
      Optional<Wish> open =
          bookings.inForce(given.aim(), valuation, made).map(aim -> new Wish(aim, given.weight()));
      Rational miss = open.map(each -> each.amount(time, valuation)).orElse(Rational.ZERO);
      // A strict comparison needs a little more than it is missed by.
      values.put(
          missOf(wish),
          open.isEmpty()
                  || eased(open.get(), LinearExpression.of(miss), false).holds(time, valuation)
              ? miss
              : miss.plus(Rational.ONE));
    }
    return values;
  }
}
