package org.railsched.model.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.railsched.model.testing.Records.with;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.model.Dynamics;
import org.railsched.model.Forces;
import org.railsched.model.Railway;
import org.railsched.model.Slack;
import org.railsched.model.Train;
import org.railsched.model.dynamics.RandomLine.Unknown;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.Lowering;
import org.railsched.model.lowering.RunProfiles;
import org.railsched.model.movement.UnrunnableException;
import org.railsched.model.operations.Step;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.RailText;
import org.railsched.model.testing.Seeds;
import org.railsched.model.testing.steps.Ways;

/** Trains with forces on random hills, against a {@link SimulatedDriver}. */
class HillPropertiesTest {
  /** How far the simulation's own times may be off. */
  private static final double NOISE = 0.02;

  @Data
  List<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(40);
  }

  @Data
  List<Tuple.Tuple1<Long>> fewSeeds() {
    return Seeds.first(12);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void knownSpeedsAreWithinHalfASecond(@ForAll long seed) {
    boolean runs = compare(seed, Unknown.NONE, 0.5);
    Hits.count("runs", 25, runs);
    Hits.count("stalls", 2, !runs);
  }

  @Property(tries = Seeds.ALL)
  @FromData("fewSeeds")
  void unknownSpeedsAreWithinASecond(@ForAll long seed) {
    Hits.count("runs", 6, compare(seed, seed % 2 == 0 ? Unknown.TOP_SPEED : Unknown.LIMITS, 1));
  }

  /** Returns whether the train can run a random choice of tracks and stops. */
  private static boolean compare(long seed, Unknown unknown, double bound) {
    Dice dice = new Dice(seed);
    RandomLine line = RandomLine.of(dice, unknown, Slack.NONE);
    Railway railway = RandomHills.of(line.railway(), dice, 0);
    Map<String, Rational> values = line.valuation(dice);
    Supplier<String> story = () -> values + " in\n" + RailText.of(railway);
    List<Step> level = dice.pick(ways(line.railway().fix(values), values));
    Optional<List<Step>> way;
    try {
      way = Optional.ofNullable(byChoices(ways(railway, values)).get(choicesOf(level)));
    } catch (UnrunnableException refusal) {
      if (refusal.reason() != UnrunnableException.Cause.STALLS) {
        return false;
      }
      way = Optional.empty();
    }
    if (way.isEmpty()) {
      assertThat(SimulatedRun.of(railway, level, values, 0.99)).as(story).isEmpty();
      return false;
    }
    SimulatedRun run = SimulatedRun.of(railway, way.get(), values, 1).orElseThrow();
    for (SimulatedRun.Passing at : run.passings()) {
      assertThat(at.lowered() - at.simulated())
          .as(() -> at + " at " + story.get())
          .isBetween(-NOISE, Math.max(bound, 5e-4 * at.simulated()) + NOISE);
    }
    Schedule schedule =
        Ways.schedule(
            railway,
            way.get(),
            values,
            step -> Ways.rests(step) ? Rational.ONE : step.least().valueAt(values));
    assertThat(new RunProfiles(railway, values).energy(schedule.runs().get(0)).orElseThrow())
        .as(story)
        .isCloseTo(
            run.drawn() - run.credited(), within(0.02 + 0.01 * (run.drawn() + run.credited())));
    return true;
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void aConstantForceIsAConstantAcceleration(@ForAll long seed) {
    Railway railway = RandomLine.of(seed).railway();
    Train train = railway.trains().get(0);
    Dynamics rates = train.dynamics().orElseThrow();
    Forces forces =
        new Forces(
            Rational.of(200_000),
            Rational.of(1, 4),
            List.of(
                new Forces.Effort(
                    Rational.ZERO, rates.acceleration().orElseThrow().times(Rational.of(250_000)))),
            Optional.empty(),
            Forces.Resistance.NONE,
            Rational.ONE,
            Rational.ZERO,
            Rational.ZERO);
    Dynamics same = new Dynamics(Optional.empty(), rates.braking(), Optional.of(forces));
    Map<List<Object>, List<Step>> pulled =
        byChoices(
            ways(
                railway.withTrains(List.of(with(train, "dynamics", Optional.of(same)))), Map.of()));
    Map<List<Object>, List<Step>> constant = byChoices(ways(railway, Map.of()));
    assertThat(pulled.keySet()).isEqualTo(constant.keySet());
    constant.forEach(
        (choices, way) ->
            assertThat(Ways.time(pulled.get(choices), Map.of()).toDouble())
                .isCloseTo(Ways.time(way, Map.of()).toDouble(), within(0.03)));
  }

  private static List<List<Step>> ways(Railway railway, Map<String, Rational> values) {
    return Ways.of(Lowering.graphOf(railway, railway.trains().get(0)), values);
  }

  private static Map<List<Object>, List<Step>> byChoices(List<List<Step>> ways) {
    return ways.stream().collect(Collectors.toMap(HillPropertiesTest::choicesOf, way -> way));
  }

  private static List<Object> choicesOf(List<Step> way) {
    return way.stream()
        .<Object>map(step -> List.of(step.position().orElseThrow().segments(), Ways.rests(step)))
        .toList();
  }
}
