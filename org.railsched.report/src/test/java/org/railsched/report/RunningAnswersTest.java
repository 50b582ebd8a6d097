package org.railsched.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.model.Railway;
import org.railsched.model.check.Verdict;
import org.railsched.report.html.HtmlReport;

/** Energy, accuracy and supplements in each form of an answer. */
class RunningAnswersTest {
  /** To bring 360t to 20m/s takes 72MJ, which is 20kWh. At 1m/s2 the run takes 40s. */
  private static final String LINE =
      """
      network n {
        buffer y joins t  segment t length 400m speed 20m/s  node w joins t | a
        segment a length 600m speed 20m/s  boundary W joins a  place S on t
      }
      type heavy { length 100m mass 360t traction 360kN braking 1m/s2 }
      type light { length 100m acceleration 1m/s2 braking 1m/s2 }
      """;

  private static JsonObject json(Railway railway, Verdict verdict) {
    return JsonParser.parseString(JsonAnswer.of(railway, verdict)).getAsJsonObject();
  }

  @Test
  void eachRunWithForcesHasItsEnergyAndTheScheduleTheirSum() throws Exception {
    Railway railway =
        ReportSamples.model(
            LINE
                + """
                train x { type heavy runs 2 every 5min connection S depart = 0s -> W }
                train y { type heavy efficiency 64% connection S depart = 10min -> W }
                train z { type light connection S depart = 15min -> W }
                """);
    Verdict verdict = ReportSamples.solve(railway);
    JsonObject schedule =
        json(railway, verdict).getAsJsonArray("schedules").get(0).getAsJsonObject();
    assertThat(schedule.get("energy").getAsString()).isEqualTo("285/4");
    assertThat(schedule.getAsJsonArray("trains"))
        .map(run -> String.valueOf(run.getAsJsonObject().get("energy")))
        .containsExactly("\"20\"", "\"20\"", "\"125/4\"", "null");
    assertThat(
            ResultReader.read(
                "result.json", JsonAnswer.of(railway, verdict).getBytes(StandardCharsets.UTF_8)))
        .isEqualTo(verdict.schedules());
    assertThat(TextAnswer.of(railway, verdict).replaceAll(" +", " "))
        .contains(
            "up to 0.5s too long (or 0.05% if that is more), but never too short",
            "\n x 2 20.00kWh 40.00kWh\n y 1 31.25kWh 31.25kWh\n",
            "The trains draw 71.25kWh in all. Trains without a mass are not counted.");
    List<String[]> rows =
        CsvTimetable.of(railway, verdict).lines().map(row -> row.split(",", -1)).toList();
    assertThat(rows).allMatch(row -> row.length == 9);
    assertThat(rows)
        .filteredOn(row -> !row[8].isEmpty())
        .map(row -> row[1] + " " + row[8])
        .containsExactly("node energy (kWh)", "W 20.00", "W 20.00", "W 31.25");
  }

  @Test
  void endlessTrainsCountForOnePeriod() throws Exception {
    Railway railway =
        ReportSamples.model(
            LINE
                + """
                train x { type heavy runs every 10min connection S depart = :00 -> W }
                train y { type heavy runs every 30min connection S depart = :05 -> W }
                """);
    assertThat(TextAnswer.of(railway, ReportSamples.solve(railway)))
        .contains("The trains draw 80.00kWh in all, every 30min.");
  }

  @Test
  void withoutForcesNoFormSpeaksOfEnergy() throws Exception {
    Railway railway = ReportSamples.model(LINE + "train z { type light connection S -> W }");
    Verdict verdict = ReportSamples.solve(railway);
    assertThat(
            TextAnswer.of(railway, verdict)
                + JsonAnswer.of(railway, verdict)
                + CsvTimetable.of(railway, verdict))
        .doesNotContainIgnoringCase("energy")
        .doesNotContain("accuracyShare");
  }

  @ParameterizedTest
  @CsvSource({
    "light, 39.9s, true",
    "light, 39.89s, false",
    "heavy, 39.6s, true",
    "heavy, 39.4s, false"
  })
  void aNoWithinTheRoundingSaysSo(String type, String deadline, boolean within) throws Exception {
    Railway railway =
        ReportSamples.model(
            LINE
                + "train x { type %s connection S depart = 0s -> W arrive <= %s }"
                    .formatted(type, deadline));
    Verdict verdict = ReportSamples.solve(railway);
    assertThat(verdict.status()).isEqualTo(Verdict.Status.INFEASIBLE);
    assertThat(json(railway, verdict).has("withinAccuracy")).isEqualTo(within);
    assertThat(
            List.of(
                TextAnswer.of(railway, verdict),
                TextAnswer.summary(railway, verdict),
                HtmlReport.of("model", railway, verdict)))
        .allMatch(text -> text.contains("within the rounding") == within);
  }

  @Test
  void exactTimesLeaveNoDoubt() throws Exception {
    Railway railway = ReportSamples.oneTrain("constraint arrival(x, B) - departure(x, A) <= 5.99");
    assertThat(RunningAccuracy.coversTheMiss(railway, ReportSamples.solve(railway))).isFalse();
  }

  @Test
  void anUnknownSupplementIsAShareOfATime() throws Exception {
    Railway railway = ReportSamples.resource("supplement");
    assertThat(TextAnswer.of(railway, ReportSamples.solve(railway)))
        .contains("extra >= 3% and T >= 5min*extra + 5min", "3% <= extra <= 20%", "extra = 3%");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          constraint arrival(x, W) <= 41s | s <= 2.5%
          constraint arrival(x, W) <= 122/3 s | s <= 1.66% (exactly 5/3 %)
          parameter T in [07:00, 08:00] constraint arrival(x, W) + 07:00 <= T | T >= 40s*s + 07:00:40
          parameter q in [0%, 20%] constraint 2*s + 4*q <= 25% | s + 2*q <= 12.5%
          """)
  void sharesAreShownInPerCent(String more, String expected) throws Exception {
    Railway railway =
        ReportSamples.model(
            LINE
                + "parameter s in [0%, 20%] train x { type light supplement s connection S depart = 0s -> W }\n"
                + more);
    assertThat(TextAnswer.of(railway, ReportSamples.solve(railway))).contains(expected);
  }
}
