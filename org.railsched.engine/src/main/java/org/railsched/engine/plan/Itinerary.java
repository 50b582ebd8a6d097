package org.railsched.engine.plan;

import java.util.List;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.TrainOperation;

/**
 * One train on one way.
 *
 * @param starts of the steps of its first run
 * @param firstRun the number of that run among those of all trains
 */
public record Itinerary(TrainOperation train, List<Step> steps, List<Moment> starts, int firstRun) {
  /** When its first run leaves the network. */
  public Moment finish() {
    return starts.get(starts.size() - 1);
  }
}
