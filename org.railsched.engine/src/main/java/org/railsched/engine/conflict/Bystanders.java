package org.railsched.engine.conflict;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railsched.engine.support.Effort;
import org.railsched.engine.support.SearchContext;
import org.railsched.model.Constraint;
import org.railsched.model.Service;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.TrainOperation;

/**
 * The services that cannot be part of a conflict unless a constraint names them: their runs never
 * have to clash with each other, so they can run when all other trains are gone.
 */
final class Bystanders {

  private final SearchContext context;
  private final Map<String, Boolean> known = new HashMap<>();

  Bystanders(SearchContext context) {
    this.context = context;
  }

  /** As {@link Operations#about}, without the bystanders. */
  Operations about(List<Constraint> constraints) {
    Operations part = context.operations().about(constraints);
    Set<String> named = Constraint.trainsOf(constraints);
    return part.withTrains(
        part.trains().stream()
            .filter(
                train ->
                    named.contains(train.name())
                        || !known.computeIfAbsent(train.name(), name -> canRunLater(train)))
            .toList());
  }

  private boolean canRunLater(TrainOperation service) {
    Operations whole = context.operations();
    if (whole.isEndless() || whole.linkage().trains().contains(service.name())) {
      return false;
    }
    Operations alone =
        whole.with(List.of(), List.of()).withoutClosures().withTrains(List.of(service));
    return new TrainOperation(service.name(), service.graph(), Service.ONCE)
            .canAlwaysRunLater(whole.wholes())
        && whole.fixed().keySet().containsAll(alone.unknownsOfRunning())
        && Trial.of(context.about(alone), Effort.BYSTANDER.budget()).plan().isPresent();
  }
}
