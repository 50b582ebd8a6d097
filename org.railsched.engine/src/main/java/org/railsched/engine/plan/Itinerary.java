package org.railsched.engine.plan;

import java.util.List;
import java.util.Set;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.TrainOperation;

/**
 * One train on one way.
 *
 * @param starts of the steps of its first run
 * @param firstRun the number of that run among those of all trains
 * @param absent the runs that are not made, from 1
 */
public record Itinerary(
    TrainOperation train,
    List<Step> steps,
    List<Moment> starts,
    int firstRun,
    Set<Integer> absent) {
  /** When its first run leaves the network. */
  public Moment finish() {
    return starts.get(starts.size() - 1);
  }
}
