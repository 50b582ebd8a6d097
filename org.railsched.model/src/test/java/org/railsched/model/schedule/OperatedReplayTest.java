package org.railsched.model.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railsched.model.testing.Records.with;
import static org.railsched.model.testing.Sketches.network;
import static org.railsched.model.testing.Sketches.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.model.Block;
import org.railsched.model.Closure;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Margins;
import org.railsched.model.Network;
import org.railsched.model.Notation;
import org.railsched.model.Place;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.Service;
import org.railsched.model.Source;
import org.railsched.model.TrackResource;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.Wish;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.schedule.Violation.Rule;
import org.railsched.model.testing.BruteForce;

/** Places, services and signalling, on cases worked out by hand. */
class OperatedReplayTest {
  private static final Network LINE = network(5, 1, "boundary A a", "plain N a|b", "boundary B b");
  private static final Train UP = Train.of("up", "A", "B");
  private static final Schedule.Run FIRST = run("up", "A 0 a 5 N 6 b 11 B");

  private static Railway railway(Network network, Train... trains) {
    return new Railway(
        List.of(), network, List.of(trains), List.of(), List.of(), List.of(), Notation.PLAIN);
  }

  private static List<Violation> replay(Railway railway, Schedule.Run... runs) {
    return Replay.of(railway, new Schedule(Map.of(), List.of(runs))).violations();
  }

  private static List<String> messages(Railway railway, Schedule.Run... runs) {
    return replay(railway, runs).stream().map(Violation::message).toList();
  }

  private static Margins margins(int setup, int release) {
    return new Margins(LinearExpression.of(setup), LinearExpression.of(release));
  }

  private static Train service(int runs, int interval) {
    return with(UP, "service", new Service(runs, LinearExpression.of(interval)));
  }

  private static Schedule.Run later(int run, int start) {
    String text =
        "A " + start + " a " + (start + 5) + " N " + (start + 6) + " b " + (start + 11) + " B";
    return with(run("up", text), "run", run);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "A 0 a 5 N 6 bay 19 N 20 a 25 A | End bay 11 14 |",
        "A 0 a 5 N 6 bay 18 N 19 a 24 A | End bay 11 14 | takes 4 on segment bay, but needs 5",
        "A 0 a 5 N 6 bay 15 N 16 a 21 A | End bay 11 10 | leaves End at 10, before it arrives at 11",
        "A 0 a 5 N 6 bay 19 N 20 a 25 A | End a 11 14 | needs a stop for End on segment bay",
        "A 0 a 5 N 6 bay 11 Z | End bay 11 11 | has no route that goes from N by segment bay to Z"
      })
  void aTrainThatReversesRunsItsTrackAgain(String calls, String stop, String fault) {
    Network bare = network(5, 1, "boundary A a", "plain N a|bay", "buffer Z bay");
    List<Place> places = List.of(new Place("End", List.of("bay"), Source.NONE));
    Network branch = new Network(bare.segments(), bare.nodes(), Map.of(), places, List.of());
    Train shuttle = with(Train.of("t", "A", "End", "A"), "reversals", Set.of(1));
    String[] words = stop.split(" ");
    Schedule.Stop at =
        new Schedule.Stop(words[0], words[1], Rational.parse(words[2]), Rational.parse(words[3]));
    assertThat(messages(railway(branch, shuttle), with(run("t", calls), "stops", List.of(at))))
        .isEqualTo(fault == null ? List.of() : List.of("train t " + fault));
  }

  @Test
  void aLongTrainReachesTheNextNodeBeforeItHasLeftTheLast() {
    Network bare = network(0, 0, "boundary A a", "plain M a|b", "plain N b|c", "boundary B c");
    List<Segment> segments = new ArrayList<>();
    for (Segment segment : bare.segments()) {
      Rational length = Rational.of(segment.name().equals("b") ? 2 : 10);
      segments.add(
          with(with(segment, "duration", Optional.empty()), "length", Optional.of(length)));
    }
    Train freight =
        with(with(UP, "length", Rational.of(6)), "pace", Optional.of(LinearExpression.of(1)));
    Railway railway = railway(new Network(segments, bare.nodes(), Map.of()), freight);
    assertThat(messages(railway, run("up", "A 0 a 4 M 10 b 6 N 12 c 16 B"))).isEmpty();
    assertThat(messages(railway, run("up", "A 0 a 4 M 9 b 6 N 11 c 15 B")))
        .containsExactly(
            "train up takes 3 from its front reaching N to its tail passing M, but needs 4");
  }

  @Test
  void everyRunIsThereAndOnTime() {
    Railway railway = railway(LINE, service(3, 10));
    assertThat(messages(railway, later(3, 20), FIRST, later(2, 10))).isEmpty();
    assertThat(messages(railway, FIRST, later(3, 21), later(4, 30)))
        .containsExactly(
            "train up has no run 4",
            "train up makes only 2 of its 3 runs; the first that is missing is run 2",
            "train up[3] departs from A at 21, but its interval of 10 puts that at 20");
  }

  @Test
  void blockingTimesMayTouchButNotOverlap() {
    Function<Integer, List<Violation>> every =
        interval ->
            replay(
                railway(LINE, with(service(2, interval), "margins", margins(2, 1))),
                FIRST,
                later(2, interval));
    assertThat(every.apply(9)).isEmpty();
    Violation first = every.apply(8).get(0);
    assertThat(first.clash())
        .contains(
            new Clash(
                new RunName("up", 1),
                new RunName("up", 2),
                TrackResource.segment("a"),
                Rational.of(6),
                Rational.of(7)));
    assertThat(first.phrase().text(time -> "@" + time, time -> time + "s"))
        .isEqualTo(
            "train up[2] needs segment a set up from @6, but train up blocks it from @-2 to @7");
  }

  @Test
  void aBlockKeepsTrainsOffItsOtherSegments() {
    List<Block> blocks = List.of(new Block("K", List.of("a", "b"), Source.NONE));
    Network one = new Network(LINE.segments(), LINE.nodes(), Map.of(), List.of(), blocks);
    assertThat(messages(railway(one, service(2, 11)), FIRST, later(2, 11))).isEmpty();
    assertThat(messages(railway(one, service(2, 10)), FIRST, later(2, 10)))
        .containsExactly(
            "train up[2] takes segment a at 10, but train up holds segment b, also in block K, from 5 to 11");
  }

  @ParameterizedTest
  @CsvSource({
    "0, 5, false",
    "11, 20, false",
    "5, 5, false",
    "7, 7, true",
    "10, 20, true",
    "0, 20, true"
  })
  void aClosureMayTouchABlockingTime(int from, int until, boolean broken) {
    Closure works =
        new Closure(
            "works",
            List.of("b"),
            LinearExpression.of(from),
            LinearExpression.of(until),
            Source.NONE);
    assertThat(replay(with(railway(LINE, UP), "closures", List.of(works)), FIRST))
        .extracting(Violation::rule)
        .isEqualTo(broken ? List.of(Rule.CLOSURE) : List.of());
  }

  private static Condition arrives(Relation relation, int time) {
    return Condition.absolute(Visit.arrival("up", "B"), relation, LinearExpression.of(time));
  }

  @Test
  void oneSideOfAnOrMustHold() {
    List<List<Condition>> sides =
        List.of(List.of(arrives(Relation.LESS, 11)), List.of(arrives(Relation.AT_LEAST, 20)));
    Constraint either = new Constraint(Optional.of("apart"), "", sides, List.of(), Source.NONE);
    Railway railway = railway(LINE, UP).withConstraints(List.of(either));
    assertThat(messages(railway, later(1, 9))).isEmpty();
    assertThat(messages(railway, FIRST))
        .containsExactly("constraint apart is broken: 11 is not < 11, and 11 is not >= 20");
  }

  @Test
  void theCostIsThatOfTheWishesMissed() {
    List<Wish> wishes =
        List.of(
            new Wish(Constraint.of("early", arrives(Relation.AT_MOST, 8)), Rational.of(2)),
            new Wish(Constraint.of("exact", arrives(Relation.EQUAL, 12)), Rational.of(1, 2)),
            new Wish(Constraint.of("met", arrives(Relation.AT_LEAST, 3)), Rational.ONE));
    Railway railway = with(railway(LINE, UP), "wishes", wishes);
    Optional<Rational> right = Optional.of(Rational.of(13, 2));
    Schedule schedule = new Schedule(Map.of(), List.of(FIRST), right, right);
    assertThat(Replay.of(railway, schedule).violations()).isEmpty();
    for (String claim : List.of("cost", "costBound")) {
      assertThat(
              Replay.of(railway, with(schedule, claim, Optional.of(Rational.of(7)))).violations())
          .extracting(Violation::rule)
          .containsExactly(Rule.COST);
    }
    assertThat(new BruteForce(railway).leastCost(Map.of()))
        .contains(Extremum.of(right.get(), true));
  }

  @Test
  void replaysThousandsOfRunsAndStopsListingClashes() {
    Function<Integer, List<Violation>> every =
        interval ->
            replay(
                railway(LINE, service(5000, interval)),
                IntStream.range(0, 5000)
                    .mapToObj(i -> later(i + 1, i * interval))
                    .toArray(Schedule.Run[]::new));
    assertThat(every.apply(6)).isEmpty();
    List<Violation> clashes = every.apply(0);
    assertThat(clashes.size()).isEqualTo(Exclusion.MOST_CLASHES + 1);
    assertThat(clashes.get(Exclusion.MOST_CLASHES).message()).contains("not listed");
  }
}
