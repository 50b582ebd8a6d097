package org.railsched.engine.support;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.railsched.model.Condition;
import org.railsched.model.TravelTime;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.exact.WholeUnknowns;
import org.railsched.model.operations.Operations;

/** The parameters that are not fixed, and what is known of them without any search. */
public final class Unknowns {
  private final Map<String, Rational> fixed;
  private final List<String> parameters;
  private final Polyhedron domain;
  private final Box box;
  private final WholeUnknowns wholes;
  private final Set<String> deadlines;
  private final Set<String> mentioned = new HashSet<>();
  private final Set<String> intervals = new LinkedHashSet<>();
  private final Map<TravelTime, TravelTime> reduced = new ConcurrentHashMap<>();

  /** The domain is not empty. */
  public Unknowns(Operations operations) {
    fixed = operations.fixed();
    parameters = operations.variables().stream().filter(name -> !fixed.containsKey(name)).toList();
    domain = operations.domain().fix(fixed).irredundant(Polyhedron.EVERYTHING);
    box = new Box(parameters, domain);
    wholes =
        new WholeUnknowns(
            operations.wholes().names().stream().filter(parameters::contains).toList());
    deadlines = new LinkedHashSet<>(parameters);
    wholes.names().forEach(deadlines::remove);
    if (!parameters.isEmpty()) {
      mentioned.addAll(operations.unknownsOfRunning());
      deadlines.removeAll(mentioned);
      domain.rows().stream()
          .map(row -> row.expression().terms().keySet())
          .filter(names -> names.size() > 1)
          .forEach(mentioned::addAll);
      operations.constraints().stream()
          .flatMap(constraint -> constraint.condition().rows().stream())
          .forEach(row -> mentioned.addAll(row.expression().terms().keySet()));
      operations.constraints().stream()
          .flatMap(constraint -> constraint.alternatives().stream())
          .flatMap(List::stream)
          .forEach(this::note);
      operations
          .trains()
          .forEach(train -> intervals.addAll(free(train.service().interval()).terms().keySet()));
    }
  }

  private void note(Condition condition) {
    condition
        .recurrence()
        .ifPresent(
            again -> {
              note(
                  new Condition(
                      condition.plus(), condition.minus(), Relation.AT_MOST, again.width()));
              note(
                  new Condition(
                      condition.plus(), condition.minus(), Relation.EQUAL, again.every()));
            });
    mentioned.addAll(condition.bound().terms().keySet());
    int easing =
        switch (condition.relation()) {
          case LESS, AT_MOST -> 1;
          case GREATER, AT_LEAST -> -1;
          case EQUAL -> 0;
        };
    condition
        .bound()
        .terms()
        .forEach(
            (name, factor) -> {
              if (factor.signum() != easing) {
                deadlines.remove(name);
              }
            });
  }

  public List<String> parameters() {
    return parameters;
  }

  /** As inequalities, and without saying that parameters are not negative. */
  /** The greatest value of a gain in a part of the domain; empty if that has no valuation. */
  public Optional<Extremum> highest(LinearExpression gain, Polyhedron part) {
    return wholes().highest(gain, part.and(domain()));
  }

  public Polyhedron domain() {
    return domain;
  }

  /** The parameters that take whole values only. */
  public WholeUnknowns wholes() {
    return wholes;
  }

  /** The ranges that the domain leaves the parameters. */
  public Box box() {
    return box;
  }

  /** The parameters of which more never hurts: any plan that serves a value serves all above it. */
  public List<String> deadlines() {
    return deadlines.stream().filter(this::matters).toList();
  }

  /** Whether it can make a difference to any plan, or to the range of another parameter. */
  public boolean matters(String name) {
    return mentioned.contains(name);
  }

  public boolean isDeadline(String name) {
    return deadlines.contains(name);
  }

  /** The parameters that the intervals of services depend on. */
  public List<String> intervals() {
    return List.copyOf(intervals);
  }

  /** A name that no parameter has. */
  public String spareName(String purpose) {
    return "#".repeat(1 + parameters.stream().mapToInt(String::length).max().orElse(0)) + purpose;
  }

  /** A valuation of the parameters, with the fixed values too. */
  public Map<String, Rational> complete(Map<String, Rational> valuation) {
    Map<String, Rational> values = new HashMap<>(fixed);
    parameters.forEach(name -> values.put(name, valuation.get(name)));
    return values;
  }

  public LinearExpression free(LinearExpression expression) {
    return fixed.isEmpty() || expression.isConstant() ? expression : expression.fix(fixed);
  }

  /** The terms of a time that can count. */
  public TravelTime free(TravelTime time) {
    return time.terms().size() == 1 && time.terms().get(0).isConstant()
        ? time
        : reduced.computeIfAbsent(time, key -> key.map(this::free).within(domain));
  }
}
