package org.railsched.engine.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.Bookings;
import org.railsched.model.operations.Claim;
import org.railsched.model.operations.ClosedSpan;
import org.railsched.model.operations.Handover;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.StepGraph;
import org.railsched.model.operations.TrainOperation;

/** Puts operations into the form of a {@link Problem}. */
public final class ProblemBuilder {
  /** Says that {@code plus - minus <= most}. */
  record Bound(Problem.Mark plus, Problem.Mark minus, LinearExpression most) {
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
  private final Problem problem;
  private final Bookings bookings;
  private final Map<String, Integer> trains = new HashMap<>();

  private ProblemBuilder(
      Operations operations, Unknowns unknowns, Map<String, Rational> valuation) {
    this.operations = operations;
    this.unknowns = unknowns;
    this.valuation = valuation;
    problem = new Problem(new Guards(unknowns));
    bookings = new Bookings(operations);
  }

  /** The problem round a valuation. With a goal that has costs, no parameter may be free. */
  public static Problem build(SearchContext context, Map<String, Rational> valuation, Goal goal) {
    return context.timed(
        Chore.BUILDING,
        () ->
            new ProblemBuilder(
                    goal instanceof Goal.Costs
                        ? context.operations()
                        : context.operations().cancelling(run -> true),
                    context.unknowns(),
                    valuation)
                .build(goal, context::checkpoint));
  }

  private Problem build(Goal goal, Runnable checkpoint) {
    Linearisation linear = new Linearisation(unknowns, valuation);
    IdentityHashMap<StepGraph, Course[]> courses = new IdentityHashMap<>();
    Optional<LinearExpression> beat =
        operations.trains().stream()
            .map(TrainOperation::service)
            .filter(Service::endless)
            .map(Service::interval)
            .reduce((one, other) -> one.commonMeasure(other).orElseThrow());
    problem.beat = beat.map(this::duration).orElse(Durations.NONE);

    for (TrainOperation train : operations.trains()) {
      checkpoint.run();
      Course[] variants = courses.computeIfAbsent(train.graph(), graph -> new Course[2]);
      int variant = train.isCertain() ? 0 : 1;
      if (variants[variant] == null) {
        StepConditions conditions =
            new StepConditions(linear, problem.guards, operations.wholes(), train.isCertain());
        variants[variant] =
            new Course(train.graph(), unknowns, conditions, problem.durations, this::number);
      }
      trains.put(train.name(), trains.size());
      Service service = train.service();
      long beats =
          service.endless()
              ? beat.flatMap(service.interval()::ratioTo).orElseThrow().floorToLong()
              : 0;
      problem.runners.add(
          new Problem.Runner(
              variants[variant],
              service.runs(),
              duration(service.interval()),
              problem.runs,
              beats,
              train.booked().stream()
                  .map(condition -> problem.guards.of(condition.rows()))
                  .toList(),
              train.cancelling()));
      problem.runs = Math.addExact(problem.runs, train.service().runs());
    }
    operations.closures().forEach(this::addClosure);
    operations.linkage().handovers().forEach(this::addMeeting);
    operations.constraints().forEach(each -> addConstraint(each, problem.constraints++));
    operations.linkage().ties().forEach(each -> addConstraint(each, Problem.Requirement.CERTAIN));
    new Pricing(this, problem, operations).add(goal);
    Horizon.addTo(problem);
    for (Problem.Requirement requirement : problem.requirements) {
      requirement
          .marks()
          .forEach(
              mark ->
                  problem
                      .demanding
                      .computeIfAbsent(mark, key -> new ArrayList<>(1))
                      .add(requirement));
    }
    problem.validity = linear.validity();
    problem.box =
        problem.validity.rows().isEmpty()
            ? unknowns.box()
            : new Box(unknowns.parameters(), unknowns.domain().and(problem.validity));
    return problem;
  }

  Rational valueOf(LinearExpression time) {
    return time.valueAt(valuation);
  }

  /** Empty if it is void here, whichever runs are cancelled. No parameter is free. */
  Optional<Constraint> inForce(Constraint constraint) {
    return bookings.inForce(
        constraint,
        valuation,
        run ->
            operations
                .trains()
                .get(trains.get(run.train()))
                .conditionOf(run.number())
                .contains(valuation));
  }

  boolean mayBeCancelled(Constraint constraint) {
    return constraint
        .trains()
        .anyMatch(train -> problem.runner(trains.get(train)).cancelling().isPresent());
  }

  int duration(LinearExpression time) {
    return problem.durations.numberOf(unknowns.free(time));
  }

  private int number(Claim claim) {
    int number = number(claim.resource());
    if (!claim.condition().rows().isEmpty()) {
      problem.resourceGuards.computeIfAbsent(
          number, key -> problem.guards.of(claim.condition().rows()));
    }
    return number;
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
    Problem.Closed closed =
        new Problem.Closed(
            duration(span.from()),
            duration(span.until()),
            problem.guards.of(span.condition().rows()));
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

  List<Bound> bounds(Condition condition) {
    Bound above =
        new Bound(
            mark(condition.plus()), mark(condition.minus()), unknowns.free(condition.bound()));
    return switch (condition.relation()) {
      case LESS, AT_MOST -> List.of(above);
      case EQUAL -> List.of(above, above.reversed());
      case AT_LEAST, GREATER -> List.of(above.reversed());
    };
  }

  Problem.Lag lag(Bound bound, boolean strict) {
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
            List.of(alternative(List.of(), List.of())),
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
        constraint.alternatives().stream()
            .map(side -> alternative(side, bookings.neededBy(constraint, side)))
            .toList(),
        // A tie passes through an absent alternate to those that are there.
        number < 0
            ? Problem.Needs.NOTHING
            : needs(constraint.condition(), bookings.neededBy(constraint)));
  }

  private Problem.Needs needs(Polyhedron condition, List<List<Bookings.Run>> runs) {
    return condition.rows().isEmpty() && runs.isEmpty()
        ? Problem.Needs.NOTHING
        : new Problem.Needs(
            problem.guards.of(condition.rows()),
            runs.stream()
                .map(
                    some ->
                        some.stream()
                            .map(
                                run -> new Problem.RunOf(trains.get(run.train()), run.number() - 1))
                            .toList())
                .toList());
  }

  private Problem.Alternative alternative(List<Condition> conditions, List<Bookings.Run> needed) {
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
    return new Problem.Alternative(
        lags,
        windows,
        tallies,
        needs(Polyhedron.EVERYTHING, needed.stream().map(List::of).toList()));
  }

  void require(
      int number,
      List<Problem.Mark> marks,
      List<Problem.Alternative> alternatives,
      Problem.Needs needs) {
    Set<Integer> named = new LinkedHashSet<>();
    needs.runs().forEach(some -> some.forEach(run -> named.add(run.train())));
    if (!needs.runs().isEmpty()) {
      // Whether a run is made then bears on the ways of the others, even if no time is compared.
      marks.forEach(mark -> named.add(mark.train()));
    }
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
        new Problem.Requirement(number, marks, alternatives, List.copyOf(named), needs));
  }
}
