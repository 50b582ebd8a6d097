package org.railsched.formats.displib;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Collectors;

/** The starts of operations in the order in which they happen, and what they cost. */
public record DisplibSolution(BigInteger cost, List<Start> starts) {
  /** The format calls this an event. */
  public record Start(long time, int train, int operation) {}

  public String toJson() {
    return starts.stream()
        .map(
            start ->
                "\n  {\"time\": "
                    + start.time()
                    + ", \"train\": "
                    + start.train()
                    + ", \"operation\": "
                    + start.operation()
                    + "}")
        .collect(
            Collectors.joining(",", "{\"objective_value\": " + cost + ", \"events\": [", "\n]}\n"));
  }
}
