package org.railsched.api;

import java.util.List;
import java.util.Optional;
import org.railsched.formats.displib.DisplibSolution;

/**
 * What {@link Solver#dispatch} found and proved. Immutable. A plan has been checked against the
 * rules of the DISPLIB format.
 */
public final class DispatchAnswer extends CostAnswer {
  /** The start of an operation. Trains and operations count from 0, as in the problem. */
  public record Event(long time, int train, int operation) {}

  private final Optional<DisplibSolution> solution;

  DispatchAnswer(DispatchProblem problem, DispatchRun run) {
    super(run, "plan");
    solution = run.result().plan().map(problem.lowering()::solution);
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
}
