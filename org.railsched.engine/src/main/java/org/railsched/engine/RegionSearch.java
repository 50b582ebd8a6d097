package org.railsched.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.railsched.model.exact.Linear;
import org.railsched.model.exact.Piece;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.exact.Row;

/**
 * Covers the feasible valuations with pieces: finds a plan for a valuation outside those found so
 * far, adds all that the plan serves, and repeats. There are finitely many plans.
 */
final class RegionSearch implements AutoCloseable {
  private final Task task;
  private final Map<String, String> eased = new LinkedHashMap<>();
  private volatile List<Finding> findings = List.of();
  private volatile boolean complete;
  private Dispatcher dispatcher;
  private Stride stride;
  private long outside;

  RegionSearch(Task task) {
    this.task = task;
  }

  /** None lies inside another. */
  List<Finding> findings() {
    return findings;
  }

  boolean isComplete() {
    return complete;
  }

  /** Only once there is a finding. */
  Dispatcher dispatcher() {
    return dispatcher;
  }

  /** Asks one question. */
  void step() {
    if (dispatcher == null) {
      begin();
    }
    Optional<Plan> plan = dispatcher.find(List.of(outside, strideSwitch()));
    if (plan.isPresent()) {
      add(new Finding(plan.get()));
    } else if (stride.length().isZero()) {
      complete = true;
    } else {
      stride.shorten();
    }
  }

  private void begin() {
    dispatcher = new Dispatcher(task, List.of());
    Problem problem = dispatcher.problem();
    stride = new Stride(problem);
    outside = dispatcher.formulas().switchFor(List.of());
    for (String name : problem.deadlines()) {
      eased.put(name, problem.unknowns().spareName("eased" + eased.size()));
    }
  }

  /**
   * Pieces are avoided by a copy of the valuation whose deadlines are later by at least the stride.
   */
  private long strideSwitch() {
    List<Long> later = new ArrayList<>();
    eased.forEach(
        (name, copy) ->
            later.add(
                dispatcher
                    .formulas()
                    .of(
                        Row.of(
                            Linear.variable(copy),
                            Relation.AT_LEAST,
                            Linear.variable(name).plus(stride.length())))));
    return dispatcher.formulas().switchFor(later);
  }

  private void add(Finding finding) {
    Unknowns unknowns = dispatcher.problem().unknowns();
    Piece piece = finding.piece();
    findings =
        Stream.concat(
                findings.stream()
                    .filter(old -> !old.piece().and(unknowns.domain()).liesInside(piece)),
                Stream.of(finding))
            .toList();
    complete = piece.rows().isEmpty();
    Function<String, Linear> copies = name -> Linear.variable(eased.getOrDefault(name, name));
    dispatcher.exclude(
        outside,
        piece.rows().stream()
            .map(row -> new Row(row.expression().substitute(copies), row.relation()))
            .toList());
    Map<String, Rational> corner =
        piece.corner(unknowns.domain(), unknowns.parameters()).orElseThrow();
    stride.begin(eased.keySet().stream().map(corner::get).reduce(Rational.ZERO, Rational::max));
  }

  @Override
  public void close() {
    if (dispatcher != null) {
      dispatcher.close();
    }
  }
}
