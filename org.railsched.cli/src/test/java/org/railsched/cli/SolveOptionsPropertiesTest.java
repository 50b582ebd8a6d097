package org.railsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.railsched.model.Constraint;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;
import org.railsched.model.exact.Relation;
import org.railsched.model.testing.BruteForce;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.Probes;
import org.railsched.model.testing.RailText;
import org.railsched.model.testing.RandomRailways;
import org.railsched.model.testing.Records;
import org.railsched.model.testing.Seeds;
import org.w3c.dom.Document;
import org.xml.sax.InputSource;

/**
 * Each option of {@code solve} on random railways that are written as text. An option must cope
 * with every construct of the language, and give an answer that agrees with the others'.
 */
class SolveOptionsPropertiesTest {
  private static final Map<Long, Written> KNOWN = new ConcurrentHashMap<>();
  private static Path folder;

  /** A railway, its file, and its result without any option. */
  private record Written(long seed, Railway railway, Path file, Run result) {
    Region region() {
      return JsonRegions.of(result.json());
    }

    Probes probes() {
      return new Probes(seed, railway);
    }

    /** With a fixed speed, accelerated times are rounded more finely than those of the region. */
    boolean keepsItsTimes(Map<String, Rational> values) {
      return railway.trains().stream().allMatch(train -> train.dynamics().isEmpty())
          || railway.parameters().stream()
              .noneMatch(each -> each.isSpeed() && values.containsKey(each.variable()));
    }

    boolean isWhole(Map<String, Rational> point) {
      return railway.wholes().split(point).isEmpty();
    }

    /** Whether the region has the same points, where some values are fixed. */
    boolean agreesWith(Region other, Map<String, Rational> values) {
      List<Polyhedron> slices = List.of(railway.fix(values).domain());
      for (Parameter whole : railway.parameters().stream().filter(Parameter::whole).toList()) {
        List<Polyhedron> finer = new ArrayList<>();
        for (long value = 0; value <= whole.high().orElseThrow().floorToLong(); value++) {
          LinearConstraint fixed =
              LinearConstraint.of(
                  LinearExpression.variable(whole.variable()),
                  Relation.EQUAL,
                  LinearExpression.of(value));
          slices.forEach(slice -> finer.add(slice.and(fixed)));
        }
        slices = finer;
      }
      return slices.stream().allMatch(slice -> other.sameAs(region(), slice));
    }

    Optional<Extremum> highest(LinearExpression sum) {
      return region().pieces().stream()
          .flatMap(piece -> railway.wholes().highest(sum, piece.and(railway.domain())).stream())
          .reduce(Extremum::higher);
    }

    List<String> settings(Map<String, Rational> values) {
      List<String> options = new ArrayList<>();
      for (Parameter each : railway.parameters()) {
        Rational value = values.get(each.variable());
        if (value != null) {
          options.add(
              "--set=%s=%s"
                  .formatted(each.name(), each.isSpeed() ? "1m/s / (" + value + ")" : value));
        }
      }
      return options;
    }

    /** It fails if the command neither finds a schedule nor proves that there is none. */
    Run solve(List<String> question, Object... options) {
      List<Object> arguments = new ArrayList<>(List.of("solve", file));
      arguments.addAll(question);
      Collections.addAll(arguments, options);
      Run run = Run.of(arguments.toArray());
      assertThat(run.exitCode()).as("%s: %s%s", arguments, run.err(), this).isIn(0, 1);
      return run;
    }

    @Override
    public String toString() {
      return "seed " + seed + "\n" + RailText.of(railway);
    }
  }

  @BeforeContainer
  static void makeFolder() throws IOException {
    folder = Files.createTempDirectory("railsched-options");
  }

  @AfterContainer
  static void deleteFolder() throws IOException {
    KNOWN.clear();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }

  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.withChoices(30, 25, 30);
  }

  private static Written written(long seed) throws IOException {
    if (!KNOWN.containsKey(seed)) {
      Railway drawn =
          seed >= Seeds.CHOSEN
              ? RandomRailways.chosen(seed)
              : seed >= Seeds.PATTERNED
                  ? RandomRailways.patterned(seed)
                  : switch (Math.floorMod(seed, 5)) {
                    case 0 -> RandomRailways.of(seed / 5);
                    case 1 -> RandomRailways.accelerating(seed / 5);
                    default -> RandomRailways.operated(seed);
                  };
      // A file cannot fix a parameter.
      Railway railway =
          Records.withEach(
              drawn, Parameter.class, old -> Records.with(old, "fixed", Optional.empty()));
      Path file = Files.writeString(folder.resolve(seed + ".rail"), RailText.of(railway));
      Run result = Run.of("solve", file, "--format=json");
      assertThat(result.exitCode()).as("%s%s", result.err(), RailText.of(railway)).isIn(0, 1);
      KNOWN.put(seed, new Written(seed, railway, file, result));
    }
    return KNOWN.get(seed);
  }

  private static List<JsonObject> objects(JsonObject parent, String list) {
    return parent.has(list)
        ? parent.getAsJsonArray(list).asList().stream().map(JsonElement::getAsJsonObject).toList()
        : List.of();
  }

  /** The exit code, the status and the schedules say the same, and {@code verify} agrees. */
  private static void assertSound(Written model, Run result) throws IOException {
    boolean feasible = result.exitCode() == 0;
    assertThat(result.json().get("status").getAsString())
        .as("%s", model)
        .isEqualTo(feasible ? "feasible" : "infeasible");
    assertThat(objects(result.json(), "schedules").isEmpty()).as("%s", model).isEqualTo(!feasible);
    if (feasible) {
      Path saved = Files.writeString(folder.resolve("result.json"), result.out());
      Run verified = Run.of("verify", model.file, saved);
      assertThat(verified.exitCode()).as("%s of %s", verified, model).isZero();
    }
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void theRegionIsTheJudges(@ForAll long seed) throws IOException {
    Written model = written(seed);
    assertSound(model, model.result);
    BruteForce judge = new BruteForce(model.railway);
    Set<Boolean> answers = new HashSet<>();
    for (Map<String, Rational> point : model.probes().anywhere(5)) {
      Optional<Boolean> verdict = judge.verdict(point);
      if (verdict.isPresent()) {
        assertThat(model.region().contains(point))
            .as("%s of %s", point, model)
            .isEqualTo(verdict.get());
        answers.add(verdict.get());
      }
    }
    Hits.count("both answers", 12, answers.size() == 2);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void settingValuesGivesASliceOfTheRegion(@ForAll long seed) throws IOException {
    Written model = written(seed);
    Dice dice = new Dice(seed);
    List<Map<String, Rational>> points = new ArrayList<>(model.probes().onEdges(model.region(), 1));
    model.probes().across(model.region(), 1, name -> Rational.of(1, 1000)).forEach(points::addAll);
    points.removeIf(point -> !model.isWhole(point));
    Set<Integer> codes = new HashSet<>();
    for (Map<String, Rational> point : points) {
      Map<String, Rational> values = new TreeMap<>(point);
      values.keySet().removeIf(name -> dice.chance(20));
      Run result = model.solve(model.settings(values), "--format=json");
      assertSound(model, result);
      if (!values.isEmpty() && model.keepsItsTimes(values)) {
        assertThat(JsonRegions.of(result.json()))
            .as("%s of %s", values, model)
            .matches(slice -> model.agreesWith(slice, values));
        codes.add(result.exitCode());
      }
    }
    Hits.count("both answers", 9, codes.size() == 2);
    Hits.count(
        "with an or",
        3,
        !codes.isEmpty()
            && model.railway.constraints().stream().anyMatch(Constraint::hasAlternatives));
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void theOptimumIsTheRegionsExtreme(@ForAll long seed) throws IOException {
    Written model = written(seed);
    if (!Hits.count("a parameter", 24, !model.railway.parameters().isEmpty())) {
      return;
    }
    Dice dice = new Dice(seed);
    Parameter first = dice.pick(model.railway.parameters());
    LinearExpression sum = LinearExpression.variable(first.variable());
    for (Parameter other : model.railway.parameters()) {
      if (!first.isSpeed() && !other.isSpeed() && !other.equals(first)) {
        sum =
            sum.plus(
                LinearExpression.variable(other.name()).times(Rational.of(dice.between(-1, 2))));
      }
    }
    String text = first.isSpeed() ? first.name() : sum.toString();
    for (boolean maximize : List.of(false, true)) {
      Run result =
          model.solve(List.of((maximize ? "--maximize=" : "--minimize=") + text), "--format=json");
      assertSound(model, result);
      // The unknown of a speed is its inverse.
      Optional<Extremum> expected =
          maximize != first.isSpeed()
              ? model.highest(sum)
              : model.highest(sum.negate()).map(Extremum::negate);
      assertThat(optimum(result)).as("%s of %s", text, model).isEqualTo(expected);
    }
  }

  private static Optional<Extremum> optimum(Run result) {
    return Optional.ofNullable(result.json().getAsJsonObject("optimum"))
        .map(
            best ->
                best.has("unbounded")
                    ? Extremum.UNBOUNDED
                    : Extremum.of(
                        Rational.parse(best.get("value").getAsString()),
                        best.get("attained").getAsBoolean()));
  }

  /** Some settings, which often leave no schedule, and perhaps an objective. */
  private static List<String> question(Written model, Dice dice) {
    Map<String, Rational> values =
        new TreeMap<>(model.probes().within(Polyhedron.EVERYTHING).orElseThrow());
    int free = dice.oneOf(0, 0, 50, 100);
    values.keySet().removeIf(name -> dice.chance(free));
    List<String> options = new ArrayList<>(model.settings(values));
    if (!model.railway.parameters().isEmpty() && dice.chance(40)) {
      options.add(
          dice.pick(List.of("--minimize=", "--maximize="))
              + dice.pick(model.railway.parameters()).name());
    }
    return options;
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void everyFormatShowsTheSameAnswer(@ForAll long seed) throws Exception {
    Written model = written(seed);
    List<String> question = question(model, new Dice(seed));
    Run json = model.solve(question, "--format=json");
    Map<String, String> shown = new HashMap<>();
    Path report = folder.resolve(seed + ".html");
    for (String format : List.of("text", "csv", "timetable", "railml")) {
      Run run =
          format.equals("text")
              ? model.solve(question, "--report", report)
              : model.solve(question, "--format", format);
      assertThat(run.exitCode())
          .as("%s %s of %s", question, format, model)
          .isEqualTo(json.exitCode());
      shown.put(format, run.out());
    }
    List<JsonObject> runs =
        objects(json.json(), "schedules").stream()
            .limit(1)
            .flatMap(first -> objects(first, "trains").stream())
            .toList();
    Hits.count("a schedule", 15, !runs.isEmpty());
    Hits.count("no schedule", 5, runs.isEmpty());
    Hits.count("a period", 5, json.out().contains("\"period\""));
    Hits.count("a cancellation", 1, json.out().contains("\"cancelled\""));
    Hits.count("a working", 3, json.out().contains("\"workings\""));
    Hits.count("a change", 1, json.out().contains("\"changes\""));
    List<String> names = runs.stream().map(run -> run.get("train").getAsString()).toList();
    List<String> blamed =
        objects(json.json(), "conflict").stream()
            .map(each -> each.get("text").getAsString())
            .toList();
    String place = question + " of " + model;
    assertThat(names)
        .as(place)
        .allMatch(shown.get("text")::contains)
        .allMatch(shown.get("timetable")::contains);
    assertThat(blamed).as(place).allMatch(shown.get("text")::contains);
    assertThat(Files.readString(report)).as(place).contains("</html>");
    assertThat(names).as(place).allMatch(Files.readString(report)::contains);
    assertThat(callsOfCsv(shown.get("csv")))
        .as(place)
        .containsExactlyInAnyOrderElementsOf(calls(runs));
    Document railml =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(shown.get("railml"))));
    assertThat(railml.getElementsByTagName("train").getLength()).as(place).isEqualTo(runs.size());
  }

  /** Each node and stop of some runs, as its train, run, name and segment. */
  private static List<List<String>> calls(List<JsonObject> runs) {
    List<List<String>> calls = new ArrayList<>();
    for (JsonObject run : runs) {
      for (String list : List.of("visits", "stops")) {
        for (JsonObject call : objects(run, list)) {
          calls.add(
              List.of(
                  run.get("train").getAsString(),
                  run.get("run").getAsString(),
                  call.get(call.has("node") ? "node" : "place").getAsString(),
                  call.has("segment") ? call.get("segment").getAsString() : ""));
        }
      }
    }
    return calls;
  }

  private static List<List<String>> callsOfCsv(String csv) {
    return csv.lines()
        .skip(1)
        .map(row -> row.split(",", -1))
        .map(cells -> List.of(cells[0], cells[6], cells[1] + cells[7], cells[4]))
        .toList();
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void optionsThatAskNothingLeaveTheResultAlone(@ForAll long seed) throws IOException {
    Written model = written(seed);
    Run run =
        model.solve(
            List.of("--timeout=1h", "--stats", "--backend=builtin", "--format=json"),
            "--report",
            folder.resolve("whole.html"));
    assertThat(run.out()).as("%s", model).isEqualTo(model.result.out());
    assertThat(run.err()).startsWith(model.result.err()).isNotEqualTo(model.result.err());
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void aLimitOfNoTimeClaimsNothingFalse(@ForAll long seed) throws IOException {
    Written model = written(seed);
    String format = new Dice(seed).pick(List.of("text", "json", "csv", "timetable", "railml"));
    Run run =
        Run.of(
            "solve",
            model.file,
            "--timeout=0s",
            "--format",
            format,
            "--report",
            folder.resolve("stopped.html"));
    assertThat(run.exitCode()).as("%s of %s", run, model).isIn(3, model.result.exitCode());
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void theOtherCommandsTakeTheFileAndKeepItsAnswer(@ForAll long seed) throws IOException {
    Written model = written(seed);
    Path copy = folder.resolve("copy.rail");
    for (List<Object> command :
        List.<List<Object>>of(
            List.of("draw", model.file),
            List.of("expand", model.file, "--output", copy),
            List.of("format", copy),
            List.of("check", copy))) {
      Run run = Run.of(command.toArray());
      assertThat(run.exitCode()).as("%s: %s%s", command, run.err(), model).isZero();
    }
    Run generated = Run.of("generate", model.file, "--output", folder);
    if (generated.exitCode() != 0) {
      assertThat(seed).as("%s%s", generated.err(), model).isGreaterThanOrEqualTo(Seeds.PATTERNED);
      assertThat(generated.err())
          .as("%s", model)
          .contains("IMITATOR")
          .doesNotContain("no fault of the input");
    }
    assertThat(JsonRegions.of(Run.of("solve", copy, "--format=json").json()))
        .as("%s", model)
        .isEqualTo(model.region());
  }
}
