package org.railsched.spark;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.railsched.cli.Main;

/** {@code railsched solve}, as started by {@code spark-submit}. */
public final class SparkSolve {
  /** A master that does not answer may hold up the start for minutes, but not the end. */
  private static final long SECONDS_TO_LEAVE = 20;

  private SparkSolve() {}

  public static void main(String[] arguments) {
    // Spark starts while the model is read and the first rounds are done, which need no cluster.
    CompletableFuture<JavaSparkContext> spark =
        CompletableFuture.supplyAsync(SparkSolve::connect, SparkSolve::inBackground);
    Main.runOn(
        new SparkCluster(spark),
        () ->
            spark
                .thenAcceptAsync(JavaSparkContext::stop, SparkSolve::inBackground)
                .orTimeout(SECONDS_TO_LEAVE, TimeUnit.SECONDS)
                .exceptionally(neverStarted -> null)
                .join(),
        Stream.concat(Stream.of("solve"), Stream.of(arguments)).toArray(String[]::new));
  }

  private static JavaSparkContext connect() {
    return new JavaSparkContext(
        new SparkConf()
            .setIfMissing("spark.app.name", "Railsched")
            .setIfMissing("spark.log.level", "WARN"));
  }

  /** A thread of our own has the class loader that knows this jar. */
  private static void inBackground(Runnable job) {
    Thread thread = new Thread(job, "spark");
    thread.setDaemon(true);
    thread.start();
  }
}
