package org.railsched.engine;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What the solver is told beforehand. Every valuation in scope that has a schedule has one that
 * meets all of it; whatever it lets through wrongly is caught when a timing is put in order.
 */
final class Encoding {
  /** Past this many, meetings on optional track are left until a timing collides there. */
  private static final int MOST_OPTIONAL_MEETINGS = 150_000;

  private final Problem problem;
  private final Task task;
  private final List<Precedence> certain = new ArrayList<>();
  private final List<Alternatives> open = new ArrayList<>();
  private final Optional<Distances> distances;
  private final IdentityHashMap<Hold, long[]> spans = new IdentityHashMap<>();

  Encoding(Problem problem, Scope scope) {
    this.problem = problem;
    task = problem.task();
    boolean bounded =
        task.uses(Reduction.IMPLIED_ORDERS) && problem.variables() <= Distances.MOST_VARIABLES;
    distances = bounded ? Optional.of(new Distances(problem, scope)) : Optional.empty();
    problem.unconditional().forEach(this::demand);
    scope.demands().forEach(this::demand);
    // The scope's own demands may tell trains apart.
    if (task.uses(Reduction.TRAIN_SYMMETRY) && scope.demands().isEmpty()) {
      TrainSymmetry.startingOrders(problem).forEach(this::demand);
    }
    if (task.uses(Reduction.EAGER_MEETINGS)) {
      addMeetings();
    }
    if (task.uses(Reduction.LOAD_BOUNDS)) {
      distances.ifPresent(known -> LoadBounds.of(problem, known).forEach(this::consider));
    }
    for (Rule rule : problem.rules()) {
      if (!rule.harmless()) {
        open.add(Alternatives.anyOf(rule.guard(), List.of(rule.precedence())));
      }
    }
  }

  List<Precedence> certain() {
    return certain;
  }

  List<Alternatives> open() {
    return open;
  }

  private void demand(Precedence precedence) {
    task.checkpoint();
    certain.add(precedence);
    distances.ifPresent(known -> known.add(precedence));
  }

  /**
   * Neighbours come first: once their orders are settled, those of distant trains mostly follow.
   */
  private void addMeetings() {
    Meetings meetings = new Meetings(problem);
    int trains = problem.itineraries().size();
    Predicate<Hold> always = hold -> hold.choice() == Guard.ALWAYS;
    for (int apart = 1; apart < trains; apart++) {
      for (int first = 0; first + apart < trains; first++) {
        task.checkpoint();
        meetings
            .between(
                first,
                first + apart,
                always,
                (own, other) -> always.test(other) && !areKeptApart(own, other))
            .forEach(this::consider);
      }
    }
    settle();
    int limit = open.size() + MOST_OPTIONAL_MEETINGS;
    for (int apart = 1; apart < trains; apart++) {
      for (int first = 0; first + apart < trains && open.size() < limit; first++) {
        task.checkpoint();
        meetings
            .between(
                first,
                first + apart,
                hold -> true,
                (own, other) ->
                    !(always.test(own) && always.test(other)) && !areKeptApart(own, other))
            .forEach(this::consider);
      }
    }
  }

  private boolean areKeptApart(Hold first, Hold second) {
    return distances.isPresent() && (endsBefore(first, second) || endsBefore(second, first));
  }

  private boolean endsBefore(Hold first, Hold second) {
    return distances
        .orElseThrow()
        .atLeast(
            first.freed().variable(), second.taken().variable(), span(first)[1] - span(second)[0]);
  }

  private long[] span(Hold hold) {
    Distances known = distances.orElseThrow();
    return spans.computeIfAbsent(
        hold,
        key -> new long[] {known.low(key.taken().offset()), known.high(key.freed().offset())});
  }

  private void settle() {
    int before = -1;
    while (before != certain.size()) {
      before = certain.size();
      List<Alternatives> again = List.copyOf(open);
      open.clear();
      again.forEach(this::consider);
    }
  }

  private void consider(Alternatives alternatives) {
    if (distances.isEmpty()) {
      open.add(alternatives);
      return;
    }
    Distances known = distances.get();
    List<List<Precedence>> possible = new ArrayList<>();
    for (List<Precedence> option : alternatives.options()) {
      List<Precedence> needed =
          option.stream().filter(precedence -> !known.implies(precedence)).toList();
      if (needed.isEmpty()) {
        return;
      }
      if (needed.stream().noneMatch(known::refutes)) {
        possible.add(needed);
      }
    }
    if (possible.size() == 1 && alternatives.guard().isAlways()) {
      possible.get(0).forEach(this::demand);
    } else {
      open.add(new Alternatives(alternatives.guard(), possible));
    }
  }
}
