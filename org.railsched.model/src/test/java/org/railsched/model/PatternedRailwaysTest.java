package org.railsched.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.railsched.model.testing.RailText;
import org.railsched.model.testing.RandomRailways;

/** The properties on patterns are worth only as much as those railways. */
class PatternedRailwaysTest {
  private static final JudgedSamples SAMPLES = new JudgedSamples(Samples::patterned, 120);

  @Test
  void aSeedAlwaysGivesTheSameRailway() {
    assertThat(RailText.of(RandomRailways.patterned(7)))
        .isEqualTo(RailText.of(SAMPLES.railways().get(6)));
  }

  @ParameterizedTest
  @EnumSource
  void eachConstructOccursAndMattersToTheAnswer(PatternConstruct construct) {
    JudgedSamples.Tally tally = SAMPLES.without(construct::removedFrom);
    assertThat(tally.occurs()).as("railways that have it").isGreaterThanOrEqualTo(5);
    assertThat(tally.matters()).as("answers that it changes").isGreaterThanOrEqualTo(2);
  }

  @ParameterizedTest
  @EnumSource(names = {"CHANGE", "JOURNEY", "STATED"})
  void eachKindOfCostIsSometimesPaidAndSometimesNot(Constraint.Origin origin) {
    List<Boolean> met =
        SAMPLES.wishesMet(
            wish ->
                wish.aim().origin() == origin
                    && (origin != Constraint.Origin.STATED || PatternConstruct.recurs(wish.aim())));
    assertThat(Collections.frequency(met, true)).as("met").isGreaterThanOrEqualTo(3);
    assertThat(Collections.frequency(met, false)).as("paid for").isGreaterThanOrEqualTo(3);
  }
}
