package org.railsched.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.railsched.model.Railway;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Schedule;

/** Places, runs, wishes and acceleration, in each format. */
class TimetablesTest {
  private static final String BRANCH =
      """
      network n {
        segment a duration 5min 10s segment halt duration 20s
        segment b duration 4min segment bay duration 30s
        boundary J joins a node p joins a | halt node q joins halt | b node r joins b | bay
        buffer end joins bay
        place Linden on halt place Harbour on bay
      }
      train local {
        connection J depart = 06:00 -> Linden depart = 06:07:30 -> Harbour depart = 06:20 reverse
          -> Linden arrive = 06:24:50 depart = 06:24:50 -> J
        runs 2 every 30min
      }
      """;

  @Test
  void aServiceHasOneColumnInEachDirection() throws Exception {
    Railway railway = ReportSamples.model(BRANCH);
    assertThat(TextAnswer.of(railway, ReportSamples.solve(railway)))
        .contains(
            """
                                 local
              J        dep       06:00
              Linden   arr       06:05
                       dep       06:07
              Harbour  arr       06:12
                       runs          2
                       every     30min
                       last dep  06:30

                                   local
              Harbour  dep         06:20
              Linden   dep       (06:24)
              J        arr         06:30
            """,
            "rounded down to the minute",
            "in brackets")
        .doesNotContain("next segment");
  }

  @Test
  void aSpreadsheetGetsEveryRun() throws Exception {
    Railway railway = ReportSamples.model(BRANCH);
    Verdict verdict = ReportSamples.solve(railway);
    assertThat(CsvTimetable.byPlaces(railway, verdict).lines())
        .containsExactly(
            "place,event,local[1],local[2]",
            "J,dep,06:00,06:30",
            "Linden,arr,06:05,06:35",
            "Linden,dep,06:07,06:37",
            "Harbour,arr,06:12,06:42",
            "",
            "place,event,local[1],local[2]",
            "Harbour,dep,06:20,06:50",
            "Linden,dep,'(06:24),'(06:54)",
            "J,arr,06:30,07:00");
    assertThat(CsvTimetable.of(railway, verdict).lines())
        .containsSequence(
            "local,p,06:35:10,06:35:10,halt,,2,",
            "local,,06:35:30,06:37:30,halt,,2,Linden",
            "local,q,06:37:30,06:37:30,b,,2,");
  }

  @Test
  void jsonHasRunsAndStops() throws Exception {
    Railway railway = ReportSamples.model(BRANCH);
    JsonObject second =
        firstSchedule(railway, ReportSamples.solve(railway))
            .getAsJsonArray("trains")
            .get(1)
            .getAsJsonObject();
    assertThat(second.get("run").getAsInt()).isEqualTo(2);
    assertThat(second.get("stops"))
        .isEqualTo(
            JsonParser.parseString(
                """
                [{place: Linden, segment: halt, arrival: '23730', departure: '23850'},
                 {place: Harbour, segment: bay, arrival: '24120', departure: '24600'},
                 {place: Linden, segment: halt, arrival: '24890', departure: '24890'}]
                """));
  }

  @Test
  void theTracksOfALineGoByTheirNumbers() throws Exception {
    Railway railway =
        ReportSamples.model(
            """
            line l speed 60km/h { boundary A at 0km station Linden at 5km tracks 2 boundary B at 9km }
            train x { connection A depart = 08:00 -> Linden stop 1min -> B avoid "Linden 1" }
            """);
    assertThat(CsvTimetable.byPlaces(railway, ReportSamples.solve(railway)))
        .contains("Linden,track,2\r\n");
  }

  @Test
  void aShortStopDoesNotEndBeforeItBegins() throws Exception {
    Railway railway = ReportSamples.model(BRANCH.replace("06:07:30", "06:05:50"));
    assertThat(CsvTimetable.byPlaces(railway, ReportSamples.solve(railway)))
        .contains("Linden,arr,06:05,", "Linden,dep,06:05,");
  }

  @Test
  void aMissedWishHasItsAmountAndItsCost() throws Exception {
    Railway railway =
        ReportSamples.oneTrain(
            "prefer early: arrival(x, B) <= 4 weight 3\nprefer departure(x, A) <= 1");
    Verdict verdict = ReportSamples.solve(railway);
    assertThat(TextAnswer.of(railway, verdict))
        .endsWith(
            """
            1 of 2 wishes is missed, at a cost of 6. No timetable costs less.
              train  is      at  cost  wish
              x      2 late  B      6  model.rail:3  prefer early: arrival(x, B) <= 4
            """);
    assertThat(firstSchedule(railway, verdict).get("cost").getAsString()).isEqualTo("6");

    Schedule found = verdict.schedules().get(0);
    Schedule unproved =
        new Schedule(found.valuation(), found.runs(), found.cost(), Optional.of(Rational.ONE));
    Verdict stopped = Verdict.complete(verdict.region(), List.of(unproved));
    assertThat(TextAnswer.of(railway, stopped))
        .contains("may exist, but none below 1.")
        .doesNotContain("costs less");
    String stop =
        "Stopped before the least cost was proved: the timetable costs 6, and none can cost less than 1.";
    assertThat(stopped.endedEarly()).isTrue();
    assertThat(TextAnswer.of(railway, stopped)).startsWith(stop);
    assertThat(TextAnswer.summary(railway, stopped)).isEqualTo("A schedule exists. " + stop);
    assertThat(verdict.endedEarly()).isFalse();
    assertThat(TextAnswer.summary(railway, verdict)).isEqualTo("A schedule exists.");
    assertThat(firstSchedule(railway, stopped).get("costBound").getAsString()).isEqualTo("1");
  }

  @Test
  void anUnknownSpeedIsRoundedToTheSafeSideInTextAlone() throws Exception {
    Railway railway = ReportSamples.resource("unknown-speed").fix(Map.of("T", Rational.of(390)));
    Verdict verdict = ReportSamples.solve(railway);
    assertThat(TextAnswer.of(railway, verdict))
        .contains(
            "a schedule exists when\n  v >= 80.2km/h\n",
            "80.2km/h <= v <= 160km/h",
            "up to 1s too long");
    assertThat(verdict.region().contains(Map.of("1/v", Rational.of(36, 802)))).isTrue();
    assertThat(verdict.region().contains(Map.of("1/v", Rational.of(36, 801)))).isFalse();
    assertThat(JsonAnswer.of(railway, verdict))
        .contains("\"accuracy\": \"1\"")
        .doesNotContain("\"18/401\"");
  }

  @Test
  void aCurvedEdgeIsGivenByExamplesThatWork() throws Exception {
    Railway railway = ReportSamples.resource("unknown-speed");
    Verdict verdict = ReportSamples.solve(railway);
    assertThat(TextAnswer.of(railway, verdict))
        .contains("v = 40km/h:   T >= 10min 43s", "v = 160km/h:  T >= 5min 32s")
        .doesNotContain("cases", "/v");
    Rational pace = Rational.of(36, 400);
    assertThat(verdict.region().contains(Map.of("1/v", pace, "T", Rational.of(643)))).isTrue();
    assertThat(verdict.region().contains(Map.of("1/v", pace, "T", Rational.of(642)))).isFalse();
  }

  private static JsonObject firstSchedule(Railway railway, Verdict verdict) {
    JsonObject result = JsonParser.parseString(JsonAnswer.of(railway, verdict)).getAsJsonObject();
    return result.getAsJsonArray("schedules").get(0).getAsJsonObject();
  }
}
