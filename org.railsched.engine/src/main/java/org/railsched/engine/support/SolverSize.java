package org.railsched.engine.support;

import org.railsched.model.operations.Operations;
import org.railsched.model.parallel.Threads;

/** How large the solvers of some operations are, and so how many fit into memory. */
public final class SolverSize {
  /** What is allowed for a thread: so much, and some more for each step. */
  private static final long BYTES = 16L << 20;

  private static final long BYTES_PER_STEP = 2L << 10;

  /** A study keeps so many solvers from round to round at most, in about so much memory. */
  private static final int MOST_RESIDENTS = 8;

  private static final long BYTES_FOR_RESIDENTS = 512L << 20;

  private SolverSize() {}

  /** The steps that all runs could take. */
  public static long stepsOf(Operations operations) {
    return operations.trains().stream()
        .mapToLong(train -> (long) train.graph().steps().size() * train.service().runs())
        .sum();
  }

  /** How many solvers a study keeps. The answer depends on that, so the heap must not matter. */
  public static int residentsFor(long steps) {
    return (int) Math.max(2, Math.min(MOST_RESIDENTS, BYTES_FOR_RESIDENTS / bytesOf(steps)));
  }

  private static long bytesOf(long steps) {
    return BYTES + BYTES_PER_STEP * steps;
  }

  /** Those threads, or as many as three quarters of Java's heap have room for. */
  public static Threads fitting(Threads threads, Operations operations) {
    return fitting(threads, operations, Runtime.getRuntime().maxMemory());
  }

  /** Two are always allowed, since a search has at least two solvers even on one thread. */
  static Threads fitting(Threads threads, Operations operations, long heap) {
    long room = Math.max(2, heap / 4 * 3 / bytesOf(stepsOf(operations)));
    return room < threads.count() ? new Threads((int) room) : threads;
  }
}
