package org.railsched.model.operations;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Milestone;
import org.railsched.model.Visit;
import org.railsched.model.Wish;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/** The least time from one visit of a lone train to a later one, with the stops between them. */
final class QuickestRun {
  /** The time so far, and the soonest that the present stop can end. */
  private record Progress(Rational time, Rational due) {
    Progress sooner(Progress other) {
      return time.max(due).compareTo(other.time.max(other.due)) <= 0 ? this : other;
    }
  }

  private final StepGraph graph;
  private final Map<String, Rational> valuation;

  /** By the arrival that begins them. */
  private final Map<Milestone, Rational> stops = new HashMap<>();

  private final Set<Milestone> stopEnds = new HashSet<>();

  private QuickestRun(StepGraph graph, Map<String, Rational> valuation) {
    this.graph = graph;
    this.valuation = valuation;
  }

  /** The wishes of operations whose unknowns are all fixed, each journey with its true bound. */
  static List<Wish> anchored(Operations operations) {
    return operations.wishes().stream()
        .map(
            wish ->
                wish.aim().origin() == Constraint.Origin.JOURNEY
                    ? anchored(wish, operations)
                    : wish)
        .toList();
  }

  private static Wish anchored(Wish wish, Operations operations) {
    Condition journey = wish.aim().conditions().get(0);
    Visit start = journey.minus().orElseThrow();
    TrainOperation train =
        operations.trains().stream()
            .filter(each -> each.name().equals(start.train()))
            .findAny()
            .orElseThrow();
    QuickestRun run = new QuickestRun(train.graph(), operations.fixed());
    operations.constraints().stream()
        .filter(constraint -> constraint.origin() == Constraint.Origin.CONNECTION)
        .flatMap(Constraint::allConditions)
        .filter(each -> each.plus().isPresent() && each.minus().isPresent())
        .filter(each -> each.minus().get().train().equals(start.train()))
        .filter(each -> !each.plus().get().equals(start))
        .forEach(run::addStop);
    Rational least = run.between(start.milestone(), journey.plus().orElseThrow().milestone());
    return new Wish(
        wish.aim().with(List.of(List.of(journey.withBound(LinearExpression.of(least))))),
        wish.weight());
  }

  private void addStop(Condition stop) {
    stops.merge(
        stop.minus().orElseThrow().milestone(), stop.bound().valueAt(valuation), Rational::max);
    stopEnds.add(stop.plus().orElseThrow().milestone());
  }

  private Rational between(Milestone from, Milestone to) {
    List<Step> ends = graph.making(to).stream().filter(this::isAllowed).toList();
    return new LoneWalk<>(
            graph,
            graph.making(from),
            new Progress(Rational.ZERO, Rational.ZERO),
            this::through,
            Progress::sooner)
        .at(ends)
        .map(Progress::time)
        .orElse(Rational.ZERO);
  }

  private boolean isAllowed(Step step) {
    return step.condition().contains(valuation);
  }

  private Optional<Progress> through(Progress before, Step step) {
    Rational due = before.due;
    for (Milestone visit : step.visits()) {
      due = stops.containsKey(visit) ? before.time.plus(stops.get(visit)) : due;
    }
    Rational end = before.time.plus(step.least().valueAt(valuation));
    boolean leaves =
        !step.isLast() && !Collections.disjoint(graph.after(step).get(0).visits(), stopEnds);
    return Optional.of(new Progress(leaves ? end.max(due) : end, due))
        .filter(any -> isAllowed(step));
  }
}
