package org.railsched.model.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.railsched.model.testing.TestLine.NO_LIMIT;
import static org.railsched.model.testing.TestLine.limit;
import static org.railsched.model.testing.TestLine.rates;
import static org.railsched.model.testing.TestLine.track;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.railsched.model.Dynamics;
import org.railsched.model.Railway;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.Lowering;
import org.railsched.model.movement.UnrunnableException;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.StepGraph;
import org.railsched.model.testing.TestLine;
import org.railsched.model.testing.steps.Ways;

/** The pieces of an unknown speed's range. */
class UnknownSpeedTest {
  private static final Dynamics HALF = rates("0.5", "0.5");

  /** 10 km from rest to rest, with the given limit on the middle fifth. */
  private static TestLine leg(Optional<LinearExpression> middle) {
    return new TestLine()
        .place("A", track("first", 200, NO_LIMIT))
        .section(track("a", 4000, NO_LIMIT))
        .section(track("middle", 2000, middle))
        .section(track("b", 3800, NO_LIMIT))
        .place("B", track("last", 200, NO_LIMIT));
  }

  private static StepGraph graph(Railway railway, int train) {
    return Lowering.of(railway).trains().get(train).graph();
  }

  /** Pieces that meet at this pace must agree. */
  private static Rational time(StepGraph graph, Map<String, Rational> paces) {
    List<Rational> times =
        Ways.of(graph, paces).stream().map(way -> Ways.time(way, paces)).distinct().toList();
    assertEquals(1, times.size(), "at " + paces);
    return times.get(0);
  }

  private static void assertWithinASecond(Rational exact, Rational time) {
    Rational excess = time.minus(exact);
    assertTrue(excess.signum() >= 0 && excess.compareTo(Rational.ONE) <= 0, time + " for " + exact);
  }

  private static Set<Rational> corners(StepGraph graph) {
    Set<Rational> corners = new TreeSet<>();
    for (Step step : graph.steps()) {
      List<LinearExpression> terms = step.least().terms();
      for (int i = 1; i < terms.size(); i++) {
        LinearExpression gap = terms.get(i).minus(terms.get(i - 1));
        corners.add(gap.constant().negate().dividedBy(gap.coefficient("1/v")));
      }
      step.condition().rows().forEach(row -> corners.add(row.expression().constant().abs()));
    }
    return corners;
  }

  @Test
  void aTopSpeedTakesFewPieces() {
    StepGraph graph =
        graph(
            leg(NO_LIMIT).unknown("v", 16, 49).train("A B", 100, limit("1", "v"), HALF).railway(),
            0);
    // A chord of 2v is off by 2 (root v1 - root v0)^2, so that 1 s needs 5 from root 16 to root 49.
    assertEquals(5, corners(graph).size() + 1);
  }

  @Test
  void aRangeFromZeroHoldsDownToACrawl() {
    StepGraph graph =
        graph(
            leg(NO_LIMIT).unknown("v", 0, 50).train("A B", 100, limit("0.9", "v"), HALF).railway(),
            0);
    for (Rational v = Rational.of(50);
        v.compareTo(Rational.of(1, 1000)) > 0;
        v = Rational.of(1000).dividedBy(Rational.of(1100).dividedBy(v).floor())) {
      Rational top = v.times(Rational.parse("0.9"));
      assertWithinASecond(
          Rational.of(10_000).dividedBy(top).plus(top).plus(top),
          time(graph, Map.of("1/v", v.inverse())));
    }
  }

  @Test
  void aLimitGivesTimesThatAreContinuousAndNeverFallAsItDrops() {
    StepGraph graph =
        graph(
            leg(limit("1", "v")).unknown("v", 0, 0).train("A B", 100, limit(30), HALF).railway(),
            0);
    Set<Rational> paces = corners(graph);
    assertTrue(graph.steps().stream().anyMatch(step -> !step.condition().rows().isEmpty()));
    paces.addAll(List.of(Rational.of(1, 1000), Rational.of(1000)));
    Rational before = Rational.ZERO;
    for (Rational pace : paces) {
      Rational time = time(graph, Map.of("1/v", pace));
      Rational v = pace.inverse().min(Rational.of(30));
      Rational drop = Rational.of(30).minus(v);
      assertWithinASecond(
          Rational.of(7900, 30)
              .plus(Rational.of(60))
              .plus(Rational.of(2100).dividedBy(v))
              .plus(drop.times(drop).dividedBy(Rational.of(15))),
          time);
      assertTrue(time.compareTo(before) >= 0);
      before = time;
    }
  }

  @Test
  void trainsShareTheirCorners() {
    Railway railway =
        leg(NO_LIMIT)
            .unknown("v", 16, 49)
            .train("A B", 100, limit("1", "v"), HALF)
            .train("B A", 50, limit("0.9", "v"), rates("1", "0.8"))
            .railway();
    assertEquals(corners(graph(railway, 0)), corners(graph(railway, 1)));
  }

  @Test
  void aFixedSpeedIsKnown() {
    Railway open =
        leg(NO_LIMIT).unknown("v", 16, 49).train("A B", 100, limit("1", "v"), HALF).railway();
    Railway fixed = open.fix(Map.of("1/v", Rational.of(1, 20)));
    assertEquals(Optional.of(Rational.ONE), Accuracy.of(open));
    assertEquals(Optional.of(Rational.of(1, 10)), Accuracy.of(fixed));
    assertEquals(540, time(graph(fixed, 0), Map.of()).toDouble(), 0.005);
  }

  @Test
  void twoUnknownLimitsWithFullSpeedBetweenThemShareTheSecond() {
    Railway railway =
        new TestLine()
            .unknown("v", 10, 30)
            .unknown("w", 10, 30)
            .section(track("a", 1000, limit("1", "v")))
            .section(track("b", 6000, NO_LIMIT))
            .section(track("c", 1000, limit("1", "w")))
            .train("W E", 0, limit(30), HALF)
            .railway();
    StepGraph graph = graph(railway, 0);
    for (int v = 10; v <= 30; v++) {
      for (int w = 10; w <= 30; w++) {
        assertWithinASecond(
            Rational.of(1000, v)
                .plus(Rational.of(1000, w))
                .plus(Rational.of(6000L + (30L - v) * (30 - v) + (30L - w) * (30 - w), 30)),
            time(graph, Map.of("1/v", Rational.of(1, v), "1/w", Rational.of(1, w))));
      }
    }
  }

  @Test
  void aTimeThatDependsOnTwoUnknownSpeedsIsRefusedUntilOneIsFixed() {
    Railway railway =
        leg(limit("1", "w"))
            .unknown("v", 10, 30)
            .unknown("w", 10, 30)
            .train("A B", 100, limit("1", "v"), HALF)
            .railway();
    assertEquals(
        "line.rail:7:1: the train 't0' accelerates, and its time on 'a' depends on both unknown"
            + " speeds 'v' and 'w'. Give one of them a value, in the file or with --set",
        assertThrows(UnrunnableException.class, () -> Lowering.of(railway)).getMessage());
    Map<String, Rational> both = Map.of("1/v", Rational.of(1, 20), "1/w", Rational.of(1, 25));
    assertWithinASecond(
        Rational.of(540), time(graph(railway.fix(Map.of("1/w", Rational.of(1, 25))), 0), both));
  }
}
