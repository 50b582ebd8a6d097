package org.railsched.model.operations;

import org.railsched.model.Service;

/**
 * A train as the back ends see it. All its runs take one way through the graph, so a service that
 * alternates is several of these.
 */
public record TrainOperation(String name, StepGraph graph, Service service) {
  /**
   * Whether it can run, at every valuation, once all other trains are gone and all closures over.
   */
  public boolean canAlwaysRunLater() {
    return !service.repeats()
        && graph.steps().stream().allMatch(step -> step.terms().latest().isEmpty());
  }
}
