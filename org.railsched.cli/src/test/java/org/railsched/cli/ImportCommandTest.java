package org.railsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
  private static final Path STATION = Run.ROOT.resolve("examples/millbrook.railml");

  @TempDir Path folder;

  @Test
  void theNetworkGoesToStandardOutputAndWarningsToStandardError() {
    Run run = Run.of("import", STATION);
    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).contains("network millbrook {").doesNotContain("warning");
    assertThat(run.err()).contains("warning: left out: 1 levelCrossing");
  }

  @Test
  void aTrainRunsAcrossWhatIsWritten() throws IOException {
    Run run = Run.of("import", STATION, "--output", folder.resolve("station.rail"));
    assertThat(run.out()).startsWith("Wrote ").contains("11 segments");
    Path model =
        Files.writeString(
            folder.resolve("goods.rail"),
            """
            import "station.rail"
            parameter t
            train goods { connection West -> Sawmill }
            constraint arrival(goods, Sawmill) <= t
            """);
    // 2000m at 120km/h, 620m at 60km/h and 300m at 25km/h take 140.4s.
    Run solved = Run.of("solve", model, "--minimize", "t", "--format", "json");
    assertThat(solved.json().getAsJsonObject("optimum").get("value").getAsString())
        .isEqualTo("702/5");
  }

  @Test
  void aRefusalLeavesTheOutputAsItWas() throws IOException {
    String broken = Files.readString(STATION).replace("\"incoming\"", "\"unknown\"");
    Path output = Files.writeString(folder.resolve("station.rail"), "// mine");
    Run run =
        Run.of("import", Files.writeString(folder.resolve("x.xml"), broken), "--output", output);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("x.xml:14:", "switch \"sw2\"");
    assertThat(output).hasContent("// mine");
  }

  @Test
  void aFileOfNoKnownFormatIsToldWhichThereAre() throws IOException {
    Run run = Run.of("import", Files.writeString(folder.resolve("notes.txt"), "Ash to Birch"));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("notes.txt", "railML, GTFS, and OpenStreetMap");
  }

  @Test
  void importedRollingStockRunsOnImportedTrack() throws IOException {
    Path stock = Run.ROOT.resolve("examples/quarry-train.yaml");
    assertThat(Run.of("import", stock, "-o", folder.resolve("stock.rail")).out())
        .contains("1 type of train");
    Run.of("import", STATION, "-o", folder.resolve("station.rail"));
    Path model =
        Files.writeString(
            folder.resolve("goods.rail"),
            """
            import "station.rail"
            import "stock.rail"
            train goods { type stone  connection West -> Millbrook stop 1min -> East }
            """);
    Run solved = Run.of("solve", model, "--format", "json");
    assertThat(solved.exitCode()).isZero();
    assertThat(solved.out()).contains("\"energy\"");
    assertThat(Run.of("import", stock, "--both-ways").err()).contains("is read as rolling stock");
  }

  @Test
  void theInputIsNeverOverwritten() throws IOException {
    Path copy = Files.copy(STATION, folder.resolve("station.xml"));
    assertThat(Run.of("import", copy, "--output", copy).exitCode()).isEqualTo(2);
    assertThat(copy).hasSameBinaryContentAs(STATION);
  }

  @Test
  void aMissingFolderIsReported() {
    Run run = Run.of("import", STATION, "--output", folder.resolve("none/station.rail"));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("its folder does not exist");
  }

  @Test
  void aTrainStopsAtAPlatformByItsOwnName() throws IOException {
    Run.of("import", STATION, "--output", folder.resolve("station.rail"));
    Path model =
        Files.writeString(
            folder.resolve("local.rail"),
            """
            import "station.rail"
            parameter t
            train local { connection West -> "Millbrook 2" -> East }
            constraint wait(local, "Millbrook 2") >= 1min
            constraint arrival(local, East) <= t
            """);
    // 3200m at 120km/h, 1820m at 60km/h and the stop take 265.2s.
    Run solved = Run.of("solve", model, "--minimize", "t", "--format", "json");
    assertThat(solved.json().getAsJsonObject("optimum").get("value").getAsString())
        .isEqualTo("1326/5");
  }

  @Test
  void theContentTellsTheFormatAndItsOptions() throws IOException {
    Path map = Files.copy(Run.ROOT.resolve("examples/birch.osm"), folder.resolve("map.xml"));
    assertThat(Run.of("import", "--between", "Ash", "Cedar", map, "--via", "Birch").out())
        .contains("OpenStreetMap contributors", "place Birch on")
        .doesNotContain("spur");
    assertThat(Run.of("import", map, "--via", "Birch").exitCode()).isEqualTo(2);
    assertThat(Run.of("import", STATION, "--both-ways").err())
        .contains("--both-ways is for OpenStreetMap");
  }
}
