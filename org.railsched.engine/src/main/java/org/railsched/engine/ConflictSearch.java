package org.railsched.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Resource;
import org.railsched.model.Train;
import org.railsched.model.check.Conflict;

/** Why a railway has no schedule: which constraints cannot hold together, and on which track. */
final class ConflictSearch {
  /** Naming more track than needed is still true, so those questions are not pursued far. */
  private static final int CONTENTION_EFFORT = 5_000_000;

  private final Task task;
  private List<Constraint> blamed;

  private ConflictSearch(Task task) {
    this.task = task;
    blamed = task.railway().constraints();
  }

  /** For a railway that is proved to have no schedule. */
  static Conflict explain(Task task) {
    ConflictSearch search = new ConflictSearch(task);
    if (Halt.attempt(search::shrinkConstraints).isPresent()) {
      return new Conflict(search.blamed, false, Optional.empty());
    }
    List<Conflict.Contention> found = new ArrayList<>();
    Halt.attempt(() -> found.add(search.contention()));
    return new Conflict(search.blamed, true, found.stream().findFirst());
  }

  private void shrinkConstraints() {
    shrink(
        blamed,
        constraints -> {
          task.monitor().progress("no schedule; narrowing down " + blamed.size() + " constraints");
          boolean impossible = isImpossible(about(constraints), Smt.UNLIMITED);
          blamed = impossible ? constraints : blamed;
          return impossible;
        });
  }

  private Conflict.Contention contention() {
    task.monitor().progress("no schedule; finding where the trains meet");
    Task part = about(blamed);
    Map<Resource, Set<String>> users = new LinkedHashMap<>();
    for (Train train : part.railway().trains()) {
      for (Resource resource : part.railway().routes(train).resources()) {
        users.computeIfAbsent(resource, key -> new HashSet<>()).add(train.name());
      }
    }
    // Later items are dropped first, and a segment says more than the node at its end.
    List<Resource> shared =
        users.keySet().stream()
            .filter(resource -> users.get(resource).size() > 1)
            .sorted(Comparator.comparing(Resource::kind))
            .toList();
    List<Resource> needed =
        shrink(
            shared,
            resources ->
                isImpossible(
                    new Task(
                        part.railway(),
                        Optional.of(Set.copyOf(resources)),
                        task.reductions(),
                        task.monitor()),
                    CONTENTION_EFFORT));
    List<String> trains =
        part.railway().trains().stream()
            .map(Train::name)
            .filter(
                train ->
                    needed.isEmpty()
                        || needed.stream()
                            .anyMatch(resource -> users.get(resource).contains(train)))
            .toList();
    return new Conflict.Contention(trains, needed);
  }

  private Task about(List<Constraint> constraints) {
    Railway railway = task.railway();
    return new Task(
        railway.part(railway.trainsNamedBy(constraints), constraints),
        task.exclusive(),
        task.reductions(),
        task.monitor());
  }

  private static boolean isImpossible(Task part, int effort) {
    Problem problem = new Problem(part);
    if (Insertion.plan(problem).isPresent()) {
      return false;
    }
    try (Dispatcher dispatcher = new Dispatcher(problem, Scope.WHOLE, List.of())) {
      if (effort != Smt.UNLIMITED) {
        dispatcher.limitEffort(effort);
      }
      Dispatcher.Outcome outcome = dispatcher.find(List.of());
      return outcome.settled() && outcome.plan().isEmpty();
    }
  }

  /**
   * Drops items in ever smaller runs while the rest suffice. At the end each one left is needed.
   */
  private static <T> List<T> shrink(List<T> items, Predicate<List<T>> suffice) {
    List<T> kept = items;
    for (int run = items.size();
        run > 0;
        run = run == 1 ? 0 : Math.max(1, Math.min(run, kept.size()) / 2)) {
      for (int end = kept.size(); end > 0; end -= run) {
        List<T> rest = new ArrayList<>(kept);
        rest.subList(Math.max(0, end - run), end).clear();
        if (suffice.test(rest)) {
          kept = rest;
        }
      }
    }
    return kept;
  }
}
