package org.railsched.api;

import java.util.Collections;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * What {@link Solver#periodic} found and proved. Immutable. A timetable has been checked against
 * every activity.
 */
public final class PeriodicAnswer extends CostAnswer {
  private final SortedMap<Long, Long> times;

  PeriodicAnswer(PeriodicProblem problem, DispatchRun run) {
    super(run, "timetable");
    times =
        Collections.unmodifiableSortedMap(
            run.result().plan().map(problem.lowering()::timetable).orElseGet(TreeMap::new));
  }

  /** The best timetable: each event's time within the period. Empty if there is none. */
  public SortedMap<Long, Long> times() {
    return times;
  }

  /** The best timetable, as lines of {@code event; time}. */
  public Optional<String> toText() {
    return cost()
        .map(
            any ->
                times.entrySet().stream()
                    .map(each -> each.getKey() + "; " + each.getValue() + "\n")
                    .collect(Collectors.joining()));
  }
}
