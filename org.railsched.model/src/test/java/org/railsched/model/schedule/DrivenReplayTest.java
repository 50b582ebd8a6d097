package org.railsched.model.schedule;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railsched.model.testing.Records.with;
import static org.railsched.model.testing.TestLine.NO_LIMIT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.railsched.model.Block;
import org.railsched.model.Dynamics;
import org.railsched.model.Forces;
import org.railsched.model.Gradient;
import org.railsched.model.Margins;
import org.railsched.model.Network;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.Slack;
import org.railsched.model.Source;
import org.railsched.model.TrackResource;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.testing.Records;
import org.railsched.model.testing.TestLine;

/**
 * Runs worked out by hand. The train has no length and runs at 20 m/s. To stop takes it 40 s and
 * 400 m, and so does a start.
 */
class DrivenReplayTest {
  private static final Dynamics RATES = TestLine.rates("0.5", "0.5");

  private static Dynamics forces(int economy) {
    return new Dynamics(
        Optional.empty(),
        RATES.braking(),
        Optional.of(
            new Forces(
                Rational.of(100_000),
                Rational.ZERO,
                List.of(new Forces.Effort(Rational.ZERO, Rational.of(50_000))),
                Optional.empty(),
                Forces.Resistance.NONE,
                Rational.ONE,
                Rational.ZERO,
                Rational.of(economy, 100))));
  }

  private static Railway line(Dynamics dynamics, Slack slack, int... lengths) {
    TestLine line = new TestLine();
    for (int i = 0; i < lengths.length; i++) {
      line.section(TestLine.track("s" + i, lengths[i], NO_LIMIT));
    }
    return line.train("W E", 0, TestLine.limit(20), dynamics, slack).railway();
  }

  private static Slack slack(int seconds) {
    return new Slack.Fixed(LinearExpression.of(seconds));
  }

  private static Railway changed(Railway line, String segment, String property, Object value) {
    return Records.withEach(
        line,
        Segment.class,
        each -> each.name().equals(segment) ? with(each, property, value) : each);
  }

  /** With these seconds on each segment. */
  private static Schedule run(double... seconds) {
    List<Schedule.Call> calls = new ArrayList<>();
    Optional<Rational> now = Optional.of(Rational.ZERO);
    for (int i = 0; i < seconds.length; i++) {
      calls.add(
          new Schedule.Call(
              i == 0 ? "W" : "n" + i, i == 0 ? Optional.empty() : now, now, Optional.of("s" + i)));
      now = now.map(Rational.of(Math.round(seconds[i] * 10_000), 10_000)::plus);
    }
    calls.add(new Schedule.Call("E", now, Optional.empty(), Optional.empty()));
    return new Schedule(Map.of(), List.of(new Schedule.Run("t0", calls)));
  }

  private static List<String> faults(Railway railway, double... seconds) {
    return Replay.of(railway, run(seconds)).violations().stream().map(Violation::message).toList();
  }

  @Test
  void aTrainThatWaitsAtASignalStartsFromRest() {
    Railway line = line(RATES, Slack.UNLIMITED, 600, 600);
    assertThat(faults(line, 500, 50)).isEmpty();
    assertThat(faults(line, 500, 30))
        .containsExactly("train t0 takes 30 on segment s1, but needs 50");
  }

  /** It brakes to 10 m/s over 300 m, and regains its speed. */
  @Test
  void itLosesOnlyWhatBrakingAndPullingTake() {
    Railway line = line(RATES, slack(30), 600, 600);
    assertThat(faults(line, 40, 30)).isEmpty();
    assertThat(faults(line, 41, 30))
        .containsExactly(
            "train t0 takes 41 on segment s0, but needs only 30, and cannot lose that much there without a stop");
    assertThat(faults(line(RATES, slack(30), 800, 600), 70, 30)).isEmpty();
  }

  @Test
  void aStopAndAStartComeOutOfTheSlack() {
    assertThat(faults(line(RATES, slack(45), 600, 600), 55, 50)).isEmpty();
    assertThat(faults(line(RATES, slack(45), 600, 600), 56, 50)).isNotEmpty();
    assertThat(faults(line(RATES, slack(39), 600, 600), 50, 50)).isNotEmpty();
  }

  @Test
  void thereIsNoSignalWithinABlock() {
    Railway line = line(RATES, Slack.UNLIMITED, 600, 600);
    Network track = line.network();
    List<Block> blocks = List.of(new Block("k", List.of("s0", "s1"), Source.NONE));
    Network joined = new Network(track.segments(), track.nodes(), Map.of(), List.of(), blocks);
    assertThat(faults(with(line, "network", joined), 500, 50)).isNotEmpty();
  }

  @Test
  void aMoveMayBorrowWhatRoundingGaveAnEarlierOne() {
    Railway line = line(RATES, Slack.NONE, 600, 600);
    assertThat(faults(line, 30.0009, 29.9991)).isEmpty();
    assertThat(faults(line, 29.9991, 30.0009)).isNotEmpty();
    assertThat(faults(line, 30.002, 29.998)).isNotEmpty();
  }

  /** On 60 permil it loses 0.0884 m/s², so its speed lasts for 2,262 m. */
  @Test
  void aTrainStallsOnAClimbThatIsTooLong() {
    Optional<Gradient> climb = Optional.of(new Gradient(Rational.of(60, 1000), "n1"));
    Railway brief = changed(line(forces(0), Slack.NONE, 600, 2000), "s1", "gradient", climb);
    assertThat(faults(brief, 30, 149.3)).isEmpty();
    assertThat(faults(brief, 30, 149.1)).isNotEmpty();
    assertThat(
            faults(
                changed(line(forces(0), Slack.NONE, 600, 2300), "s1", "gradient", climb), 30, 900))
        .containsExactly("train t0 would stall on segment s1");
  }

  @Test
  void economyBoundsTheWholeLeg() {
    Railway line = line(forces(20), Slack.NONE, 2000, 2000);
    assertThat(faults(line, 135, 105)).isEmpty();
    assertThat(faults(line, 135, 106)).singleElement().asString().endsWith("its economy allows");
    assertThat(faults(line, 135, 99)).singleElement().asString().endsWith("but needs 100");
  }

  @Test
  void aSlowMoveCannotLieBesideOneAtFullSpeed() {
    Railway line = line(forces(20), Slack.NONE, 2000, 100, 100, 100, 2000);
    assertThat(faults(line, 110, 8, 8, 8, 110)).isEmpty();
    assertThat(faults(line, 110, 8, 8, 5, 110)).isNotEmpty();
    assertThat(faults(line, 110, 5, 8, 8, 110)).isNotEmpty();
  }

  private static List<Rational> blocked(
      Railway line, Margins.Approach approach, double... seconds) {
    Margins margins =
        new Margins(LinearExpression.ZERO, LinearExpression.ZERO, approach, Rational.of(100));
    return new Roster(changed(line, "s1", "margins", margins), run(seconds))
        .uses().stream()
            .filter(use -> use.resource().equals(TrackResource.segment("s1")))
            .flatMap(use -> List.of(use.from(), use.until()).stream())
            .toList();
  }

  @Test
  void approachAndOverlapEndWhereTheTrainIsAtRest() {
    Railway line = line(RATES, Slack.UNLIMITED, 600, 600, 600);
    Margins.Approach distant = new Margins.Approach(Rational.of(1000), false);
    assertThat(blocked(line, Margins.Approach.BRAKING, 30, 30, 30))
        .containsExactly(Rational.of(10), Rational.of(65));
    assertThat(blocked(line, distant, 30, 30, 30)).containsExactly(Rational.ZERO, Rational.of(65));
    assertThat(blocked(line, distant, 500, 50, 30))
        .containsExactly(Rational.of(500), Rational.of(555));
    assertThat(blocked(line, distant, 30, 500, 50))
        .containsExactly(Rational.ZERO, Rational.of(550));
  }

  /** There are 2^100 ways to read it. */
  @Test
  void aTrainMayBeHeldAtEachOfAHundredSignals() {
    int[] lengths = new int[101];
    double[] seconds = new double[lengths.length];
    Arrays.fill(lengths, 1000);
    Arrays.fill(seconds, 200);
    Railway line = line(forces(0), Slack.UNLIMITED, lengths);
    assertThat(faults(line, seconds)).isEmpty();
    seconds[100] = 49;
    assertThat(faults(line, seconds)).singleElement().asString().contains("on segment s100");
  }
}
