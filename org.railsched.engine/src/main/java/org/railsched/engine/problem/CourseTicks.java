package org.railsched.engine.problem;

import java.util.Arrays;
import org.railsched.engine.core.Instants;

/** The times of a course at one valuation, as {@link Instants}. Nobody writes to the arrays. */
public final class CourseTicks {
  /** By step. Where times are rounded, a step may be a little shorter or longer than in truth. */
  public final long[] least;

  public final long[] most;
  public final long[] earliest;
  public final long[] latest;

  /** For each step, the least time from its start to the end of the way. */
  public final long[] remaining;

  /** For each event, the least time to the end of the way. */
  public final long[] toEnd;

  /** For each event, the soonest that it can happen. */
  public final long[] soonest;

  private final Course course;
  private final long[] down;

  CourseTicks(Course course, DurationTicks ticks) {
    this.course = course;
    down = ticks.down;
    least = gather(course.least, down, 0);
    most = gather(course.most, ticks.up, Instants.NEVER);
    earliest = gather(course.earliest, down, 0);
    latest = gather(course.latest, ticks.up, Instants.NEVER);

    remaining = new long[least.length];
    toEnd = new long[course.events];
    soonest = new long[course.events];
    measureBackwards();
    measureForwards();
  }

  private static long[] gather(int[] durations, long[] values, long otherwise) {
    long[] gathered = new long[durations.length];
    for (int step = 0; step < gathered.length; step++) {
      gathered[step] = durations[step] == Durations.NONE ? otherwise : values[durations[step]];
    }
    return gathered;
  }

  public long setup(int step, int claim) {
    return down[course.setups[step][claim]];
  }

  public long release(int step, int claim) {
    return down[course.releases[step][claim]];
  }

  private void measureBackwards() {
    Arrays.fill(toEnd, 0, course.events - 1, Instants.NEVER);
    for (int i = course.usable.length - 1; i >= 0; i--) {
      int step = course.usable[i];
      long rest = course.next[step].length == 0 ? 0 : Instants.NEVER;
      for (int following : course.next[step]) {
        rest = Math.min(rest, remaining[following]);
      }
      remaining[step] = least[step] + rest;
      toEnd[course.start[step]] = Math.min(toEnd[course.start[step]], remaining[step]);
    }
  }

  private void measureForwards() {
    Arrays.fill(soonest, 0, course.events - 1, Instants.NEVER);
    long[] ready = new long[least.length];
    for (int step : course.usable) {
      long reached = course.start[step] == 0 ? 0 : Instants.NEVER;
      for (int previous : course.before[step]) {
        reached = Math.min(reached, ready[previous] + least[previous]);
      }
      ready[step] = Math.max(reached, earliest[step]);
      soonest[course.start[step]] = Math.min(soonest[course.start[step]], ready[step]);
    }
  }

  /** No chain of precedences gains more than this in one run. */
  long reach() {
    long sum = 0;
    for (int step : course.usable) {
      long margin = 0;
      for (int i = 0; i < course.resources[step].length; i++) {
        margin = Math.max(margin, setup(step, i) + release(step, i));
      }
      sum = Math.addExact(sum, least[step] + margin);
    }
    return sum;
  }
}
