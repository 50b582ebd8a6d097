package org.railsched.model.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.railsched.model.Booking;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Notation;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Service;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.lowering.Lowering;
import org.railsched.model.testing.Records;
import org.railsched.model.testing.Sketches;

/** Which runs a constraint needs. Train "counted" has n runs of three, and "sure" always runs. */
class BookingsTest {
  private static final Visit ARRIVES = Visit.arrival("sure", "B");

  private final Bookings bookings =
      new Bookings(
          Lowering.of(
              new Railway(
                  List.of(
                      Records.with(
                          Parameter.of("n", Rational.ZERO, Rational.of(3)), "whole", true)),
                  Sketches.network(1, 0, "boundary A a", "boundary B a"),
                  List.of(
                      Train.of("sure", "A", "B"),
                      Train.of("counted", "B", "A")
                          .with(new Service(3, LinearExpression.of(5)))
                          .with(
                              new Booking(
                                  Polyhedron.EVERYTHING,
                                  Optional.of("n"),
                                  Optional.of(Rational.of(7))))),
                  List.of(),
                  List.of(),
                  List.of(),
                  Notation.PLAIN)));

  private static Condition leaves(int run) {
    return Condition.relative(
        Visit.departure("counted", "B").milestone().madeBy("counted", run),
        ARRIVES,
        Relation.AT_LEAST,
        LinearExpression.ZERO);
  }

  private Optional<Constraint> inForce(Constraint constraint, Integer... made) {
    return bookings.inForce(
        constraint, Map.of("n", Rational.of(3)), run -> List.of(made).contains(run.number()));
  }

  @Test
  void aStatedConstraintNeedsEachRunThatItNames() {
    Constraint stated = Constraint.of("both", leaves(1), leaves(3));
    assertThat(inForce(stated, 1, 3)).contains(stated);
    assertThat(inForce(stated, 1, 2)).isEmpty();
    assertThat(inForce(stated, 2, 3)).isEmpty();
  }

  @Test
  void aTimeOfTheConnectionHoldsWhileAnyRunIsMade() {
    Constraint time =
        Constraint.of(
                "time",
                Condition.absolute(
                    Visit.departure("counted", "B"), Relation.EQUAL, LinearExpression.of(4)))
            .from(Constraint.Origin.CONNECTION);
    assertThat(inForce(time, 3)).contains(time);
    assertThat(inForce(time)).isEmpty();
  }

  @Test
  void aChangeLeadsToARunThatIsMade() {
    Constraint change =
        Constraint.of("change")
            .with(List.of(List.of(leaves(1)), List.of(leaves(2)), List.of(leaves(3))))
            .from(Constraint.Origin.CHANGE);
    assertThat(inForce(change, 2).orElseThrow().alternatives()).containsExactly(List.of(leaves(2)));
    assertThat(inForce(change)).isEmpty();
  }

  @Test
  void aConstraintIsVoidWhereItsConditionFails() {
    Constraint sure =
        Constraint.of(
            "sure", Condition.absolute(ARRIVES, Relation.AT_MOST, LinearExpression.of(4)));
    Polyhedron few =
        Polyhedron.of(
            LinearConstraint.of(
                LinearExpression.variable("n"), Relation.AT_MOST, LinearExpression.of(2)));
    assertThat(inForce(sure)).contains(sure);
    assertThat(inForce(sure.onlyIf(few))).isEmpty();
  }

  @Test
  void onlyAnAbsentRunThatIsBookedIsPaidFor() {
    List<TimedWay> ways = List.of(new TimedWay("counted", List.of(), List.of(), Set.of(1, 3)));
    assertThat(bookings.cancelling(ways, Map.of("n", Rational.of(2)))).isEqualTo(Rational.of(7));
    assertThat(bookings.cancelling(ways, Map.of("n", Rational.of(3)))).isEqualTo(Rational.of(14));
  }
}
