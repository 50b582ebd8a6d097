package org.railsched.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.Linear;
import org.railsched.model.exact.Piece;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.exact.Row;

/**
 * Covers the feasible valuations with pieces: finds a plan for a valuation outside those found so
 * far, adds all that the plan serves, and repeats. There are finitely many plans.
 */
final class RegionSearch {
  private final Task task;
  private final Map<String, String> eased = new LinkedHashMap<>();
  private volatile List<Finding> findings = List.of();
  private volatile boolean complete;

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

  /** Searches to the end, or leaves by {@link Halt}. */
  void run(Runnable onFinding) {
    Problem problem = new Problem(task);
    for (String name : problem.deadlines()) {
      eased.put(name, problem.unknowns().spareName("eased" + eased.size()));
    }
    Stride stride = new Stride(problem);
    try (Narrowing narrowing = new Narrowing(problem, List.of())) {
      Optional<Plan> plan = Insertion.plan(problem);
      while (true) {
        if (plan.isPresent()) {
          Piece piece = add(plan.get(), narrowing, stride);
          onFinding.run();
          if (piece.rows().isEmpty()) {
            break;
          }
        }
        plan =
            narrowing
                .dispatcher((name, cap) -> cap.minus(stride.length()))
                .find(easedBy(stride.length()))
                .plan();
        if (plan.isEmpty() && !stride.shorten()) {
          break;
        }
      }
      complete = true;
    }
  }

  /** The pieces are avoided by a copy of the valuation whose deadlines are later by the stride. */
  private List<Row> easedBy(Rational stride) {
    return eased.entrySet().stream()
        .map(
            name ->
                Row.of(
                    Linear.variable(name.getValue()),
                    Relation.AT_LEAST,
                    Linear.variable(name.getKey()).plus(stride)))
        .toList();
  }

  private Piece add(Plan plan, Narrowing narrowing, Stride stride) {
    Unknowns unknowns = plan.problem().unknowns();
    Finding finding = new Finding(plan);
    Piece piece = finding.piece();
    findings =
        Stream.concat(
                findings.stream()
                    .filter(old -> !old.piece().and(unknowns.domain()).liesInside(piece)),
                Stream.of(finding))
            .toList();
    Function<String, Linear> copies = name -> Linear.variable(eased.getOrDefault(name, name));
    narrowing.exclude(
        piece.rows().stream()
            .map(row -> new Row(row.expression().substitute(copies), row.relation()))
            .toList());
    narrowing.confineTo(piece.rows().stream().flatMap(row -> row.negations().stream()).toList());
    stride.begin(() -> roomForImprovement(finding));
    return piece;
  }

  /** How much earlier than at the piece's corner a deadline could be, were no train in the way. */
  private Rational roomForImprovement(Finding finding) {
    Problem problem = finding.plan().problem();
    Piece domain = problem.unknowns().domain();
    Map<String, Rational> corner =
        finding.piece().corner(domain, problem.unknowns().parameters()).orElseThrow();
    Piece outer = Projection.unobstructed(problem).and(domain);
    Rational room = Rational.ZERO;
    for (String name : eased.keySet()) {
      Rational least = outer.lowest(Linear.variable(name)).flatMap(Extremum::value).orElseThrow();
      room = room.max(corner.get(name).minus(least));
    }
    return room;
  }
}
