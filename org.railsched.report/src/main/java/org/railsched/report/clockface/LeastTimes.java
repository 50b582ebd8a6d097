package org.railsched.report.clockface;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.Wish;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.lowering.Journeys;
import org.railsched.model.lowering.Lowering;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.Step;

/** How long trains take at least, with their stops and turn-rounds, on an empty network. */
final class LeastTimes {
  /** From one visit of a train to a later one. */
  record Ride(Visit from, Visit to) {}

  private LeastTimes() {}

  /** From a train's start until the train that it forms leaves. */
  static Ride whole(Railway railway, Train train) {
    return new Ride(
        departure(railway, train, 0), departure(railway, train, train.connection().size() - 1));
  }

  static Visit departure(Railway railway, Train train, int position) {
    return train.visit(Visit.Kind.DEPARTURE, position, railway.network()).orElseThrow();
  }

  /** The sum of some rides and waits; empty if it may depend on a parameter that is not fixed. */
  static Optional<Rational> of(Railway railway, List<Ride> rides, LinearExpression waits) {
    Set<String> trains = rides.stream().map(ride -> ride.from.train()).collect(Collectors.toSet());
    List<Constraint> own =
        railway.constraints().stream()
            .filter(each -> each.origin() == Constraint.Origin.CONNECTION)
            .filter(each -> each.trains().allMatch(trains::contains))
            .toList();
    // A journey's aim is given the time of the quickest run.
    Railway asked =
        railway.withConstraints(own).withWishes(rides.stream().map(LeastTimes::journey).toList());
    Operations operations = Lowering.of(asked);
    Set<String> open = new HashSet<>(waits.terms().keySet());
    own.stream()
        .flatMap(Constraint::allConditions)
        .filter(condition -> condition.minus().isPresent())
        .forEach(stop -> open.addAll(stop.bound().terms().keySet()));
    operations.trains().stream()
        .filter(train -> trains.contains(train.name()))
        .flatMap(train -> train.graph().steps().stream())
        .flatMap(LeastTimes::expressions)
        .forEach(sum -> open.addAll(sum.terms().keySet()));
    if (!railway.fixedValues().keySet().containsAll(open)) {
      return Optional.empty();
    }
    return railway
        .wholes()
        .corner(Polyhedron.EVERYTHING, railway.domain(), railway.variables())
        .map(
            values ->
                Journeys.timed(asked, () -> operations, values).wishes().stream()
                    .map(wish -> wish.aim().conditions().get(0).bound())
                    .reduce(waits, LinearExpression::plus)
                    .valueAt(values));
  }

  private static Stream<LinearExpression> expressions(Step step) {
    return Stream.concat(
        step.least().terms().stream(),
        step.condition().rows().stream().map(LinearConstraint::expression));
  }

  private static Wish journey(Ride ride) {
    Condition aim = Condition.relative(ride.to, ride.from, Relation.AT_MOST, LinearExpression.ZERO);
    return new Wish(Constraint.of("", aim).from(Constraint.Origin.JOURNEY), Rational.ONE);
  }
}
