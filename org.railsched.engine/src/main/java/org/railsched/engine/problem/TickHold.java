package org.railsched.engine.problem;

import org.railsched.engine.core.Instants;

/**
 * A run's stay on a resource in a plan, or a closure.
 *
 * @param train negative for a closure
 * @param run from 0, within the train
 * @param takeEvent with {@code freeEvent}, an event of the train's course
 */
public record TickHold(
    int resource,
    int train,
    int run,
    int takeEvent,
    int freeEvent,
    long takeAt,
    long freeAt,
    long setup,
    long release) {
  public static TickHold closure(int resource, long from, long until) {
    return new TickHold(resource, -1, 0, 0, 0, from, until, 0, 0);
  }

  public boolean isSameRun(TickHold other) {
    return train == other.train && run == other.run;
  }

  /** The time to spare if the other follows this one; negative if it cannot. */
  public long spareBefore(TickHold other) {
    long margin = release + other.setup;
    return margin == 0 && train >= 0 && other.train >= 0
        ? other.takeAt - freeAt - 1
        : Instants.floor(other.takeAt) - Instants.floor(freeAt) - margin;
  }

  /** The time to spare between the two; negative if they clash. */
  public long spare(TickHold other) {
    return Math.max(spareBefore(other), other.spareBefore(this));
  }
}
