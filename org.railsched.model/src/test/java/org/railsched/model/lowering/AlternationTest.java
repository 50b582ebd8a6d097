package org.railsched.model.lowering;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Network;
import org.railsched.model.Notation;
import org.railsched.model.Railway;
import org.railsched.model.Service;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Relation;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.TrainOperation;
import org.railsched.model.testing.Sketches;

/** A service that takes turns over three routes, as three trains. */
class AlternationTest {
  private static final LinearExpression TEN = LinearExpression.of(10);
  private static final Service SEVEN_RUNS = new Service(7, TEN).alternating(3);
  private static final Service ENDLESS = Service.endless(TEN).alternating(3);

  private static Railway railway(Service service, Constraint... constraints) {
    Network network = Sketches.network(5, 0, "boundary A a,b", "boundary B a,b");
    return new Railway(
        List.of(),
        network,
        List.of(Train.of("t", "A", "B").with(service)),
        List.of(constraints),
        List.of(),
        List.of(),
        Notation.PLAIN);
  }

  private static Constraint arrives(int run, int time) {
    return Constraint.of(
        "due",
        Condition.absolute(
            new Visit(Visit.Kind.ARRIVAL, "t", "B", 1, run),
            Relation.AT_MOST,
            LinearExpression.of(time)));
  }

  /** The route, the run on it, and the bound of each condition. */
  private static List<String> told(List<Constraint> constraints) {
    return constraints.stream()
        .flatMap(Constraint::allConditions)
        .map(
            each ->
                Alternation.alternateOf(each.plus().orElseThrow().train())
                    + " "
                    + each.plus().orElseThrow().run()
                    + " "
                    + each.bound())
        .toList();
  }

  @Test
  void theRunsAreDealtOutAndKeptInStep() {
    Operations operations = Lowering.of(railway(SEVEN_RUNS));
    LinearExpression cycle = LinearExpression.of(30);
    assertThat(operations.trains())
        .extracting(TrainOperation::service)
        .containsExactly(new Service(3, cycle), new Service(2, cycle), new Service(2, cycle));
    assertThat(operations.trains())
        .extracting(TrainOperation::name)
        .doesNotHaveDuplicates()
        .map(Alternation::trainOf)
        .containsOnly("t");
    assertThat(told(operations.linkage().ties())).containsExactly("1 1 10", "2 1 20");
  }

  @Test
  void aConstraintSpeaksOfTheRunThatItNames() {
    assertThat(told(Lowering.of(railway(SEVEN_RUNS, arrives(5, 50))).constraints()))
        .containsExactly("1 2 50");
    assertThat(told(Lowering.of(railway(ENDLESS, arrives(5, 50))).constraints()))
        .containsExactly("1 1 20");
  }

  @Test
  void aTimeOfTheConnectionHoldsOnEachRouteAndIsBlamedAsWritten() {
    Constraint written = arrives(1, 8).from(Constraint.Origin.CONNECTION);
    for (Service service : List.of(SEVEN_RUNS, ENDLESS)) {
      Railway railway = railway(service, arrives(2, 99), written);
      Constraint lowered = Lowering.of(railway).constraints().get(1);
      assertThat(told(List.of(lowered))).containsExactly("0 1 8", "1 1 18", "2 1 28");
      assertThat(new Alternation(railway).asWritten(lowered)).isEqualTo(written);
    }
  }
}
