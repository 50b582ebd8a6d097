package org.railsched.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railsched.model.testing.Sketches.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.testing.BruteForce;
import org.railsched.model.testing.TestLine;

/** The judge itself, on answers that are known. */
class BruteForceTest {
  private static final Rational HAIR = Rational.of(1, 1_000_000);

  private static BruteForce withDeadline(Network network, Relation relation, Train... trains) {
    List<Constraint> deadlines = new ArrayList<>();
    for (Train train : trains) {
      Visit end =
          Visit.arrival(train.name(), train.connection().get(train.connection().size() - 1));
      deadlines.add(
          Constraint.of(
              train.name(), Condition.absolute(end, relation, LinearExpression.variable("T"))));
    }
    return new BruteForce(
        new Railway(
            List.of(Parameter.of("T")),
            network,
            List.of(trains),
            deadlines,
            List.of(),
            List.of(),
            Notation.PLAIN));
  }

  private static void assertNeeds(int time, Network network, Train... trains) {
    Rational exact = Rational.of(time);
    BruteForce closed = withDeadline(network, Relation.AT_MOST, trains);
    assertThat(closed.isFeasible(Map.of("T", exact))).isTrue();
    assertThat(closed.isFeasible(Map.of("T", exact.minus(HAIR)))).isFalse();
    BruteForce strict = withDeadline(network, Relation.LESS, trains);
    assertThat(strict.isFeasible(Map.of("T", exact))).isFalse();
    assertThat(strict.isFeasible(Map.of("T", exact.plus(HAIR)))).isTrue();
  }

  @Test
  void aFollowerEntersAsTheLeaderLeavesTheNode() {
    Network line = network(5, 1, "boundary A a", "plain N a|b", "boundary B b");
    assertNeeds(17, line, Train.of("x", "A", "B"), Train.of("y", "A", "B"));
  }

  @Test
  void trainsDoNotSwapPlacesInNoTime() {
    Network line = network(5, 0, "boundary A a", "station S a|b", "boundary B b");
    assertNeeds(20, line, Train.of("up", "A", "S", "B"), Train.of("down", "B", "S", "A"));
  }

  @Test
  void trainsTakeTurnsOnADiamond() {
    Network diamond =
        network(
            5,
            2,
            "boundary A a",
            "boundary B b",
            "boundary C c",
            "boundary D d",
            "plain X a|b|c|d");
    assertNeeds(14, diamond, Train.of("x", "A", "B"), Train.of("y", "C", "D"));
  }

  @Test
  void trainsSpreadOverParallelTracks() {
    Network pair = network(5, 0, "boundary A a,b", "boundary B a,b");
    assertNeeds(
        10, pair, Train.of("x", "A", "B"), Train.of("y", "A", "B"), Train.of("z", "B", "A"));
  }

  @Test
  void aNodeNamedTwiceIsVisitedTwice() {
    Network ring =
        network(
            2,
            1,
            "boundary A in",
            "plain M in,back|top",
            "station S top|back,out",
            "boundary B out");
    assertNeeds(8, ring, Train.of("once", "A", "B"));
    assertNeeds(14, ring, Train.of("twice", "A", "S", "S", "B"));
  }

  /** At 0.5 m/s², reaching 20 m/s and stopping each take 40 s and 400 m, so 1 km takes 90 s. */
  @Test
  void anAcceleratedRunIsDecidedExceptWithinItsRounding() {
    Railway line =
        new TestLine()
            .place("A", TestLine.track("a", 100, TestLine.NO_LIMIT))
            .section(TestLine.track("open", 900, TestLine.NO_LIMIT))
            .place("B", TestLine.track("b", 100, TestLine.NO_LIMIT))
            .train("A B", 50, TestLine.limit(20), TestLine.rates("0.5", "0.5"))
            .railway();
    Function<String, Optional<Boolean>> takes =
        seconds -> {
          LinearExpression time = LinearExpression.of(Rational.parse(seconds));
          Visit start = Visit.departure("t0", "A");
          Visit end = Visit.arrival("t0", "B");
          Condition limit = Condition.relative(end, start, Relation.AT_MOST, time);
          return new BruteForce(line.withConstraints(List.of(Constraint.of("limit", limit))))
              .verdict(Map.of());
        };
    assertThat(takes.apply("89.99")).contains(false);
    assertThat(takes.apply("90.001")).isEmpty();
    assertThat(takes.apply("90.01")).contains(true);
  }
}
