package org.railsched.model.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.railsched.model.testing.TestLine.NO_LIMIT;
import static org.railsched.model.testing.TestLine.limit;
import static org.railsched.model.testing.TestLine.rates;
import static org.railsched.model.testing.TestLine.track;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.railsched.model.Dynamics;
import org.railsched.model.Margins;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.Source;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.Lowering;
import org.railsched.model.movement.Move;
import org.railsched.model.movement.Movements;
import org.railsched.model.movement.UnrunnableException;
import org.railsched.model.operations.StepGraph;
import org.railsched.model.operations.TrainOperation;
import org.railsched.model.testing.TestLine;
import org.railsched.model.testing.steps.Ways;

/** The times and the size of accelerating trains' graphs, for known speeds. */
class ProfilesTest {
  private static final Dynamics HALF = rates("0.5", "0.5");

  private static StepGraph graph(TestLine line) {
    Railway railway = line.railway();
    return Lowering.graphOf(railway, railway.trains().get(0));
  }

  /** Those of all ways, from the quickest. */
  private static List<String> times(TestLine line) {
    return Ways.of(graph(line), Map.of()).stream()
        .map(way -> Ways.time(way, Map.of()))
        .sorted()
        .map(Rational::toString)
        .toList();
  }

  private static TestLine withHalt() {
    return new TestLine()
        .section(track("a", 2100, NO_LIMIT))
        .place("M", track("m", 500, NO_LIMIT))
        .section(track("b", 2000, NO_LIMIT));
  }

  @Test
  void aTrainPassesAPlaceOrPaysForStopping() {
    assertEquals(List.of("225", "265"), times(withHalt().train("W M E", 100, limit(20), HALF)));
    assertEquals(List.of("265"), times(withHalt().train("W M! E", 100, limit(20), HALF)));
  }

  @Test
  void itIsAtRestWhereItStartsEndsOrReverses() {
    assertEquals(List.of("120"), times(withHalt().train("M E", 100, limit(20), HALF)));
    assertEquals(List.of("145"), times(withHalt().train("W M", 100, limit(20), HALF)));
    assertEquals(List.of("290"), times(withHalt().train("W M< W", 100, limit(20), HALF)));
  }

  @Test
  void itEntersAtTheSpeedFromWhichItCanStillBrake() {
    TestLine line = new TestLine().place("M", track("m", 200, NO_LIMIT));
    assertEquals(List.of("20"), times(line.train("W M", 100, limit(40), HALF)));
  }

  @Test
  void itSpeedsUpOnlyWhenItsTailHasLeftALimit() {
    TestLine line =
        new TestLine()
            .section(track("slow", 50, limit(10)))
            .section(track("a", 100, NO_LIMIT))
            .section(track("b", 600, NO_LIMIT));
    // 400 m at 10 m/s, and 300 m up to 20 m/s in two moves, which are rounded together.
    assertEquals(List.of("60"), times(line.train("W E", 400, limit(20), HALF)));
  }

  @Test
  void withoutAnyLimitItKeepsAccelerating() {
    TestLine line =
        new TestLine().place("M", track("m", 100, NO_LIMIT)).section(track("a", 10_000, NO_LIMIT));
    assertEquals(List.of("200"), times(line.train("M E", 100, NO_LIMIT, HALF)));
  }

  @Test
  void aDurationIsALeastTimeAndLeavesTheProfileAlone() {
    for (int duration : List.of(10, 80)) {
      Segment timed =
          new Segment(
              "timed",
              Optional.of(LinearExpression.of(duration)),
              Optional.of(Rational.of(1000)),
              NO_LIMIT,
              Optional.empty(),
              Margins.NONE,
              Optional.empty(),
              false,
              Polyhedron.EVERYTHING,
              Source.NONE);
      TestLine line = new TestLine().section(timed).section(track("b", 1000, NO_LIMIT));
      assertEquals(
          List.of(duration == 10 ? "100" : "130"), times(line.train("W E", 0, limit(20), HALF)));
    }
  }

  @Test
  void manyShortSegmentsAreTogetherWithinATenthOfASecond() {
    TestLine line = new TestLine().place("A", track("first", 0, NO_LIMIT));
    IntStream.range(0, 400).forEach(i -> line.section(track("s" + i, 4, NO_LIMIT)));
    Rational time = Rational.parse(times(line.train("A E", 0, limit(50), HALF)).get(0));
    assertTrue(time.compareTo(Rational.of(80)) >= 0 && time.compareTo(Rational.parse("80.1")) <= 0);
  }

  @Test
  void onlyTrainsWithTheSameRatesShareAGraph() {
    Railway railway =
        withHalt()
            .train("W M E", 100, limit(20), HALF)
            .train("W M E", 100, limit(20), HALF)
            .train("W M E", 100, limit(20), rates("0.6", "0.5"))
            .train("W M E", 100, limit(20), rates("0.5", "0.6"))
            .railway();
    List<StepGraph> graphs =
        Lowering.of(railway).trains().stream().map(TrainOperation::graph).toList();
    assertSame(graphs.get(0), graphs.get(1));
    assertNotEquals(graphs.get(0), graphs.get(2));
    assertNotEquals(graphs.get(0), graphs.get(3));
  }

  @Test
  void stationsWithManyTracksShareStatesAndEvents() {
    TestLine line = new TestLine().section(track("open", 5000, NO_LIMIT));
    StringBuilder connection = new StringBuilder("W");
    for (int i = 0; i < 12; i++) {
      String name = "S" + i;
      line.place(
              name,
              IntStream.range(0, 8)
                  .mapToObj(k -> track(name + "_" + k, 400, k == 0 ? NO_LIMIT : limit(10 + k % 2)))
                  .toArray(Segment[]::new))
          .section(track("open" + i, 5000, NO_LIMIT));
      connection.append(' ').append(name);
    }
    StepGraph graph = graph(line.train(connection + " E", 100, limit(30), HALF));
    Railway railway = line.railway();
    List<Move> moves = Movements.of(railway.network(), railway.trains().get(0), () -> {}).moves();
    // It has 16^12 ways.
    assertTrue(graph.steps().size() < 3 * moves.size(), graph.steps().size() + " " + moves.size());
    assertEquals(moves.get(moves.size() - 1).start() + 1, graph.events());
  }

  @Test
  void tooManyProfilesAreRefusedWithThePlaceAndARemedy() {
    TestLine line = new TestLine().place("A", track("first", 0, NO_LIMIT));
    for (int i = 0; i < 20; i++) {
      line.section(track("a" + i, 0, NO_LIMIT), track("b" + i, 1 << i, NO_LIMIT));
    }
    line.train("A E", 0, NO_LIMIT, HALF);
    String message = assertThrows(UnrunnableException.class, () -> graph(line)).getMessage();
    assertTrue(message.startsWith("line.rail:7:1: the train 't0' can brake"), message);
    assertTrue(message.contains("'avoid'"), message);
  }
}
