package org.railsched.engine.problem;

import java.util.Arrays;

/**
 * Joins the claims of consecutive steps into holds, wherever the margins of the first and last
 * claim cover those between. It reuses its arrays, which are valid until the next trace.
 */
public final class HoldTracer {
  public int[] resource = new int[64];

  /** The positions on the way of each hold's first and last step. */
  public int[] from = new int[64];

  public int[] to = new int[64];

  /** Numbers of {@link Durations}. */
  public int[] setup = new int[64];

  public int[] release = new int[64];

  private final int[] latestOn;
  private int count;

  public HoldTracer(int resources) {
    latestOn = new int[resources];
  }

  /** Returns the number of holds. */
  public int trace(TickProblem problem, int train, int[] steps, int length) {
    Course course = problem.runner(train).course();
    CourseTicks ticks = problem.ticks(train);
    count = 0;
    for (int position = 0; position < length; position++) {
      int step = steps[position];
      for (int i = 0; i < course.resources[step].length; i++) {
        int claimed = course.resources[step][i];
        if (!problem.allows(problem.form().guardsOf(claimed))) {
          continue;
        }
        int hold = latestOn[claimed];
        if (hold < count
            && resource[hold] == claimed
            && to[hold] == position - 1
            && problem.down(release[hold]) <= ticks.least[step] + ticks.release(step, i)
            && ticks.setup(step, i)
                <= problem.down(setup[hold]) + ticks.least[steps[position - 1]]) {
          to[hold] = position;
          release[hold] = course.releases[step][i];
        } else {
          begin(claimed, position, course.setups[step][i], course.releases[step][i]);
        }
      }
    }
    return count;
  }

  private void begin(int claimed, int position, int before, int after) {
    if (count == resource.length) {
      resource = Arrays.copyOf(resource, 2 * count);
      from = Arrays.copyOf(from, 2 * count);
      to = Arrays.copyOf(to, 2 * count);
      setup = Arrays.copyOf(setup, 2 * count);
      release = Arrays.copyOf(release, 2 * count);
    }
    resource[count] = claimed;
    from[count] = position;
    to[count] = position;
    setup[count] = before;
    release[count] = after;
    latestOn[claimed] = count++;
  }
}
