package org.railsched.engine;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Resource;
import org.railsched.model.Train;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Verdict;

/**
 * What one search is about.
 *
 * @param exclusive the resources that hold one train at a time, if not all do
 */
record Task(
    Railway railway,
    Optional<Set<Resource>> exclusive,
    Set<Reduction> reductions,
    Monitor monitor) {
  boolean uses(Reduction reduction) {
    return reductions.contains(reduction);
  }

  boolean isExclusive(Resource resource) {
    return exclusive.isEmpty() || exclusive.get().contains(resource);
  }

  /** This task for some trains and constraints only, over a domain that may be wider. */
  Task about(List<Train> trains, List<Constraint> constraints) {
    Railway part =
        new Railway(
            railway.parameters(), railway.network(), trains, constraints, railway.notation());
    return new Task(part, exclusive, reductions, monitor);
  }

  /** Leaves by {@link Halt} if the caller has asked to stop. */
  void checkpoint() {
    if (monitor.stopRequested()) {
      throw new Halt(Verdict.Incomplete.STOPPED);
    }
  }
}
