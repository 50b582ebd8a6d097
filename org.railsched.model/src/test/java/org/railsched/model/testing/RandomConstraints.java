package org.railsched.model.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Milestone;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Parameter;
import org.railsched.model.Source;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;

/** Constraints with bounds near what the trains can do, so that they often just bite. */
final class RandomConstraints {
  private static final List<Relation> RELATIONS = List.of(Relation.values());

  private final Dice dice;
  private final RandomQuantities quantities;
  private final Network network;
  private final List<Train> trains;
  private final List<Constraint> constraints = new ArrayList<>();

  /** Each visit that some route makes exactly once, and about how long after the start. */
  private final Map<Visit, Rational> expected = new LinkedHashMap<>();

  private final Map<Train, Visit> ends = new HashMap<>();

  RandomConstraints(Dice dice, RandomQuantities quantities, Network network, List<Train> trains) {
    this.dice = dice;
    this.quantities = quantities;
    this.network = network;
    this.trains = trains;
    trains.forEach(this::timeVisits);
  }

  private void timeVisits(Train train) {
    for (Route route : Route.all(network, train)) {
      List<Visit> visits = route.visits(train);
      Rational time = Rational.ZERO;
      for (Event event : Event.along(network, train, route, quantities.typical())) {
        if (Collections.frequency(visits, event.visit()) == 1) {
          for (int run = 1;
              run <= (train.service().endless() ? 2 : train.service().runs());
              run++) {
            Rational offset = train.service().offset(run).valueAt(quantities.typical());
            Visit visit = event.visit().milestone().madeBy(train.name(), run);
            expected.merge(visit, time.plus(offset), Rational::min);
          }
        }
        time = time.plus(event.least());
      }
      Milestone end = visits.get(visits.size() - 1).milestone();
      int runs = train.service().runs();
      ends.putIfAbsent(train, end.madeBy(train.name(), runs == 1 ? 1 : dice.between(1, runs)));
    }
  }

  /**
   * A timetable that leaves little freedom, with parameters in it. A train then fits before another
   * or after it, and the region falls into pieces.
   */
  List<Constraint> timetable() {
    for (Train train : trains) {
      Visit visit = dice.chance(80) ? start(train) : ends.get(train);
      LinearExpression time = quantities.moment(around(expected.get(visit), 0, 6 * trains.size()));
      if (dice.chance(65)) {
        add(Condition.absolute(visit, Relation.EQUAL, time));
      } else {
        LinearExpression latest = time.plus(Rational.of(dice.between(1, 3)));
        add(nearly(Condition.absolute(visit, Relation.AT_LEAST, time), 15));
        add(Condition.absolute(visit, dice.chance(50) ? Relation.LESS : Relation.AT_MOST, latest));
      }
    }
    if (dice.chance(40)) {
      deadlines();
    }
    return withExtras(dice.oneOf(0, 0, 1));
  }

  /** Deadlines, orders and odd demands. */
  List<Constraint> demands() {
    if (dice.chance(80)) {
      deadlines();
    }
    if (dice.chance(30)) {
      startTimes();
    }
    if (dice.chance(25)) {
      Relation order = dice.pick(List.of(Relation.AT_MOST, Relation.AT_MOST, Relation.LESS));
      for (int i = 1; i < trains.size(); i++) {
        add(
            Condition.relative(
                start(trains.get(i - 1)), start(trains.get(i)), order, LinearExpression.ZERO));
      }
    }
    return withExtras(dice.oneOf(0, 0, 1, 1, 1, 2, 2, 3));
  }

  private List<Constraint> withExtras(int count) {
    List<Visit> repeatable =
        trains.stream().flatMap(train -> repeatable(network, train).stream()).toList();
    if (!repeatable.isEmpty() && dice.chance(80)) {
      forTwins(absolute(dice.pick(repeatable)));
    }
    for (int i = 0; i < count; i++) {
      switch (dice.between(0, 11)) {
        case 0, 1, 2 -> forTwins(absolute(anyVisit()));
        case 3, 4 -> forTwins(withinTrain());
        case 5 -> waiting();
        case 6, 7 -> betweenTrains();
        case 8, 9 -> transfer();
        case 10 -> onParameters();
        default -> cancelling();
      }
    }
    return constraints;
  }

  boolean canHappen(Visit visit) {
    return expected.containsKey(visit);
  }

  /** About how long after its train's start a visit that can happen does. */
  Rational expected(Visit visit) {
    return expected.get(visit);
  }

  Condition timeOf(Visit visit) {
    return Condition.absolute(
        visit, dice.pick(RELATIONS), quantities.bound(around(expected.get(visit), 1, 8), 30));
  }

  /** Makes a train take longer where slack or a station node lets it, if any does. */
  void lingering(Train train) {
    Route route = dice.pick(Route.all(network, train));
    List<Event> events = Event.along(network, train, route, quantities.typical());
    List<Condition> possible = new ArrayList<>();
    for (int i = 0; i + 1 < events.size(); i++) {
      Event from = events.get(i);
      Visit to = events.get(i + 1).visit();
      boolean standing =
          from.visit().kind() == Visit.Kind.ARRIVAL
              && network.place(from.visit().node()).isPresent();
      if (!standing
          && !from.most().equals(Optional.of(from.least()))
          && canHappen(from.visit())
          && canHappen(to)) {
        LinearExpression longer = quantities.duration(1, 1, 40).plus(from.least());
        possible.add(Condition.relative(to, from.visit(), Relation.AT_LEAST, longer));
      }
    }
    if (!possible.isEmpty()) {
      add(dice.pick(possible));
    }
  }

  /** Sets no deadline at a boundary that the connection leaves open, which would force that end. */
  void keepEndsOpen() {
    ends.replaceAll((train, end) -> train.connection().contains(end.node()) ? end : start(train));
  }

  /** One comparison of visits, which is not among the constraints. */
  Constraint comparison() {
    int before = constraints.size();
    while (constraints.size() == before) {
      switch (dice.between(0, 5)) {
        case 0 -> add(withinTrain());
        case 1 -> betweenTrains();
        case 2 -> transfer();
        default -> add(timeOf(anyVisit()));
      }
    }
    return constraints.remove(before);
  }

  /** The visits that one route makes once, and another more often. */
  static List<Visit> repeatable(Network network, Train train) {
    Set<Visit> once = new LinkedHashSet<>();
    Set<Visit> more = new HashSet<>();
    for (Route route : Route.all(network, train)) {
      List<Visit> visits = route.visits(train);
      visits.forEach(visit -> (Collections.frequency(visits, visit) == 1 ? once : more).add(visit));
    }
    return once.stream().filter(more::contains).toList();
  }

  private static Visit start(Train train) {
    return Visit.departure(train.name(), train.connection().get(0));
  }

  private Visit anyVisit() {
    return dice.pick(List.copyOf(expected.keySet()));
  }

  Visit anyVisit(Predicate<Visit> wanted) {
    List<Visit> fitting = expected.keySet().stream().filter(wanted).toList();
    return fitting.isEmpty() ? anyVisit() : dice.pick(fitting);
  }

  private Rational around(Rational time, int below, int above) {
    return time.plus(Rational.of(dice.between(-below, above)));
  }

  private void deadlines() {
    Rational longest =
        ends.values().stream().map(expected::get).reduce(Rational::max).orElseThrow();
    LinearExpression deadline = quantities.bound(around(longest, 0, 5 * trains.size()), 85);
    Relation relation = dice.chance(80) ? Relation.AT_MOST : Relation.LESS;
    for (Train train : trains) {
      if (dice.chance(92)) {
        add(nearly(Condition.absolute(ends.get(train), relation, deadline), 8));
      }
    }
  }

  private void startTimes() {
    for (Train train : trains) {
      Relation relation = dice.chance(50) ? Relation.AT_LEAST : dice.pick(RELATIONS);
      add(
          Condition.absolute(
              start(train), relation, quantities.bound(around(Rational.ZERO, 0, 9), 15)));
    }
  }

  private Condition absolute(Visit visit) {
    Relation relation = dice.pick(RELATIONS);
    LinearExpression bound = quantities.bound(around(expected.get(visit), 1, 8), 45);
    return dice.chance(90)
        ? Condition.absolute(visit, relation, bound)
        : new Condition(Optional.empty(), Optional.of(visit), relation, bound.negate());
  }

  private Condition withinTrain() {
    Visit plus = anyVisit();
    Visit minus = anyVisit(visit -> visit.train().equals(plus.train()) && !visit.equals(plus));
    Rational gap = around(expected.get(plus).minus(expected.get(minus)), 1, 2);
    LinearExpression bound =
        gap.signum() < 0 ? quantities.bound(gap.negate(), 55).negate() : quantities.bound(gap, 55);
    return Condition.relative(plus, minus, dice.pick(RELATIONS), bound);
  }

  private void waiting() {
    List<Visit> stops = new ArrayList<>();
    for (Train train : trains) {
      expected.keySet().stream()
          .filter(visit -> visit.train().equals(train.name()) && visit.kind() == Visit.Kind.ARRIVAL)
          .filter(visit -> train.connection().contains(visit.node()))
          .filter(
              visit ->
                  network.place(visit.node()).isPresent()
                      || network.node(visit.node()).kind() == Node.Kind.STATION)
          .forEach(stops::add);
    }
    if (!stops.isEmpty()) {
      Visit arrival = dice.pick(stops);
      Visit departure =
          new Visit(
              Visit.Kind.DEPARTURE, arrival.train(), arrival.node(), arrival.turn(), arrival.run());
      Relation relation = dice.chance(50) ? Relation.AT_LEAST : dice.pick(RELATIONS);
      forTwins(Condition.relative(departure, arrival, relation, quantities.duration(1, 5, 50)));
    }
  }

  private void betweenTrains() {
    Visit plus = anyVisit();
    Visit minus = anyVisit(visit -> !visit.train().equals(plus.train()));
    LinearExpression bound =
        dice.chance(45) ? LinearExpression.ZERO : quantities.bound(around(Rational.ZERO, 4, 6), 50);
    if (!plus.equals(minus)) {
      add(Condition.relative(plus, minus, dice.pick(RELATIONS), bound));
    }
  }

  private void transfer() {
    Visit from = anyVisit();
    Visit to = anyVisit(visit -> !visit.train().equals(from.train()));
    Relation relation = dice.pick(RELATIONS);
    LinearExpression bound = quantities.bound(around(Rational.ZERO, 0, 6), 55);
    if (!from.equals(to)) {
      add(
          "transfer(%s, %s) %s %s".formatted(text(from), text(to), relation.symbol(), bound),
          List.of(),
          Condition.relative(to, from, relation, bound),
          Condition.relative(to, from, Relation.AT_LEAST, LinearExpression.ZERO));
    }
  }

  private void onParameters() {
    List<Parameter> speeds = quantities.parameters().stream().filter(Parameter::isSpeed).toList();
    Relation relation = dice.pick(RELATIONS);
    if (speeds.isEmpty()) {
      LinearExpression bound =
          quantities.bound(Rational.ONE, 100).minus(quantities.duration(1, 12, 50));
      add(new Condition(Optional.empty(), Optional.empty(), relation, bound));
    } else {
      Parameter speed = dice.pick(speeds);
      LinearExpression bound =
          LinearExpression.variable(speed.variable()).minus(LinearExpression.of(1));
      add(
          "%s %s 1m/s".formatted(speed.name(), relation.symbol()),
          List.of(),
          new Condition(Optional.empty(), Optional.empty(), relation, bound));
    }
  }

  /** The visit drops out of the comparison, but must still happen. */
  private void cancelling() {
    Visit visit = anyVisit();
    add(
        text(visit) + " <= " + text(visit),
        List.of(visit),
        new Condition(Optional.empty(), Optional.empty(), Relation.AT_MOST, LinearExpression.ZERO));
  }

  /** Adds a condition on one train, and often also on the others with its connection. */
  private void forTwins(Condition condition) {
    add(condition);
    String name = condition.visits().findFirst().orElseThrow().train();
    Train first = trains.stream().filter(t -> t.name().equals(name)).findFirst().orElseThrow();
    boolean shared = dice.chance(55);
    for (Train twin : trains) {
      UnaryOperator<Visit> moved = visit -> visit.milestone().madeBy(twin.name(), visit.run());
      if (shared
          && !twin.equals(first)
          && twin.connection().equals(first.connection())
          && condition
              .visits()
              .filter(visit -> visit.train().equals(name))
              .map(moved)
              .allMatch(this::canHappen)) {
        Condition same =
            new Condition(
                condition.plus().map(moved),
                condition.minus().map(moved),
                condition.relation(),
                condition.bound());
        add(nearly(same, 20));
      }
    }
  }

  private Condition nearly(Condition condition, int percentChanged) {
    if (!dice.chance(percentChanged)) {
      return condition;
    }
    boolean otherBound = dice.chance(65);
    return new Condition(
        condition.plus(),
        condition.minus(),
        otherBound ? condition.relation() : dice.pick(RELATIONS),
        condition.bound().plus(Rational.of(otherBound ? dice.oneOf(-3, -1, 1, 2) : 0)));
  }

  private String text(Visit visit) {
    boolean repeated =
        expected.containsKey(new Visit(visit.kind(), visit.train(), visit.node(), 2, 1));
    return repeated ? RailText.withTurn(visit) : visit.toString();
  }

  String text(Condition condition) {
    return RailText.comparison(condition, this::text);
  }

  private void add(Condition condition) {
    add(text(condition), List.of(), condition);
  }

  private void add(String text, List<Visit> visits, Condition... conditions) {
    Optional<String> label = Optional.of("c" + (constraints.size() + 1));
    constraints.add(Constraint.allOf(label, text, List.of(conditions), visits, Source.NONE));
  }
}
