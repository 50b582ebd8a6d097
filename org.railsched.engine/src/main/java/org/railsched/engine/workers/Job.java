package org.railsched.engine.workers;

import java.util.function.BooleanSupplier;
import org.railsched.engine.branching.BranchAndBound;
import org.railsched.engine.branching.BranchAndBound.Halt;

/** Work that is done in slices, and counted, so that it goes the same way on every run. */
public abstract class Job {
  private long work;
  private long deadEnds;
  private long searches;
  private long nanos;
  private long countedWork;
  private long countedDeadEnds;

  /** Between slices of so much work it can be stopped. */
  private static final long SLICE = 500_000;

  /** Does about this much more work, unless it is done before. */
  final void work(long amount, BooleanSupplier done) {
    for (long until = work + amount; work < until && !done.getAsBoolean(); ) {
      advance(Math.min(SLICE, until - work));
    }
  }

  /** Does about this much work, or less if there is news; a slice takes milliseconds. */
  abstract void slice(long amount);

  private void advance(long amount) {
    long began = System.nanoTime();
    slice(amount);
    work++;
    nanos += System.nanoTime() - began;
  }

  /** Announces the search that {@link #run} is called with from here on. */
  final BranchAndBound begin(BranchAndBound search) {
    searches++;
    countedWork = 0;
    countedDeadEnds = 0;
    return search;
  }

  final Halt run(BranchAndBound search, long untilWork) {
    Halt halt = search.run(untilWork);
    work += search.work() - countedWork;
    deadEnds += search.deadEnds() - countedDeadEnds;
    countedWork = search.work();
    countedDeadEnds = search.deadEnds();
    return halt;
  }

  final void spend(long amount) {
    work += amount;
  }

  public final long work() {
    return work;
  }

  public final long deadEnds() {
    return deadEnds;
  }

  public final long searches() {
    return searches;
  }

  public final long nanos() {
    return nanos;
  }
}
