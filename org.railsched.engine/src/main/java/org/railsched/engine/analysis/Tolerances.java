package org.railsched.engine.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.railsched.model.analysis.EventGraph;
import org.railsched.model.analysis.EventGraph.BeforeClosure;
import org.railsched.model.analysis.EventGraph.Bond;
import org.railsched.model.analysis.EventGraph.RunCopy;
import org.railsched.model.analysis.EventGraph.Wait;
import org.railsched.model.analysis.Robustness.Limit;
import org.railsched.model.analysis.Robustness.Tolerance;
import org.railsched.model.exact.Rational;
import org.railsched.model.parallel.Threads;
import org.railsched.model.schedule.RunName;

/**
 * How late each run may start: the least recovery time from its start to another run (Goverde,
 * 2007). That is a shortest path in spare time, found by Dijkstra's algorithm.
 */
final class Tolerances {
  /**
   * An event, and the delay at the start that just leaves it on time.
   *
   * @param by the last wait on the way there
   */
  private record Reached(int event, Rational delay, Optional<Wait> by) {}

  private final EventGraph graph;
  private final Timeline timeline;
  private final Map<Integer, List<BeforeClosure>> closures = new HashMap<>();

  private Tolerances(EventGraph graph, Timeline timeline) {
    this.timeline = timeline;
    this.graph = graph;
    for (BeforeClosure each : graph.closures()) {
      closures.computeIfAbsent(each.event(), key -> new ArrayList<>()).add(each);
    }
  }

  /** Where an endless run meets other trains or closures, the least of any period. */
  static List<Tolerance> of(EventGraph graph, Timeline timeline, Threads threads) {
    Tolerances search = new Tolerances(graph, timeline);
    boolean alike = timeline.isPeriodic() && graph.closures().isEmpty();
    Map<RunName, Optional<Limit>> limits = new LinkedHashMap<>();
    List<RunCopy> runs = graph.runs().stream().filter(run -> !alike || run.period() == 0).toList();
    List<Optional<Limit>> found = threads.map(runs, search::limitOf);
    for (int i = 0; i < runs.size(); i++) {
      limits.merge(runs.get(i).listed(), found.get(i), Tolerances::lower);
    }
    return limits.entrySet().stream()
        .map(each -> new Tolerance(each.getKey(), each.getValue()))
        .toList();
  }

  private static Optional<Limit> lower(Optional<Limit> one, Optional<Limit> other) {
    return one.isEmpty()
            || other.filter(limit -> limit.time().compareTo(one.get().time()) < 0).isPresent()
        ? other
        : one;
  }

  private Optional<Limit> limitOf(RunCopy late) {
    timeline.checkpoint.run();
    Queue<Reached> open =
        new PriorityQueue<>(
            Comparator.comparing(Reached::delay)
                .thenComparing(each -> !graph.runAt(each.event).isSame(late))
                .thenComparing(each -> each.by.filter(graph::isOnASegment).isEmpty())
                .thenComparing(Reached::event));
    open.add(new Reached(late.base() + late.plan().departure(), Rational.ZERO, Optional.empty()));
    Set<Integer> seen = new HashSet<>();
    Optional<Limit> closed = Optional.empty();
    while (!open.isEmpty()) {
      Reached at = open.remove();
      RunCopy run = graph.runAt(at.event);
      int own = at.event - run.base();
      if (!seen.add(at.event)) {
        continue;
      }
      if (!run.isSame(late) && run.plan().isUnderWay(own)) {
        Wait by = at.by.orElseThrow();
        return lower(
            Optional.of(
                new Limit(at.delay, Optional.of(timeline.seenFrom(late, run)), by.bond(), by.at())),
            closed);
      }
      for (BeforeClosure each : closures.getOrDefault(at.event, List.of())) {
        Limit limit =
            new Limit(at.delay.plus(each.room()), Optional.empty(), Bond.TRACK, each.closure());
        closed = lower(closed, Optional.of(limit));
      }
      if (!graph.isLast(at.event)) {
        open.add(new Reached(at.event + 1, at.delay.plus(run.plan().spare(own)), at.by));
      }
      for (Wait wait : graph.outOf(at.event)) {
        Optional<Wait> by = wait.bond() == Bond.STOP ? at.by : Optional.of(wait);
        open.add(new Reached(wait.to(), at.delay.plus(wait.room()), by));
      }
    }
    return closed;
  }
}
