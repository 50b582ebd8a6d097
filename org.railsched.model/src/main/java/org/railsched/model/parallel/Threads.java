package org.railsched.model.parallel;

import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * The threads of one question, the one that asks it among them. No more than so many work at once,
 * however the jobs are nested. Jobs share nothing, so their number cannot change what they find.
 */
public class Threads {
  private static final long STACK_BYTES = 16L << 20;

  /** Jobs that must all get on take turns of this length. */
  private static final long TURN_NANOS = 20_000_000;

  /** Threads are used again, since a search starts jobs for each short round. */
  private static final Executor POOL =
      Executors.newCachedThreadPool(
          job -> {
            Thread thread = new Thread(null, job, "railsched-search", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
          });

  private final int count;

  /** A thread holds a permit while it works. The one that asks has its own from the start. */
  private final Semaphore permits;

  private volatile long turnBegan = System.nanoTime();

  public Threads(int count) {
    this.count = checked(count);
    permits = new Semaphore(count - 1, true);
  }

  /** The number, if it is one that a user may ask for. */
  public static int checked(int count) {
    if (count < 1) {
      throw new IllegalArgumentException(
          "There must be at least one thread, but not " + count + ".");
    }
    return count;
  }

  /** The number of cores that this process may use. */
  public static int cores() {
    return Runtime.getRuntime().availableProcessors();
  }

  public int count() {
    return count;
  }

  /**
   * The results in the order of the items, which are begun in that order. If a job throws, those
   * under way are finished first, and no more are begun.
   */
  public <T, R> List<R> map(List<T> items, Function<T, R> job) {
    return new Batch<>(items, job).run(0);
  }

  /** As {@link #map}, for the numbers from 0 up to but without an end. */
  public final <R> List<R> mapRange(int end, IntFunction<R> job) {
    return map(IntStream.range(0, end).boxed().toList(), job::apply);
  }

  /** As {@link #map}, for jobs that give nothing. */
  public final void run(List<Runnable> jobs) {
    map(
        jobs,
        job -> {
          job.run();
          return job;
        });
  }

  /**
   * As {@link #map}, for a few long jobs of which none may have to wait for another's end. Where
   * threads are too few, they take turns.
   */
  public final <T, R> List<R> mapInTurns(List<T> items, Function<T, R> job) {
    return new Batch<>(items, job).run(items.size() - 1);
  }

  /** Lets a waiting job have its turn. The caller holds no lock. */
  public final void giveWay() {
    if (permits.hasQueuedThreads() && System.nanoTime() - turnBegan > TURN_NANOS) {
      turnBegan = System.nanoTime();
      permits.release();
      permits.acquireUninterruptibly();
    }
  }

  private final class Batch<T, R> {
    private final List<T> items;
    private final Function<T, R> job;
    private final AtomicInteger next = new AtomicInteger();
    private final AtomicReferenceArray<R> results;
    private final Semaphore finished = new Semaphore(0);
    private volatile Throwable failure;

    /** The threads that work on it or are about to, the caller among them. */
    private final AtomicInteger workers = new AtomicInteger(1);

    Batch(List<T> items, Function<T, R> job) {
      this.items = items;
      this.job = job;
      results = new AtomicReferenceArray<>(items.size());
    }

    List<R> run(int waitingTheirTurn) {
      for (int i = 0; i < waitingTheirTurn; i++) {
        start(permits::acquireUninterruptibly);
      }
      work();
      if (workers.decrementAndGet() > 0) {
        permits.release();
        finished.acquireUninterruptibly();
      }
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure != null) {
        throw failure instanceof RuntimeException plain
            ? plain
            : new IllegalStateException(failure);
      }
      return IntStream.range(0, items.size()).mapToObj(results::get).toList();
    }

    private void work() {
      try {
        for (int i = next.getAndIncrement();
            i < items.size() && failure == null;
            i = next.getAndIncrement()) {
          giveWay();
          if (next.get() < items.size() && !permits.hasQueuedThreads() && permits.tryAcquire()) {
            if (!start(() -> {})) {
              permits.release();
            }
          }
          results.set(i, job.apply(items.get(i)));
        }
      } catch (Throwable thrown) {
        failure = failure == null ? thrown : failure;
      }
    }

    /** False if the system allows no more threads; those that there are then do the work. */
    private boolean start(Runnable gettingPermit) {
      workers.incrementAndGet();
      try {
        POOL.execute(() -> help(gettingPermit));
        return true;
      } catch (OutOfMemoryError refused) {
        workers.decrementAndGet();
        return false;
      }
    }

    private void help(Runnable gettingPermit) {
      gettingPermit.run();
      work();
      // The last one hands its permit to the caller, who has given up its own.
      (workers.decrementAndGet() == 0 ? finished : permits).release();
    }
  }
}
