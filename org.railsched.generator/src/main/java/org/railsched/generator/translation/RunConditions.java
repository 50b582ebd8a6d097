package org.railsched.generator.translation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.Constraint;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.operations.Bookings;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.TrainOperation;

/**
 * For which choices a run is made, or a constraint counts, over the parameters' identifiers. All
 * optional runs are cancelled: that takes only demands away, and the automata have no costs.
 */
final class RunConditions {
  private final Map<String, TrainOperation> trains = new HashMap<>();
  private final Bookings bookings;
  private final AutomataNames names;

  RunConditions(Operations operations, AutomataNames names) {
    operations.trains().forEach(train -> trains.put(train.name(), train));
    bookings = new Bookings(operations);
    this.names = names;
  }

  boolean isCancelled(String train) {
    return trains.get(train).cancelling().isPresent();
  }

  Polyhedron of(String train, int run) {
    return names.rename(trains.get(train).conditionOf(run));
  }

  /** Empty if it is void because runs are cancelled. */
  Optional<Polyhedron> of(Constraint constraint) {
    if (constraint.trains().anyMatch(this::isCancelled)) {
      return Optional.empty();
    }
    Polyhedron all = names.rename(constraint.condition());
    for (List<Bookings.Run> some : bookings.neededBy(constraint)) {
      all = all.and(anyOf(some.stream().map(run -> of(run.train(), run.number())).toList()));
    }
    return Optional.of(new Polyhedron(all.rows().stream().distinct().toList()));
  }

  /** A later run of a train is there only if the earlier ones are. */
  private static Polyhedron anyOf(List<Polyhedron> runs) {
    return runs.stream()
        .filter(widest -> runs.stream().allMatch(other -> other.liesInside(widest)))
        .findFirst()
        .orElseThrow();
  }
}
