package org.railsched.model.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railsched.model.testing.Records.with;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.model.Block;
import org.railsched.model.ClockFace;
import org.railsched.model.Closure;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Formation;
import org.railsched.model.Margins;
import org.railsched.model.Network;
import org.railsched.model.Notation;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.Service;
import org.railsched.model.Source;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.Wish;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.testing.BruteForce;
import org.railsched.model.testing.Event;
import org.railsched.model.testing.Records;
import org.railsched.model.testing.Route;
import org.railsched.model.testing.Sketches;

/**
 * Endless runs and workings, on cases worked out by hand. Each segment takes 5 and each node 1, so
 * a train stands at P 11 after it starts. The judge must agree with every answer.
 */
class PatternReplayTest {
  private static final Network LINE =
      Sketches.withPlaces(
          Sketches.network(5, 1, "boundary A a", "plain M a|p,q", "plain N p,q|b", "boundary B b"),
          "P p,q");
  private static final Train IN = Train.of("in", "A", "P");
  private static final Train ON = Train.of("on", "P", "B");
  private static final Train BACK = Train.of("back", "P", "A");
  private static final Train UP = Train.of("up", "A", "P", "B");
  private static final Train DOWN = Train.of("down", "B", "P", "A");

  private static Railway railway(Train... trains) {
    return new Railway(
        List.of(), LINE, List.of(trains), List.of(), List.of(), List.of(), Notation.PLAIN);
  }

  private static Train forming(Train train, String... others) {
    return train.with(Formation.forming(List.of(others)));
  }

  private static Train every(int interval, Train train) {
    return train.with(Service.endless(LinearExpression.of(interval)));
  }

  /**
   * A run from text such as {@code "up 1 p 0 3"}: its train, its number, its track at P, its start,
   * and how long it stands. A {@code <} after the track has it cross that before it leaves.
   */
  private static Schedule.Run run(Railway railway, String text) {
    String[] words = text.strip().split(" +");
    Train train = railway.train(words[0]).orElseThrow();
    Route route =
        Route.all(LINE, train).stream()
            .filter(each -> each.segments().contains(words[2].substring(0, 1)))
            .filter(each -> each.pieces().get(0).reverses() == words[2].endsWith("<"))
            .findAny()
            .orElseThrow();
    List<Event> events = Event.along(railway.network(), train, route, Map.of());
    List<Rational> times = new ArrayList<>(List.of(Rational.parse(words[3])));
    for (Event event : events) {
      times.add(times.get(times.size() - 1).plus(event.most().orElse(Rational.parse(words[4]))));
    }
    return route.run(train, Integer.parseInt(words[1]), events, times);
  }

  private static Schedule schedule(Railway railway, String runs) {
    return new Schedule(
        Map.of(),
        Stream.of(runs.split(";")).map(text -> run(railway, text)).toList(),
        Optional.empty(),
        Optional.empty(),
        railway.period().map(LinearExpression::constant));
  }

  /** The first violation has these words; without any, the schedule is legal. */
  private static void assertFault(Railway railway, Schedule schedule, String fault) {
    List<String> messages =
        Replay.of(railway, schedule).violations().stream().map(Violation::message).toList();
    if (fault == null) {
      assertThat(messages).isEmpty();
    } else {
      assertThat(messages).first().asString().contains(fault);
    }
    assertThat(new BruteForce(railway).isLegal(schedule)).as("the judge").isEqualTo(fault == null);
  }

  private static void assertFault(Railway railway, String runs, String fault) {
    assertFault(railway, schedule(railway, runs), fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          in 1 p 0 4; on 1 p 11 4    |
          in 1 p 0 4; on 1 p 15 0    |
          in 1 p 0 4; on 1 q 15 0    | they are on different tracks
          in 1 p 0 4; on 1 p 16 0    | ends at P at 15, but no run of on leaves there then
          in 1 p 0 4; on 1 p 10 5    | does not take over while the other stands there
          in 1 p 0 4; on 1 p< 15 0   | already at the end by which it leaves
          in 1 p 0 4; back 1 p< 15 0 |
          in 1 p 0 4; back 1 p 15 0  | must reverse, and cross the track again
          """)
  void aSetGoesOnFromWhereItStands(String runs, String fault) {
    Train second = runs.contains("back") ? BACK : ON;
    assertFault(railway(forming(IN, second.name()), second), runs, fault);
  }

  @Test
  void linkedRunsNeverBlockEachOther() {
    Margins wide = new Margins(LinearExpression.of(9), LinearExpression.of(9));
    Train in = with(IN, "margins", wide);
    assertFault(railway(forming(in, "back"), BACK), "in 1 p 0 0; back 1 p< 11 0", null);
    assertFault(railway(in, BACK), "in 1 p 0 0; back 1 p 16 0", "but train in blocks it");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          in 1 p 0 2; on 1 p 13 0; back 1 p< 13 4 |
          in 1 p 0 2; on 1 p 13 0; back 1 p< 14 3 | no run of back starts there then
          in 1 p 0 2; on 1 p 13 0; back 1 q< 13 4 | they are on different tracks
          """)
  void portionsAppearAsTheirTrainIsGone(String runs, String fault) {
    assertFault(railway(forming(IN, "on", "back"), ON, BACK), runs, fault);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          in 1 p 0 19; other 1 p 6 13; on 1 p 30 0  |
          in 1 p 0 19; other 1 p 6 13; on 1 p< 30 0 |
          in 1 p 0 19; other 1 p 5 14; on 1 p 30 0  | train in holds it from 0 to 6
          in 1 p 0 19; other 1 p 6 12; on 1 p 30 0  | no run of on leaves there then
          """)
  void trainsThatJoinDrawUpOneAtATime(String runs, String fault) {
    assertFault(
        railway(forming(IN, "on"), forming(with(IN, "name", "other"), "on"), ON), runs, fault);
  }

  @Test
  void portionsNeedRoomAndNoBlock() {
    Railway railway = railway(forming(IN, "on", "back"), ON, BACK);
    String runs = "in 1 p 0 2; on 1 p 13 0; back 1 p< 13 4";
    List<Block> blocks = List.of(new Block("K", List.of("p"), Source.NONE));
    assertFault(
        with(
            railway,
            "network",
            new Network(LINE.segments(), LINE.nodes(), Map.of(), LINE.places(), blocks)),
        runs,
        "is in a block");
    Network measured =
        Records.withEach(
                railway,
                Segment.class,
                each ->
                    with(
                        with(
                            with(each, "duration", Optional.empty()),
                            "length",
                            Optional.of(Rational.of(5))),
                        "pace",
                        Optional.of(LinearExpression.of(1))))
            .network();
    for (int length : List.of(2, 3)) {
      Railway some =
          with(railway, "network", measured)
              .withTrains(
                  railway.trains().stream()
                      .map(each -> with(each, "length", Rational.of(length)))
                      .toList());
      int start = 2 + 5 - length + Math.max(1, length) + 5 - length;
      assertFault(
          some,
          "in 1 p 0 2; on 1 p %s 0; back 1 p< %s 4".formatted(start, start),
          length == 2 ? null : "do not fit on the track together");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          up 1 p 0 0; down 1 q 3 0   |
          up 1 p 0 0; down 1 q 303 0 |
          up 1 p 0 0; down 1 q 307 0 | segment b
          up 1 p 300 0; down 1 q 7 0 | segment b
          """)
  void endlessRunsKeepClearInEveryPeriod(String runs, String fault) {
    assertFault(railway(every(30, UP), every(30, DOWN)), runs, fault);
    assertFault(railway(every(30, UP), DOWN), runs, fault);
  }

  @ParameterizedTest
  @CsvSource({"23, ", "24, segment p", "300, segment p"})
  void anEndlessRunIsInTheWayOfItsNext(int stop, String fault) {
    assertFault(railway(every(30, UP)), "up 1 p 0 " + stop, fault);
  }

  @ParameterizedTest
  @CsvSource({"6, 30,", "6, 31, closure works", "3006, 3030,", "3005, 3030, closure works"})
  void soDoThoseBeforeTheFirstOfAClosure(int from, int until, String fault) {
    Closure works =
        new Closure(
            "works",
            List.of("a"),
            LinearExpression.of(from),
            LinearExpression.of(until),
            Source.NONE);
    assertFault(with(railway(every(30, UP)), "closures", List.of(works)), "up 1 p 90 0", fault);
  }

  @Test
  void aScheduleHoldsOnePeriodAndSaysSo() {
    Railway railway = railway(every(30, UP), every(60, DOWN));
    String runs = "up 1 p 0 0; up 2 p 30 0; down 1 q 3 0";
    assertFault(railway, runs, null);
    assertFault(railway, "up 1 p 0 0; down 1 q 3 0", "makes only 1 of its 2 runs");
    assertFault(railway, runs + "; down 2 q 63 0", "has no run 2");
    assertFault(
        railway,
        with(schedule(railway, runs), "period", Optional.empty()),
        "does not repeat, but the model repeats every 60");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          up 1 p 0 12; up 2 q 10 12; up 3 p 20 12 |
          up 1 p 0 12; up 2 q 10 13; up 3 p 20 12 | departs from P at 34, but its interval of 10 puts that at 33
          up 1 p 0 12; up 2 q 10 12; up 3 q 20 12 | it is that route's turn
          up 1 p 0 12; up 2 p 10 12; up 3 p 20 12 | segment p
          """)
  void runsTakeTurnsOverTheirRoutes(String runs, String fault) {
    assertFault(
        railway(UP.with(new Service(3, LinearExpression.of(10)).alternating(2))), runs, fault);
  }

  @Test
  void theRunsOnEachRouteMeetTheTimesOfTheConnection() {
    Railway railway = railway(ON.with(Service.endless(LinearExpression.of(10)).alternating(2)));
    Constraint stop =
        Constraint.of(
            "stop",
            Condition.relative(
                Visit.departure("on", "P"),
                Visit.arrival("on", "P"),
                Relation.AT_LEAST,
                LinearExpression.of(3)));
    String runs = "on 1 p 0 3; on 2 q 11 2";
    assertFault(railway.withConstraints(List.of(stop)), runs, null);
    assertFault(
        railway.withConstraints(List.of(stop.from(Constraint.Origin.CONNECTION))),
        runs,
        "2 is not >= 3");
  }

  @ParameterizedTest
  @CsvSource({
    "3, , 1",
    "303, , 1",
    "2, , 0",
    "1, the first run that can be reached leaves after 31, "
  })
  void aChangeIsMadeToAnyEndlessRun(int start, String fault, Integer above) {
    Train up = every(30, UP);
    Train down = every(30, DOWN);
    List<List<Condition>> sides =
        ClockFace.change(LINE, up, down, "P", LinearExpression.of(2), LinearExpression.of(5));
    Constraint change =
        new Constraint(
            Optional.empty(), "change", sides, List.of(), Source.NONE, Constraint.Origin.CHANGE);
    Railway railway =
        railway(up, down)
            .withConstraints(List.of(change))
            .withWishes(List.of(new Wish(change, Rational.of(7))));
    Schedule schedule = schedule(railway, "up 1 p 60 0; down 1 q " + start + " 0");
    assertFault(railway, schedule, fault);
    if (fault == null) {
      assertThat(Replay.of(railway, schedule).cost()).contains(Rational.of(7L * above));
    }
  }

  @ParameterizedTest
  @CsvSource({"3605, , 0", "8, 8 is not at such a time, 3", "3598, 3598 is not at such a time, 7"})
  void aMarkComesRoundEachHourAndIsMissedByTheNearer(int start, String fault, int missed) {
    Constraint mark =
        Constraint.of(
            "mark",
            ClockFace.minuteMark(
                Visit.departure("up", "A"), Service.ONCE, Rational.of(5), Rational.of(5)));
    Railway railway = railway(UP).withWishes(List.of(new Wish(mark, Rational.ONE)));
    Schedule schedule = schedule(railway, "up 1 p " + start + " 0");
    assertFault(railway.withConstraints(List.of(mark)), schedule, fault);
    assertThat(Replay.of(railway, schedule).cost()).contains(Rational.of(missed));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          in 1 p 0 0; in 2 p 20 0; on 1 p 11 0; on 2 p 31 0  | 2
          in 1 p 20 0; in 2 p 40 0; on 1 p 11 0; on 2 p 31 0 | 3
          """)
  void eachRunThatNoneFormsTakesASet(String runs, int sets) {
    Service twice = new Service(2, LinearExpression.of(20));
    Railway railway = railway(forming(IN, "on").with(twice), ON.with(twice));
    for (int most : List.of(sets, sets - 1)) {
      Condition few =
          Condition.onSets(Map.of("on", Rational.ONE), Relation.AT_MOST, LinearExpression.of(most));
      assertFault(
          railway.withConstraints(List.of(Constraint.of("few", few))),
          runs,
          most == sets ? null : "the count of sets, " + sets + ", is not <= " + most);
    }
  }

  @Test
  void aWholeParameterHasAWholeValue() {
    Railway railway =
        with(
            railway(UP),
            "parameters",
            List.of(with(Parameter.of("n", Rational.ONE, Rational.of(3)), "whole", true)));
    Schedule schedule = schedule(railway, "up 1 p 0 0");
    assertFault(railway, with(schedule, "valuation", Map.of("n", Rational.of(2))), null);
    assertFault(
        railway,
        with(schedule, "valuation", Map.of("n", Rational.of(3, 2))),
        "n takes whole values only");
  }
}
