package org.railsched.model.schedule;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.exact.Rational;

/**
 * A value for each parameter's unknown, and a timed route for each train. Whether it is legal is
 * for {@link Replay} to say.
 */
public record Schedule(Map<String, Rational> valuation, List<Run> runs) {
  public Schedule {
    valuation = Collections.unmodifiableMap(new LinkedHashMap<>(valuation));
    runs = List.copyOf(runs);
  }

  /** One train's way through the network. */
  public record Run(String train, List<Call> calls) {
    public Run {
      calls = List.copyOf(calls);
    }
  }

  /**
   * A train at a node.
   *
   * @param arrival empty at the first node
   * @param departure empty at the last node
   * @param segment the one that the train enters next; empty at the last node
   */
  public record Call(
      String node,
      Optional<Rational> arrival,
      Optional<Rational> departure,
      Optional<String> segment) {}
}
