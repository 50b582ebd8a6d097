package org.railsched.model;

import java.util.Optional;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;

/**
 * Which of a train's runs are made. A condition, here and elsewhere, has rows that each compare one
 * whole parameter with a number.
 *
 * @param condition where it fails, the train is not there
 * @param count the whole parameter that says how many of the service's runs there are
 * @param cancelling the cost of each run that a schedule leaves out; empty if none may be. For an
 *     endless train, the runs on one route count as one
 */
public record Booking(Polyhedron condition, Optional<String> count, Optional<Rational> cancelling) {
  public static final Booking ALWAYS =
      new Booking(Polyhedron.EVERYTHING, Optional.empty(), Optional.empty());

  /** Whether every schedule has every run. */
  public boolean isCertain() {
    return equals(ALWAYS);
  }

  /** The valuations at which a run is there, unless it is cancelled. Runs count from 1. */
  public Polyhedron conditionOf(int run) {
    return count
        .map(
            name ->
                LinearConstraint.of(
                    LinearExpression.variable(name), Relation.AT_LEAST, LinearExpression.of(run)))
        .map(condition::and)
        .orElse(condition);
  }
}
