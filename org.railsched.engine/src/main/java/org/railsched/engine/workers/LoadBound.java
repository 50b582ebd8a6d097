package org.railsched.engine.workers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.railsched.engine.core.Instants;
import org.railsched.engine.problem.Course;
import org.railsched.engine.problem.CourseTicks;
import org.railsched.engine.problem.Problem;
import org.railsched.engine.problem.TickProblem;
import org.railsched.engine.problem.TickProblem.Charge;

/**
 * Bounds the cost by the load of the busiest resource, as if a train could make way in the middle
 * of its stay. Branching would have to try all orders to see this. The largest lateness is least by
 * Jackson's rule (Horn, 1974); for the sum, the ends by shortest remaining time are matched with
 * the due times in order (Chu, 1992).
 */
final class LoadBound {
  /** A stay that all ways of a train have, in ticks. It costs the rate from its due time on. */
  private static final class Load {
    long ready;
    long left;
    long due;
    long rate;
  }

  private LoadBound() {}

  static long of(TickProblem problem) {
    Map<Integer, List<Load>> loads = new HashMap<>();
    for (int train = 0; train < problem.trains(); train++) {
      Course course = problem.runner(train).course();
      int own = train;
      problem.charges(train).stream()
          .filter(charge -> charge.isRegular() && charge.rate() > 0)
          .filter(charge -> isCertain(charge.lag().plus(), course))
          .max(Comparator.comparingInt(charge -> charge.lag().plus().steps().get(0)))
          .ifPresent(
              charge ->
                  addLoads(
                      course,
                      problem.ticks(own),
                      problem.down(problem.runner(own).interval()),
                      charge,
                      loads));
    }
    return loads.values().stream().mapToLong(all -> bound(all, problem.isSummed())).max().orElse(0);
  }

  private static boolean isCertain(Problem.Mark mark, Course course) {
    if (mark.demanded()) {
      return !mark.steps().isEmpty();
    }
    return Arrays.stream(course.usable)
        .allMatch(step -> (course.next[step].length == 0) == (step == mark.steps().get(0)));
  }

  /** Only the steps before all of the charge's count, and only the run that it is about. */
  private static void addLoads(
      Course course,
      CourseTicks ticks,
      long interval,
      Charge charge,
      Map<Integer, List<Load>> loads) {
    Problem.Mark mark = charge.lag().plus();
    long[] tails = tails(course, ticks, mark);
    Map<Integer, List<Integer>> claiming = new HashMap<>();
    for (int step : course.usable) {
      for (int i = 0; step < mark.steps().get(0) && i < course.resources[step].length; i++) {
        claiming.computeIfAbsent(course.resources[step][i], key -> new ArrayList<>()).add(step);
      }
    }
    claiming.forEach(
        (resource, steps) -> {
          long held = leastHeld(course, ticks, steps);
          long ready = Instants.NEVER;
          long tail = Instants.NEVER;
          long setup = Instants.NEVER;
          long release = Instants.NEVER;
          for (int step : steps) {
            ready = Math.min(ready, ticks.soonest[course.start[step]]);
            tail = Math.min(tail, tails[step] - ticks.least[step]);
            setup = Math.min(setup, ticks.setup(step, course.claimOn(step, resource)));
            release = Math.min(release, ticks.release(step, course.claimOn(step, resource)));
          }
          if (held > 0 && tail < Instants.NEVER / 2) {
            Load load = new Load();
            load.ready = Instants.ticks(ready + mark.run() * interval - setup);
            load.left = Instants.ticks(setup + held + release);
            load.due = Instants.ticks(charge.most() - tail + release);
            load.rate = charge.rate();
            loads.computeIfAbsent(resource, key -> new ArrayList<>()).add(load);
          }
        });
  }

  /** By step: the least time from its start to the mark. */
  private static long[] tails(Course course, CourseTicks ticks, Problem.Mark mark) {
    long[] tails = new long[course.start.length];
    for (int i = course.usable.length - 1; i >= 0; i--) {
      int step = course.usable[i];
      long rest = Instants.NEVER / 2;
      for (int next : course.next[step]) {
        rest = Math.min(rest, tails[next]);
      }
      tails[step] = mark.steps().contains(step) ? 0 : ticks.least[step] + rest;
    }
    return tails;
  }

  /** The least time that a way spends in these steps, which are in rising order. */
  private static long leastHeld(Course course, CourseTicks ticks, List<Integer> steps) {
    int low = steps.get(0);
    int high = steps.get(steps.size() - 1);
    long[] held = new long[high - low + 1];
    long least = Instants.NEVER;
    for (int step = high; step >= 0; step--) {
      if (course.next[step] == null) {
        continue;
      }
      long rest = course.next[step].length == 0 ? 0 : Instants.NEVER;
      for (int next : course.next[step]) {
        rest = Math.min(rest, next > high ? 0 : next < low ? Instants.NEVER : held[next - low]);
      }
      if (step >= low) {
        held[step - low] = rest + (steps.contains(step) ? ticks.least[step] : 0);
      } else {
        least = Math.min(least, rest);
      }
    }
    for (int step : course.first) {
      least = Math.min(least, step > high ? 0 : step < low ? Instants.NEVER : held[step - low]);
    }
    return least;
  }

  private static long bound(List<Load> loads, boolean summed) {
    loads.sort(Comparator.comparingLong(load -> load.ready));
    long[] dues = loads.stream().mapToLong(load -> load.due).sorted().toArray();
    PriorityQueue<Load> waiting =
        new PriorityQueue<>(Comparator.comparingLong(load -> summed ? load.left : load.due));
    long now = Long.MIN_VALUE;
    long late = 0;
    int arrived = 0;
    for (int finished = 0; finished < dues.length; ) {
      now = waiting.isEmpty() ? Math.max(now, loads.get(arrived).ready) : now;
      while (arrived < dues.length && loads.get(arrived).ready <= now) {
        waiting.add(loads.get(arrived++));
      }
      Load first = waiting.remove();
      long spell =
          arrived < dues.length ? Math.min(first.left, loads.get(arrived).ready - now) : first.left;
      now += spell;
      first.left -= spell;
      if (first.left > 0) {
        waiting.add(first);
      } else {
        late = summed ? late + Math.max(0, now - dues[finished]) : Math.max(late, now - first.due);
        finished++;
      }
    }
    return late * loads.stream().mapToLong(load -> load.rate).min().orElseThrow();
  }
}
