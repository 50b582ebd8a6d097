package org.railsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What a line stands for is true of a railway. Each figure is worked out from the kilometres: at
 * 20m/s a train needs 500s from A to B, of which 480s are on the 9,600m between their tracks.
 */
class LineMeaningTest {
  private static final String RUN = "train t { connection A depart = 0 -> B arrive <= x }";
  private static final String FIRST = "train t { connection A depart = 0 -> B slack unlimited }\n";

  @TempDir Path folder;

  private static String line(String heading, String between) {
    return "line l speed 20m/s %s { station A at 0km %s station B at 10km }\n"
        .formatted(heading, between);
  }

  private Run solve(String model, String value) throws IOException {
    Path file = Files.writeString(folder.resolve("line.rail"), "parameter x\n" + model);
    return Run.of("solve", file, "--set", "x=" + value);
  }

  private void assertLeast(int seconds, String model) throws IOException {
    Run enough = solve(model, seconds + "s");
    assertThat(enough.exitCode()).as("%s%n%s", model, enough).isZero();
    Run less = solve(model, (seconds - 1) + ".99s");
    assertThat(less.exitCode()).as("%s%n%s", model, less).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({
    "'', '', 500",
    "double track, halt M at 3km signal at 7km, 500",
    "'', limit 10m/s from 2km to 4km, 600",
    "'', halt M at 3km limit 10m/s from 4km to 2km, 600",
    "'', section speed 10m/s, 1000",
    "'', section duration 10min, 620",
    "'', section duration 10min signal at 1km signal at 4km, 620"
  })
  void aRunTakesWhatItsKilometresSay(String heading, String between, int seconds)
      throws IOException {
    assertLeast(seconds, line(heading, between) + RUN);
  }

  @Test
  void kilometresMayFall() throws IOException {
    assertLeast(
        600,
        "line l speed 20m/s { station A at 30km limit 10m/s from 22km to 24km station B at 20km }"
            + RUN);
  }

  @ParameterizedTest
  @CsvSource({
    "'', '', 480",
    "'', halt M at 5km, 480",
    "double track, halt M at 5km limit 20m/s from 1km to 2km, 480",
    "'', signal at 5km, 240",
    "double track, signal at 5km, 240",
    "double track, halt M at 5km signal at 5km, 245",
    "setup 30s release 10s, halt M at 2km signal at 5km, 280"
  })
  void onlySignalsLetATrainFollowSooner(String heading, String between, int seconds)
      throws IOException {
    assertLeast(
        seconds,
        line(heading, between)
            + "train t { connection A depart = 0 -> B }"
            + "train u { connection A depart >= 1s depart <= x -> B }");
  }

  @ParameterizedTest
  @CsvSource({
    "'', '', 980",
    "'', halt M at 5km, 980",
    "'', signal at 3km halt M at 5km signal at 5km signal at 7km, 980",
    "'', station M at 5km tracks 1, 980",
    "'', station M at 5km, 500",
    "double track setup 30s release 10s, station M at 5km, 500"
  })
  void opposingTrainsMeetOnlyWhereThereAreTwoTracks(String heading, String between, int seconds)
      throws IOException {
    assertLeast(
        seconds,
        line(heading, between)
            + FIRST
            + "train u { connection B depart >= 0 -> A arrive <= x slack unlimited }");
  }

  @Test
  void longTrainsCrossOnlyInALoopThatHoldsThem() throws IOException {
    String model =
        """
        line l speed 20m/s { boundary A at 0km station M at 5km length %s boundary B at 10km }
        train t { length 600m connection A depart = 0 -> M -> B }
        train u { length 600m connection B depart = 0 -> M -> A arrive <= x }
        """;
    assertThat(solve(model.formatted("600m"), "1h").exitCode()).isZero();
    assertThat(solve(model.formatted("599m"), "1h").exitCode()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "boundary C at 20km", "section single track station C at 20km"})
  void aTrainTurnsRoundOntoTheRightLine(String beyond) throws IOException {
    String model =
        "line l double track speed 20m/s { station A at 0km station B at 10km "
            + beyond
            + " } train t { connection A depart = 0 -> B reverse -> A arrive <= x }";
    assertLeast(1020, model);
    assertLeast(1500, model + " closure c on \"B to A\" from 0 to 1000s");
    assertLeast(1020, model + " closure c on \"A to B\" from 480s to 1h");
  }

  @Test
  void everyTrackOfATerminusCanBeReached() throws IOException {
    assertLeast(
        1020,
        line("double track", "")
            + "train t { connection A depart = 0 -> B reverse -> A arrive <= x avoid \"B 1\", \"A 2\" }");
  }

  @ParameterizedTest
  @CsvSource({
    "'', '', A, B",
    "double track, towards B, A, B",
    "'', towards A, B, A",
    "double track, towards A, B, A"
  })
  void aBranchLeavesByTheEndThatIsNamed(
      String heading, String towards, String through, String other) throws IOException {
    String lines =
        "line b speed 20m/s %s { junction M at 0km %s station C at 3km }"
                .formatted(heading, towards)
            + line("double track", "station M at 5km");
    String train = "train t { connection %s depart = 0 -> %s -> %s arrive <= x }";
    assertLeast(400, lines + train.formatted(through, "M", "C"));
    assertLeast(400, lines + train.formatted("C", "M", through));
    assertLeast(420, lines + train.formatted(other, "M reverse", "C"));
    assertThat(solve(lines + train.formatted(other, "M", "C"), "1h").err()).contains("[no-route]");
  }

  @Test
  void plainTrackGoesOnFromANode() throws IOException {
    assertLeast(
        550,
        """
        line l double track speed 20m/s { station A at 0km node N at 10km joins spur }
        network n { segment spur duration 1min boundary B joins spur }
        """
            + RUN);
  }

  @Test
  void runningTimesNeedNoSpeeds() throws IOException {
    String line =
        "line l double track { station A at 0km section duration 2min halt M at 3km section duration 3min signal at 4km station B at 10km }";
    assertLeast(300, line + RUN);
    assertLeast(420, line + RUN.replace("}", "segment \"M - B\" duration 5min }"));
    assertLeast(1000, line + RUN.replace("}", "segment \"B - A\" duration 1000s }"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"A - B\"", "\"B - A\"", "\"B to A\"", "\"M to A (1)\""})
  void aClosureOfSingleTrackStopsBothDirections(String part) throws IOException {
    assertLeast(
        1500,
        line("", "signal at 2km halt M at 5km")
            + "train t { connection A -> B arrive <= x } closure c on "
            + part
            + " from 0 to 1000s");
  }

  @ParameterizedTest
  @CsvSource({
    "double track, '', '', 1500",
    "double track reversible, '', '', 500",
    "double track reversible, halt M at 5km signal at 3km, '', 500",
    // 100m at 5m/s over each of two crossovers takes 15s longer than at 20m/s.
    "double track reversible speed 5m/s, '', 'length 100m avoid \"A 2\", \"B 2\"', 530",
    "double track reversible, '', 'segment \"A to B\" duration 600s', 620"
  })
  void aTrainPassesAClosureOnTheWrongLine(String heading, String between, String train, int seconds)
      throws IOException {
    assertLeast(
        seconds,
        line(heading, between)
            + "closure c on \"A to B\" from 0 to 1000s train t { connection A -> B arrive <= x "
            + train
            + " }");
  }

  @ParameterizedTest
  @CsvSource({"'', 980", "signal at 3km halt M at 5km signal at 7km, 980", "station M at 5km, 500"})
  void opposingTrainsMeetOnOneLineOnlyAtAStation(String between, int seconds) throws IOException {
    assertLeast(
        seconds,
        line("double track reversible", between)
            + "closure c on %s from 0 to 1h "
                .formatted(between.startsWith("station") ? "\"A to M\", \"M to B\"" : "\"A to B\"")
            + "train t { connection A depart = 0 -> B }"
            + "train u { connection B -> A arrive <= x slack unlimited }");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\"A to B\"", "\"B to A\""})
  void trainsFollowEachOtherOnEitherLine(String closed) throws IOException {
    assertLeast(
        240,
        line("double track reversible", "signal at 5km")
            + "closure c on %s from 0 to 1h".formatted(closed)
            + " train t { connection A depart = 0 -> B } train u { connection A depart >= 1s depart <= x -> B }");
  }

  @ParameterizedTest
  @CsvSource({"0, 1500", "1, 500"})
  void oneDirectionIsClosedAloneOnlyWhereTheSecondTrackIsBuilt(int built, int seconds)
      throws IOException {
    assertLeast(
        seconds,
        line("", "section double track if second")
            + "option second constraint second = "
            + built
            + " closure c on \"B to A\" from 0 to 1000s train t { connection A -> B arrive <= x }");
  }

  /** The main train is on the points from 250s to 260s, and the other would be from 250s on. */
  @ParameterizedTest
  @CsvSource({
    "'', '', 530",
    "'', flyover, 520",
    "double track, '', 530",
    "double track, flyover, 520"
  })
  void aFlyoverSparesABranchTrainTheCrossing(String heading, String flyover, int seconds)
      throws IOException {
    assertLeast(
        seconds,
        line("double track", "station M at 5km")
            + "line b speed 20m/s %s { junction M at 0km towards B %s station C at 5.2km }"
                .formatted(heading, flyover)
            + " train t { length 200m connection A depart = 0 -> M -> B }"
            + " train u { length 100m connection C depart >= 10s -> M -> A arrive <= x } constraint departure(t, M) <= 250s");
  }

  @Test
  void timesMayBeUnknown() throws IOException {
    assertLeast(
        40,
        line("", "section duration 10min - x")
            + "train t { connection A depart = 0 -> B arrive <= 580s }");
  }
}
