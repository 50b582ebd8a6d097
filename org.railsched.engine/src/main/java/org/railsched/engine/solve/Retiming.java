package org.railsched.engine.solve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import org.railsched.engine.plan.Hold;
import org.railsched.engine.plan.HoldPairs;
import org.railsched.engine.plan.Multiples;
import org.railsched.engine.plan.Plan;
import org.railsched.engine.plan.Routing;
import org.railsched.engine.plan.Sequencer;
import org.railsched.engine.plan.Timing;
import org.railsched.engine.problem.TickPlan;
import org.railsched.engine.projection.Precedence;
import org.railsched.engine.projection.PrecedenceGraph;
import org.railsched.engine.support.Chore;
import org.railsched.engine.support.SearchContext;
import org.railsched.model.TrackResource;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.TimedWay;

/** Gives exact times to the routes and orders of a plan in ticks, and checks them. */
final class Retiming {
  private Retiming() {}

  /** Empty if the ticks are rounded, and the true times do not fit the plan's orders. */
  static Optional<Plan> of(SearchContext context, TickPlan plan) {
    Map<String, Rational> valuation = plan.problem().clock().valuation();
    List<TimedWay> ways = PlanConversion.ways(context.operations(), plan);
    if (plan.problem().clock().exact()) {
      return Optional.of(
          Plan.of(context, valuation, ways)
              .orElseThrow(() -> new IllegalStateException("a plan in ticks is no schedule")));
    }
    return context.timed(
        Chore.CHECKING,
        () ->
            exactly(Routing.of(context, valuation, ways).orElseThrow().timingOf(ways), plan)
                .flatMap(timing -> new Sequencer(timing).plan()));
  }

  private static Optional<Timing> exactly(Timing rough, TickPlan plan) {
    Routing routing = rough.routing();
    Map<String, Rational> valuation = rough.valuation();
    List<Precedence> edges = new ArrayList<>(routing.rules());
    Multiples multiples = new Multiples(rough);
    HoldPairs pairs = new HoldPairs(rough, multiples);
    Comparator<Hold> byMiddle =
        Comparator.comparing(hold -> rough.at(hold.taken()).plus(rough.at(hold.freed())));
    multiples.choices().forEach(options -> edges.addAll(nearest(options, rough)));
    for (List<Hold> holds : holdsInOrder(routing, plan)) {
      edges.addAll(
          Hold.inTurn(holds.stream().filter(hold -> !multiples.isOutOfRow(hold)).toList()));
      pairs.forEach(holds, (one, other) -> edges.addAll(pairs.inTurn(one, other, byMiddle)));
      for (Hold closure : routing.closuresOf(holds.get(0).resource())) {
        holds.stream()
            .flatMap(hold -> pairs.around(hold, closure).stream())
            .map(hold -> List.of(List.of(hold.before(closure)), List.of(closure.before(hold))))
            .forEach(options -> edges.addAll(nearest(options, rough)));
      }
    }
    PrecedenceGraph graph = rough.graphOf(edges);
    Optional<List<Rational>> earliest = graph.earliestIfAny(valuation);
    if (earliest.isEmpty() || plan.problem().isRegular()) {
      return earliest.map(times -> new Timing(routing, valuation, times));
    }
    // Where being early costs, the times stay as near to the plan's own as they can.
    List<Rational> latest =
        graph.latest(
            valuation, Collections.max(earliest.get()).max(Collections.max(rough.times())));
    List<Precedence> held = new ArrayList<>();
    for (int variable = 1; variable < routing.variables(); variable++) {
      held.add(
          new Precedence(
              0,
              variable,
              LinearExpression.of(rough.times().get(variable).min(latest.get(variable))),
              false));
    }
    held.addAll(graph.edges());
    return Optional.of(
        new Timing(
            routing,
            valuation,
            new PrecedenceGraph(routing.variables(), held).earliest(valuation)));
  }

  private static List<Precedence> nearest(List<List<Precedence>> options, Timing rough) {
    Function<List<Precedence>, Rational> breach =
        option -> option.stream().map(rough::breach).reduce(Rational.ZERO, Rational::max);
    return rough
        .optionMet(options)
        .orElseGet(() -> Collections.min(options, Comparator.comparing(breach)));
  }

  /** For each resource, its holds in the order in which the plan takes them. */
  private static Collection<List<Hold>> holdsInOrder(Routing routing, TickPlan plan) {
    Map<TrackResource, List<Hold>> holds = new LinkedHashMap<>();
    for (int train = 0; train < routing.itineraries().size(); train++) {
      routing
          .holdsOf(train)
          .forEach(
              hold -> holds.computeIfAbsent(hold.resource(), key -> new ArrayList<>()).add(hold));
    }
    ToLongFunction<Hold> taken =
        hold ->
            plan.of(hold.train())
                .start(
                    hold.run() - plan.problem().runner(hold.train()).firstRun(), hold.firstEvent());
    holds.values().forEach(row -> row.sort(Comparator.comparingLong(taken)));
    return holds.values();
  }
}
