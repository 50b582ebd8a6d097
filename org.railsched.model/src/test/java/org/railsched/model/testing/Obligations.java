package org.railsched.model.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Network;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Relation;

/** The constraints of a railway, spelt out for each route of the trains that alternate. */
final class Obligations {
  private Obligations() {}

  /** The test says which runs are made. A change binds only those. */
  static List<Constraint> of(Railway railway, BiPredicate<String, Integer> made) {
    BiPredicate<Constraint, Integer> binds =
        (constraint, later) ->
            constraint.origin() != Constraint.Origin.CHANGE
                || constraint
                    .allConditions()
                    .flatMap(each -> each.minus().stream())
                    .allMatch(arrival -> made.test(arrival.train(), arrival.run() + later));
    List<Constraint> all = new ArrayList<>(railway.constraints());
    all.removeIf(constraint -> !binds.test(constraint, 0));
    for (Train train : railway.trains()) {
      for (int later = 1; later < train.service().routes(); later++) {
        all.add(inStep(railway.network(), train, later));
        for (Constraint constraint : railway.constraints()) {
          if (bindsEachRoute(constraint, train) && binds.test(constraint, later)) {
            all.add(shifted(constraint, train, later));
          }
        }
      }
    }
    return all;
  }

  /** A later run leaves each name so many intervals after the first. */
  private static Constraint inStep(Network network, Train train, int later) {
    return Constraint.of(
        "",
        IntStream.range(0, train.connection().size())
            .mapToObj(position -> train.visit(Visit.Kind.DEPARTURE, position, network))
            .flatMap(Optional::stream)
            .map(
                first ->
                    Condition.relative(
                        shifted(first, train, later),
                        first,
                        Relation.EQUAL,
                        train.service().offset(1 + later)))
            .toArray(Condition[]::new));
  }

  private static boolean bindsEachRoute(Constraint constraint, Train train) {
    Predicate<Visit> own = visit -> visit.train().equals(train.name());
    return switch (constraint.origin()) {
      case CONNECTION -> constraint.visits().stream().anyMatch(own);
      case CHANGE ->
          train.service().endless()
              && constraint.allConditions().anyMatch(each -> each.minus().filter(own).isPresent());
      case STATED, JOURNEY -> false;
    };
  }

  private static Constraint shifted(Constraint constraint, Train train, int later) {
    return new Constraint(
        constraint.label(),
        constraint.text(),
        constraint.alternatives().stream()
            .map(side -> side.stream().map(each -> shifted(each, train, later)).toList())
            .toList(),
        List.of(),
        constraint.source());
  }

  private static Condition shifted(Condition condition, Train train, int later) {
    Function<Optional<Visit>, LinearExpression> delay =
        visit ->
            train
                .service()
                .offset(
                    visit.filter(each -> each.train().equals(train.name())).isPresent()
                        ? 1 + later
                        : 1);
    return condition
        .withVisits(
            condition.plus().map(visit -> shifted(visit, train, later)),
            condition.minus().map(visit -> shifted(visit, train, later)))
        .withBound(
            condition
                .bound()
                .plus(delay.apply(condition.plus()))
                .minus(delay.apply(condition.minus())));
  }

  private static Visit shifted(Visit visit, Train train, int later) {
    return visit.train().equals(train.name())
        ? visit.milestone().madeBy(visit.train(), visit.run() + later)
        : visit;
  }
}
