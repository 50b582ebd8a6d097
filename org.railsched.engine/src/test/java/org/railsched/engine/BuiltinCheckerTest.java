package org.railsched.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.railsched.engine.support.Technique;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Margins;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Notation;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.Source;
import org.railsched.model.TrackResource;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.check.Checker;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Conflict;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.testing.Records;

/** Models too large for brute force, whose answers can be worked out on paper. */
class BuiltinCheckerTest {
  private static Verdict solve(Railway railway) throws CheckerException {
    return new BuiltinChecker().solve(railway, Monitor.NONE);
  }

  @Test
  void trainsQueueForTheLinkBetweenTwoGroups() throws CheckerException {
    // One train takes 2 + 6 * 7; each holds a link for 1 + 2 + 1.
    Railway railway =
        new Yards(6, 6, (group, track) -> LinearExpression.of(1)).trains(30).railway();

    assertThat(solve(railway).region()).hasToString("J >= " + (44 + 29 * 4));
  }

  @Test
  void trainsQueueForParallelTracks() throws CheckerException {
    // A track is held for 1 + 98 + 1, so the 21st train starts 200 after the first, and takes 106.
    Railway railway =
        new Yards(1, 10, (group, track) -> LinearExpression.of(98)).trains(21).railway();

    assertThat(solve(railway).region()).hasToString("J >= 306");
  }

  @Test
  void moreParametersThanCornersCanBeListedFor() throws CheckerException {
    Yards yards = new Yards(24, 1, (group, track) -> LinearExpression.variable("q" + group));
    LinearExpression run = LinearExpression.of(2 + 24 * 6);
    for (int group = 1; group <= 24; group++) {
      yards.parameter(Parameter.of("q" + group, Rational.ONE, Rational.of(5)));
      run = run.plus(LinearExpression.variable("q" + group));
    }

    assertThat(solve(yards.trains(1).railway()).region().pieces())
        .containsExactly(
            Polyhedron.of(
                LinearConstraint.of(LinearExpression.variable("J"), Relation.AT_LEAST, run)));
  }

  @Test
  void numbersOfAnySizeStayExact() throws CheckerException {
    Rational huge = Rational.parse("1000000000000000000000000000001/3");
    Railway railway =
        new Yards(1, 1, (group, track) -> LinearExpression.of(huge)).trains(2).railway();

    // The second train starts when the first has held the track for 1 + huge + 1.
    assertThat(solve(railway).region())
        .hasToString("J >= " + huge.plus(huge).plus(Rational.of(10)));
  }

  @Test
  void noTrainWaitsWithoutNeed() throws CheckerException {
    Yards yards = new Yards(1, 2, (group, track) -> LinearExpression.of(track == 0 ? 20 : 1));
    yards.train(Train.of("late", "S", "E")).train(Train.of("free", "E", "S"));
    yards.constraint(
        Condition.absolute(
            Visit.departure("late", "S"), Relation.AT_LEAST, LinearExpression.of(100)));

    for (Set<Technique> reductions :
        List.of(EnumSet.allOf(Technique.class), EnumSet.noneOf(Technique.class))) {
      Schedule schedule =
          new BuiltinChecker(reductions).solve(yards.railway(), Monitor.NONE).schedules().get(0);

      assertThat(schedule.runs())
          .extracting(run -> run.calls().get(run.calls().size() - 1).arrival().orElseThrow())
          .containsExactly(Rational.of(109), Rational.of(9));
    }
  }

  @Test
  void aTrainThatIsToBlameButElsewhereIsNotSaidToBeInTheWay() throws CheckerException {
    List<Node> ends =
        Stream.of("a1", "a2", "b1", "b2")
            .map(
                name ->
                    new Node(
                        name,
                        Node.Kind.BOUNDARY,
                        List.of(List.of(name.substring(0, 1))),
                        LinearExpression.ZERO,
                        Margins.NONE,
                        Source.NONE))
            .toList();
    Network twoLines =
        new Network(
            List.of(
                Segment.of("a", LinearExpression.of(6)), Segment.of("b", LinearExpression.of(1))),
            ends,
            Map.of());
    List<Train> trains =
        List.of(
            Train.of("up", "a1", "a2"),
            Train.of("down", "a2", "a1"),
            Train.of("onward", "b1", "b2"));
    Visit onward = Visit.departure("onward", "b1");
    List<Constraint> constraints =
        List.of(
            Constraint.of(
                "leaves", Condition.absolute(onward, Relation.AT_MOST, LinearExpression.of(8))),
            Constraint.of(
                "fromUp",
                Condition.relative(
                    onward, Visit.arrival("up", "a2"), Relation.AT_LEAST, LinearExpression.ZERO)),
            Constraint.of(
                "fromDown",
                Condition.relative(
                    onward,
                    Visit.arrival("down", "a1"),
                    Relation.AT_LEAST,
                    LinearExpression.ZERO)));

    Conflict conflict =
        solve(
                new Railway(
                    List.of(), twoLines, trains, constraints, List.of(), List.of(), Notation.PLAIN))
            .conflict()
            .orElseThrow();

    assertThat(conflict.constraints()).isEqualTo(constraints);
    assertThat(conflict.contention())
        .contains(
            new Conflict.Contention(List.of("up", "down"), List.of(TrackResource.segment("a"))));
  }

  @Test
  void ofTwoLikeTrainsTheOneDueFirstMayHaveToStartLast() throws CheckerException {
    // The tracks take 28 and 9 in all, so t1 starts at 0 on the slow one and t0 overtakes it.
    Yards yards =
        new Yards(1, 2, (group, track) -> LinearExpression.of(track == 0 ? 20 : 1)).trains(2);
    Map.of("t0", 15, "t1", 28)
        .forEach(
            (train, due) ->
                yards
                    .constraint(
                        Condition.absolute(
                            Visit.departure(train, "S"), Relation.AT_MOST, LinearExpression.of(10)))
                    .constraint(
                        Condition.absolute(
                            Visit.arrival(train, "E"), Relation.EQUAL, LinearExpression.of(due))));
    Checker withoutFirstPlan =
        new BuiltinChecker(EnumSet.complementOf(EnumSet.of(Technique.NEIGHBOURHOODS)));

    assertThat(withoutFirstPlan.solve(yards.railway(), Monitor.NONE).region())
        .hasToString("J >= 28");
  }

  @Test
  void anEmptyDomainHasNoScheduleAndNoConstraintToBlame() throws CheckerException {
    Yards yards =
        new Yards(
            1, 1, (group, track) -> LinearExpression.variable("p").minus(LinearExpression.of(10)));

    Verdict verdict =
        solve(
            yards.parameter(Parameter.of("p", Rational.ZERO, Rational.of(5))).trains(1).railway());

    assertThat(verdict.status()).isEqualTo(Verdict.Status.INFEASIBLE);
    assertThat(verdict.conflict().orElseThrow().constraints()).isEmpty();
  }

  @Test
  void aTrainThatNoConstraintNamesStillNarrowsTheDomainOfAConflict() throws CheckerException {
    LinearExpression p = LinearExpression.variable("p");
    Train needsFive =
        Records.with(
            Train.of("u", "S", "E"),
            "segmentDurations",
            Map.of("link0", p.minus(LinearExpression.of(5))));
    Constraint small =
        Constraint.of(
            "small",
            new Condition(
                Optional.empty(),
                Optional.empty(),
                Relation.AT_MOST,
                LinearExpression.of(3).minus(p)));
    Constraint harmless =
        Constraint.of(
            "harmless",
            Condition.absolute(
                Visit.arrival("t0", "E"), Relation.AT_MOST, LinearExpression.of(100)));
    Yards yards =
        new Yards(1, 1, (group, track) -> LinearExpression.of(1)).parameter(Parameter.of("p"));
    Railway railway =
        yards.trains(1).train(needsFive).railway().withConstraints(List.of(small, harmless));

    assertThat(solve(railway).conflict().orElseThrow().constraints()).containsExactly(small);
  }

  @Test
  void aStopBeforeAnyWorkIsUnknownAndNotInfeasible() throws CheckerException {
    Verdict verdict = new BuiltinChecker().solve(Yards.random(1), () -> true);

    assertThat(verdict.status()).isEqualTo(Verdict.Status.UNKNOWN);
    assertThat(verdict.incomplete()).contains(Verdict.Incomplete.STOPPED);
  }

  @Test
  void runningOutOfMemoryKeepsWhatWasFound() throws CheckerException {
    Monitor failing =
        new Monitor() {
          @Override
          public boolean stopRequested() {
            return false;
          }

          @Override
          public void progress(String message) {
            if (message.endsWith("found")) {
              throw new OutOfMemoryError("once the first piece is there");
            }
          }
        };

    Verdict verdict =
        new BuiltinChecker()
            .solve(
                new Yards(1, 2, (group, track) -> LinearExpression.of(1)).trains(2).railway(),
                failing);

    assertThat(verdict.incomplete()).contains(Verdict.Incomplete.OUT_OF_MEMORY);
    assertThat(verdict.region()).hasToString("J >= 12");
    assertThat(verdict.schedules()).hasSize(1);
  }
}
