package org.railsched.engine.dispatch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.railsched.engine.problem.CostRule;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.TimedWay;
import org.railsched.model.operations.TrainOperation;

/** Tries every plan with whole times, for a small problem. */
final class WholePlans {
  private static final long MOST_COMBINATIONS = 30_000;

  private final Operations operations;
  private final List<List<TimedWay>> ways = new ArrayList<>();
  private Optional<Rational> least = Optional.empty();

  WholePlans(Operations operations) {
    this.operations = operations;
    for (TrainOperation train : operations.trains()) {
      ways.add(new ArrayList<>());
      extend(train, train.graph().first(), List.of(), List.of());
    }
  }

  private static <T> List<T> plus(List<T> list, T item) {
    return Stream.concat(list.stream(), Stream.of(item)).toList();
  }

  private void extend(TrainOperation train, List<Step> fork, List<Step> steps, List<Rational> at) {
    if (fork.isEmpty()) {
      ways.get(ways.size() - 1).add(new TimedWay(train.name(), steps, at));
    }
    for (Step step : fork) {
      for (int time = 0; time <= RandomStepGraphs.HORIZON; time++) {
        List<Rational> starts = plus(at, Rational.of(time));
        if (PlanJudge.mayEndWith(train, plus(steps, step), starts)) {
          extend(train, train.graph().after(step), plus(steps, step), starts);
        }
      }
    }
  }

  boolean areFew() {
    return ways.stream().mapToLong(List::size).reduce(1, Math::multiplyExact) <= MOST_COMBINATIONS;
  }

  Optional<Rational> leastCost(CostRule rule) {
    least = Optional.empty();
    choose(List.of(), rule);
    return least;
  }

  private void choose(List<TimedWay> chosen, CostRule rule) {
    PlanJudge judge = new PlanJudge(operations, chosen);
    if (!judge.keepsApart()) {
      return;
    }
    Rational cost = judge.cost(rule);
    if (least.isPresent() && cost.compareTo(least.get()) >= 0) {
      return;
    }
    if (chosen.size() < ways.size()) {
      ways.get(chosen.size()).forEach(way -> choose(plus(chosen, way), rule));
    } else if (judge.hasAnOrder()) {
      least = Optional.of(cost);
    }
  }
}
