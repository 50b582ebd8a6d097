package org.railsched.engine.support;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Runs jobs that share nothing on several threads, which therefore cannot change what they find.
 */
public final class SideBySide {
  /** Threads are used again, since a search starts a job for each short round. */
  private static final Executor THREADS =
      Executors.newCachedThreadPool(
          job -> {
            Thread thread = new Thread(job, "railsched-search");
            thread.setDaemon(true);
            return thread;
          });

  private SideBySide() {}

  /** The results in the order of the items. If a job throws, the rest are finished first. */
  public static <T, R> List<R> map(List<T> items, int threads, Function<T, R> job) {
    AtomicInteger next = new AtomicInteger();
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(items.size());
    Runnable worker =
        () -> {
          for (int i = next.getAndIncrement(); i < items.size(); i = next.getAndIncrement()) {
            results.set(i, job.apply(items.get(i)));
          }
        };
    List<CompletableFuture<Void>> others = new ArrayList<>();
    for (int i = 1; i < Math.min(threads, items.size()); i++) {
      others.add(CompletableFuture.runAsync(worker, THREADS));
    }
    try {
      worker.run();
    } finally {
      await(others);
    }
    return IntStream.range(0, items.size()).mapToObj(results::get).toList();
  }

  /** Each job on a thread of its own. */
  public static void run(List<Runnable> jobs) {
    map(
        jobs,
        jobs.size(),
        job -> {
          job.run();
          return job;
        });
  }

  private static void await(List<CompletableFuture<Void>> others) {
    try {
      CompletableFuture.allOf(others.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException failure) {
      if (failure.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) failure.getCause();
    }
  }
}
