package org.railsched.model.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railsched.model.Closure;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Margins;
import org.railsched.model.Notation;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.Service;
import org.railsched.model.Slack;
import org.railsched.model.Source;
import org.railsched.model.Train;
import org.railsched.model.Unit;
import org.railsched.model.Visit;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;

/** A short single track with a loop, and a timetable on which accelerating trains meet. */
final class RandomMeeting {
  /** Which speeds are unknown. An unknown limit gives steps with conditions. */
  enum Speeds {
    KNOWN,
    TOP_SPEED,
    TWO_TOP_SPEEDS,
    LIMIT,
    LIMIT_AND_TOP_SPEED
  }

  private final Dice dice;
  private final Speeds speeds;
  private final TestLine line = new TestLine();
  private final List<String> names = new ArrayList<>();
  private final Map<String, Parameter> times = new LinkedHashMap<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private final List<Constraint> dwells = new ArrayList<>();
  private int sections;

  /** About how many seconds a train needs from end to end. */
  private int journey = 60;

  RandomMeeting(Dice dice, Speeds speeds) {
    this.dice = dice;
    this.speeds = speeds;
  }

  Railway build(int count) {
    if (speeds != Speeds.KNOWN) {
      // A wide range has many pieces, which with a second speed take too long.
      int slowest = speeds == Speeds.TWO_TOP_SPEEDS ? 13 : dice.oneOf(8, 10, 12);
      line.unknown("v", slowest, speeds == Speeds.LIMIT ? 30 : 22);
    }
    if (speeds == Speeds.TWO_TOP_SPEEDS) {
      line.unknown("w", 17, 24);
    }
    layTrack();
    for (int i = 0; i < count; i++) {
      addTrain(i);
    }
    Railway bare = line.railway();
    List<Train> trains = bare.trains().stream().map(this::operated).toList();
    LinearExpression deadline = time("due", 100, journey, journey * (count + 2));
    trains.forEach(train -> timetable(train, deadline));
    if (dice.chance(35)) {
      eitherOr(trains.get(0), trains.get(1));
    }
    List<Closure> closures = dice.chance(30) ? List.of(closure(bare)) : List.of();
    List<Parameter> parameters = new ArrayList<>(bare.parameters());
    parameters.addAll(times.values());
    Notation notation = new Notation(Unit.SECOND, false, Unit.METRE, Unit.METRES_PER_SECOND);
    List<Constraint> all = Stream.concat(dwells.stream(), constraints.stream()).toList();
    return new Railway(parameters, bare.network(), trains, all, closures, List.of(), notation);
  }

  private void layTrack() {
    end("W", "A");
    line.section(tracks(1, dice.between(300, 2000), 30));
    line.place("B", tracks(dice.chance(80) ? 2 : 1, dice.oneOf(150, 250, 400), 35));
    names.add("B");
    if (dice.chance(50)) {
      line.section(tracks(1, dice.between(50, 500), 70));
    }
    line.section(tracks(1, dice.between(300, 2000), 30));
    end("E", "C");
  }

  private void end(String boundary, String place) {
    boolean inside = dice.chance(30);
    if (inside) {
      line.place(place, tracks(1, 300, 10));
    }
    names.add(inside ? place : boundary);
  }

  private Segment[] tracks(int count, int metres, int unknownPercent) {
    boolean mayBeUnknown = speeds == Speeds.LIMIT || speeds == Speeds.LIMIT_AND_TOP_SPEED;
    Segment[] tracks = new Segment[count];
    for (int i = 0; i < count; i++) {
      Optional<LinearExpression> limit =
          mayBeUnknown && dice.chance(unknownPercent + 15)
              ? TestLine.limit(dice.pick(List.of("1", "1", "0.8")), "v")
              : dice.chance(50) ? TestLine.NO_LIMIT : TestLine.limit(dice.between(10, 30));
      tracks[i] = TestLine.track("s" + sections + "_" + i, metres, limit);
      if (dice.chance(8)) {
        LinearExpression least = LinearExpression.of(metres / 15);
        tracks[i] = Records.with(tracks[i], "duration", Optional.of(least));
      }
    }
    sections++;
    journey += metres / 16;
    return tracks;
  }

  private void addTrain(int index) {
    List<String> connection = new ArrayList<>(names);
    if (index == 1 ? dice.chance(75) : index > 1 && dice.chance(50)) {
      Collections.reverse(connection);
    }
    connection.set(1, dice.pick(List.of("B", "B", "B!", "B!", "")));
    boolean turns = dice.chance(10);
    if (turns) {
      connection = List.of(connection.get(0), "B<", connection.get(0));
    }
    line.train(
        connection.stream().filter(name -> !name.isEmpty()).collect(Collectors.joining(" ")),
        turns ? 100 : dice.oneOf(0, 100, 100, 200),
        topSpeed(index),
        TestLine.rates("0." + dice.between(3, 9), dice.pick(List.of("0.4", "0.5", "0.8"))),
        dice.pick(
            List.of(
                Slack.NONE,
                Slack.NONE,
                Slack.NONE,
                new Slack.Fixed(LinearExpression.of(dice.oneOf(10, 90))),
                new Slack.Proportional(Rational.of(1, 5)),
                Slack.UNLIMITED)));
  }

  private Optional<LinearExpression> topSpeed(int index) {
    boolean unknown =
        switch (speeds) {
          case KNOWN, LIMIT -> false;
          case TOP_SPEED, LIMIT_AND_TOP_SPEED -> index == 0 || dice.chance(50);
          case TWO_TOP_SPEEDS -> index < 2;
        };
    return unknown
        ? TestLine.limit("1", speeds == Speeds.TWO_TOP_SPEEDS && index == 1 ? "w" : "v")
        : TestLine.limit(dice.between(20, 40));
  }

  private Train operated(Train bare) {
    Train train = bare;
    if (dice.chance(40)) {
      Margins margins =
          new Margins(
              LinearExpression.of(dice.oneOf(0, 10)), LinearExpression.of(dice.oneOf(0, 5)));
      train = Records.with(train, "margins", margins);
    }
    if (dice.chance(18)) {
      Service service = new Service(2, time("interval", 50, journey / 2, 2 * journey));
      train = Records.with(train, "service", service);
    }
    boolean atOnce = train.name().equals("t2") && dice.chance(30);
    return atOnce ? Records.with(train, "dynamics", Optional.empty()) : train;
  }

  private void timetable(Train train, LinearExpression deadline) {
    Visit start = RailText.visitAt(train, 0, Visit.Kind.DEPARTURE);
    boolean first = constraints.isEmpty();
    LinearExpression ready =
        first ? LinearExpression.of(dice.between(0, 60)) : time("ready", 30, 0, 2 * journey);
    require(Condition.absolute(start, dice.chance(55) ? Relation.EQUAL : Relation.AT_LEAST, ready));
    for (int call : train.stops()) {
      Visit arrival = RailText.visitAt(train, call, Visit.Kind.ARRIVAL);
      Visit departure = RailText.visitAt(train, call, Visit.Kind.DEPARTURE);
      dwells.add(RailText.stop(arrival, departure, time("dwell", 15, 0, 60)));
      if (dice.chance(30)) {
        LinearExpression longest = LinearExpression.of(dice.between(60, 120));
        require(Condition.relative(departure, arrival, Relation.AT_MOST, longest));
      }
    }
    require(
        Condition.absolute(
            end(train),
            dice.chance(15) ? Relation.LESS : Relation.AT_MOST,
            deadline.plus(Rational.of(dice.oneOf(0, 0, journey / 2)))));
    // A train that must not be early shows a time that is too long, which a deadline does not.
    if (dice.chance(25)) {
      LinearExpression least = LinearExpression.of(dice.between(journey / 2, journey));
      require(Condition.relative(end(train), start, Relation.AT_LEAST, least));
    }
  }

  private static Visit end(Train train) {
    Visit last = RailText.visitAt(train, train.connection().size() - 1, Visit.Kind.ARRIVAL);
    // A boundary has one arrival, however often it is named.
    return Set.of("W", "E").contains(last.node()) ? Visit.arrival(train.name(), last.node()) : last;
  }

  private void eitherOr(Train one, Train other) {
    LinearExpression apart = LinearExpression.of(dice.between(20, journey));
    require(
        Condition.relative(end(one), end(other), Relation.AT_LEAST, apart),
        Condition.relative(end(other), end(one), Relation.AT_LEAST, apart));
  }

  private Closure closure(Railway railway) {
    LinearExpression from = time("works", 40, 0, 2 * journey);
    return new Closure(
        "closed",
        List.of(dice.pick(railway.network().segments()).name()),
        from,
        from.plus(Rational.of(dice.between(10, 90))),
        Source.NONE);
  }

  /** A time within a range, which is unknown by the given chance while there are few unknowns. */
  private LinearExpression time(String name, int percent, int low, int high) {
    int most = speeds == Speeds.KNOWN ? 3 : speeds == Speeds.TWO_TOP_SPEEDS ? 1 : 2;
    if (times.containsKey(name) || times.size() >= most || !dice.chance(percent)) {
      return LinearExpression.of(dice.between(low, high));
    }
    Parameter plain = Parameter.of(name, Rational.of(low), Rational.of(high));
    times.put(name, plain);
    return LinearExpression.variable(name);
  }

  private void require(Condition... alternatives) {
    constraints.add(RailText.constraint("c" + constraints.size(), alternatives));
  }
}
