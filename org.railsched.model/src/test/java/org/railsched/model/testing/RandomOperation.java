package org.railsched.model.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railsched.model.Closure;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Source;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.Wish;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;

/** What a planner asks of services: times in connections, either-or, wishes and closures. */
final class RandomOperation {
  private final Dice dice;
  private final RandomQuantities quantities;
  private final RandomConstraints source;

  RandomOperation(Dice dice, RandomQuantities quantities, RandomConstraints source) {
    this.dice = dice;
    this.quantities = quantities;
    this.source = source;
  }

  /** The {@code stop}, {@code arrive} and {@code depart} of a connection, which have no label. */
  List<Constraint> inConnection(Train train) {
    List<Constraint> constraints = new ArrayList<>();
    for (int i = 0; i < train.connection().size(); i++) {
      Visit arrival = RailText.visitAt(train, i, Visit.Kind.ARRIVAL);
      Visit departure = RailText.visitAt(train, i, Visit.Kind.DEPARTURE);
      List<Condition> conditions = new ArrayList<>();
      if (train.stops().contains(i)) {
        conditions.add(
            Condition.relative(
                departure, arrival, Relation.AT_LEAST, quantities.duration(1, 4, 30)));
      }
      boolean last = i == train.connection().size() - 1;
      for (Visit visit : List.of(arrival, departure)) {
        // A boundary that is first and last has its departure at one mention, its arrival at the
        // other.
        boolean here = visit.equals(arrival) ? i > 0 : !last;
        if (here && source.canHappen(visit) && dice.chance(7)) {
          conditions.add(source.timeOf(visit));
        }
      }
      for (Condition condition : conditions) {
        constraints.add(
            Constraint.allOf(
                    Optional.empty(),
                    source.text(condition),
                    List.of(condition),
                    List.of(),
                    Source.NONE)
                .from(Constraint.Origin.CONNECTION));
      }
    }
    return constraints;
  }

  List<Constraint> eitherOr() {
    List<Constraint> constraints = new ArrayList<>();
    while (constraints.size() < 2 && dice.chance(25)) {
      List<Constraint> sides =
          Stream.generate(source::comparison).limit(dice.oneOf(2, 2, 2, 3)).toList();
      constraints.add(
          new Constraint(
              Optional.of("either" + (constraints.size() + 1)),
              sides.stream().map(Constraint::text).collect(Collectors.joining(" or ")),
              sides.stream().map(Constraint::conditions).toList(),
              List.of(),
              Source.NONE));
    }
    return constraints;
  }

  List<Wish> wishes() {
    int count = dice.oneOf(0, 0, 0, 0, 0, 1, 2, 3);
    List<Wish> wishes = new ArrayList<>();
    while (wishes.size() < count) {
      Constraint aim = source.comparison();
      if (!aim.conditions().get(0).relation().isStrict()) {
        wishes.add(
            new Wish(
                Records.with(aim, "label", Optional.of("wish" + (wishes.size() + 1))),
                Rational.of(dice.oneOf(1, 2, 2, 2, 4, 6), 2)));
      }
    }
    return wishes;
  }

  List<Closure> closures(RandomSignalling track) {
    List<Closure> closures = new ArrayList<>();
    while (closures.size() < 2 && dice.chance(22)) {
      Rational begin = Rational.of(dice.between(0, 12));
      LinearExpression from =
          dice.chance(60) ? LinearExpression.of(begin) : quantities.moment(begin);
      LinearExpression until =
          dice.chance(85)
              ? from.plus(quantities.duration(0, 7, 40))
              : quantities.moment(begin.plus(Rational.of(3)));
      closures.add(
          new Closure(
              "works" + (closures.size() + 1),
              track.someSegments(dice.between(1, 2)),
              from,
              until,
              Source.NONE));
    }
    return closures;
  }
}
