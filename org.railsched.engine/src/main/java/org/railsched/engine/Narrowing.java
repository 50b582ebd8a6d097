package org.railsched.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.Linear;
import org.railsched.model.exact.Piece;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;
import org.railsched.model.exact.Row;

/**
 * Keeps a search's solver no larger than it need be. As plans are found, only ever earlier
 * deadlines are still in question; those settle more orders, and then a fresh solver is quicker
 * than the old.
 */
final class Narrowing implements AutoCloseable {
  private static final int FEW_ORDERS = 300;
  private static final Rational WORTHWHILE = Rational.of(4, 5);

  private final Problem problem;
  private final List<Linear> asked;
  private final Map<String, Rational> caps = new LinkedHashMap<>();
  private final List<List<Row>> excluded = new ArrayList<>();
  private Dispatcher dispatcher;
  private int ordersBefore = Integer.MAX_VALUE;

  Narrowing(Problem problem, List<Linear> asked) {
    this.problem = problem;
    this.asked = asked;
  }

  /** Notes that from now on only valuations that meet one of the rows matter. */
  void confineTo(List<Row> rows) {
    if (!problem.task().uses(Reduction.TIME_WINDOWS)) {
      return;
    }
    Piece domain = problem.unknowns().domain();
    for (String name : problem.deadlines()) {
      new Region(rows.stream().map(Piece::of).toList())
          .highest(Linear.variable(name), domain)
          .flatMap(Extremum::value)
          .ifPresent(cap -> caps.merge(name, cap, Rational::min));
    }
  }

  /** As {@link Dispatcher#exclude}, for every solver from now on. */
  void exclude(List<Row> rows) {
    excluded.add(rows);
    if (dispatcher != null) {
      dispatcher.exclude(rows);
    }
  }

  Dispatcher dispatcher() {
    if (dispatcher != null && isWorthReplacing()) {
      ordersBefore = dispatcher.orders();
      close();
    }
    if (dispatcher == null) {
      dispatcher = new Dispatcher(problem, Scope.capped(new LinkedHashMap<>(caps)), asked);
      excluded.forEach(dispatcher::exclude);
    }
    return dispatcher;
  }

  private boolean isWorthReplacing() {
    Map<String, Rational> old = dispatcher.scope().caps();
    return dispatcher.orders() > FEW_ORDERS
        && dispatcher.orders() < ordersBefore - ordersBefore / 20
        && caps.entrySet().stream()
            .anyMatch(
                cap ->
                    !old.containsKey(cap.getKey())
                        || cap.getValue().compareTo(old.get(cap.getKey()).times(WORTHWHILE)) < 0);
  }

  @Override
  public void close() {
    if (dispatcher != null) {
      dispatcher.close();
      dispatcher = null;
    }
  }
}
