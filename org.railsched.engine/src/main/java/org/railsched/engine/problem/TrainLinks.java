package org.railsched.engine.problem;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The requirements of a problem by train, and which trains they and the prices tie together. */
final class TrainLinks {
  final List<List<Problem.Mark>> demands;
  final List<List<Problem.Requirement>> requirements;
  final List<List<Integer>> linked;
  final List<Problem.Lag> lagsBetweenEvents = new ArrayList<>();

  TrainLinks(Problem problem) {
    demands = listForEach(problem.trains());
    requirements = listForEach(problem.trains());
    linked = listForEach(problem.trains());
    Set<Problem.Mark> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (Problem.Requirement requirement : problem.requirements) {
      requirement.marks().stream()
          .filter(seen::add)
          .forEach(mark -> demands.get(mark.train()).add(mark));
      requirement.trains().forEach(train -> requirements.get(train).add(requirement));
      link(requirement.trains());
      requirement.alternatives().forEach(each -> each.lags().forEach(this::note));
    }
    for (Problem.Price price : problem.prices) {
      for (Problem.Mark mark : List.of(price.lag().plus(), price.lag().minus())) {
        if (mark.demanded() && seen.add(mark)) {
          demands.get(mark.train()).add(mark);
        }
      }
      link(price.lag().trains().toList());
      note(price.lag());
    }
  }

  private static <T> List<List<T>> listForEach(int count) {
    return IntStream.range(0, count).<List<T>>mapToObj(i -> new ArrayList<>()).toList();
  }

  private void link(List<Integer> trains) {
    for (int train : trains) {
      trains.stream().filter(other -> other != train).forEach(linked.get(train)::add);
    }
  }

  private void note(Problem.Lag lag) {
    if (!lag.plus().isZero() && !lag.minus().isZero()) {
      lagsBetweenEvents.add(lag);
    }
  }
}
