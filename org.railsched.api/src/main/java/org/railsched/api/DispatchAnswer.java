package org.railsched.api;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.railsched.engine.dispatch.DispatchPlan;
import org.railsched.engine.dispatch.DispatchResult;
import org.railsched.formats.displib.DisplibSolution;
import org.railsched.model.exact.Rational;

/**
 * What {@link Solver#dispatch} found and proved. Immutable. A plan has been checked against the
 * rules of the DISPLIB format.
 */
public final class DispatchAnswer {
  /** The start of an operation. Trains and operations count from 0, as in the problem. */
  public record Event(long time, int train, int operation) {}

  private final DispatchResult result;
  private final Optional<DisplibSolution> solution;
  private final Duration reading;
  private final boolean outOfMemory;

  DispatchAnswer(DispatchProblem problem, DispatchResult result, boolean outOfMemory) {
    this.result = result;
    this.solution = result.plan().map(problem.lowering()::solution);
    this.reading = problem.reading();
    this.outOfMemory = outOfMemory;
  }

  /** Whether a plan exists. */
  public Answer.Status status() {
    if (solution.isPresent()) {
      return Answer.Status.FEASIBLE;
    }
    return isComplete() ? Answer.Status.INFEASIBLE : Answer.Status.UNKNOWN;
  }

  /** Whether it is proved that no plan costs less, or that there is none. */
  public boolean isComplete() {
    return switch (result.status()) {
      case OPTIMAL, INFEASIBLE -> true;
      case GAP_LEFT, STOPPED -> false;
    };
  }

  /** Whether the search ended early for want of memory. */
  public boolean ranOutOfMemory() {
    return outOfMemory;
  }

  /** The cost of the best plan that was found. */
  public Optional<Rational> cost() {
    return result.plan().map(DispatchPlan::cost);
  }

  /** No plan costs less than this. */
  public Rational bound() {
    return result.bound();
  }

  /** The best plan, in the order in which its events happen; empty if there is none. */
  public List<Event> events() {
    return solution.stream()
        .flatMap(found -> found.starts().stream())
        .map(start -> new Event(start.time(), start.train(), start.operation()))
        .toList();
  }

  /** The best plan as a DISPLIB solution. */
  public Optional<String> toJson() {
    return solution.map(DisplibSolution::toJson);
  }

  /** The answer in one line. Its wording may change. */
  public String summary() {
    return switch (result.status()) {
      case OPTIMAL -> "The least cost is " + bound() + ".";
      case INFEASIBLE -> "No plan exists.";
      case GAP_LEFT, STOPPED ->
          cost()
              .map(
                  cost ->
                      "Stopped: the best plan found costs %s, and none costs less than %s."
                          .formatted(cost, bound()))
              .orElse("Stopped before a plan was found.");
    };
  }

  /** Where the time went, as {@code --stats} prints it. Its form may change. */
  public String statistics() {
    String timed = "%-13s %8.2f";
    StringBuilder table =
        new StringBuilder("               seconds   searches  dead ends           work\n");
    table.append(String.format(Locale.ROOT, timed + "\n", "reading", reading.toMillis() / 1e3));
    for (DispatchResult.Activity activity : result.activities()) {
      table.append(
          String.format(
              Locale.ROOT,
              timed + (activity.searches() == 0 ? "\n" : " %10d %10d %14d\n"),
              activity.name(),
              activity.time().toMillis() / 1e3,
              activity.searches(),
              activity.deadEnds(),
              activity.work()));
    }
    return table.toString();
  }

  @Override
  public String toString() {
    return summary();
  }
}
