package org.railsched.model.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.railsched.model.testing.TestLine.NO_LIMIT;
import static org.railsched.model.testing.TestLine.limit;
import static org.railsched.model.testing.TestLine.rates;
import static org.railsched.model.testing.TestLine.track;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import net.jqwik.api.statistics.Statistics;
import org.junit.jupiter.api.Test;
import org.railsched.model.Railway;
import org.railsched.model.Slack;
import org.railsched.model.dynamics.RandomLine.Unknown;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.Lowering;
import org.railsched.model.movement.Position;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.StepGraph;
import org.railsched.model.schedule.Replay;
import org.railsched.model.schedule.Violation;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.RailText;
import org.railsched.model.testing.Seeds;
import org.railsched.model.testing.TestLine;
import org.railsched.model.testing.steps.Ways;

/** The lowering and the replay work out the physics apart, and must agree. */
class AcceleratedReplayTest {
  private static final List<Slack> SLACKS =
      List.of(
          Slack.NONE,
          Slack.NONE,
          new Slack.Fixed(LinearExpression.of(7)),
          new Slack.Proportional(Rational.of(1, 10)),
          Slack.UNLIMITED);

  @Data
  List<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(60);
  }

  /** The replay allows no shortfall, and no excess beyond the stated accuracy. */
  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void everyLoweredWayIsLegal(@ForAll long seed) {
    Dice dice = new Dice(seed);
    RandomLine line = RandomLine.of(dice, dice.pick(List.of(Unknown.values())), dice.pick(SLACKS));
    StepGraph graph = Lowering.graphOf(line.railway(), line.railway().trains().get(0));
    for (int i = 0; i < 12; i++) {
      Map<String, Rational> values = line.valuation(dice);
      List<Step> way =
          Ways.any(graph, values, dice)
              .orElseThrow(
                  () ->
                      new AssertionError(
                          "no way at " + values + " in\n" + RailText.of(line.railway())));
      Function<Step, Rational> taken =
          step ->
              dice.chance(50)
                  ? step.least().valueAt(values)
                  : step.most()
                      .orElse(step.least().map(term -> term.plus(Rational.of(45))))
                      .valueAt(values);
      assertEquals(List.of(), faults(line.railway(), way, values, taken));
    }
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void aMoveThatIsTooQuickOrTooSlowIsFound(@ForAll long seed) {
    Dice dice = new Dice(seed);
    Railway railway = RandomLine.of(dice, Unknown.NONE, Slack.NONE).railway();
    List<Step> way =
        dice.pick(Ways.of(Lowering.graphOf(railway, railway.trains().get(0)), Map.of()));
    List<Step> moving = way.stream().filter(step -> time(step).signum() > 0).toList();
    Statistics.label("moves").collect(!moving.isEmpty());
    Statistics.label("moves").coverage(cover -> cover.check(true).percentage(share -> share > 80));
    if (!moving.isEmpty()) {
      Step wrong = dice.pick(moving);
      for (Rational error : List.of(Rational.of(-21, 10_000), Rational.of(101, 1000))) {
        Function<Step, Rational> taken =
            step ->
                Ways.rests(step)
                    ? Rational.ONE
                    : time(step).plus(step.equals(wrong) ? error : Rational.ZERO);
        assertFalse(faults(railway, way, Map.of(), taken).isEmpty(), error + " at " + wrong);
      }
    }
  }

  @Test
  void aTrainThatWaitsHasPaidForTheStop() {
    Railway railway =
        new TestLine()
            .section(track("a", 2000, NO_LIMIT))
            .place("M", track("m", 600, NO_LIMIT))
            .section(track("b", 2000, NO_LIMIT))
            .train("W M E", 100, limit(20), rates("0.5", "0.5"))
            .railway();
    List<Step> passing =
        Ways.of(Lowering.graphOf(railway, railway.trains().get(0)), Map.of()).stream()
            .filter(way -> way.stream().noneMatch(Ways::rests))
            .findFirst()
            .orElseThrow();
    assertEquals(
        List.of("train t0 takes 25 on segment m, but needs 45"),
        faults(
            railway,
            passing,
            Map.of(),
            step ->
                step.position().orElseThrow().kind() == Position.Kind.STANDING
                    ? Rational.ONE
                    : time(step)));
  }

  private static Rational time(Step step) {
    return step.least().valueAt(Map.of());
  }

  private static List<String> faults(
      Railway railway,
      List<Step> way,
      Map<String, Rational> values,
      Function<Step, Rational> taken) {
    return Replay.of(railway, Ways.schedule(railway, way, values, taken)).violations().stream()
        .map(Violation::message)
        .toList();
  }
}
