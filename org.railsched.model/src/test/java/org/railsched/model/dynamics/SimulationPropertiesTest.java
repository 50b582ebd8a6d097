package org.railsched.model.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import net.jqwik.api.statistics.Statistics;
import org.railsched.model.Railway;
import org.railsched.model.Slack;
import org.railsched.model.dynamics.RandomLine.Unknown;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.Lowering;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.StepGraph;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.Seeds;
import org.railsched.model.testing.steps.Ways;

/** The lowered times of random lines against those of a {@link SimulatedDriver}. */
class SimulationPropertiesTest {
  /** How far the simulation's own times may be off. */
  private static final double NOISE = 0.02;

  @Data
  List<Tuple.Tuple1<Long>> manySeeds() {
    return Seeds.first(80);
  }

  @Data
  List<Tuple.Tuple1<Long>> fewSeeds() {
    return Seeds.first(20);
  }

  @Property(tries = Seeds.ALL)
  @FromData("manySeeds")
  void knownSpeedsAreWithinATenthOfASecond(@ForAll long seed) {
    RandomLine line = compare(seed, Unknown.NONE, 0.1);
    count("reverses", !line.railway().trains().get(0).reversals().isEmpty());
    count("has choices", line.choices() > 3);
  }

  @Property(tries = Seeds.ALL)
  @FromData("fewSeeds")
  void anUnknownTopSpeedIsWithinASecondAndNeedsNoConditions(@ForAll long seed) {
    StepGraph graph = graph(compare(seed, Unknown.TOP_SPEED, 1).railway());
    assertTrue(graph.steps().stream().allMatch(step -> step.condition().rows().isEmpty()));
    count("curved", graph.steps().stream().anyMatch(step -> step.least().terms().size() > 2));
  }

  @Property(tries = Seeds.ALL)
  @FromData("fewSeeds")
  void unknownLimitsAreWithinASecond(@ForAll long seed) {
    StepGraph graph = graph(compare(seed, Unknown.LIMITS, 1).railway());
    count(
        "not convex", graph.steps().stream().anyMatch(step -> !step.condition().rows().isEmpty()));
  }

  private static void count(String label, boolean hit) {
    Statistics.label(label).collect(hit);
    Statistics.label(label).coverage(cover -> cover.check(true).percentage(share -> share >= 10));
  }

  private static StepGraph graph(Railway railway) {
    return Lowering.graphOf(railway, railway.trains().get(0));
  }

  private static RandomLine compare(long seed, Unknown unknown, double tolerance) {
    Dice dice = new Dice(seed);
    RandomLine line = RandomLine.of(dice, unknown, Slack.NONE);
    StepGraph graph = graph(line.railway());
    for (int round = 0; round < (unknown == Unknown.NONE ? 1 : 4); round++) {
      Map<String, Rational> valuation = line.valuation(dice);
      List<List<Step>> ways = Ways.of(graph, valuation);
      Set<List<Object>> distinct = new HashSet<>();
      ways.forEach(
          way ->
              distinct.add(
                  way.stream()
                      .<Object>map(step -> List.of(step.position(), Ways.rests(step)))
                      .toList()));
      assertEquals(line.choices(), ways.size(), "ways");
      assertEquals(line.choices(), distinct.size(), "different ways");
      for (int i = 0; i < 2; i++) {
        for (SimulatedRun.Passing at :
            SimulatedRun.of(line.railway(), dice.pick(ways), valuation, 1)
                .orElseThrow()
                .passings()) {
          double excess = at.lowered() - at.simulated();
          assertTrue(excess > -NOISE && excess < tolerance + NOISE, at + " at " + valuation);
        }
      }
    }
    return line;
  }
}
