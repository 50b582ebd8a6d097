package org.railsched.engine.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.railsched.engine.support.Box;
import org.railsched.engine.support.Chore;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.Unknowns;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Recurrence;
import org.railsched.model.Service;
import org.railsched.model.TrackResource;
import org.railsched.model.Visit;
import org.railsched.model.Wish;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.ClosedSpan;
import org.railsched.model.operations.Handover;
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
    Optional<LinearExpression> beat =
        operations.trains().stream()
            .map(TrainOperation::service)
            .filter(Service::endless)
            .map(Service::interval)
            .reduce((one, other) -> one.commonMeasure(other).orElseThrow());
    problem.beat = beat.map(this::duration).orElse(Durations.NONE);

    for (TrainOperation train : operations.trains()) {
      checkpoint.run();
      Course course =
          courses.computeIfAbsent(
              train.graph(),
              graph -> new Course(graph, unknowns, linear, problem.durations, this::number));
      trains.put(train.name(), trains.size());
      Service service = train.service();
      long beats =
          service.endless()
              ? beat.flatMap(service.interval()::ratioTo).orElseThrow().floorToLong()
              : 0;
      problem.runners.add(
          new Problem.Runner(
              course, service.runs(), duration(service.interval()), problem.runs, beats));
      problem.runs = Math.addExact(problem.runs, train.service().runs());
    }
    operations.closures().forEach(this::addClosure);
    operations.linkage().handovers().forEach(this::addMeeting);
    operations.constraints().forEach(each -> addConstraint(each, problem.constraints++));
    operations.linkage().ties().forEach(each -> addConstraint(each, Problem.Requirement.CERTAIN));
    if (goal instanceof Goal.Costs costs) {
      addCosts(costs.rule());
    } else if (goal instanceof Goal.Finishes finishes) {
      addFinishes(finishes.latest());
    }
    Horizon.addTo(problem);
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

  private void addMeeting(Handover handover) {
    Problem.Meeting meeting =
        new Problem.Meeting(
            problem.meetings.size(),
            handover,
            parties(handover.first()),
            parties(handover.second()),
            duration(handover.interval()));
    problem.meetings.add(meeting);
    meeting.trains().stream()
        .distinct()
        .forEach(
            train ->
                problem
                    .meetingsByTrain
                    .computeIfAbsent(train, key -> new ArrayList<>())
                    .add(meeting));
    List<Problem.Mark> marks =
        Stream.concat(meeting.first().stream(), meeting.second().stream())
            .flatMap(party -> Stream.of(party.meeting(), party.arrival()))
            .toList();
    problem.requirements.add(
        new Problem.Requirement(
            Problem.Requirement.CERTAIN,
            marks,
            List.of(alternative(List.of())),
            meeting.trains().stream().distinct().toList()));
  }

  private List<Problem.Party> parties(Handover.Side side) {
    return side.alternates().stream()
        .map(
            name ->
                new Problem.Party(
                    trains.get(name),
                    mark(side.meeting().madeBy(name, 1)),
                    mark(side.arrival().madeBy(name, 1))))
        .toList();
  }

  private void addConstraint(Constraint constraint, int number) {
    require(
        number,
        constraint.visits().stream().map(this::mark).toList(),
        constraint.alternatives().stream().map(this::alternative).toList());
  }

  private Problem.Alternative alternative(List<Condition> conditions) {
    List<Problem.Lag> lags = new ArrayList<>(conditions.size());
    List<Problem.Window> windows = new ArrayList<>(0);
    List<Problem.Tally> tallies = new ArrayList<>(0);
    for (Condition condition : conditions) {
      if (condition.recurrence().isPresent()) {
        Recurrence again = condition.recurrence().get();
        LinearExpression width = unknowns.free(again.width());
        if (!width.neverBelow(LinearExpression.ZERO)) {
          lags.add(lag(new Bound(Problem.Mark.ZERO, Problem.Mark.ZERO, width), false));
        }
        if (!width.neverBelow(unknowns.free(again.every()))) {
          windows.add(
              new Problem.Window(
                  mark(condition.plus()),
                  mark(condition.minus()),
                  duration(condition.bound()),
                  duration(condition.bound().plus(width)),
                  duration(again.every())));
        }
      } else if (condition.sets().isEmpty()) {
        bounds(condition).forEach(bound -> lags.add(lag(bound, condition.relation().isStrict())));
      } else {
        for (Problem.Tally tally :
            SetCounts.of(
                condition, unknowns.free(condition.bound()), problem, operations, trains)) {
          if (tally.factors().isEmpty()) {
            lags.add(
                lag(
                    new Bound(Problem.Mark.ZERO, Problem.Mark.ZERO, tally.rest().negate()),
                    tally.strict()));
          } else {
            // So that the ticks divide every value that it can have.
            duration(tally.rest());
            tally.factors().values().forEach(factor -> duration(LinearExpression.of(factor)));
            tallies.add(tally);
          }
        }
      }
    }
    return new Problem.Alternative(lags, windows, tallies);
  }

  private void require(
      int number, List<Problem.Mark> marks, List<Problem.Alternative> alternatives) {
    Set<Integer> named = new LinkedHashSet<>();
    for (Problem.Alternative each : alternatives) {
      each.lags().forEach(lag -> lag.trains().forEach(named::add));
      each.windows()
          .forEach(
              window -> Collections.addAll(named, window.plus().train(), window.minus().train()));
      each.tallies().stream()
          .flatMap(tally -> tally.factors().keySet().stream())
          .forEach(meeting -> named.addAll(problem.meetings.get(meeting).trains()));
    }
    named.remove(Problem.Mark.ZERO.train());
    problem.requirements.add(
        new Problem.Requirement(number, marks, alternatives, List.copyOf(named)));
  }

  private void addFinishes(List<Rational> latest) {
    for (int train = 0; train < latest.size(); train++) {
      List<Step> steps = operations.trains().get(train).graph().steps();
      Problem.Mark finish =
          new Problem.Mark(
              train, 0, steps.stream().filter(Step::isLast).map(Step::index).toList(), true);
      Bound due = new Bound(finish, Problem.Mark.ZERO, LinearExpression.of(latest.get(train)));
      require(
          Problem.Requirement.CERTAIN,
          List.of(finish),
          List.of(Problem.Alternative.of(lag(due, false))));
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
    Rational width = unknowns.free(again.width()).constant();
    Rational gap = unknowns.free(again.every()).constant().minus(width);
    boolean told = problem.summed && width.signum() >= 0 && condition.plus().isPresent();
    problem.pricesAreTrue &= told && wish.aim().conditions().size() == 1;
    Bound low = bounds(condition).get(0);
    BiConsumer<Bound, Problem.Sawtooth> add =
        (bound, teeth) ->
            problem.prices.add(
                new Problem.Price(
                    lag(bound, false), wish.weight(), Rational.ZERO, Optional.of(teeth)));
    int every = duration(again.every());
    if (told && wish.isChange()) {
      add.accept(
          low, new Problem.Sawtooth(every, duration(again.width()), Problem.Sawtooth.Part.ALL));
    } else if (told && gap.signum() > 0) {
      int span = duration(LinearExpression.of(gap));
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
    List<Bound> all =
        wish.isChange()
            ? List.of(bounds(conditions.get(0)).get(0).reversed())
            : conditions.stream().flatMap(each -> bounds(each).stream()).toList();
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
      problem.prices.add(new Problem.Price(lag(bound, false), rate, lumpSum, Optional.empty()));
    }
  }
}
