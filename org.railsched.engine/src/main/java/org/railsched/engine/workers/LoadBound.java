package org.railsched.engine.workers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.railsched.engine.core.Clock;
import org.railsched.engine.core.Instants;
import org.railsched.engine.problem.Berth;
import org.railsched.engine.problem.Course;
import org.railsched.engine.problem.CourseTicks;
import org.railsched.engine.problem.Problem;
import org.railsched.engine.problem.TickProblem;
import org.railsched.engine.problem.TickProblem.Charge;

/**
 * Bounds the cost by the load of the busiest resource, as if a train could make way in the middle
 * of its stay, and as if parallel tracks were one that is so many times as quick. Branching would
 * have to try all orders to see this. The largest lateness is least by Jackson's rule (Horn, 1974);
 * for the sum, the ends by shortest remaining time are matched with the due times in order (Chu,
 * 1992).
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

  /** Nothing where times are rounded, since plans may then be quicker than the true loads allow. */
  static long of(TickProblem problem) {
    Map<List<Integer>, List<Load>> loads = new HashMap<>();
    for (int train = 0; train < problem.trains() && problem.clock().exact(); train++) {
      Course course = problem.runner(train).course();
      boolean counts =
          problem.form().meetings(train).isEmpty() && problem.runner(train).isCertain();
      problem.charges(train).stream()
          .filter(charge -> charge.isRegular() && charge.rate() > 0 && counts)
          .filter(charge -> isCertain(charge.lag().plus(), course))
          .max(Comparator.comparingInt(charge -> charge.lag().plus().steps().get(0)))
          .ifPresent(charge -> addLoads(problem, charge, loads));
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

  /** Only the berths before the charge's mark count, and only in the run that it is about. */
  private static void addLoads(
      TickProblem problem, Charge charge, Map<List<Integer>, List<Load>> loads) {
    Problem.Mark mark = charge.lag().plus();
    Problem.Runner runner = problem.runner(mark.train());
    CourseTicks ticks = problem.ticks(mark.train());
    Clock clock = problem.clock();
    long[] tails = tails(runner.course(), ticks, mark);
    Set<List<Integer>> counted = new HashSet<>();
    for (Berth berth : runner.course().berths().all()) {
      if (berth.freeEvent() <= runner.course().start[mark.steps().get(0)]
          && tails[berth.freeEvent()] < Instants.NEVER
          && berth.tracks().stream().map(problem.form()::guardsOf).allMatch(problem::allows)
          && counted.add(berth.tracks())) {
        Load load = new Load();
        load.ready =
            Instants.ticks(
                ticks.soonest[berth.takeEvent()]
                    + mark.run() * problem.down(runner.interval())
                    - clock.down(berth.before()));
        load.left = Math.max(0, Instants.ticks(clock.down(berth.least()))) / berth.tracks().size();
        load.due =
            Instants.ticks(charge.most() - tails[berth.freeEvent()] + clock.down(berth.after()));
        load.rate = charge.rate();
        if (load.left > 0) {
          loads.computeIfAbsent(berth.tracks(), key -> new ArrayList<>()).add(load);
        }
      }
    }
  }

  /** By event: the least time from there to the mark. */
  private static long[] tails(Course course, CourseTicks ticks, Problem.Mark mark) {
    long[] tails = new long[course.events];
    Arrays.fill(tails, Instants.NEVER);
    for (int i = course.usable.length - 1; i >= 0; i--) {
      int step = course.usable[i];
      long tail = mark.steps().contains(step) ? 0 : ticks.least[step] + tails[course.end[step]];
      tails[course.start[step]] = Math.min(tails[course.start[step]], tail);
    }
    return tails;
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
