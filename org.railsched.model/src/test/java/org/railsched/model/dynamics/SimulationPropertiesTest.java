package org.railsched.model.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import net.jqwik.api.statistics.Statistics;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.Slack;
import org.railsched.model.Train;
import org.railsched.model.dynamics.RandomLine.Unknown;
import org.railsched.model.dynamics.SimulatedDriver.Track;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.Lowering;
import org.railsched.model.movement.Position;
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
        simulate(line.railway(), dice.pick(ways), valuation, tolerance);
      }
    }
    return line;
  }

  /** Lays the way's tracks end to end, and drives each leg from one stop to the next. */
  private static void simulate(
      Railway railway, List<Step> way, Map<String, Rational> valuation, double tolerance) {
    Train train = railway.trains().get(0);
    double length = train.length().toDouble();
    SimulatedDriver driver =
        new SimulatedDriver(
            length,
            speed(train.pace(), valuation),
            train.dynamics().orElseThrow().acceleration().orElseThrow().toDouble(),
            train.dynamics().orElseThrow().braking().toDouble());
    List<Track> tracks = new ArrayList<>();
    List<Double> marks = new ArrayList<>();
    List<Double> lowered = new ArrayList<>();
    String front = "";
    double start = 0;
    double time = 0;
    boolean fromRest = false;
    for (int i = 0; i < way.size(); i++) {
      Position position = way.get(i).position().orElseThrow();
      boolean reversed =
          i > 0 && Ways.rests(way.get(i - 1)) && position.front().equals(Optional.of(front));
      if (position.front().isPresent() && (reversed || !position.front().get().equals(front))) {
        front = position.front().get();
        Segment segment = railway.network().segment(front);
        double metres = segment.length().orElseThrow().toDouble();
        if (i == 0 || reversed) {
          tracks.clear();
          start = i == 0 && Ways.rests(way.get(0)) ? metres : Math.min(length, metres);
        }
        double from = tracks.isEmpty() ? 0 : tracks.get(tracks.size() - 1).to();
        tracks.add(new Track(from, from + metres, speed(segment.pace(), valuation)));
      }
      time += way.get(i).least().valueAt(valuation).toDouble();
      boolean rests = Ways.rests(way.get(i));
      if (position.kind() != Position.Kind.CLEARING) {
        marks.add(tracks.get(tracks.size() - 1).to());
        lowered.add(time);
      }
      if (rests || way.get(i).isLast()) {
        double[] times = driver.drive(tracks, start, marks, fromRest, rests);
        for (int k = 0; k < times.length; k++) {
          double excess = lowered.get(k) - times[k];
          assertTrue(
              excess > -NOISE && excess < tolerance + NOISE,
              "%s s too long at %s m of %s, at %s"
                  .formatted(excess, marks.get(k), tracks, valuation));
        }
        start = marks.get(marks.size() - 1);
        marks.clear();
        lowered.clear();
        time = 0;
        fromRest = true;
      }
    }
  }

  private static double speed(Optional<LinearExpression> pace, Map<String, Rational> valuation) {
    return pace.map(value -> 1 / value.valueAt(valuation).toDouble()).orElse(1000.0);
  }
}
