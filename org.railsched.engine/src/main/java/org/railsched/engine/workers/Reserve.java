package org.railsched.engine.workers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import org.railsched.engine.problem.TickPlan;

/**
 * More lanes, for the threads that a {@link Crew} leaves idle. They hear of the crew's plans, but
 * it does not hear of theirs until it is stopped. So a search that reaches its end goes the same
 * way on any machine, and one that runs into a time limit gains from each core.
 */
final class Reserve {
  private final int size;
  private final IntFunction<Lane> recruit;
  private final List<Lane> lanes = new ArrayList<>();

  /** Those that have worked in this round. */
  private final Queue<Lane> active = new ConcurrentLinkedQueue<>();

  private Optional<TickPlan> plan = Optional.empty();

  Reserve(int size, IntFunction<Lane> recruit) {
    this.size = size;
    this.recruit = recruit;
  }

  Optional<TickPlan> plan() {
    return plan;
  }

  List<Lane> lanes() {
    return lanes;
  }

  /** A job that gets no thread before the round is over does nothing. */
  List<Runnable> jobs(TickPlan crews, TickPlan alone, long amount, BooleanSupplier over) {
    while (lanes.size() < size) {
      lanes.add(recruit.apply(lanes.size()));
    }
    TickPlan start = plan.map(own -> Crossover.of(own, crews)).orElse(crews);
    return lanes.stream()
        .<Runnable>map(
            lane ->
                () -> {
                  if (!over.getAsBoolean()) {
                    lane.learnOf(start, alone);
                    lane.improve(amount, over);
                    active.add(lane);
                  }
                })
        .toList();
  }

  /** After a round. */
  void trade() {
    List<Lane> worked = List.copyOf(active);
    active.clear();
    if (!worked.isEmpty()) {
      plan = Optional.of(Lane.joined(worked.get(0).improver.best(), worked));
    }
  }
}
