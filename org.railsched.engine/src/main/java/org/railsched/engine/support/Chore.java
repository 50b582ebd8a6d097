package org.railsched.engine.support;

import java.time.Duration;
import java.util.function.Supplier;
import org.railsched.model.check.Monitor;

/** What a search spends its time on. None is part of another. */
public enum Chore {
  LOWERING("lowering the model"),
  BUILDING("building the problem"),
  FIRST_PLAN("first plans"),
  LEAST_COST("least-cost search"),
  ORDERING("trying valuations"),
  CUTTING("choosing valuations"),
  CHECKING("checking timings"),
  PROJECTING("projecting plans"),
  SIMPLIFYING("simplifying the region");

  private final String words;

  Chore(String words) {
    this.words = words;
  }

  /** Does the work, and tells the monitor how long it took, even if it is stopped. */
  public <T> T timed(Monitor monitor, Supplier<T> work) {
    long began = System.nanoTime();
    try {
      return work.get();
    } finally {
      monitor.spent(words, Duration.ofNanos(System.nanoTime() - began));
    }
  }
}
