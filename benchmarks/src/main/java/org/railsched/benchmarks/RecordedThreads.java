package org.railsched.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.stream.LongStream;
import org.railsched.model.parallel.Threads;

/**
 * One thread that notes what each job has taken, so that the time on more can be computed. Jobs
 * within a job count as part of it, and all that is in no job as work for one thread.
 */
final class RecordedThreads extends Threads {
  private final LongSupplier clock;
  private final List<long[]> batches = new ArrayList<>();
  private boolean inAJob;

  RecordedThreads(LongSupplier clock) {
    super(1);
    this.clock = clock;
  }

  @Override
  public <T, R> List<R> map(List<T> items, Function<T, R> job) {
    if (inAJob || items.size() < 2) {
      return super.map(items, job);
    }
    LongStream.Builder times = LongStream.builder();
    inAJob = true;
    try {
      return super.map(
          items,
          item -> {
            long began = clock.getAsLong();
            R result = job.apply(item);
            times.add(clock.getAsLong() - began);
            return result;
          });
    } finally {
      inAJob = false;
      batches.add(times.build().toArray());
    }
  }

  /** How long a whole would take if each job went in turn to the first thread that is free. */
  long timeOn(int threads, long whole) {
    long time = whole;
    for (long[] batch : batches) {
      Queue<Long> free =
          new PriorityQueue<>(Collections.nCopies(Math.min(threads, batch.length), 0L));
      for (long job : batch) {
        free.add(free.remove() + job);
        time -= job;
      }
      time += free.stream().mapToLong(Long::longValue).max().orElse(0);
    }
    return time;
  }
}
