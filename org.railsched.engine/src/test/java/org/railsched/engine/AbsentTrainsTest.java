package org.railsched.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.railsched.engine.support.Technique;
import org.railsched.engine.support.Threshold;
import org.railsched.engine.support.Tuning;
import org.railsched.model.Booking;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Network;
import org.railsched.model.Notation;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.Service;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;
import org.railsched.model.exact.Relation;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.testing.Records;
import org.railsched.model.testing.Sketches;

/**
 * Small models in which a train that is not there must get in nobody's way, nor track that is not
 * needed be used.
 */
class AbsentTrainsTest {
  private static final Network LOOP =
      Sketches.network(2, 0, "boundary A a,b", "plain N b|c", "boundary B a,c");
  private static final Parameter COUNT =
      Records.with(Parameter.of("n", Rational.ZERO, Rational.of(3)), "whole", true);
  private static final Booking OPTIONAL =
      new Booking(Polyhedron.EVERYTHING, Optional.empty(), Optional.of(Rational.of(5)));
  private static final Booking COUNTED =
      new Booking(Polyhedron.EVERYTHING, Optional.of("n"), Optional.empty());

  private static Railway railway(
      List<Parameter> parameters, List<Constraint> constraints, Train... trains) {
    return new Railway(
        parameters, LOOP, List.of(trains), constraints, List.of(), List.of(), Notation.PLAIN);
  }

  private static void assertEachCountWorks(Train train, Tuning tuning) throws CheckerException {
    Railway railway = railway(List.of(COUNT), List.of(), train);
    Region region = new BuiltinChecker(tuning).solve(railway, Monitor.NONE).region();
    assertThat(List.of(0, 1, 2, 3))
        .allMatch(count -> region.contains(Map.of("n", Rational.of(count))));
  }

  @Test
  void aServiceMayAlternateOverRoutesThatItDoesNotUse() throws CheckerException {
    assertEachCountWorks(
        Train.of("t", "A", "B")
            .with(new Service(3, LinearExpression.of(10)).alternating(2))
            .with(COUNTED),
        Tuning.USUAL);
  }

  @Test
  void aCountDecidesInTicksThatAreLongerThanOne() throws CheckerException {
    assertEachCountWorks(
        Train.of("t", "A", "B").with(Service.paths(3)).with(COUNTED),
        new Tuning(
            EnumSet.complementOf(EnumSet.of(Technique.EXACT_TICKS)),
            Map.of(Threshold.TICKS_PER_MINUTE, 25)));
  }

  @Test
  void aTrainDoesNotStartOnAFallbackForNothing() throws CheckerException {
    Network platforms =
        Sketches.withPlaces(
            Sketches.network(0, 0, "boundary A a,b", "buffer Y a", "buffer Z b"), "P a,b");
    for (String fallback : List.of("a", "b")) {
      Railway railway =
          Records.withEach(
              Records.with(
                  railway(List.of(), List.of(), Train.of("t", "P", "A")), "network", platforms),
              Segment.class,
              each -> Records.with(each, "fallback", each.name().equals(fallback)));
      Schedule schedule = new BuiltinChecker().solve(railway, Monitor.NONE).schedules().get(0);
      assertThat(schedule.runs().get(0).stops().get(0).segment()).isNotEqualTo(fallback);
    }
  }

  @Test
  void aConflictNeedsEachMemberThoughOneBindsSeveralRuns() throws CheckerException {
    Constraint due =
        Constraint.of(
                "due",
                Condition.absolute(
                    Visit.arrival("t", "B"), Relation.AT_MOST, LinearExpression.of(3)))
            .from(Constraint.Origin.CONNECTION);
    Constraint late =
        Constraint.of(
            "late",
            Condition.absolute(
                Visit.departure("t", "A"), Relation.AT_LEAST, LinearExpression.of(6)));
    Train two = Train.of("t", "A", "B").with(Service.paths(2));
    for (List<Constraint> both : List.of(List.of(due, late), List.of(late, due))) {
      Verdict verdict = new BuiltinChecker().solve(railway(List.of(), both, two), Monitor.NONE);
      assertThat(verdict.conflict().orElseThrow().constraints()).containsExactly(due);
    }
  }

  @Test
  void aVisitThatCannotHappenIsExcusedByCancellingTheOtherTrain() throws CheckerException {
    Constraint meeting =
        Constraint.of(
            "meeting",
            Condition.relative(
                Visit.departure("sure", "N"),
                Visit.arrival("spare", "N"),
                Relation.AT_LEAST,
                LinearExpression.ZERO));
    Railway railway =
        railway(
            List.of(),
            List.of(meeting.visitsOnly()),
            Records.with(Train.of("sure", "A", "B"), "avoided", Set.of("b")),
            Train.of("spare", "A", "B").with(OPTIONAL));
    assertThat(new BuiltinChecker().solve(railway, Monitor.NONE).schedules())
        .map(Schedule::cost)
        .containsExactly(Optional.of(Rational.of(5)));
  }
}
