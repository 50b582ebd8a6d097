package org.railsched.engine.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railsched.engine.support.SearchContext;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;

/**
 * The most that a plan lets an expression be.
 *
 * @param valuation one that the plan serves, where the expression has that value; or close to it,
 *     if that is not attained
 */
public record BestValuation(Extremum gain, Map<String, Rational> valuation) {
  /** The linear program has no limit on its effort; for a gain of so many terms it is quick. */
  public static final int FEW_TERMS = 120;

  /**
   * By Kelley's cutting planes: takes the best valuation that the rows so far allow, and adds the
   * cycles that fail there. Unlike a projection it does not grow with the corners of the piece. The
   * gain must be bounded in the domain.
   */
  public static BestValuation of(
      PrecedenceGraph graph, Polyhedron given, SearchContext context, LinearExpression gain) {
    List<String> names =
        Stream.concat(
                context.unknowns().parameters().stream(),
                graph.edges().stream().flatMap(edge -> edge.gap().terms().keySet().stream()))
            .distinct()
            .toList();
    Polyhedron outer = context.unknowns().domain().and(given);
    while (true) {
      context.checkpoint();
      Extremum best = outer.highest(gain).orElseThrow();
      Polyhedron closure =
          new Polyhedron(outer.rows().stream().map(LinearConstraint::closed).toList());
      Map<String, Rational> edge = pointOf(closure, gain, new Extremum(best.value(), true), names);
      List<LinearConstraint> cuts =
          cycles(
              graph,
              context,
              part -> part.positiveCycle(precedence -> precedence.gap().valueAt(edge)));
      if (cuts.isEmpty()) {
        Map<String, Rational> inside =
            outer.contains(edge) ? edge : pointOf(outer, gain, best, names);
        cuts = cycles(graph, context, part -> part.brokenCycle(inside));
        if (cuts.isEmpty()) {
          return new BestValuation(best, inside);
        }
      }
      outer = outer.and(new Polyhedron(cuts));
    }
  }

  /**
   * The best value itself if it is attained, or else those within a hundredth of its size, and 1,
   * of it.
   */
  public static Polyhedron near(LinearExpression gain, Extremum best) {
    if (best.isUnbounded()) {
      return Polyhedron.EVERYTHING;
    }
    Rational value = best.value().orElseThrow();
    Rational step =
        value.isWhole() ? Rational.ONE : value.abs().dividedBy(Rational.of(100)).min(Rational.ONE);
    return Polyhedron.of(
        LinearConstraint.of(
            gain,
            Relation.AT_LEAST,
            LinearExpression.of(best.attained() ? value : value.minus(step))));
  }

  private static Map<String, Rational> pointOf(
      Polyhedron rows, LinearExpression gain, Extremum best, List<String> names) {
    return Polyhedron.EVERYTHING.corner(rows.and(near(gain, best)), names).orElseThrow();
  }

  /** Many at once: each search leaves out the edges with unknowns of the cycles before it. */
  private static List<LinearConstraint> cycles(
      PrecedenceGraph graph,
      SearchContext context,
      Function<PrecedenceGraph, List<Precedence>> search) {
    List<LinearConstraint> rows = new ArrayList<>();
    List<Precedence> edges = new ArrayList<>(graph.edges());
    for (List<Precedence> cycle = search.apply(graph);
        !cycle.isEmpty();
        cycle = search.apply(new PrecedenceGraph(graph.variables(), edges))) {
      context.checkpoint();
      rows.add(PrecedenceGraph.rowOf(cycle));
      Set<Precedence> parametric =
          cycle.stream().filter(edge -> !edge.gap().isConstant()).collect(Collectors.toSet());
      if (!edges.removeIf(parametric::contains)) {
        throw new IllegalStateException("a plan has no times at any valuation");
      }
    }
    return rows;
  }
}
