package org.railsched.model.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.railsched.model.Booking;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Network;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.Service;
import org.railsched.model.Train;
import org.railsched.model.Wish;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;

/** Puts options, conditions, counts, optional trains and supplements on a railway that has none. */
final class RandomChoices {
  private static final int MOST_RUNS = 4;
  private static final int MOST_COMBINATIONS = 16;

  private final Dice dice;
  private final Railway base;
  private final List<Parameter> choices = new ArrayList<>();
  private int runs;
  private long combinations = 1;

  RandomChoices(Dice dice, Railway base) {
    this.dice = dice;
    this.base = base;
    for (Train train : base.trains()) {
      runs += base.runsOf(train);
      combinations *= (long) Math.pow(routesOf(train), train.service().routes());
    }
  }

  private int routesOf(Train train) {
    return Route.all(base.network(), train).size();
  }

  Railway build() {
    declare("optX", 0, 1);
    if (dice.chance(50)) {
      declare("optY", 0, 1);
    }
    Map<String, Polyhedron> ofWorkings = new HashMap<>();
    List<Train> trains = new ArrayList<>();
    for (Train train : base.trains()) {
      Polyhedron condition = ofWorkings.computeIfAbsent(train.name(), key -> condition(25));
      base.workings().of(train.name()).forEach(linked -> ofWorkings.put(linked.name(), condition));
      trains.add(supplemented(booked(train, condition)));
    }
    Network track = base.network();
    Network network =
        new Network(
            track.segments().stream().map(this::segment).toList(),
            track.nodes(),
            track.crossings(),
            track.places(),
            track.blocks().stream()
                .map(each -> Records.with(each, "condition", condition(65)))
                .toList(),
            track.detour());
    // A change with a weight is both a constraint and a wish.
    Map<Constraint, Constraint> guarded = new HashMap<>();
    UnaryOperator<Constraint> guard =
        written ->
            guarded.computeIfAbsent(
                written,
                key ->
                    key.origin() == Constraint.Origin.STATED
                            || key.origin() == Constraint.Origin.CHANGE
                        ? key.onlyIf(condition(30))
                        : key);
    List<Constraint> constraints = new ArrayList<>(base.constraints().stream().map(guard).toList());
    if (choices.size() > 1 && dice.chance(30)) {
      constraints.add(budget());
    }
    return new Railway(
        Stream.concat(
                base.parameters().stream().map(RandomChoices::withFewValues), choices.stream())
            .toList(),
        network,
        trains,
        constraints,
        base.closures().stream()
            .map(each -> Records.with(each, "condition", condition(60)))
            .toList(),
        base.wishes().stream()
            .map(wish -> new Wish(guard.apply(wish.aim()), wish.weight()))
            .toList(),
        base.notation());
  }

  /** Each whole value is a variant, and tests go through them all. */
  private static Parameter withFewValues(Parameter parameter) {
    return Records.with(
        parameter,
        "whole",
        parameter.whole() && parameter.high().orElseThrow().floorToLong() <= MOST_RUNS);
  }

  private String declare(String name, int low, int high) {
    choices.add(
        Records.with(Parameter.of(name, Rational.of(low), Rational.of(high)), "whole", true));
    return name;
  }

  /** In the form that the language gives it: whole bounds, by name, of which none always holds. */
  private Polyhedron condition(int percent) {
    SortedMap<String, LinearConstraint> rows = new TreeMap<>();
    for (int i = dice.chance(percent) ? dice.oneOf(1, 1, 1, 2) : 0; i > 0; i--) {
      Parameter choice = dice.pick(choices);
      int least =
          dice.between(
              (int) choice.low().floorToLong() + 1,
              (int) choice.high().orElseThrow().floorToLong());
      LinearExpression value = LinearExpression.variable(choice.name());
      rows.put(
          choice.name(),
          dice.chance(65)
              ? LinearConstraint.of(value, Relation.AT_LEAST, LinearExpression.of(least))
              : LinearConstraint.of(value, Relation.AT_MOST, LinearExpression.of(least - 1L)));
    }
    return new Polyhedron(List.copyOf(rows.values()));
  }

  private Constraint budget() {
    LinearExpression left = LinearExpression.of(dice.between(1, 4));
    for (Parameter choice : choices) {
      left =
          left.minus(
              LinearExpression.variable(choice.name()).times(Rational.of(dice.between(1, 3))));
    }
    Relation relation = dice.chance(70) ? Relation.AT_MOST : dice.pick(List.of(Relation.values()));
    return RailText.constraint(
        "budget", new Condition(Optional.empty(), Optional.empty(), relation, left));
  }

  private Segment segment(Segment old) {
    boolean hasNeighbour =
        base.network().nodes().stream()
            .flatMap(node -> node.sides().stream())
            .anyMatch(side -> side.size() > 1 && side.contains(old.name()));
    Segment segment = Records.with(old, "condition", condition(hasNeighbour ? 30 : 4));
    segment = Records.with(segment, "fallback", dice.chance(hasNeighbour ? 25 : 3));
    if (!dice.chance(12)) {
      return segment;
    }
    LinearExpression unbuilt = LinearExpression.of(1).minus(LinearExpression.variable("optX"));
    LinearExpression longer = unbuilt.times(Rational.of(dice.between(1, 3)));
    return Records.with(segment, "duration", old.duration().map(longer::plus));
  }

  private Train supplemented(Train train) {
    return dice.chance(15)
        ? Records.with(
            train, "supplement", LinearExpression.of(Rational.of(1, dice.oneOf(2, 4, 10))))
        : train;
  }

  private Train booked(Train train, Polyhedron condition) {
    if (train.formation().isLinked()
        || base.constraints().stream()
            .flatMap(Constraint::allConditions)
            .anyMatch(each -> each.sets().containsKey(train.name()))) {
      return train.with(new Booking(condition, Optional.empty(), Optional.empty()));
    }
    Service service = service(train);
    boolean counted =
        service.runs() > 1
            && choices.stream().noneMatch(each -> each.name().equals("many"))
            && dice.chance(60);
    return train
        .with(service)
        .with(
            new Booking(
                condition,
                counted
                    ? Optional.of(declare("many", dice.oneOf(0, 0, 1), service.runs()))
                    : Optional.empty(),
                dice.chance(30)
                    ? Optional.of(Rational.of(dice.oneOf(1, 2, 5, 12, 40), 2))
                    : Optional.empty()));
  }

  /** A change lists the runs of its trains, so their number stays. */
  private Service service(Train train) {
    Service service = train.service();
    boolean mayGrow =
        runs < MOST_RUNS
            && base.constraints().stream()
                .noneMatch(
                    each ->
                        each.origin() == Constraint.Origin.CHANGE
                            && each.trains().anyMatch(train.name()::equals));
    int count = service.runs() == 1 && mayGrow ? 2 : service.runs();
    long more = combinations * (long) Math.pow(routesOf(train), count - 1.0);
    if (service.endless()
        || service.routes() > 1
        || count == 1
        || runs > MOST_RUNS
        || more > MOST_COMBINATIONS
        || train.dynamics().isPresent()
        || !dice.chance(30)) {
      return service;
    }
    runs += count - service.runs();
    combinations = more;
    return Service.paths(count);
  }
}
