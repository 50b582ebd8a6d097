package org.railsched.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.railsched.engine.support.Technique;
import org.railsched.model.Condition;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Service;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.check.Checker;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Conflict;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Objective;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;
import org.railsched.model.exact.Relation;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.testing.Records;

/**
 * Services, sums of deadlines and sensible timetables, on models that can be worked out on paper.
 */
class ServiceAndSumTest {
  private static final LinearExpression P = LinearExpression.variable("p");

  private static Yards line(int groups, int tracks) {
    return new Yards(groups, tracks, (group, track) -> LinearExpression.of(1));
  }

  private static Train service(String name, int runs, String... connection) {
    return Records.with(Train.of(name, connection), "service", new Service(runs, P));
  }

  private static Condition starts(
      String train, String node, Relation relation, LinearExpression time) {
    return Condition.absolute(Visit.departure(train, node), relation, time);
  }

  private static Verdict solve(Railway railway) throws CheckerException {
    return new BuiltinChecker().solve(railway, Monitor.NONE);
  }

  @Test
  void twoLongServicesMeetInALoopOncePerInterval() throws CheckerException {
    // Each run holds a link for 2 + 1, and one in each direction must fit into an interval.
    Yards yards = line(1, 2).parameter(Parameter.of("p", Rational.ONE, Rational.of(60)));
    yards
        .train(service("up", 100, "S", "stop1_0", "E"))
        .train(service("down", 100, "E", "stop1_1", "S"));
    yards
        .constraint(starts("up", "S", Relation.EQUAL, LinearExpression.ZERO))
        .constraint(starts("down", "E", Relation.AT_MOST, P));

    Verdict verdict = solve(yards.railway().fix(Map.of("J", Rational.of(1000))));

    assertThat(verdict.region().lowest(P, Polyhedron.EVERYTHING))
        .contains(Extremum.of(Rational.of(6), true));
    assertThat(verdict.schedules().get(0).runs()).hasSize(200);
  }

  @Test
  void runsThatCollideBlameNoConstraint() throws CheckerException {
    Railway railway =
        line(1, 1)
            .parameter(Parameter.of("p", Rational.ONE, Rational.of(2)))
            .train(service("dense", 3, "S", "E"))
            .railway();

    Conflict conflict = solve(railway).conflict().orElseThrow();

    assertThat(conflict.constraints()).isEmpty();
    assertThat(conflict.contention().orElseThrow().trains()).containsExactly("dense");
  }

  @Test
  void ofServicesThatNoConstraintNamesOnlyOneThatCollidesIsBlamed() throws CheckerException {
    Railway plain = line(1, 1).trains(2).railway().fix(Map.of("J", Rational.of(9)));
    for (int interval : List.of(1, 20)) {
      List<Train> trains = new ArrayList<>(plain.trains());
      for (Map.Entry<String, Integer> each :
          List.of(Map.entry("sparse", 30), Map.entry("other", interval))) {
        trains.add(
            Records.with(
                Train.of(each.getKey(), "E", "S"),
                "service",
                new Service(3, LinearExpression.of(each.getValue()))));
      }
      Railway railway =
          new Railway(
              plain.parameters(),
              plain.network(),
              trains,
              plain.constraints(),
              List.of(),
              List.of(),
              plain.notation());
      Conflict conflict = solve(railway).conflict().orElseThrow();
      assertThat(conflict.constraints()).isEqualTo(interval == 1 ? List.of() : plain.constraints());
      assertThat(conflict.contention().orElseThrow().trains())
          .isEqualTo(interval == 1 ? List.of("other") : List.of("t0", "t1"));
    }
  }

  @Test
  void aSumOfManyDeadlinesIsMinimised() throws CheckerException {
    // A train takes 9, and may follow another after 3: 9 + 12 + ... + 21.
    Yards yards = line(1, 2).trains(5);
    LinearExpression sum = LinearExpression.ZERO;
    for (int train = 0; train < 5; train++) {
      LinearExpression due = LinearExpression.variable("d" + train);
      yards
          .parameter(Parameter.of("d" + train))
          .constraint(Condition.absolute(Visit.arrival("t" + train, "E"), Relation.AT_MOST, due));
      sum = sum.plus(due);
    }

    for (Railway railway :
        List.of(yards.railway(), yards.railway().fix(Map.of("J", Rational.of(100))))) {
      Verdict verdict =
          new BuiltinChecker().optimize(railway, Objective.minimize(sum), Monitor.NONE);

      assertThat(verdict.complete()).isTrue();
      assertThat(verdict.optimum().orElseThrow().best())
          .isEqualTo(Extremum.of(Rational.of(75), true));
    }
  }

  @Test
  void aTrainDoesNotStartOnlyToStandInALoop() throws CheckerException {
    Yards yards = line(1, 1).train(Train.of("local", "S", "stop1_0", "E"));
    yards.constraint(
        Condition.absolute(
            Visit.arrival("local", "E"), Relation.AT_LEAST, LinearExpression.of(50)));

    Schedule.Run run = solve(yards.railway()).schedules().get(0).runs().get(0);

    assertThat(run.calls().get(0).departure()).contains(Rational.of(50 - 9));
  }

  @Test
  void numbersTooLargeToScaleStayExactWithAnUnknownDuration() throws CheckerException {
    Rational huge = Rational.parse("1000000000000000000000000000001/3");
    Yards yards =
        new Yards(1, 1, (group, track) -> P.plus(huge))
            .parameter(Parameter.of("p", Rational.ZERO, Rational.ONE));
    yards.train(Train.of("up", "S", "E")).train(Train.of("down", "E", "S"));
    Checker withoutFirstPlan =
        new BuiltinChecker(EnumSet.complementOf(EnumSet.of(Technique.NEIGHBOURHOODS)));

    Region region = withoutFirstPlan.solve(yards.railway(), Monitor.NONE).region();

    LinearExpression both = P.plus(huge).plus(Rational.of(8)).times(Rational.of(2));
    assertThat(region.pieces())
        .containsExactly(
            Polyhedron.of(
                LinearConstraint.of(LinearExpression.variable("J"), Relation.AT_LEAST, both)));
  }
}
