package org.railsched.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.SparkConf;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.railsched.api.Model;
import org.railsched.api.Solver;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Cluster;
import org.railsched.model.check.Monitor;

/** Spark in local mode, which tries each task twice. */
class SparkClusterIT {

  private static JavaSparkContext spark;

  /** Fails so many times before it is done. */
  private record Unlucky(Cluster.Task task, int failures) implements Cluster.Task {
    @Override
    public String run(List<String> shared, Monitor monitor) {
      if (TaskContext.get().attemptNumber() < failures) {
        throw new IllegalStateException("the worker is lost");
      }
      return task.run(shared, monitor);
    }
  }

  @BeforeAll
  static void start() {
    spark =
        new JavaSparkContext(
            new SparkConf()
                .setMaster("local[2,2]")
                .setAppName("test")
                .set("spark.ui.enabled", "false")
                .set("spark.log.level", "OFF"));
  }

  @AfterAll
  static void stop() {
    spark.stop();
  }

  /** The first task of each round fails. */
  private static Solver failing(int failures, AtomicInteger sent) {
    Cluster cluster = new SparkCluster(spark);
    return Solver.builtin()
        .on(
            (shared, tasks, finished, monitor) -> {
              sent.addAndGet(tasks.size());
              List<Cluster.Task> unlucky = new ArrayList<>(tasks);
              unlucky.set(0, new Unlucky(tasks.get(0), failures));
              cluster.run(shared, unlucky, finished, monitor);
            });
  }

  @Test
  void aLostTaskIsRunAgainAndTheAnswerIsThatOfOneMachine() throws Exception {
    AtomicInteger sent = new AtomicInteger();
    assertThat(failing(1, sent).solve(Model.load(BusyLine.FILE)).toJson()).isEqualTo(BusyLine.JSON);
    assertThat(sent.get()).isGreaterThan(1);
  }

  @Test
  void aTaskThatFailsForGoodIsAFailureAndNoAnswer() {
    assertThatThrownBy(() -> failing(2, new AtomicInteger()).solve(Model.load(BusyLine.FILE)))
        .isInstanceOf(CheckerException.class)
        .hasMessageStartingWith("Spark could not finish the study: ")
        .hasMessageContaining("the worker is lost")
        .hasMessageNotContaining("\n");
  }

  @Test
  void aStopKeepsTheFinishedTasksAndEndsTheOthers() throws CheckerException {
    Cluster.Task quick = (shared, monitor) -> shared.get(0);
    Cluster.Task endless =
        (shared, monitor) -> {
          while (!monitor.stopRequested()) {
            Thread.yield();
          }
          throw new IllegalStateException("stopped");
        };
    Cluster cluster = new SparkCluster(spark);
    // Were the endless ones not ended, they would soon leave the quick one no core.
    for (String text : List.of("first", "second", "third")) {
      Map<Integer, String> finished = new ConcurrentHashMap<>();
      cluster.run(
          List.of(text),
          List.of(endless, quick),
          (result, place) -> finished.put(place, result),
          () -> !finished.isEmpty());
      assertThat(finished).isEqualTo(Map.of(1, text));
    }
  }
}
