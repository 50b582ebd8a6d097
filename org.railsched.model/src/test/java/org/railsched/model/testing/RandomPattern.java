package org.railsched.model.testing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.railsched.model.ClockFace;
import org.railsched.model.Closure;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Network;
import org.railsched.model.Notation;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Service;
import org.railsched.model.Source;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.Wish;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;

/**
 * What a planner asks of a clock-face timetable, in the order in which {@link RailText} writes it.
 */
final class RandomPattern {
  private static final int HOUR = 3600;
  private static final int LONGEST_UNKNOWN = 24;

  private final Dice dice;
  private final RandomQuantities quantities;
  private final Railway bare;
  private final Network network;
  private final RandomConstraints source;
  private final RandomOperation operation;
  private final boolean knownPeriod;

  /**
   * A mark on a counted train puts the judge's horizon hours away: too far for grids or periods.
   */
  private final boolean byTheHour;

  private final List<Constraint> constraints = new ArrayList<>();
  private final List<Wish> wishes = new ArrayList<>();

  /** The railway has only its network and its trains. */
  RandomPattern(Dice dice, RandomQuantities quantities, Railway bare) {
    this.dice = dice;
    this.quantities = quantities;
    this.bare = bare;
    network = bare.network();
    source = new RandomConstraints(dice, quantities, network, bare.trains());
    operation = new RandomOperation(dice, quantities, source);
    knownPeriod = bare.period().map(LinearExpression::isConstant).orElse(true);
    byTheHour = bare.period().isEmpty() && dice.chance(50);
  }

  Railway build(RandomSignalling track) {
    for (Train train : bare.trains()) {
      inConnection(train);
      members(train);
    }
    bare.trains().forEach(this::limits);
    for (int i = dice.oneOf(0, 0, 0, 0, 1); i > 0; i--) {
      constraints.add(Records.with(source.comparison(), "label", Optional.of(label())));
    }
    if (dice.chance(40)) {
      constraints.addAll(operation.eitherOr());
    }
    for (int i = dice.oneOf(0, 1, 1, 2); i > 0; i--) {
      change();
    }
    sets();
    Visit visit = anyVisit();
    if (takesMarks(visit) && dice.chance(15)) {
      require(mark(visit, 0), source.timeOf(anyVisit()));
    } else if (takesMarks(visit) && dice.chance(25)) {
      wishes.add(new Wish(RailText.constraint("minute", mark(visit, 0)), weight()));
    }
    wishes.addAll(operation.wishes());
    List<Closure> closures =
        Stream.generate(() -> operation.closures(track))
            .limit(2)
            .filter(some -> !some.isEmpty())
            .findFirst()
            .orElse(List.of());
    List<Parameter> parameters = quantities.parameters().stream().map(this::bounded).toList();
    return new Railway(
        parameters, network, bare.trains(), constraints, closures, wishes, Notation.PLAIN);
  }

  /** An unknown that shifts a time without bound would give a region of endlessly many cases. */
  private Parameter bounded(Parameter parameter) {
    Optional<Rational> high = parameter.high().or(() -> Optional.of(Rational.of(LONGEST_UNKNOWN)));
    boolean whole = parameter.whole() || (!parameter.isSpeed() && dice.chance(20));
    return Records.with(Records.with(parameter, "high", high), "whole", whole);
  }

  private void inConnection(Train train) {
    int pinnedPercent = train.formation().isFormed() && train.service().repeats() ? 20 : 60;
    OptionalInt longStop =
        train.service().routes() > 1
            ? RandomWorkings.roomyCall(network, train)
            : OptionalInt.empty();
    List<Constraint> usual = operation.inConnection(train);
    for (int position = 0; position < train.connection().size(); position++) {
      Visit arrival = RailText.visitAt(train, position, Visit.Kind.ARRIVAL);
      Visit departure = RailText.visitAt(train, position, Visit.Kind.DEPARTURE);
      if (longStop.equals(OptionalInt.of(position))) {
        // Only a stop near the interval makes the runs take turns.
        LinearExpression least = train.service().interval().plus(quantities.duration(0, 4, 70));
        constraints.add(RailText.stop(arrival, departure, least.plus(Rational.of(-2))));
      } else {
        usual.stream()
            .filter(each -> each.visits().equals(List.of(departure, arrival)))
            .forEach(constraints::add);
      }
      if (position > 0 && source.canHappen(arrival) && dice.chance(6)) {
        timed(arrival);
      }
      boolean last = position > 0 && position == train.connection().size() - 1;
      if (!last && source.canHappen(departure) && dice.chance(position == 0 ? pinnedPercent : 5)) {
        timed(departure);
      }
    }
  }

  private void members(Train train) {
    LinearExpression interval = train.service().interval();
    int step = dice.oneOf(2, 3, 4, 4, 5, 6);
    if (!byTheHour
        && (knownPeriod || train.service().endless())
        && (!interval.isConstant() || interval.constant().modulo(Rational.of(step)).isZero())
        && dice.chance(interval.isConstant() ? 30 : 10)) {
      List<Condition> grid = ClockFace.grid(network, train, train.stops(), Rational.of(step));
      constraints.add(RailText.member(train, "grid " + step, grid));
    }
    if (!train.formation().forms().isEmpty() && dice.chance(70)) {
      LinearExpression least = quantities.duration(1, 9, 45);
      constraints.add(
          RailText.member(
              train,
              RailText.forms(train) + " after " + least,
              List.of(ClockFace.layover(network, train, least))));
    }
    if (train.connection().size() > 1 && dice.chance(15)) {
      Constraint aim =
          RailText.member(train, "journey", List.of(ClockFace.journey(network, train)));
      wishes.add(new Wish(aim.from(Constraint.Origin.JOURNEY), weight()));
    }
  }

  /** A time, a window or minute marks after a name of the connection. */
  private void timed(Visit visit) {
    Rational near = source.expected(visit).floor().plus(Rational.of(dice.between(0, 14)));
    LinearExpression time = quantities.moment(near);
    List<Condition> conditions;
    if (takesMarks(visit) && dice.chance(45)) {
      conditions = List.of(mark(visit, dice.oneOf(0, 0, 1, 3, 6)));
    } else if (dice.chance(35)) {
      conditions =
          List.of(
              Condition.absolute(visit, Relation.AT_LEAST, time),
              Condition.absolute(
                  visit, Relation.AT_MOST, time.plus(Rational.of(dice.between(1, 4)))));
    } else {
      conditions = List.of(Condition.absolute(visit, Relation.EQUAL, time));
    }
    constraints.add(
        Constraint.allOf(Optional.empty(), visit + " on time", conditions, List.of(), Source.NONE)
            .from(Constraint.Origin.CONNECTION));
  }

  /** Near the full hour, on either side of it. */
  private Condition mark(Visit visit, int width) {
    int from = dice.between(-4, 16);
    return ClockFace.minuteMark(
        visit,
        serviceOf(visit),
        Rational.of(Math.floorMod(from, HOUR)),
        Rational.of(Math.floorMod(from + width, HOUR)));
  }

  /** Without these, a train could wait for nearly anything. */
  private void limits(Train train) {
    int last = train.connection().size() - 1;
    if (train.service().routes() > 1) {
      return;
    }
    if (last > 0 && dice.chance(50)) {
      Condition journey = ClockFace.journey(network, train);
      Visit end = journey.plus().orElseThrow();
      Visit start = journey.minus().orElseThrow();
      Rational near =
          source.expected(end).minus(source.expected(start)).plus(Rational.of(dice.between(2, 14)));
      require(journey.withBound(quantities.bound(Rational.ZERO, 45).plus(near)));
    }
    if (!train.formation().forms().isEmpty() && dice.chance(35)) {
      LinearExpression longest = quantities.bound(Rational.of(dice.between(3, 12)), 60);
      require(
          Records.with(ClockFace.layover(network, train, longest), "relation", Relation.AT_MOST));
    }
  }

  private void change() {
    Train from = dice.pick(bare.trains());
    List<Train> others = bare.trains().stream().filter(train -> !train.equals(from)).toList();
    if (others.isEmpty()) {
      return;
    }
    Train to = dice.pick(others);
    LinearExpression low = LinearExpression.of(dice.between(0, 4));
    LinearExpression high = low.plus(quantities.bound(Rational.of(dice.between(0, 5)), 50));
    List<String> shared =
        from.connection().stream()
            .filter(name -> !ClockFace.change(network, from, to, name, low, high).isEmpty())
            .toList();
    // The language refuses a range that is empty at all values.
    if (shared.isEmpty() || high.minus(low).valueAt(quantities.typical()).signum() < 0) {
      return;
    }
    String place = dice.pick(shared);
    Constraint change =
        new Constraint(
            Optional.of(label()),
            "change %s -> %s at %s in [%s, %s]".formatted(from.name(), to.name(), place, low, high),
            ClockFace.change(network, from, to, place, low, high),
            List.of(),
            Source.NONE,
            Constraint.Origin.CHANGE);
    if (change.visits().stream().allMatch(source::canHappen)) {
      constraints.add(change);
      if (dice.chance(50)) {
        wishes.add(new Wish(change, weight()));
      }
    }
  }

  private void sets() {
    List<String> countable =
        bare.trains().stream().map(Train::name).filter(bare.workings()::isCountable).toList();
    if (countable.isEmpty()
        || !dice.chance(
            bare.workings().links().isEmpty()
                ? 5
                : bare.trains().get(0).service().repeats() ? 60 : 30)) {
      return;
    }
    Map<String, Rational> sets = new LinkedHashMap<>(Map.of(countable.get(0), Rational.ONE));
    if (dice.chance(25)) {
      sets.merge(dice.pick(countable), Rational.ONE, Rational::plus);
    }
    LinearExpression bound =
        dice.chance(60)
            ? quantities.declare(
                Records.with(Parameter.of("n", Rational.ONE, Rational.of(4)), "whole", true))
            : LinearExpression.of(dice.between(1, 3));
    Relation relation = dice.chance(65) ? Relation.AT_MOST : dice.pick(List.of(Relation.values()));
    Condition count = Condition.onSets(sets, relation, bound);
    if (dice.chance(20)) {
      require(count, source.timeOf(anyVisit()));
    } else {
      require(count);
    }
  }

  private boolean takesMarks(Visit visit) {
    return byTheHour || (knownPeriod && serviceOf(visit).endless());
  }

  private Visit anyVisit() {
    return source.anyVisit(visit -> true);
  }

  private Service serviceOf(Visit visit) {
    return bare.train(visit.train()).orElseThrow().service();
  }

  private Rational weight() {
    return Rational.of(dice.oneOf(1, 2, 2, 4, 6), 2);
  }

  private String label() {
    return "k" + (constraints.size() + 1);
  }

  private void require(Condition... alternatives) {
    constraints.add(RailText.constraint(label(), alternatives));
  }
}
