package org.railsched.model.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railsched.model.testing.Sketches.network;
import static org.railsched.model.testing.Sketches.run;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Notation;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.schedule.Violation.Rule;

class ReplayTest {
  private static final Map<String, Rational> VALUES = Map.of("T", Rational.of(30));
  private static final Schedule.Run LOCAL = run("local", "A 0 a 5 S 8 b 13 B");
  private static final Schedule.Run EXPRESS = run("express", "A 8 a 13 S 14 b 19 B");

  private final Railway railway =
      new Railway(
          List.of(Parameter.of("T", Rational.ZERO, Rational.of(50))),
          network(5, 1, "boundary A a,bypass", "station S a|b", "boundary B b,bypass"),
          List.of(Train.of("local", "A", "S", "B"), Train.of("express", "A", "B")),
          List.of(
              Constraint.of(
                  "due",
                  Condition.absolute(
                      Visit.arrival("express", "S"),
                      Relation.LESS,
                      LinearExpression.variable("T")))),
          List.of(),
          List.of(),
          Notation.PLAIN);

  private List<Violation> replay(Map<String, Rational> values, Schedule.Run... runs) {
    return Replay.of(railway, new Schedule(values, List.of(runs))).violations();
  }

  @Test
  void trackMayBeTakenAtTheInstantThatItIsFreed() {
    assertThat(replay(VALUES, LOCAL, EXPRESS)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "B 20 b 25 S 26 a 31 A, ROUTE, starts at B",
    "A 20 b 25 B, ROUTE, by segment b",
    "A 20 a 25 S, ROUTE, does not leave",
    "A, ROUTE, fewer than two",
    "A -20 a -15 S -14 b -9 B, START, before time 0",
    "A 20 a 24 S 25 b 30 B, RUNNING_TIME, needs 5",
    "A 20 a 25 S 26 b 32 B, RUNNING_TIME, at most 5",
    "A 20 a 25 S 25 b 30 B, CROSSING_TIME, needs 1",
    "A 20 a 25 S 27 b 32 B, CROSSING_TIME, at most 1",
    "A 0 bypass 5 B, VISIT, exactly once",
    "A 25 a 30 S 31 b 36 B, CONSTRAINT, 30 is not < 30"
  })
  void namesTheOneRuleBroken(String express, Rule rule, String words) {
    List<Violation> violations = replay(VALUES, LOCAL, run("express", express));
    assertThat(violations).extracting(Violation::rule).containsExactly(rule);
    assertThat(violations.get(0).message()).contains(words);
  }

  @Test
  void aTrainInAStationHoldsBothSegments() {
    assertThat(replay(VALUES, LOCAL, run("express", "A 7 a 12 S 13 b 18 B")))
        .extracting(Violation::message)
        .containsExactly(
            "train express takes segment a at 7, but train local holds it from 0 to 8",
            "train express takes segment b at 12, but train local holds it from 5 to 13");
  }

  @Test
  void everyTrainRunsOnce() {
    Schedule.Run ghost = run("ghost", "A 0 bypass 5 B");
    assertThat(replay(VALUES, LOCAL, LOCAL, ghost))
        .extracting(Violation::rule)
        .containsExactly(Rule.TRAINS, Rule.TRAINS, Rule.TRAINS);
  }

  @Test
  void theValuationIsWholeAndInRange() {
    List<Map<String, Rational>> bad =
        List.of(
            Map.of(),
            Map.of("T", Rational.of(51)),
            Map.of("T", Rational.of(30), "x", Rational.ONE));
    for (Map<String, Rational> values : bad) {
      assertThat(replay(values, LOCAL, EXPRESS))
          .extracting(Violation::rule)
          .containsExactly(Rule.VALUATION);
    }
  }

  @Test
  void trainsDoNotSwapPlacesInNoTime() {
    Railway line =
        new Railway(
            List.of(),
            network(5, 0, "boundary A a", "plain N a|b", "boundary B b"),
            List.of(Train.of("up", "A", "B"), Train.of("down", "B", "A")),
            List.of(),
            List.of(),
            List.of(),
            Notation.PLAIN);
    List<Schedule.Run> runs =
        List.of(run("up", "A 0 a 5 N 5 b 10 B"), run("down", "B 0 b 5 N 5 a 10 A"));
    assertThat(Replay.of(line, new Schedule(Map.of(), runs)).violations())
        .extracting(Violation::rule)
        .containsExactly(Rule.SWAP);
  }
}
