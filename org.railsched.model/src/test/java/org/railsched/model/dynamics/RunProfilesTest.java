package org.railsched.model.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.railsched.model.dynamics.SpeedProfile.Action.ACCELERATING;
import static org.railsched.model.dynamics.SpeedProfile.Action.BRAKING;
import static org.railsched.model.dynamics.SpeedProfile.Action.CRUISING;
import static org.railsched.model.dynamics.SpeedProfile.Action.WAITING;
import static org.railsched.model.testing.TestLine.NO_LIMIT;
import static org.railsched.model.testing.TestLine.limit;
import static org.railsched.model.testing.TestLine.rates;
import static org.railsched.model.testing.TestLine.track;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.railsched.model.Railway;
import org.railsched.model.Slack;
import org.railsched.model.dynamics.SpeedProfile.Action;
import org.railsched.model.dynamics.SpeedProfile.Moment;
import org.railsched.model.dynamics.SpeedProfile.Phase;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.Lowering;
import org.railsched.model.lowering.RunProfiles;
import org.railsched.model.operations.Step;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.testing.TestLine;
import org.railsched.model.testing.steps.Ways;

class RunProfilesTest {
  private static final Map<String, Rational> AT_20 = Map.of("1/v", Rational.of(1, 20));

  /** The run that passes or stops at M, and takes the given time more where it may. */
  private static SpeedProfile profile(boolean stops, Slack slack, int more) {
    Railway railway =
        new TestLine()
            .unknown("v", 10, 40)
            .section(track("a", 2000, NO_LIMIT))
            .place("M", track("m", 200, NO_LIMIT))
            .section(track("b", 2000, limit(10)))
            .train("W M E", 100, limit("1", "v"), rates("0.5", "0.5"), slack)
            .railway();
    List<Step> way =
        Ways.of(Lowering.graphOf(railway, railway.trains().get(0)), AT_20).stream()
            .filter(steps -> steps.stream().anyMatch(Ways::rests) == stops)
            .findFirst()
            .orElseThrow();
    Schedule schedule =
        Ways.schedule(
            railway,
            way,
            AT_20,
            step ->
                step.least().valueAt(AT_20).plus(Rational.of(step.most().isEmpty() ? more : 0)));
    return new RunProfiles(railway, schedule.valuation())
        .profile(schedule.runs().get(0))
        .orElseThrow();
  }

  private static List<Action> actions(SpeedProfile profile) {
    List<Action> actions = new ArrayList<>();
    for (Phase phase : profile.phases()) {
      if (actions.isEmpty() || actions.get(actions.size() - 1) != phase.action()) {
        actions.add(phase.action());
      }
    }
    return actions;
  }

  @Test
  void aPassingTrainBrakesOnlyForTheLimit() {
    SpeedProfile profile = profile(false, Slack.NONE, 0);
    assertEquals(List.of(CRUISING, BRAKING, CRUISING), actions(profile));
    Phase braking = profile.phases().get(1);
    assertEquals(1800, braking.from().position(), 1e-9);
    assertEquals(20, braking.from().speed(), 1e-9);
    assertEquals(20, profile.parts().get(0).limit().orElseThrow(), 1e-9);
    assertEquals(10, profile.parts().get(profile.parts().size() - 1).limit().orElseThrow(), 1e-9);
  }

  @Test
  void aStopOfNoLengthIsToldFromPassing() {
    assertEquals(
        List.of(CRUISING, BRAKING, ACCELERATING, CRUISING), actions(profile(true, Slack.NONE, 0)));
  }

  @Test
  void slackLeavesTheProfileAlone() {
    assertEquals(
        List.of(CRUISING, BRAKING, CRUISING), actions(profile(false, Slack.UNLIMITED, 60)));
  }

  @Test
  void thePhasesJoinUpAndIncludeTheWait() {
    SpeedProfile profile = profile(true, Slack.NONE, 30);
    assertEquals(List.of(CRUISING, BRAKING, WAITING, ACCELERATING, CRUISING), actions(profile));
    Moment last = new Moment(0, 20, 0);
    for (Phase phase : profile.phases()) {
      assertEquals(last, phase.from());
      last = phase.to();
    }
    assertEquals(4100, last.position(), 1e-9);
    assertTrue(last.time() >= 365 && last.time() <= 366, last.toString());
  }

  @Test
  void aPhaseFollowsAParabola() {
    Phase phase = new Phase(ACCELERATING, new Moment(0, 0, 0), new Moment(400, 20, 40));
    assertEquals(new Moment(100, 10, 20), phase.at(0.5));
  }
}
