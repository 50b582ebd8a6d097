package org.railsched.engine.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.engine.support.Box;
import org.railsched.engine.support.Chore;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.Unknowns;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.TrackResource;
import org.railsched.model.Visit;
import org.railsched.model.Wish;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.ClosedSpan;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.StartTerms;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.StepGraph;
import org.railsched.model.operations.TrainOperation;

/** Puts operations into the form of a {@link Problem}. */
public final class ProblemBuilder {
  /** Says that {@code plus - minus <= most}. */
  private record Bound(Problem.Mark plus, Problem.Mark minus, LinearExpression most) {
    /** That the difference is at least as much. */
    Bound reversed() {
      return new Bound(/* plus= */ minus, /* minus= */ plus, most.negate());
    }

    boolean isConstant() {
      return plus.equals(minus);
    }
  }

  private final Operations operations;
  private final Unknowns unknowns;
  private final Map<String, Rational> valuation;
  private final Problem problem = new Problem();
  private final Map<String, Integer> trains = new HashMap<>();

  private ProblemBuilder(
      Operations operations, Unknowns unknowns, Map<String, Rational> valuation) {
    this.operations = operations;
    this.unknowns = unknowns;
    this.valuation = valuation;
  }

  /** The problem round a valuation. With a goal that has costs, no parameter may be free. */
  public static Problem build(SearchContext context, Map<String, Rational> valuation, Goal goal) {
    return context.timed(
        Chore.BUILDING,
        () ->
            new ProblemBuilder(context.operations(), context.unknowns(), valuation)
                .build(goal, context::checkpoint));
  }

  private Problem build(Goal goal, Runnable checkpoint) {
    Linearisation linear = new Linearisation(unknowns, valuation);
    IdentityHashMap<StepGraph, Course> courses = new IdentityHashMap<>();

    for (TrainOperation train : operations.trains()) {
      checkpoint.run();
      Course course =
          courses.computeIfAbsent(
              train.graph(),
              graph -> new Course(graph, unknowns, linear, problem.durations, this::number));
      trains.put(train.name(), trains.size());
      problem.runners.add(
          new Problem.Runner(
              course, train.service().runs(), duration(train.service().interval()), problem.runs));
      problem.runs = Math.addExact(problem.runs, train.service().runs());
    }
    operations.closures().forEach(this::addClosure);
    operations.constraints().forEach(this::addConstraint);
    if (goal instanceof Goal.Costs costs) {
      addCosts(costs.rule());
    } else if (goal instanceof Goal.Finishes finishes) {
      addFinishes(finishes.latest());
    }
    problem.validity = linear.validity();
    problem.box =
        problem.validity.rows().isEmpty()
            ? unknowns.box()
            : new Box(unknowns.parameters(), unknowns.domain().and(problem.validity));
    return problem;
  }

  private int duration(LinearExpression time) {
    return problem.durations.numberOf(unknowns.free(time));
  }

  private int number(TrackResource resource) {
    return problem.resources.computeIfAbsent(
        resource,
        key -> {
          problem.closures.add(new ArrayList<>(0));
          return problem.closures.size() - 1;
        });
  }

  private void addClosure(ClosedSpan span) {
    Problem.Closed closed = new Problem.Closed(duration(span.from()), duration(span.until()));
    span.resources().forEach(resource -> problem.closures(number(resource)).add(closed));
  }

  private Problem.Mark mark(Visit visit) {
    return problem.marks.computeIfAbsent(
        visit,
        key -> {
          int train = trains.get(visit.train());
          List<Step> steps = operations.trains().get(train).graph().making(visit.milestone());
          return new Problem.Mark(
              train, visit.run() - 1, steps.stream().map(Step::index).toList(), true);
        });
  }

  private Problem.Mark mark(Optional<Visit> visit) {
    return visit.map(this::mark).orElse(Problem.Mark.ZERO);
  }

  private List<Bound> bounds(Condition condition) {
    Bound above =
        new Bound(
            mark(condition.plus()), mark(condition.minus()), unknowns.free(condition.bound()));
    return switch (condition.relation()) {
      case LESS, AT_MOST -> List.of(above);
      case EQUAL -> List.of(above, above.reversed());
      case AT_LEAST, GREATER -> List.of(above.reversed());
    };
  }

  private Problem.Lag lag(Bound bound, boolean strict) {
    return new Problem.Lag(bound.plus(), bound.minus(), duration(bound.most()), strict);
  }

  private void addConstraint(Constraint constraint) {
    List<List<Problem.Lag>> alternatives = new ArrayList<>();
    for (List<Condition> conditions : constraint.alternatives()) {
      List<Problem.Lag> lags = new ArrayList<>();
      for (Condition condition : conditions) {
        bounds(condition).forEach(bound -> lags.add(lag(bound, condition.relation().isStrict())));
      }
      alternatives.add(lags);
    }
    require(constraint.visits().stream().map(this::mark).toList(), alternatives);
  }

  private void require(List<Problem.Mark> marks, List<List<Problem.Lag>> alternatives) {
    List<Integer> named =
        alternatives.stream()
            .flatMap(List::stream)
            .flatMap(Problem.Lag::trains)
            .distinct()
            .toList();
    problem.requirements.add(
        new Problem.Requirement(problem.requirements.size(), marks, alternatives, named));
  }

  private void addFinishes(List<Rational> latest) {
    for (int train = 0; train < latest.size(); train++) {
      List<Step> steps = operations.trains().get(train).graph().steps();
      Problem.Mark finish =
          new Problem.Mark(
              train, 0, steps.stream().filter(Step::isLast).map(Step::index).toList(), true);
      Bound due = new Bound(finish, Problem.Mark.ZERO, LinearExpression.of(latest.get(train)));
      require(List.of(finish), List.of(List.of(lag(due, false))));
      addPrice(
          new Bound(finish, Problem.Mark.ZERO, LinearExpression.ZERO), Rational.ONE, Rational.ZERO);
    }
  }

  private void addCosts(CostRule rule) {
    problem.summed =
        switch (rule) {
          case SUM -> true;
          case LARGEST -> false;
        };
    for (int train = 0; train < problem.trains(); train++) {
      List<Step> steps = operations.trains().get(train).graph().steps();
      for (int step : problem.runner(train).course().usable) {
        for (StartTerms.Penalty penalty : steps.get(step).terms().penalties()) {
          Problem.Mark start = new Problem.Mark(train, 0, List.of(step), false);
          addPrice(
              new Bound(start, Problem.Mark.ZERO, LinearExpression.of(penalty.threshold())),
              penalty.rate(),
              penalty.lumpSum());
        }
      }
    }
    operations.wishes().forEach(this::addWish);
    // Where a delay can lower a cost, plans are timed by a linear program, which has no jumps.
    if (problem.prices.stream().anyMatch(price -> !price.lag().minus().isZero())) {
      problem.pricesAreTrue &=
          problem.summed && problem.prices.stream().allMatch(price -> price.lumpSum().isZero());
      if (problem.summed) {
        problem.prices.replaceAll(
            price -> new Problem.Price(price.lag(), price.rate(), Rational.ZERO));
      }
    }
  }

  private void addWish(Wish wish) {
    List<Bound> all =
        wish.aim().conditions().stream().flatMap(each -> bounds(each).stream()).toList();
    if (!problem.summed || all.size() <= 1) {
      all.forEach(bound -> addPrice(bound, wish.weight(), Rational.ZERO));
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
    problem.certainCost = problem.certainCost.plus(missed.times(wish.weight()));
    for (Bound bound : below.map(other -> List.of(above, other)).orElse(List.of(above))) {
      addPrice(
          new Bound(bound.plus(), bound.minus(), bound.most().plus(missed)),
          wish.weight(),
          Rational.ZERO);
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
      problem.prices.add(new Problem.Price(lag(bound, false), rate, lumpSum));
    }
  }
}
