package org.railsched.model.testing.steps;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.railsched.model.Railway;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.Lowering;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.StepGraph;
import org.railsched.model.testing.BruteForce;

/**
 * The judge's search on the lowered steps whose conditions hold. It trusts the lowering's times,
 * and so has an exact answer even where the judge's own depends on their rounding.
 */
public final class StepJudge {
  private final Railway railway;
  private final BruteForce search;
  private final Map<String, StepGraph> graphs = new HashMap<>();

  public StepJudge(Railway railway) {
    this.railway = railway;
    search = new BruteForce(railway);
    Lowering.of(railway).trains().forEach(train -> graphs.put(train.name(), train.graph()));
  }

  public boolean isFeasible(Map<String, Rational> valuation) {
    return search.isFeasible(
        valuation,
        train ->
            Ways.of(graphs.get(train.name()), valuation).stream()
                .map(way -> Ways.events(railway.network(), train, way, valuation))
                .distinct()
                .toList());
  }

  /** The steps of all trains. */
  public Stream<Step> steps() {
    return graphs.values().stream().flatMap(graph -> graph.steps().stream());
  }
}
