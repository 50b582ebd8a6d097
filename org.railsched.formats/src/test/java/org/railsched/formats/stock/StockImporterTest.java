package org.railsched.formats.stock;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railsched.formats.importing.ImportResult;
import org.railsched.formats.importing.input.FileSample;
import org.railsched.model.Diagnostic;

class StockImporterTest {
  private static final String YAML =
      """
      schema_version: "2022.05"
      trains:
        - {id: goods, name: Goods, formation: [loco, wagon, wagon]}
      vehicles:
        - id: loco
          vehicle_type: traction unit
          length: 20
          mass: 100
          mass_traction: 60
          speed_limit: 120
          a_braking: -0.3
          rotation_mass: 1.1
          base_resistance: 3
          rolling_resistance: 1
          air_resistance: 10
          tractive_effort: [[0, 300000], [20, 300000], [40, 200000], [60, 100000], [120, 40000]]
        - id: wagon
          vehicle_type: freight
          length: 15.5
          mass: 25
          load_limit: 75
          speed_limit: 100
          rotation_mass: 1.04
          base_resistance: 1.5
          air_resistance: 4
      """;

  private static final String JSON =
      """
      {
      \t"name": "unit", "length": 80, "max_speed": 44.44444444444444, "mass": 1.5e5,
      \t"inertia_coefficient": 1.08, "const_gamma": 0.7, "base_power_class": null,
      \t"rolling_resistance": {"type":"davis", "A":1800, "B":36, "C":6.48},
      \t"effort_curves": {"default_mode": "1500V", "modes": {"1500V": {"curves": [],
      \t\t"default_curve": {"speeds": [0, 10, 50], "max_efforts": [160000, 150000.4, 0]}}}}
      }
      """;

  @TempDir Path folder;

  private Path file(String text, Charset charset) throws IOException {
    return Files.writeString(folder.resolve("stock"), text, charset);
  }

  private ImportResult convert(String text) throws IOException {
    return StockImporter.convert(file(text, StandardCharsets.UTF_8));
  }

  /** Without comments, on one line. */
  private static String types(ImportResult result) {
    assertThat(result.diagnostics()).noneMatch(Diagnostic::isError);
    return result.text().orElseThrow().replaceAll("//.*", "").replaceAll("\\s+", " ").strip();
  }

  private static List<String> codes(ImportResult result) {
    return result.diagnostics().stream().map(note -> note.code().replace("stock-", "")).toList();
  }

  private static String changed(String from, String to) {
    String text = YAML.contains(from) ? YAML : JSON;
    assertThat(text).contains(from);
    return text.replace(from, to == null ? "" : to);
  }

  @Test
  void theVehiclesOfATrainAddUp() throws IOException {
    // In units of 9.80665 N: the engine has 180 + 40 on its axles, and 1000 of air in a wind of
    // 15km/h, which is 22.5, 300 and 1000. The loaded wagons have 300, 0 and 800.
    ImportResult result = convert(YAML);
    assertThat(types(result))
        .isEqualTo(
            "type goods { length 51m speed 100km/h braking 0.3m/s2 mass 300t rotating 8%"
                + " resistance 5.32kN, 2.942kN, 17.652kN at 100km/h"
                + " traction 300kN at 0km/h, 300kN at 20km/h, 100kN at 60km/h, 40kN at 120km/h }");
    assertThat(result.diagnostics()).isEmpty();
  }

  @Test
  void coachesFeelTheWindAndBrakeHarder() throws IOException {
    // They add 18 at rest, and 240 and 100 that grow with the speed.
    String text =
        changed("freight", "passenger\n    rolling_resistance: 0.5").replace("a_braking: -0.3", "");
    assertThat(types(convert(text)))
        .contains("braking 0.375m/s2", "resistance 5.497kN, 6.276kN, 17.652kN");
  }

  @Test
  void allPoweredVehiclesPull() throws IOException {
    String helper =
        "  - {id: banker, vehicle_type: traction unit, length: 9, mass: 50, tractive_effort: [[10, 90000], [30, 50000]]}\n";
    ImportResult result = convert(changed("[loco,", "[banker, loco,") + helper);
    assertThat(types(result))
        .contains(
            "traction 390kN at 0km/h, 390kN at 10km/h, 370kN at 20km/h, 300kN at 30km/h, 150kN at 60km/h, 90kN at 120km/h");
    assertThat(codes(result))
        .containsExactly(
            "assumed-rotating", "no-resistance", "no-speed", "several-units", "short-curve");
  }

  @Test
  void withoutTrainsEachPoweredVehicleIsAType() throws IOException {
    ImportResult result = convert(YAML.substring(YAML.indexOf("vehicles:")));
    assertThat(types(result))
        .startsWith("type loco { length 20m speed 120km/h")
        .containsOnlyOnce("type ");
    assertThat(codes(result)).containsExactly("unused");
  }

  @Test
  void osrdIsInSiUnits() throws IOException {
    ImportResult result = convert(JSON);
    assertThat(types(result))
        .isEqualTo(
            "type unit { length 80m speed 160km/h braking 0.7m/s2 mass 150t rotating 8%"
                + " resistance 1.8kN, 1kN, 5kN at 100km/h traction 160kN at 0km/h, 150kN at 36km/h, 0kN at 180km/h }");
    assertThat(result.diagnostics()).isEmpty();
    assertThat(convert("[" + JSON + "," + JSON.replace("unit", "other") + "]").summary())
        .isEqualTo("2 types of train");
    assertThat(codes(convert("[" + JSON + "," + JSON + "]"))).containsExactly("duplicate");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a_braking: -0.3    |                                        | assumed-braking  | braking 0.225m/s2
          load_limit         | load_limt                              | left-out         | mass 150t
          "2022.05"          | 2031.01                                | other-version    | mass 300t
          "const_gamma": 0.7 | "gamma": {"type": "MAX", "value": 0.9} | greatest-braking | braking 0.9m/s2
          "curves": []       | "curves": [{"cond": {}}]               | other-curves     | 160kN at 0km/h
          "A":1800           | "A":0.012                              | low-resistance   | resistance 0kN
          "length": 80       | "length": 80, "startup_time": 5        | comfort          | length 80m
          """)
  void whatIsAssumedIsSaid(String from, String to, String code, String part) throws IOException {
    ImportResult result = convert(changed(from, to));
    assertThat(codes(result)).containsExactly(code);
    assertThat(types(result)).contains(part);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          mass: 25          | mass: 25,5                | number      | 20 | mass is "25,5"
          mass: 25          | mass: .nan                | number      | 20 | not a number
          mass: 25          | mass: 25000               | range       | 20 | tonnes
          mass: 25          | mass:                     | incomplete  | 17 | has no mass
          mass: 25          | length: 16                | duplicate   | 20 | length is given twice
          mass: 25          | mass: [25]                | shape       | 20 | single
          mass: 25          | <<: {mass: 25}            | syntax      | 20 | merge
          mass: 25          | mass: *heavy              | syntax      | 20 | *heavy
          mass_traction: 60 | mass_traction: 160        | range       |  9 | to 100
          1.04              | 0.04                      | range       | 23 | from 1 to 2
          id: wagon         | id: loco                  | duplicate   | 17 | line 5
          freight           | tanker                    | unsupported | 18 | "tanker"
          [loco,            | [engine,                  | reference   |  3 | "engine"
          [loco,            | [                         | no-traction |  3 | train "goods"
          [40, 200000]      | [40,5, 200000]            | shape       | 16 | a speed and a force
          [40, 200000]      | [10, 200000]              | order       | 16 | speed 10
          000]              | ]                         | range       | 16 | newtons
          trains:           | trains: [                 | syntax      |  3 | not valid YAML
          1.5e5             | 150,000                   | syntax      |  2 | no comma
          1.5e5             | 150                       | range       |  2 | kilograms
          44.44444444444444 | 250                       | range       |  2 | m/s
          [0, 10, 50]       | [0, 50]                   | shape       |  6 | 2 speeds but 3
          "1500V", "modes"  | "25kV", "modes"           | incomplete  |  5 | no 25kV
          davis             | other                     | unsupported |  4 | davis
          effort_curves     | curves                    | no-traction |  1 | by itself
          """)
  void aFaultIsNamedWithItsLine(String from, String to, String code, int line, String words)
      throws IOException {
    ImportResult result = convert(changed(from, to));
    assertThat(codes(result)).containsExactly(code);
    assertThat(result.text()).isEmpty();
    assertThat(result.diagnostics().get(0).source().line()).isEqualTo(line);
    assertThat(result.diagnostics().get(0).message()).contains(words);
  }

  @Test
  void otherFilesAreRefusedForWhatTheyAre() throws IOException {
    assertThat(convert("paths: [{id: a}]").diagnostics().get(0).message()).contains("running path");
    assertThat(codes(convert("colour: red"))).containsExactly("unsupported");
    assertThat(codes(convert("# nothing"))).containsExactly("incomplete");
    assertThat(codes(convert(YAML + "---\n" + YAML))).containsExactly("shape");
    assertThat(codes(convert("a: \0"))).containsExactly("syntax");
  }

  @Test
  void sizeAndNestingAreLimitedAndAliasesAreNotCopied() throws IOException {
    assertThat(codes(convert("[".repeat(5000)))).containsExactly("too-large");
    assertThat(codes(convert(YAML + " ".repeat(4 << 20)))).containsExactly("too-large");
    assertThat(codes(convert("a: &a [*a]"))).containsExactly("syntax");
    StringBuilder doubling = new StringBuilder("a0: &a0 15.5\n");
    for (int i = 1; i < 100; i++) {
      doubling.append("a%d: &a%d [*a%d, *a%d]\n".formatted(i, i, i - 1, i - 1));
    }
    assertThat(types(convert(doubling + changed("15.5", "*a0")))).isEqualTo(types(convert(YAML)));
  }

  @Test
  void namesStayText() throws IOException {
    String text = changed("id: goods, name: Goods", "id: 'a\" } train', name: \"x\\n} type y {\"");
    assertThat(types(convert(text)))
        .startsWith("type \"a' } train\" { length 51m")
        .doesNotContain("type y");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void theContentTellsTheFormatAsWindowsSavesIt(String charset) throws IOException {
    for (String text : List.of(YAML, JSON)) {
      String plain = types(convert(text));
      Path saved = file("\uFEFF" + text.replace("\n", "\r\n"), Charset.forName(charset));
      assertThat(StockImporter.recognises(FileSample.of(saved))).isTrue();
      assertThat(types(StockImporter.convert(saved))).isEqualTo(plain);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"elements\": [{\"tags\": {\"vehicles\": \"2\", \"note\": \"\\\"formation\\\": [\"}}]}",
        "<railml><!--\ntrains: 4\n--></railml>"
      })
  void aMapOrRailmlIsNotTakenForRollingStock(String text) throws IOException {
    assertThat(StockImporter.recognises(FileSample.of(file(text, StandardCharsets.UTF_8))))
        .isFalse();
  }
}
