package org.railsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.railsched.dsl.RailLoader;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;
import org.railsched.model.schedule.Replay;
import org.railsched.model.schedule.Schedule;
import org.railsched.report.ResultReader;

/**
 * Each case gives the answer in NAME.expected.json, or is refused on its lines marked "// error".
 */
class SolvedCasesTest {
  private static final Path CASES =
      Run.ROOT.resolve("org.railsched.dsl.tests/src/test/resources/cases");
  private static final String EXPECTED = ".expected.json";

  static List<String> answered() throws IOException {
    return names(CASES, EXPECTED);
  }

  static List<String> invalid() throws IOException {
    return names(CASES.resolve("invalid"), ".rail");
  }

  private static List<String> names(Path folder, String ending) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files
          .map(file -> CASES.relativize(file).toString())
          .filter(name -> name.endsWith(ending))
          .map(name -> name.substring(0, name.length() - ending.length()))
          .sorted()
          .toList();
    }
  }

  @ParameterizedTest
  @MethodSource("answered")
  void givesTheExpectedRegionWithALegalScheduleInEachPiece(String name) throws Exception {
    Path file = CASES.resolve(name + ".rail");
    Railway railway = new RailLoader().load(file).railway().orElseThrow();
    Region expected =
        JsonRegions.of(JsonParser.parseString(Files.readString(CASES.resolve(name + EXPECTED))));
    boolean feasible = !expected.pieces().isEmpty();

    Run run = Run.of("solve", file, "--format", "json");

    assertThat(run.exitCode()).as(run.err()).isEqualTo(feasible ? 0 : 1);
    assertThat(run.json().get("status").getAsString())
        .isEqualTo(feasible ? "feasible" : "infeasible");
    assertThat(run.json().get("complete").getAsBoolean()).isTrue();
    Region found = JsonRegions.of(run.json());
    assertThat(wholeSlices(railway))
        .as("%s, not %s", found, expected)
        .isNotEmpty()
        .allMatch(slice -> found.sameAs(expected, slice));
    List<Schedule> schedules = ResultReader.read(name, run.out().getBytes(StandardCharsets.UTF_8));
    assertThat(schedules).hasSameSizeAs(found.pieces());
    for (int i = 0; i < schedules.size(); i++) {
      assertThat(found.pieces().get(i).contains(schedules.get(i).valuation())).isTrue();
      assertThat(Replay.of(railway, schedules.get(i)).violations()).isEmpty();
    }
  }

  @ParameterizedTest
  @MethodSource("invalid")
  void isRefusedOnTheMarkedLines(String name) throws IOException {
    Path file = CASES.resolve(name + ".rail");
    List<String> lines = Files.readAllLines(file);

    Run run = Run.of("check", file, "--format", "json");

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.json().getAsJsonArray("diagnostics"))
        .map(JsonElement::getAsJsonObject)
        .filteredOn(diagnostic -> diagnostic.get("severity").getAsString().equals("error"))
        .map(diagnostic -> diagnostic.get("line").getAsInt())
        .containsExactlyElementsOf(
            IntStream.rangeClosed(1, lines.size())
                .filter(line -> lines.get(line - 1).endsWith("// error"))
                .boxed()
                .toList());
  }

  /** The domain, once for each choice of whole values: between them a region says nothing. */
  private static List<Polyhedron> wholeSlices(Railway railway) {
    List<Railway> choices = List.of(railway);
    for (Parameter whole : railway.parameters().stream().filter(Parameter::whole).toList()) {
      List<Rational> values =
          Stream.iterate(
                  whole.low(),
                  value -> value.compareTo(whole.high().orElseThrow()) <= 0,
                  Rational.ONE::plus)
              .toList();
      choices =
          choices.stream()
              .flatMap(
                  choice ->
                      values.stream().map(value -> choice.fix(Map.of(whole.variable(), value))))
              .toList();
    }
    return choices.stream().map(Railway::domain).toList();
  }
}
