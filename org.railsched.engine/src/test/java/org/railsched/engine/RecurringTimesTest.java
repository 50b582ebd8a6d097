package org.railsched.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railsched.model.testing.Records.with;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.railsched.engine.support.Technique;
import org.railsched.engine.support.Threshold;
import org.railsched.engine.support.Tuning;
import org.railsched.model.ClockFace;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Formation;
import org.railsched.model.Network;
import org.railsched.model.Notation;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Service;
import org.railsched.model.TrackResource;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Conflict;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.NearestTimetable;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.testing.Sketches;

/** Small patterns on which a search can go astray, with answers worked out by hand. */
class RecurringTimesTest {
  private static final Train UP = Train.of("up", "A", "N", "B");
  private static final Network FORK =
      Sketches.network(5, 0, "boundary A a", "plain N a|b,c", "boundary B b,c");

  private static Railway railway(
      Network network, Train train, List<Condition> conditions, Parameter... parameters) {
    return new Railway(
        List.of(parameters),
        network,
        List.of(train),
        conditions.stream().map(each -> Constraint.of(each.toString(), each)).toList(),
        List.of(),
        List.of(),
        Notation.PLAIN);
  }

  private static Condition mark(Visit visit, int second) {
    return ClockFace.minuteMark(visit, Service.ONCE, Rational.of(second), Rational.of(second));
  }

  @Test
  void aGridAllowsEachOfItsMultiplesAsTheInterval() throws CheckerException {
    Train train = UP.with(Service.endless(LinearExpression.variable("gap")));
    Railway railway =
        railway(
            FORK,
            train,
            ClockFace.grid(FORK, train, Set.of(), Rational.of(2)),
            Parameter.of("gap", Rational.of(4), Rational.of(11)));
    assertThat(new BuiltinChecker().solve(railway, Monitor.NONE).region())
        .hasToString("gap = 6 or gap = 8 or gap = 10");
  }

  @Test
  void marksThatFitInNoHourEndTheSearchBeforeItComesToAFork() throws CheckerException {
    Network network =
        Sketches.network(5, 0, "boundary A a", "station S a|s", "plain N s|b,c", "boundary B b,c");
    Railway railway =
        railway(
            network,
            Train.of("up", "A", "S", "N", "B"),
            List.of(mark(Visit.departure("up", "S"), 0), mark(Visit.arrival("up", "N"), 7)));
    assertThat(new BuiltinChecker(Set.of()).solve(railway, Monitor.NONE).status())
        .isEqualTo(Verdict.Status.INFEASIBLE);
  }

  @Test
  void ticksMayBeLongerThanAllThatRecurs() throws CheckerException {
    Train train = UP.with(Service.endless(LinearExpression.of(12)));
    List<Condition> conditions =
        new ArrayList<>(ClockFace.grid(FORK, train, Set.of(), Rational.of(4)));
    conditions.add(
        Condition.absolute(Visit.arrival("up", "B"), Relation.AT_LEAST, LinearExpression.of(19)));
    conditions.add(
        Condition.absolute(
            Visit.arrival("up", "B"), Relation.AT_MOST, LinearExpression.variable("due")));
    Tuning coarse =
        new Tuning(
            EnumSet.complementOf(EnumSet.of(Technique.EXACT_TICKS)),
            Map.of(Threshold.TICKS_PER_MINUTE, 1));
    Railway railway =
        railway(FORK, train, conditions, Parameter.of("due", Rational.ZERO, Rational.of(40)));
    assertThat(new BuiltinChecker(coarse).solve(railway, Monitor.NONE).region())
        .hasToString("due >= 22");
  }

  @Test
  void twoSingleTrainsMayFormDifferentRunsOfAService() throws CheckerException {
    Network network =
        Sketches.withPlaces(
            Sketches.network(5, 0, "boundary A a", "plain N a|p", "boundary B p"), "P p");
    Train one = Train.of("one", "A", "P").with(Formation.forming(List.of("on")));
    Train on = Train.of("on", "P", "B").with(new Service(2, LinearExpression.of(30)));
    List<Condition> times =
        List.of(
            Condition.absolute(
                Visit.departure("one", "P"), Relation.EQUAL, LinearExpression.of(20)),
            Condition.absolute(
                Visit.departure("two", "P"), Relation.EQUAL, LinearExpression.variable("gone")));
    Railway railway =
        railway(network, one, times, Parameter.of("gone", Rational.of(15), Rational.of(99)))
            .withTrains(List.of(one, with(one, "name", "two"), on));
    assertThat(new BuiltinChecker().solve(railway, Monitor.NONE).region())
        .hasToString("gone = 20 or gone = 50");
  }

  @Test
  void theNearestTimetableHasAWholeInterval() throws CheckerException {
    Railway railway =
        railway(
            FORK,
            UP.with(Service.endless(LinearExpression.variable("gap"))),
            Stream.of("N", "B")
                .map(
                    node ->
                        Condition.absolute(
                            Visit.arrival("up", node), Relation.AT_MOST, LinearExpression.of(3)))
                .toList(),
            with(Parameter.of("gap", Rational.of(10), Rational.of(30)), "whole", true));
    Tuning asIfManyParameters =
        new Tuning(
            Tuning.USUAL.techniques(),
            Map.of(Threshold.CORNERS, 0, Threshold.PARAMETERS_TO_PROJECT, 0));
    NearestTimetable nearest =
        new BuiltinChecker(asIfManyParameters).solve(railway, Monitor.NONE).nearest().orElseThrow();
    assertThat(nearest.schedule().valuation().get("gap")).matches(Rational::isWhole);
  }

  /** On no track of its own, the set could stand at each end for as long as it likes. */
  @Test
  void theTrackThatKeepsARoundShortIsNamed() throws CheckerException {
    Network network =
        Sketches.withPlaces(
            Sketches.network(1, 0, "buffer Y p", "plain N p|q", "buffer Z q"), "P p", "Q q");
    Train shuttle =
        with(Train.of("t", "P", "Q", "P"), "reversals", Set.of(1))
            .with(Service.endless(LinearExpression.of(10)))
            .with(Formation.forming(List.of("t")));
    Condition many =
        Condition.onSets(Map.of("t", Rational.ONE), Relation.AT_LEAST, LinearExpression.of(9));
    Conflict conflict =
        new BuiltinChecker()
            .solve(railway(network, shuttle, List.of(many)), Monitor.NONE)
            .conflict()
            .orElseThrow();
    assertThat(conflict.contention().orElseThrow().resources())
        .contains(TrackResource.segment("p"), TrackResource.segment("q"));
  }
}
