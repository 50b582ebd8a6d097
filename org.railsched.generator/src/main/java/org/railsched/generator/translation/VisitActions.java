package org.railsched.generator.translation;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railsched.model.Milestone;
import org.railsched.model.Visit;
import org.railsched.model.operations.Step;

/** The actions that the runs' automata have, by the visits that happen with them. */
final class VisitActions {
  private record Watched(String train, int step) {}

  private final Map<Visit, Set<String>> making = new HashMap<>();
  private final Map<Watched, Set<String>> entering = new HashMap<>();

  void add(TrainRun run, List<Milestone> visits, String action) {
    for (Milestone visit : visits) {
      making
          .computeIfAbsent(visit.madeBy(run.train(), run.number()), key -> new LinkedHashSet<>())
          .add(action);
    }
  }

  void addEntry(String train, int step, String action) {
    entering.computeIfAbsent(new Watched(train, step), key -> new LinkedHashSet<>()).add(action);
  }

  /** For a step that {@linkplain LinkedRuns#isWatched is watched}. */
  Set<String> entering(String train, Step step) {
    return Collections.unmodifiableSet(
        entering.getOrDefault(new Watched(train, step.index()), Set.of()));
  }

  Set<String> making(Visit visit) {
    return Collections.unmodifiableSet(making.getOrDefault(visit, Set.of()));
  }
}
