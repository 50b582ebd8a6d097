package org.railsched.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.check.Checker;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Conflict;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Verdict.Status;
import org.railsched.model.exact.Row;

/** Why a railway has no schedule, from a checker that only says whether it has one. */
final class ConflictSearch {
  private ConflictSearch() {}

  /** Drops each constraint in turn, for good if there is still no schedule without it. */
  static Conflict of(Railway railway, Checker checker, Monitor monitor) {
    if (railway.domain().isEmpty()) {
      return new Conflict(List.of(), true, Optional.empty());
    }
    List<Constraint> kept = new ArrayList<>(railway.constraints());
    boolean minimal = true;
    // One is always needed: without constraints the trains can run one after another.
    for (int i = kept.size() - 1; i >= 0 && kept.size() > 1; i--) {
      Constraint dropped = kept.remove(i);
      Status status = status(withOnly(kept, railway), checker, monitor);
      if (status != Status.INFEASIBLE) {
        kept.add(i, dropped);
        minimal &= status == Status.FEASIBLE;
      }
    }
    return new Conflict(kept, minimal, Optional.empty());
  }

  /**
   * A train that no constraint names can run when all others are gone, and is left out. Its
   * durations may narrow the domain, which therefore stays as a constraint.
   */
  private static Railway withOnly(List<Constraint> constraints, Railway railway) {
    Set<String> named =
        constraints.stream()
            .flatMap(constraint -> constraint.visits().stream())
            .map(Visit::train)
            .collect(Collectors.toSet());
    List<Train> trains =
        named.isEmpty()
            ? railway.trains().subList(0, 1)
            : railway.trains().stream().filter(train -> named.contains(train.name())).toList();
    List<Constraint> all = new ArrayList<>(constraints);
    all.add(
        Constraint.of(
            "domain",
            railway.domain().rows().stream()
                .map(ConflictSearch::condition)
                .toArray(Condition[]::new)));
    return new Railway(railway.parameters(), railway.network(), trains, all, railway.notation());
  }

  private static Condition condition(Row row) {
    return new Condition(
        Optional.empty(), Optional.empty(), row.relation().mirrored(), row.expression());
  }

  /** A failure here leaves the conflict longer; it takes nothing from the proof already made. */
  private static Status status(Railway railway, Checker checker, Monitor monitor) {
    try {
      return monitor.stopRequested() ? Status.UNKNOWN : checker.solve(railway, monitor).status();
    } catch (CheckerException failed) {
      return Status.UNKNOWN;
    }
  }
}
