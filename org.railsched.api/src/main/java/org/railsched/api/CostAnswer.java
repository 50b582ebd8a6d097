package org.railsched.api;

import java.util.Locale;
import java.util.Optional;
import org.railsched.engine.dispatch.DispatchPlan;
import org.railsched.engine.dispatch.DispatchResult;
import org.railsched.model.exact.Rational;

/** What a search for the least cost of a benchmark problem found and proved. Immutable. */
public abstract sealed class CostAnswer permits DispatchAnswer, PeriodicAnswer {
  private final DispatchRun run;
  private final DispatchResult result;

  /** What the problem's format calls a solution. */
  private final String noun;

  CostAnswer(DispatchRun run, String noun) {
    this.run = run;
    this.noun = noun;
    result = run.result();
  }

  /** Whether a solution exists. */
  public Answer.Status status() {
    if (result.plan().isPresent()) {
      return Answer.Status.FEASIBLE;
    }
    return isComplete() ? Answer.Status.INFEASIBLE : Answer.Status.UNKNOWN;
  }

  /** Whether it is proved that no solution costs less, or that there is none. */
  public boolean isComplete() {
    return switch (result.status()) {
      case OPTIMAL, INFEASIBLE -> true;
      case GAP_LEFT, STOPPED -> false;
    };
  }

  /** Whether the search ended early for want of memory. */
  public boolean ranOutOfMemory() {
    return run.outOfMemory();
  }

  /** The cost of the best solution that was found. */
  public Optional<Rational> cost() {
    return result.plan().map(DispatchPlan::cost);
  }

  /** No solution costs less than this. */
  public Rational bound() {
    return result.bound();
  }

  /** The answer in one line. Its wording may change. */
  public String summary() {
    return switch (result.status()) {
      case OPTIMAL -> "The least cost is " + bound() + ".";
      case INFEASIBLE -> "No " + noun + " exists.";
      case GAP_LEFT, STOPPED ->
          cost()
              .map(
                  cost ->
                      "Stopped: the best %s found costs %s, and none costs less than %s."
                          .formatted(noun, cost, bound()))
              .orElse("Stopped before a " + noun + " was found.");
    };
  }

  /** Where the time went, as {@code --stats} prints it. Its form may change. */
  public String statistics() {
    String timed = "%-13s %8.2f";
    StringBuilder table =
        new StringBuilder("               seconds   searches  dead ends           work\n");
    table.append(
        String.format(Locale.ROOT, timed + "\n", "reading", run.reading().toMillis() / 1e3));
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
