package org.railsched.model.operations;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railsched.model.exact.Rational;

/** Finds a train's way again in another graph of the same train. */
public final class WayMatch {
  private WayMatch() {}

  /** Over the same positions, by the steps that best fit its times, which it keeps. */
  public static Optional<TimedWay> in(
      StepGraph graph, TimedWay way, Map<String, Rational> valuation) {
    List<List<Step>> layers = new ArrayList<>();
    Set<Step> open = new LinkedHashSet<>(graph.first());
    for (Step old : way.steps()) {
      List<Step> layer =
          open.stream()
              .filter(
                  step ->
                      step.position().equals(old.position())
                          && step.condition().contains(valuation))
              .toList();
      layers.add(layer);
      open =
          new LinkedHashSet<>(
              layer.stream()
                  .flatMap(step -> step.next().stream())
                  .distinct()
                  .map(graph.steps()::get)
                  .toList());
    }
    Map<Integer, Double> misfits = new HashMap<>();
    for (int i = layers.size() - 1; i >= 0; i--) {
      for (Step step : layers.get(i)) {
        double own =
            step.isLast()
                ? 0
                : misfit(step, way.starts().get(i + 1).minus(way.starts().get(i)), valuation);
        (step.isLast()
                ? Optional.of(0.0)
                : step.next().stream()
                    .filter(misfits::containsKey)
                    .map(misfits::get)
                    .min(Comparator.naturalOrder()))
            .ifPresent(rest -> misfits.put(step.index(), own + rest));
      }
    }
    List<Step> steps = new ArrayList<>();
    for (List<Step> next = graph.first();
        !next.isEmpty();
        next = graph.after(steps.get(steps.size() - 1))) {
      Optional<Step> best =
          next.stream()
              .filter(step -> misfits.containsKey(step.index()))
              .min(Comparator.comparing(step -> misfits.get(step.index())));
      if (best.isEmpty()) {
        return Optional.empty();
      }
      steps.add(best.get());
    }
    return Optional.of(new TimedWay(way.train(), steps, way.starts(), way.absent()));
  }

  private static double misfit(Step step, Rational taken, Map<String, Rational> valuation) {
    Rational early = step.least().valueAt(valuation).minus(taken);
    return step.most()
        .map(most -> taken.minus(most.valueAt(valuation)))
        .orElse(early)
        .max(early)
        .max(Rational.ZERO)
        .toDouble();
  }
}
