package org.railsched.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.railsched.model.exact.Linear;
import org.railsched.model.exact.Piece;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.exact.Row;

/**
 * The valuations at which a precedence graph has times. They are convex, so it is enough to test
 * the corners of an outer bound, and to cut off each corner that fails with the cycle that fails
 * it.
 */
final class Projection {
  /** A box has twice as many corners with each parameter; past this, elimination is quicker. */
  private static final int MOST_CORNERS = 600;

  private Projection() {}

  /**
   * Holds every valuation that has a schedule: those that would, if trains ran through each other.
   */
  static Piece unobstructed(Problem problem) {
    return of(
        new PrecedenceGraph(problem.variables(), problem.unconditional()),
        Piece.EVERYTHING,
        problem);
  }

  /** Rows that, within the domain, hold exactly where the given ones do and the graph has times. */
  static Piece of(PrecedenceGraph graph, Piece given, Problem problem) {
    Optional<Piece> cut =
        problem.task().uses(Reduction.CYCLE_PROJECTION)
            ? byCycles(graph, given, problem)
            : Optional.empty();
    return cut.orElseGet(() -> new Elimination(problem, given).project(graph.edges())).and(given);
  }

  /**
   * Strict edges must exceed their gap by one more unknown, the margin. A cycle that has one then
   * gives a row that holds for some positive margin exactly where it holds strictly.
   */
  private static Optional<Piece> byCycles(PrecedenceGraph graph, Piece given, Problem problem) {
    String margin = problem.unknowns().spareName("margin");
    Function<Precedence, Linear> gap =
        edge -> edge.strict() ? edge.gap().plus(Linear.variable(margin)) : edge.gap();
    SortedSet<String> names = new TreeSet<>();
    graph.edges().forEach(edge -> names.addAll(gap.apply(edge).terms().keySet()));
    Corners outer = new Corners(List.copyOf(names));
    for (Row row : problem.unknowns().domain().and(given).rows()) {
      if (names.containsAll(row.expression().terms().keySet())) {
        outer.cut(row.expression());
      }
      if (outer.size() > MOST_CORNERS) {
        return Optional.empty();
      }
    }
    List<Row> rows = new ArrayList<>();
    for (Optional<Corners.Corner> next = outer.untested();
        next.isPresent();
        next = outer.untested()) {
      problem.task().checkpoint();
      Corners.Corner corner = next.get();
      List<Precedence> cycle = graph.positiveCycle(edge -> corner.valueOf(gap.apply(edge)));
      if (!cycle.isEmpty()) {
        Linear room = cycle.stream().map(gap).reduce(Linear.ZERO, Linear::minus);
        outer.cut(room);
        boolean strict = !room.coefficient(margin).isZero();
        rows.add(
            new Row(
                room.fix(Map.of(margin, Rational.ZERO)),
                strict ? Relation.GREATER : Relation.AT_LEAST));
      }
      if (outer.size() > MOST_CORNERS) {
        return Optional.empty();
      }
    }
    return Optional.of(new Piece(rows));
  }
}
