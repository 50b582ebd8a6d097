package org.railsched.formats.displib;

import java.util.List;

/**
 * A valid problem, as its file has it.
 *
 * @param trains each in topological order, from its one entry operation to its one exit
 */
public record DisplibProblem(List<List<Operation>> trains, List<Delay> objective) {
  /** An operation; {@code latest} is {@link Long#MAX_VALUE} if there is no limit. */
  public record Operation(
      long earliest, long latest, long least, List<Usage> usages, List<Integer> successors) {}

  /** A resource, and how long it stays blocked after the operation. */
  public record Usage(String resource, long release) {}

  /** What a start at or after the threshold costs: for each unit of time, and once. */
  public record Delay(int train, int operation, long threshold, long rate, long lumpSum) {}
}
