package org.railsched.model.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Slack;
import org.railsched.model.TrackResource;
import org.railsched.model.dynamics.RandomHills;
import org.railsched.model.dynamics.RandomLine;
import org.railsched.model.dynamics.RandomLine.Unknown;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.Lowering;
import org.railsched.model.lowering.Occupation;
import org.railsched.model.movement.UnrunnableException;
import org.railsched.model.operations.Claim;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.StepGraph;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.RailText;
import org.railsched.model.testing.RandomDistances;
import org.railsched.model.testing.Seeds;
import org.railsched.model.testing.steps.Ways;

/** The lowering against the replay, with hills, holds, economy, approaches and overlaps. */
class DrivenReplayPropertiesTest {
  private static final List<Slack> SLACKS =
      List.of(
          Slack.NONE,
          new Slack.Fixed(LinearExpression.of(7)),
          new Slack.Fixed(LinearExpression.of(100)),
          new Slack.Proportional(Rational.of(1, 2)),
          Slack.UNLIMITED);

  /** A random line, at one valuation. */
  private record Trial(Railway railway, Map<String, Rational> values, StepGraph graph) {
    @Override
    public String toString() {
      return values + " in\n" + RailText.of(railway);
    }
  }

  @Data
  List<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(40);
  }

  @Data
  List<Tuple.Tuple1<Long>> fewSeeds() {
    return Seeds.first(12);
  }

  /** Empty if the train stalls, or cannot be timed over the whole range of its unknown speed. */
  private static Optional<Trial> trial(
      Dice dice, Unknown unknown, Slack slack, boolean forces, int economy) {
    RandomLine line = RandomLine.of(dice, unknown, slack);
    Railway railway = line.railway();
    if (forces) {
      railway = RandomHills.of(railway, dice, economy);
    }
    railway = new RandomDistances(dice, railway).build();
    Map<String, Rational> values = new HashMap<>(line.valuation(dice));
    railway.parameters().stream()
        .filter(Parameter::isShare)
        .forEach(share -> values.put(share.variable(), Rational.of(dice.between(0, 50), 100)));
    try {
      return Optional.of(
          new Trial(railway, values, Lowering.graphOf(railway, railway.trains().get(0))));
    } catch (UnrunnableException refusal) {
      return Optional.empty();
    }
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void everyWayIsLegalAndBlocksEnough(@ForAll long seed) {
    Dice dice = new Dice(seed);
    Unknown unknown = seed % 4 == 0 ? dice.pick(List.of(Unknown.values())) : Unknown.NONE;
    Optional<Trial> trial = trial(dice, unknown, dice.pick(SLACKS), dice.chance(60), 0);
    Hits.count("runs", 25, trial.isPresent());
    trial.ifPresent(own -> replayWays(own, dice));
  }

  @Property(tries = Seeds.ALL)
  @FromData("fewSeeds")
  void soIsEveryDrivingThatSavesEnergy(@ForAll long seed) {
    Dice dice = new Dice(seed);
    Slack slack = dice.chance(70) ? Slack.NONE : dice.pick(SLACKS);
    Optional<Trial> trial = trial(dice, Unknown.NONE, slack, true, dice.oneOf(5, 20, 60));
    Hits.count("runs", 8, trial.isPresent());
    trial.ifPresent(own -> replayWays(own, dice));
  }

  private static void replayWays(Trial trial, Dice dice) {
    for (int i = 0; i < 6; i++) {
      List<Step> way = Ways.any(trial.graph, trial.values, dice).orElseThrow();
      int percent = dice.oneOf(0, 30, 100);
      Map<Step, Rational> taken = new HashMap<>();
      for (Step step : way) {
        Rational least = step.least().valueAt(trial.values);
        Rational most =
            step.most().map(time -> time.valueAt(trial.values)).orElse(least.plus(Rational.of(45)));
        taken.put(step, dice.chance(percent) ? most : least);
      }
      Schedule schedule = Ways.schedule(trial.railway, way, trial.values, taken::get);
      assertThat(Replay.of(trial.railway, schedule).violations())
          .as(() -> schedule + " at " + trial)
          .isEmpty();
      // Without spare time there is one way to read the run.
      boolean plain = percent == 0 && trial.railway.trains().get(0).slack().equals(Slack.NONE);
      compareBlocking(trial, schedule, claimed(trial, way, taken::get), plain);
    }
  }

  /** The start and the end of a resource's blocking times, as one span. */
  private record Blocking(double from, double until) {
    static Blocking of(Rational from, Rational until) {
      return new Blocking(from.toDouble(), until.toDouble());
    }

    Blocking and(Blocking other) {
      return new Blocking(Math.min(from, other.from), Math.max(until, other.until));
    }

    double shortOf(Blocking other) {
      return Math.max(from - other.from, other.until - until);
    }
  }

  private static Map<TrackResource, Blocking> claimed(
      Trial trial, List<Step> way, Function<Step, Rational> taken) {
    Map<TrackResource, Blocking> all = new HashMap<>();
    Rational time = Rational.ZERO;
    for (Step step : way) {
      Rational end = time.plus(taken.apply(step));
      for (Claim claim : step.claims()) {
        all.merge(
            claim.resource(),
            Blocking.of(
                time.minus(claim.setup().valueAt(trial.values)),
                end.plus(claim.release().valueAt(trial.values))),
            Blocking::and);
      }
      time = end;
    }
    return all;
  }

  private static void compareBlocking(
      Trial trial, Schedule schedule, Map<TrackResource, Blocking> claimed, boolean plain) {
    Map<TrackResource, Blocking> replayed = new HashMap<>();
    new Roster(trial.railway, schedule)
        .uses()
        .forEach(
            use ->
                replayed.merge(
                    use.resource(), Blocking.of(use.from(), use.until()), Blocking::and));
    Map<TrackResource, Blocking> shown = new HashMap<>();
    Occupation.of(trial.railway, schedule)
        .forEach(
            use ->
                shown.merge(
                    use.resource(),
                    Blocking.of(use.blockedFrom(), use.blockedUntil()),
                    Blocking::and));
    boolean known = trial.railway.parameters().stream().noneMatch(Parameter::isSpeed);
    boolean tight = plain && !trial.railway.trains().get(0).savesEnergy();
    List<String> faults = new ArrayList<>();
    claimed.forEach(
        (resource, own) -> {
          Blocking least = replayed.get(resource);
          if (own.shortOf(least) > 1e-9
              || shown.get(resource).shortOf(least) > 1e-9
              || (tight && least.shortOf(own) > (known ? 0.1 : 3))) {
            faults.add(
                "%s: lowered %s, replayed %s, shown %s"
                    .formatted(resource, own, least, shown.get(resource)));
          }
        });
    assertThat(faults).as(() -> schedule + " at " + trial).isEmpty();
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void aMoveWithForcesThatIsTooQuickOrTooSlowIsFound(@ForAll long seed) {
    Dice dice = new Dice(seed);
    Optional<Trial> trial = trial(dice, Unknown.NONE, Slack.NONE, true, 0);
    List<Step> way = trial.flatMap(own -> Ways.any(own.graph, own.values, dice)).orElse(List.of());
    Function<Step, Rational> least = step -> step.least().valueAt(trial.orElseThrow().values);
    List<Step> moving = way.stream().filter(step -> least.apply(step).signum() > 0).toList();
    if (Hits.count("moves", 25, !moving.isEmpty())) {
      Step wrong = dice.pick(moving);
      Railway railway = trial.orElseThrow().railway;
      for (Rational error : List.of(Rational.of(-1, 10), Rational.of(2))) {
        Schedule schedule =
            Ways.schedule(
                railway,
                way,
                trial.orElseThrow().values,
                step ->
                    Ways.rests(step)
                        ? Rational.ONE
                        : least.apply(step).plus(step.equals(wrong) ? error : Rational.ZERO));
        assertThat(Replay.of(railway, schedule).violations())
            .as(() -> error + " at " + wrong.position() + ", " + trial.orElseThrow())
            .isNotEmpty();
      }
    }
  }
}
