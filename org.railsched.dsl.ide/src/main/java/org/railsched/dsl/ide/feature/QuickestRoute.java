package org.railsched.dsl.ide.feature;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Stream;
import org.railsched.model.Milestone;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Visit;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.LoneWalk;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.StepGraph;

/**
 * The quickest route of a train that has the network to itself, stands for no time and heeds no
 * constraint.
 *
 * @param nodes the nodes that it passes, and the places that it names
 * @param valuation the values taken for the parameters on which the train's times depend
 */
record QuickestRoute(Rational time, List<String> nodes, Map<String, Rational> valuation) {
  /** The best way to the end of a step; both are null before the first. */
  private record Way(Step step, Rational time, Way previous) {}

  /**
   * With parameters as small, and unknown speeds as high, as allowed. If that leaves the train no
   * route, with all whole parameters as large. Empty if it has none then either.
   */
  static Optional<QuickestRoute> of(Railway railway, StepGraph graph) {
    Map<String, Rational> most = new HashMap<>();
    railway.parameters().stream()
        .filter(Parameter::whole)
        .forEach(whole -> most.put(whole.variable(), whole.high().orElseThrow()));
    return Stream.of(Polyhedron.EVERYTHING, railway.wholes().fixedAt(most))
        .flatMap(
            choice ->
                railway.wholes().corner(choice, railway.domain(), railway.variables()).stream())
        .flatMap(values -> at(graph, values, most.keySet()).stream())
        .findFirst();
  }

  private static Optional<QuickestRoute> at(
      StepGraph graph, Map<String, Rational> values, Set<String> wholes) {
    Map<String, Rational> used = new HashMap<>();
    for (Step step : graph.steps()) {
      step.least()
          .terms()
          .forEach(term -> term.terms().keySet().forEach(name -> used.put(name, values.get(name))));
      step.condition().rows().stream()
          .flatMap(row -> row.expression().terms().keySet().stream())
          .filter(wholes::contains)
          .forEach(name -> used.put(name, values.get(name)));
    }
    return new LoneWalk<>(
            graph,
            graph.first(),
            new Way(null, Rational.ZERO, null),
            (way, step) ->
                Optional.of(new Way(step, way.time.plus(step.least().valueAt(values)), way))
                    .filter(
                        longer ->
                            step.condition().rows().stream().allMatch(row -> row.holdsAt(values))),
            BinaryOperator.minBy(Comparator.comparing(Way::time)))
        .at(graph.steps().stream().filter(Step::isLast).toList())
        .map(best -> along(best, graph, used));
  }

  private static QuickestRoute along(Way best, StepGraph graph, Map<String, Rational> used) {
    Deque<Step> steps = new ArrayDeque<>(List.of(graph.after(best.step).get(0)));
    for (Way way = best; way.step != null; way = way.previous) {
      steps.push(way.step);
    }
    // At a first boundary a train only departs.
    Stream<Milestone> start =
        steps.element().visits().stream()
            .limit(1)
            .filter(visit -> visit.kind() == Visit.Kind.DEPARTURE);
    Stream<Milestone> arrivals =
        steps.stream()
            .flatMap(step -> step.visits().stream())
            .filter(visit -> visit.kind() == Visit.Kind.ARRIVAL);
    return new QuickestRoute(
        best.time, Stream.concat(start, arrivals).map(Milestone::node).toList(), used);
  }
}
