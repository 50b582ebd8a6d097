package org.railsched.engine.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.Technique;
import org.railsched.engine.support.Threshold;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;

/**
 * The valuations at which a precedence graph has times. They are convex, so it is enough to test
 * the corners of an outer bound, and to cut off each corner that fails with the cycle that fails
 * it.
 */
public final class Projection {

  private Projection() {}

  /** Rows that, within the domain, hold exactly where the given ones do and the graph has times. */
  public static Polyhedron of(PrecedenceGraph graph, Polyhedron given, SearchContext context) {
    Optional<Polyhedron> cut =
        context.uses(Technique.CYCLE_PROJECTION)
            ? byCycles(graph, given, context)
            : Optional.empty();
    return cut.orElseGet(() -> new FourierMotzkin(context, given).project(graph.edges()))
        .and(given);
  }

  /**
   * Strict edges must exceed their gap by one more unknown, the margin. A cycle that has one then
   * gives a row that holds for some positive margin exactly where it holds strictly.
   */
  private static Optional<Polyhedron> byCycles(
      PrecedenceGraph graph, Polyhedron given, SearchContext context) {
    String margin = context.unknowns().spareName("margin");
    Function<Precedence, LinearExpression> gap =
        edge -> edge.strict() ? edge.gap().plus(LinearExpression.variable(margin)) : edge.gap();
    SortedSet<String> names = new TreeSet<>();
    graph.samples().forEach(edge -> names.addAll(gap.apply(edge).terms().keySet()));
    DoubleDescription outer = new DoubleDescription(List.copyOf(names));
    for (LinearConstraint row : context.unknowns().domain().and(given).rows()) {
      if (names.containsAll(row.expression().terms().keySet())) {
        outer.cut(row.expression());
      }
      if (outer.size() > context.limit(Threshold.CORNERS)) {
        return Optional.empty();
      }
    }
    List<LinearConstraint> rows = new ArrayList<>();
    for (Optional<DoubleDescription.Corner> next = outer.untested();
        next.isPresent();
        next = outer.untested()) {
      context.checkpoint();
      DoubleDescription.Corner corner = next.get();
      List<Precedence> cycle = graph.positiveCycle(edge -> corner.valueOf(gap.apply(edge)));
      if (!cycle.isEmpty()) {
        LinearExpression room =
            cycle.stream().map(gap).reduce(LinearExpression.ZERO, LinearExpression::minus);
        outer.cut(room);
        boolean strict = !room.coefficient(margin).isZero();
        rows.add(
            new LinearConstraint(
                room.fix(Map.of(margin, Rational.ZERO)),
                strict ? Relation.GREATER : Relation.AT_LEAST));
      }
      if (outer.size() > context.limit(Threshold.MOST_CORNERS)) {
        return Optional.empty();
      }
    }
    return Optional.of(new Polyhedron(rows));
  }
}
