package org.railsched.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.railsched.dsl.ArgumentException;
import org.railsched.dsl.lowering.Arguments;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Recurrence;
import org.railsched.model.Service;
import org.railsched.model.Unit;
import org.railsched.model.Visit;
import org.railsched.model.Wish;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;

/** What endless services, minute marks, changes, workings and whole parameters become. */
class PatternLoweringTest {
  private static LinearExpression minutes(int count) {
    return LinearExpression.of(60L * count);
  }

  private static Condition recurring(Visit visit, int from, int every, int width) {
    return Condition.recurring(
        Optional.of(visit),
        Optional.empty(),
        minutes(from),
        new Recurrence(minutes(every), minutes(width)));
  }

  private static Service service(String runs) {
    return Models.railway("HALT constant every = 3 train v { connection A -> B " + runs + " }")
        .train("v")
        .orElseThrow()
        .service();
  }

  @Test
  void aServiceWithoutACountIsEndless() {
    assertThat(service("runs every 30min")).isEqualTo(Service.endless(minutes(30)));
    assertThat(service("runs every 30min alternate 2"))
        .isEqualTo(Service.endless(minutes(30)).alternating(2));
    assertThat(service("runs 4 every 30min alternate 3"))
        .isEqualTo(new Service(4, minutes(30), false, 3));
  }

  @Test
  void aCountMayBeginWithTheNameEvery() {
    assertThat(service("runs every every 5min")).isEqualTo(new Service(3, minutes(5)));
    assertThat(service("runs every - 1 every 5min")).isEqualTo(new Service(2, minutes(5)));
    assertThat(service("runs every - 1min + 6min")).isEqualTo(Service.endless(minutes(5)));
    assertThat(service("runs every every * 1min")).isEqualTo(Service.endless(minutes(3)));
  }

  @Test
  void aLabelMayTouchANumber() {
    Constraint constraint =
        Models.railway("HALT constraint soon:05 <= arrival(t, B)").constraints().get(0);

    assertThat(constraint.label()).contains("soon");
    assertThat(constraint.conditions())
        .containsExactly(
            Condition.absolute(Visit.arrival("t", "B"), Relation.AT_LEAST, LinearExpression.of(5)));
  }

  @Test
  void marksComeRoundWithTheHourAndTheInterval() {
    Railway railway =
        Models.railway(
"""
HALT train v { connection A depart in [:55, :03] -> B runs every 40min }
constraint :05 = arrival(t, B)
""");

    assertThat(railway.constraints())
        .flatMap(Constraint::conditions)
        .containsExactly(
            recurring(Visit.departure("v", "A"), 55, 20, 8),
            recurring(Visit.arrival("t", "B"), 5, 60, 0));
    assertThat(railway.constraints())
        .map(Constraint::origin)
        .containsExactly(Constraint.Origin.CONNECTION, Constraint.Origin.STATED);
  }

  @Test
  void aWindowIsOneConstraint() {
    Constraint window =
        Models.railway("HALT train v { connection A -> B arrive in [9min, 12min] }")
            .constraints()
            .get(0);

    assertThat(window.text()).isEqualTo("v at B: arrive in [9min, 12min]");
    assertThat(window.conditions())
        .containsExactly(
            Condition.absolute(Visit.arrival("v", "B"), Relation.AT_LEAST, minutes(9)),
            Condition.absolute(Visit.arrival("v", "B"), Relation.AT_MOST, minutes(12)));
  }

  @Test
  void aChangeHasAConstraintAndACostForEachPairOfDifferentTrains() {
    Railway railway =
        Models.railway(
"""
BRANCH type x { connection J -> Mid -> End }
train a { type x } train b { type x } train "c d" { type x }
change hub: a, b -> b, "c d" at Mid in [2min, 10min] weight 3
""");

    assertThat(railway.constraints())
        .map(Constraint::text)
        .containsExactly(
            "change a -> b at Mid in [2min, 10min]",
            "change a -> \"c d\" at Mid in [2min, 10min]",
            "change b -> \"c d\" at Mid in [2min, 10min]");
    assertThat(railway.constraints().get(0).conditions())
        .containsExactly(
            Condition.relative(
                Visit.departure("b", "Mid"),
                Visit.arrival("a", "Mid"),
                Relation.AT_LEAST,
                minutes(2)),
            Condition.relative(
                Visit.departure("b", "Mid"),
                Visit.arrival("a", "Mid"),
                Relation.AT_MOST,
                minutes(10)));
    assertThat(railway.wishes())
        .allMatch(wish -> wish.isChange() && wish.weight().equals(Rational.of(3)))
        .map(Wish::aim)
        .isEqualTo(railway.constraints());
  }

  @Test
  void aTypeHandsOnItsGridLinkAndJourneyWeight() {
    Railway railway =
        Models.railway(
"""
BRANCH type x { grid 2min forms down after 4min journey weight 5 }
train up { type x connection J -> Mid -> home stop 0 -> End } train down { connection End -> J }
""");

    assertThat(railway.train("up").orElseThrow().formation().forms()).containsExactly("down");
    assertThat(railway.constraints())
        .allMatch(each -> each.origin() == Constraint.Origin.CONNECTION);
    assertThat(railway.constraints().get(1).conditions())
        .containsExactly(
            recurring(Visit.departure("up", "J"), 0, 2, 0),
            recurring(Visit.departure("up", "home"), 0, 2, 0));
    assertThat(railway.constraints().get(2).text()).isEqualTo("up at End: forms down after 4min");
    assertThat(railway.constraints().get(2).conditions())
        .containsExactly(
            Condition.relative(
                Visit.departure("up", "End"),
                Visit.arrival("up", "End"),
                Relation.AT_LEAST,
                minutes(4)));
    assertThat(railway.wishes())
        .map(wish -> wish.aim().origin() + " " + wish.weight())
        .containsExactly("JOURNEY 5");
  }

  @Test
  void setsGoToTheLeftOfTheirComparison() {
    Railway railway =
        Models.railway("HALT parameter n in [1, 4] whole constraint n + 1 > sets(t) + 2 * sets(u)");

    assertThat(railway.constraints().get(0).conditions())
        .containsExactly(
            Condition.onSets(
                Map.of("t", Rational.ONE, "u", Rational.of(2)),
                Relation.LESS,
                LinearExpression.variable("n").plus(Rational.ONE)));
  }

  @Test
  void aWholeParameterIsAPureNumberBetweenWholeEnds() throws ArgumentException {
    Railway railway =
        Models.railway("HALT parameter n in [0.5, 3.5] whole constraint wait(t, S) >= n * 5min");
    Parameter n = railway.parameters().get(0);
    Arguments arguments = new Arguments(railway);

    assertThat(List.of(n.whole(), n.unit(), n.low(), n.high()))
        .containsExactly(true, Unit.PLAIN, Rational.ONE, Optional.of(Rational.of(3)));
    assertThat(railway.constraints().get(0).conditions().get(0).bound())
        .isEqualTo(LinearExpression.variable("n").times(Rational.of(300)));
    assertThat(arguments.value(n, "2")).isEqualTo(Rational.of(2));
    assertThat(arguments.doubt(n, "2")).isEmpty();
    for (String wrong : List.of("1.5", "2s")) {
      assertThatThrownBy(() -> arguments.value(n, wrong))
          .hasMessage("'n' is a whole number from 1 to 3, so it cannot be " + wrong + ".");
    }
  }
}
