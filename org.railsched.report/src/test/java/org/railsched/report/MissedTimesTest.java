package org.railsched.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.railsched.model.Railway;

class MissedTimesTest {
  private static final String LINE =
      """
      line l double track speed 60km/h { boundary A at 0km station M at 5km boundary B at 10km }
      """;

  private static String answer(String trains) throws Exception {
    Railway railway = ReportSamples.model(LINE + trains);
    return TextAnswer.of(railway, ReportSamples.solve(railway)).replaceAll(" +", " ");
  }

  @Test
  void eachRunHasOneRowAndTheLateOnesComeFirst() throws Exception {
    assertThat(
            answer(
                """
                train x { connection A depart = 06:00 -> M -> B arrive = 06:10 runs 3 every 1h }
                train y { connection B depart = 06:00 -> A arrive = 06:10 }
                prefer arrival(y, A) >= 07:00
                prefer departure(x[2], A) <= 06:58
                prefer arrival(x[2], B) <= 07:05
                prefer departure(y, B) >= departure(x, A) + 3min
                prefer arrival(x[3], B) <= 09:00
                """))
        .endsWith(
            """
             train is at cost wish
             x[2] 5min late B 7min model.rail:6 prefer arrival(x[2], B) <= 07:05 and 1 more
             y 50min early A 50min model.rail:4 prefer arrival(y, A) >= 07:00
             x[1] and y 3min off 3min model.rail:7 prefer departure(y, B) >= departure(x, A) + 3min
            """);
  }

  @Test
  void anEndlessTrainIsLateInEveryPeriod() throws Exception {
    assertThat(
            answer(
                """
                train x { connection A depart = :07 -> B runs every 1h }
                prefer departure(x, A) = :05
                """))
        .contains("\n x 2min late A 2min ");
  }

  @Test
  void theNearestTimetableMarksTheTrainsThatItMoves() throws Exception {
    assertThat(
            answer(
                """
                train x { connection A depart = 06:00 -> B arrive <= 06:08 runs 3 every 1h }
                train y { connection B depart = 06:00 -> A }
                """))
        .contains(" x*\n", " y\n", "* marks a train");
  }
}
