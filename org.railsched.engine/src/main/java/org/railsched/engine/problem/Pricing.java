package org.railsched.engine.problem;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.railsched.engine.problem.ProblemBuilder.Bound;
import org.railsched.model.Condition;
import org.railsched.model.Recurrence;
import org.railsched.model.Wish;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.StartTerms;
import org.railsched.model.operations.Step;

/** Puts a {@link Goal} into the form of a {@link Problem}: as its prices. */
final class Pricing {
  /** Less than any time that a train would notice. */
  private static final Rational FALLBACK = Rational.of(1, 64);

  private final ProblemBuilder builder;
  private final Problem problem;
  private final Operations operations;

  Pricing(ProblemBuilder builder, Problem problem, Operations operations) {
    this.builder = builder;
    this.problem = problem;
    this.operations = operations;
  }

  void add(Goal goal) {
    if (goal instanceof Goal.Costs costs) {
      addCosts(costs.rule());
    } else if (goal instanceof Goal.Tidiness) {
      addCosts(CostRule.SUM);
      addFallbacks();
    } else if (goal instanceof Goal.Finishes finishes) {
      addFinishes(finishes.latest());
      addFallbacks();
    }
  }

  private void forEachStep(BiConsumer<Problem.Mark, StartTerms> action) {
    for (int train = 0; train < problem.trains(); train++) {
      List<Step> steps = operations.trains().get(train).graph().steps();
      for (int step : problem.runner(train).course().usable) {
        if (!steps.get(step).terms().equals(StartTerms.NONE)) {
          action.accept(new Problem.Mark(train, 0, List.of(step), false), steps.get(step).terms());
        }
      }
    }
  }

  private static Bound by(Problem.Mark mark, Rational time) {
    return new Bound(mark, Problem.Mark.ZERO, LinearExpression.of(time));
  }

  private void addFallbacks() {
    forEachStep(
        (start, terms) -> {
          if (terms.fallback()) {
            addPrice(by(start, Rational.ZERO), Rational.ZERO, FALLBACK);
          }
        });
  }

  private void addFinishes(List<Rational> latest) {
    for (int train = 0; train < latest.size(); train++) {
      List<Step> steps = operations.trains().get(train).graph().steps();
      Problem.Mark finish =
          new Problem.Mark(
              train, 0, steps.stream().filter(Step::isLast).map(Step::index).toList(), true);
      Problem.Alternative due =
          Problem.Alternative.of(builder.lag(by(finish, latest.get(train)), false));
      builder.require(
          Problem.Requirement.CERTAIN, List.of(finish), List.of(due), Problem.Needs.NOTHING);
      addPrice(by(finish, Rational.ZERO), Rational.ONE, Rational.ZERO);
    }
  }

  private void addCosts(CostRule rule) {
    problem.summed =
        switch (rule) {
          case SUM -> true;
          case LARGEST -> false;
        };
    forEachStep(
        (start, terms) ->
            terms
                .penalties()
                .forEach(
                    penalty ->
                        addPrice(
                            by(start, penalty.threshold()), penalty.rate(), penalty.lumpSum())));
    operations
        .wishes()
        .forEach(
            wish ->
                builder
                    .inForce(wish.aim())
                    .ifPresent(aim -> addWish(new Wish(aim, wish.weight()))));
    // Where a delay can lower a cost, plans are timed by a linear program, which has no jumps.
    if (problem.prices.stream()
        .anyMatch(price -> !price.lag().minus().isZero() || price.sawtooth().isPresent())) {
      problem.pricesAreTrue &=
          problem.summed && problem.prices.stream().allMatch(price -> price.lumpSum().isZero());
      if (problem.summed) {
        problem.prices.replaceAll(
            price -> new Problem.Price(price.lag(), price.rate(), Rational.ZERO, price.sawtooth()));
      }
    }
  }

  /** Only one such condition of a wish can be told, and only in a sum. */
  private void addRecurring(Wish wish, Condition condition) {
    Recurrence again = condition.recurrence().orElseThrow();
    Rational width = builder.valueOf(again.width());
    Rational gap = builder.valueOf(again.every()).minus(width);
    boolean told = problem.summed && width.signum() >= 0 && condition.plus().isPresent();
    problem.pricesAreTrue &= told && wish.aim().conditions().size() == 1;
    Bound low = builder.bounds(condition).get(0);
    BiConsumer<Bound, Problem.Sawtooth> add =
        (bound, teeth) ->
            problem.prices.add(
                new Problem.Price(
                    builder.lag(bound, false), wish.weight(), Rational.ZERO, Optional.of(teeth)));
    int every = builder.duration(again.every());
    if (told && wish.isChange()) {
      add.accept(
          low,
          new Problem.Sawtooth(every, builder.duration(again.width()), Problem.Sawtooth.Part.ALL));
    } else if (told && gap.signum() > 0) {
      int span = builder.duration(LinearExpression.of(gap));
      add.accept(
          new Bound(low.plus(), low.minus(), low.most().plus(width)),
          new Problem.Sawtooth(every, span, Problem.Sawtooth.Part.TO_THE_MIDDLE));
      add.accept(
          low.reversed(),
          new Problem.Sawtooth(every, span, Problem.Sawtooth.Part.SHORT_OF_THE_MIDDLE));
    }
  }

  private void addWish(Wish wish) {
    List<Condition> conditions = wish.aim().conditions();
    Optional<Condition> recurring =
        conditions.stream().filter(each -> !each.isPlain()).reduce((one, next) -> next);
    if (recurring.isPresent()) {
      addRecurring(wish, recurring.get());
      return;
    }
    Rational certain = problem.certainCost;
    addBounds(
        wish.isChange()
            ? List.of(builder.bounds(conditions.get(0)).get(0).reversed())
            : conditions.stream().flatMap(each -> builder.bounds(each).stream()).toList(),
        wish.weight());
    // What a wish costs at any times, it does not cost if its train is cancelled.
    if (!certain.equals(problem.certainCost) && builder.mayBeCancelled(wish.aim())) {
      problem.certainCost = certain;
      problem.pricesAreTrue = false;
    }
  }

  private void addBounds(List<Bound> all, Rational weight) {
    if (!problem.summed || all.size() <= 1) {
      all.forEach(bound -> addPrice(bound, weight, Rational.ZERO));
      return;
    }
    // Prices add up, so only the misses of one difference can be told: those of the first.
    Bound first = all.get(0);
    Bound above = tightest(all, first.plus(), first.minus()).orElseThrow();
    Optional<Bound> below =
        tightest(all, first.minus(), first.plus()).filter(bound -> !bound.isConstant());
    problem.pricesAreTrue &=
        all.stream()
            .allMatch(
                bound ->
                    isOn(bound, first.plus(), first.minus())
                        || isOn(bound, first.minus(), first.plus()));
    Rational missed =
        below
            .map(bound -> bound.most().plus(above.most()).constant().dividedBy(Rational.of(-2)))
            .orElse(Rational.ZERO)
            .max(Rational.ZERO);
    problem.certainCost = problem.certainCost.plus(missed.times(weight));
    for (Bound bound : below.map(other -> List.of(above, other)).orElse(List.of(above))) {
      addPrice(
          new Bound(bound.plus(), bound.minus(), bound.most().plus(missed)), weight, Rational.ZERO);
    }
  }

  private static boolean isOn(Bound bound, Problem.Mark plus, Problem.Mark minus) {
    return bound.plus().equals(plus) && bound.minus().equals(minus);
  }

  private static Optional<Bound> tightest(
      List<Bound> bounds, Problem.Mark plus, Problem.Mark minus) {
    return bounds.stream()
        .filter(bound -> isOn(bound, plus, minus))
        .min(Comparator.comparing(bound -> bound.most().constant()));
  }

  private void addPrice(Bound bound, Rational rate, Rational lumpSum) {
    if (rate.signum() < 0 || lumpSum.signum() < 0) {
      throw new IllegalArgumentException("a cost is negative");
    }
    if (bound.isConstant()) {
      Rational cost = bound.most().constant().negate().max(Rational.ZERO).times(rate);
      problem.certainCost =
          problem.summed ? problem.certainCost.plus(cost) : problem.certainCost.max(cost);
    } else if (!rate.isZero() || !lumpSum.isZero()) {
      problem.prices.add(
          new Problem.Price(builder.lag(bound, false), rate, lumpSum, Optional.empty()));
    }
  }
}
