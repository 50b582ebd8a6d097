package org.railsched.spark;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.VoidFunction;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.CollectionAccumulator;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Cluster;
import org.railsched.model.check.Monitor;

/**
 * Runs each round of a study as one Spark job, with a partition for each task. Spark places the
 * tasks, and runs again those of a worker that is lost.
 */
public final class SparkCluster implements Cluster {
  private static final long POLL_MILLIS = 20;

  private record Numbered(int place, Task task) implements Serializable {}

  private record Done(int place, String text) implements Serializable {}

  /** Results come back as they are made, so that a stop loses only the tasks under way. */
  private record Work(List<Broadcast<String>> shared, CollectionAccumulator<Done> done)
      implements VoidFunction<Numbered> {
    @Override
    public void call(Numbered numbered) {
      List<String> texts = shared.stream().map(Broadcast::value).toList();
      done.add(
          new Done(numbered.place, numbered.task.run(texts, TaskContext.get()::isInterrupted)));
    }
  }

  private final Future<JavaSparkContext> spark;

  /** Spark frees a broadcast once nothing here refers to it, which is when its study has ended. */
  private final Map<String, Broadcast<String>> sent = new WeakHashMap<>();

  /** For {@code Solver.on}. The context stays open. */
  public SparkCluster(JavaSparkContext spark) {
    this(CompletableFuture.completedFuture(spark));
  }

  SparkCluster(Future<JavaSparkContext> spark) {
    this.spark = spark;
  }

  @Override
  public void run(
      List<String> shared, List<Task> tasks, ObjIntConsumer<String> finished, Monitor monitor)
      throws CheckerException {
    try {
      if (await(spark, monitor, () -> {})) {
        runJob(spark.get(), shared, tasks, finished, monitor);
      }
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw failure(interruption);
    } catch (ExecutionException ending) {
      throw failure(ending.getCause());
    } catch (Exception refusal) {
      // Spark is written in Scala, and throws checked exceptions that it does not declare.
      throw failure(refusal);
    }
  }

  private void runJob(
      JavaSparkContext context,
      List<String> shared,
      List<Task> tasks,
      ObjIntConsumer<String> finished,
      Monitor monitor)
      throws InterruptedException, ExecutionException {
    CollectionAccumulator<Done> done = context.sc().collectionAccumulator();
    List<Numbered> numbered =
        IntStream.range(0, tasks.size()).mapToObj(i -> new Numbered(i, tasks.get(i))).toList();
    Future<Void> job =
        context
            .parallelize(numbered, tasks.size())
            .foreachAsync(new Work(broadcast(context, shared), done));
    BitSet heard = new BitSet();
    Runnable passOn =
        () -> {
          for (Done result : done.value()) {
            if (!heard.get(result.place)) {
              heard.set(result.place);
              finished.accept(result.text, result.place);
            }
          }
        };
    try {
      await(job, monitor, passOn);
    } finally {
      if (!job.isDone()) {
        job.cancel(true);
      }
      passOn.run();
    }
  }

  private synchronized List<Broadcast<String>> broadcast(
      JavaSparkContext context, List<String> texts) {
    // A broadcast holds its value, so it gets a copy; it would otherwise keep its own key alive.
    return texts.stream()
        .map(
            text ->
                sent.computeIfAbsent(
                    text, key -> context.broadcast(String.valueOf(key.toCharArray()))))
        .toList();
  }

  /** False if the monitor has asked to stop first. */
  private static boolean await(Future<?> future, Monitor monitor, Runnable meanwhile)
      throws InterruptedException, ExecutionException {
    while (!monitor.stopRequested()) {
      try {
        future.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        return true;
      } catch (TimeoutException notYet) {
        meanwhile.run();
      }
    }
    return false;
  }

  /** Spark puts a worker's stack trace into its messages, after the first line. */
  private static CheckerException failure(Throwable cause) {
    String reason =
        Objects.requireNonNullElse(cause.getMessage(), cause.toString())
            .lines()
            .findFirst()
            .orElse("");
    return new CheckerException("Spark could not finish the study: " + reason, cause);
  }
}
