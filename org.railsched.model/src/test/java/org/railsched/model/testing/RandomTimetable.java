package org.railsched.model.testing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railsched.model.Closure;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Margins;
import org.railsched.model.Network;
import org.railsched.model.Notation;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Service;
import org.railsched.model.Slack;
import org.railsched.model.Source;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.Wish;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;

/**
 * Many trains in turn, each with a window for its start and a deadline. They have no length, and
 * times of day only at boundaries, so the timetable can also be run backwards.
 */
final class RandomTimetable {
  private final Dice dice;
  private final BusyTrack track;
  private final Network network;
  private final Map<String, Parameter> parameters = new LinkedHashMap<>();
  private final List<Train> trains = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private final List<Wish> wishes = new ArrayList<>();
  private final List<Closure> closures = new ArrayList<>();

  /** With a longest journey in place of a deadline, like trains differ only in when they start. */
  private final boolean limitsJourneys;

  RandomTimetable(Dice dice, BusyTrack track, int unknowns, boolean limitsJourneys) {
    this.limitsJourneys = limitsJourneys;
    this.dice = dice;
    this.track = track;
    network = track.network();
    List<Parameter> choices =
        new ArrayList<>(
            List.of(
                range("late", 0, 20),
                range("dwell", 0, 8),
                range("setup", 0, 4),
                range("works", 0, 30),
                range("drift", 0, 8)));
    while (parameters.size() < unknowns) {
      boolean deadline = parameters.isEmpty() && dice.chance(70);
      Parameter chosen = choices.remove(deadline ? 0 : dice.between(0, choices.size() - 1));
      parameters.put(chosen.name(), chosen);
    }
  }

  private static Parameter range(String name, int low, int high) {
    return Parameter.of(name, Rational.of(low), Rational.of(high));
  }

  /** The parameter, or if there is none of that name, the known value. */
  private LinearExpression value(String name, int known) {
    return parameters.containsKey(name)
        ? LinearExpression.variable(name)
        : LinearExpression.of(known);
  }

  Railway build(int slots) {
    int headway = track.headway();
    LinearExpression late = value("late", dice.oneOf(8, 12, 16));
    int spacing = dice.between(4, 7);
    boolean served = parameters.containsKey("drift") || dice.chance(40);
    int runs = served ? Math.min(4, slots / spacing) : 0;
    for (int slot = 0; slot < slots; slot++) {
      Train train = dressed(track.train("t" + slot, slot % 2 == 0 ^ dice.chance(15)));
      if (slot == 0 && served) {
        LinearExpression interval = value("drift", 0).plus(Rational.of(spacing * headway));
        train = Records.with(pinned(train), "service", new Service(runs, interval));
      } else if (slot % spacing == 0 && slot / spacing < runs) {
        continue;
      }
      trains.add(train);
      timetable(train, slot * headway + dice.between(0, 5), late);
    }
    for (int i = dice.between(0, 2); i > 0; i--) {
      keepApart(dice.between(1, trains.size() - 1));
    }
    if (parameters.containsKey("works") || dice.chance(30)) {
      LinearExpression from = LinearExpression.of(dice.between(2, slots - 2) * headway);
      String closed = dice.pick(network.segments()).name();
      closures.add(
          new Closure("closed", List.of(closed), from, from.plus(value("works", 4)), Source.NONE));
    }
    return new Railway(
        List.copyOf(parameters.values()),
        network,
        trains,
        constraints,
        closures,
        wishes,
        Notation.PLAIN);
  }

  /** Most trains are alike, so that the engine's symmetries have something to do. */
  private Train dressed(Train plain) {
    // An unknown setup time for all trains would give too many pieces.
    LinearExpression setup = trains.size() % 4 == 1 ? value("setup", 1) : LinearExpression.of(1);
    Train train = Records.with(plain, "margins", new Margins(setup, LinearExpression.ZERO));
    if (dice.chance(15)) {
      Map<String, LinearExpression> slower = new LinkedHashMap<>();
      for (String name : Route.all(network, train).get(0).segments()) {
        if (network.placeOf(name).isEmpty()) {
          slower.put(name, network.segment(name).duration().orElseThrow().plus(Rational.ONE));
        }
      }
      return Records.with(train, "segmentDurations", slower);
    }
    return dice.chance(10) && !trains.isEmpty()
        ? Records.with(train, "slack", new Slack.Fixed(LinearExpression.of(1)))
        : train;
  }

  /** Often the train, kept to one of its routes. */
  private Train pinned(Train train) {
    Set<String> avoided = new LinkedHashSet<>();
    network.places().forEach(place -> avoided.addAll(place.tracks()));
    dice.pick(Route.all(network, train)).segments().forEach(avoided::remove);
    return dice.chance(60) ? Records.with(train, "avoided", avoided) : train;
  }

  private void timetable(Train train, int ready, LinearExpression late) {
    List<String> names = train.connection();
    int window = dice.oneOf(3, 6, 6, 9);
    require(Condition.absolute(start(train), Relation.AT_LEAST, LinearExpression.of(ready)));
    require(
        Condition.absolute(start(train), Relation.AT_MOST, LinearExpression.of(ready + window)));
    for (String place : names.subList(1, names.size() - 1)) {
      if (dice.chance(50)) {
        Visit arrival = Visit.arrival(train.name(), place);
        Visit departure = Visit.departure(train.name(), place);
        require(Condition.relative(departure, arrival, Relation.AT_LEAST, value("dwell", 1)));
      }
    }
    Rational due = Rational.of(ready).plus(journey(train));
    require(
        limitsJourneys
            ? Condition.relative(
                end(train), start(train), Relation.AT_MOST, late.plus(journey(train)))
            : Condition.absolute(end(train), Relation.AT_MOST, late.plus(due)));
    if (dice.chance(20) && wishes.size() < 8) {
      Condition aim =
          dice.chance(70)
              ? Condition.absolute(end(train), Relation.AT_MOST, LinearExpression.of(due))
              : Condition.absolute(start(train), Relation.EQUAL, LinearExpression.of(ready + 2));
      wishes.add(
          new Wish(
              RailText.constraint("wish" + wishes.size(), aim), Rational.of(dice.between(1, 3))));
    }
  }

  private Rational journey(Train train) {
    return Event.along(network, train, Route.all(network, train).get(0), Map.of()).stream()
        .map(Event::least)
        .reduce(Rational.ZERO, Rational::plus);
  }

  private void keepApart(int later) {
    Visit one = end(trains.get(later - 1));
    Visit other = end(trains.get(later));
    LinearExpression apart = LinearExpression.of(track.headway());
    require(
        Condition.relative(one, other, Relation.AT_LEAST, apart),
        Condition.relative(other, one, Relation.AT_LEAST, apart));
  }

  private static Visit start(Train train) {
    return Visit.departure(train.name(), train.connection().get(0));
  }

  private static Visit end(Train train) {
    return Visit.arrival(train.name(), train.connection().get(train.connection().size() - 1));
  }

  private void require(Condition... alternatives) {
    constraints.add(RailText.constraint("c" + constraints.size(), alternatives));
  }
}
