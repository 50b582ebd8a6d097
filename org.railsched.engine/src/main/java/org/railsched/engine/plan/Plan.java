package org.railsched.engine.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.engine.projection.BestValuation;
import org.railsched.engine.projection.Precedence;
import org.railsched.engine.projection.PrecedenceGraph;
import org.railsched.engine.projection.Projection;
import org.railsched.engine.support.Chore;
import org.railsched.engine.support.SearchContext;
import org.railsched.model.Constraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.ParametricPlan;
import org.railsched.model.operations.TimedWay;

/**
 * A way for each train, an order of runs on each resource, a side of each closure and {@code or},
 * and a largest term for each time. Only precedences remain, so the valuations that a plan serves
 * are one convex piece.
 */
public final class Plan {
  private final Routing routing;
  private final SearchContext context;
  private final Timing origin;
  private final List<Precedence> order;

  private PrecedenceGraph graph;

  /** The plan that a legal timing follows. */
  Plan(Timing origin, List<Precedence> order) {
    this.origin = origin;
    this.order = order;
    routing = origin.routing();
    context = routing.context();
  }

  /** Empty unless the ways, one for each train, are a schedule at the valuation. */
  public static Optional<Plan> of(
      SearchContext context, Map<String, Rational> valuation, List<TimedWay> ways) {
    return context.timed(
        Chore.CHECKING,
        () ->
            Routing.of(context, valuation, ways)
                .map(routing -> routing.timingOf(ways))
                .filter(Timing::keepsRules)
                .flatMap(timing -> new Sequencer(timing).plan()));
  }

  public SearchContext context() {
    return context;
  }

  /** The legal timing that it was made from. */
  public Timing origin() {
    return origin;
  }

  private synchronized PrecedenceGraph graph() {
    if (graph == null) {
      List<Precedence> edges = new ArrayList<>(routing.rules());
      edges.addAll(order);
      graph = origin.graphOf(Precedence.strongestOf(edges));
    }
    return graph;
  }

  /** This plan with more constraints, which its timing meets. */
  public Plan keeping(List<Constraint> constraints) {
    List<Precedence> more = new ArrayList<>(order);
    Multiples multiples = new Multiples(origin);
    constraints.forEach(
        each -> more.addAll(origin.optionMet(multiples.optionsOf(each)).orElseThrow()));
    return new Plan(origin, more);
  }

  /** Exactly the valuations of the domain that this plan serves. */
  public Polyhedron piece() {
    if (context.unknowns().parameters().isEmpty()) {
      return Polyhedron.EVERYTHING;
    }
    Polyhedron piece =
        context.timed(
            Chore.PROJECTING,
            () ->
                Projection.of(graph(), routing.validity(), context)
                    .irredundant(context.unknowns().domain()));
    if (!piece.contains(origin.valuation())) {
      throw new IllegalStateException("a plan does not serve the valuation that it was found for");
    }
    return piece;
  }

  /** As {@link BestValuation#of}, with the whole unknowns as they are in its origin. */
  public BestValuation bestFor(LinearExpression gain) {
    Polyhedron given =
        routing.validity().and(context.unknowns().wholes().fixedAt(origin.valuation()));
    return context.timed(Chore.PROJECTING, () -> BestValuation.of(graph(), given, context, gain));
  }

  /** This plan at a valuation that it serves, with every event as early as it allows. */
  public Timing earliest(Map<String, Rational> valuation) {
    Map<String, Rational> values = context.unknowns().complete(valuation);
    return new Timing(routing, values, graph().earliest(values));
  }

  /**
   * The ways of this plan's trains at a valuation that it serves. Each ends as early as it can, but
   * starts no sooner than it must for that, only to stand on the way.
   */
  public List<TimedWay> ways(Map<String, Rational> valuation) {
    Timing earliest = earliest(valuation);
    List<Precedence> edges = new ArrayList<>(graph().edges());
    for (Itinerary itinerary : routing.itineraries()) {
      int finish = itinerary.finish().variable();
      edges.add(
          new Precedence(
              finish, 0, LinearExpression.of(earliest.times().get(finish).negate()), false));
    }
    Rational horizon = earliest.times().stream().reduce(Rational.ZERO, Rational::max);
    List<Rational> latest =
        new PrecedenceGraph(routing.variables(), edges).latest(earliest.valuation(), horizon);
    List<Precedence> delayed = new ArrayList<>();
    for (Itinerary itinerary : routing.itineraries()) {
      int start = itinerary.starts().get(0).variable();
      if (!latest.get(start).equals(earliest.times().get(start))) {
        delayed.add(new Precedence(0, start, LinearExpression.of(latest.get(start)), false));
      }
    }
    if (delayed.isEmpty()) {
      return earliest.ways();
    }
    delayed.addAll(edges);
    List<Rational> times =
        new PrecedenceGraph(routing.variables(), delayed).earliest(earliest.valuation());
    return new Timing(routing, earliest.valuation(), times).ways();
  }

  /** For those who want times at other valuations of a piece that it serves. */
  public ParametricPlan exported(Polyhedron piece) {
    List<ParametricPlan.Way> ways = new ArrayList<>();
    for (Itinerary itinerary : routing.itineraries()) {
      ways.add(
          new ParametricPlan.Way(
              itinerary.train().name(),
              itinerary.steps(),
              itinerary.starts().stream()
                  .map(start -> new ParametricPlan.Time(start.variable(), start.offset()))
                  .toList(),
              itinerary.absent()));
    }
    List<ParametricPlan.Gap> gaps =
        graph().edges().stream()
            .map(edge -> new ParametricPlan.Gap(edge.from(), edge.to(), edge.gap(), edge.strict()))
            .toList();
    return new ParametricPlan(piece, ways, routing.variables(), gaps);
  }
}
