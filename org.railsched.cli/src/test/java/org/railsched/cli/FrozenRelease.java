package org.railsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.railsched.dsl.RailLoader;
import org.railsched.model.Railway;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;

/** Holds the product to the frozen files of one release. See the README among them. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
abstract class FrozenRelease {
  /**
   * Those that have one right value. Of the others, such as messages, only the form is promised.
   */
  private static final List<String> SETTLED =
      List.of(
          "formatVersion",
          "status",
          "complete",
          "reason",
          "parameters",
          "optimum",
          "conflictMinimal",
          "legal",
          "files");

  private final String root;
  private final String client;
  private final List<String> settled;

  /**
   * For one folder of the test resources.
   *
   * @param alsoSettled more fields that have one right value for this release's commands
   */
  FrozenRelease(String folder, String client, List<String> alsoSettled) {
    this.root = "src/test/resources/" + folder;
    this.client = client;
    this.settled = Stream.concat(SETTLED.stream(), alsoSettled.stream()).toList();
  }

  /** Whether every right answer has this part of the {@link #form} of a frozen one. */
  boolean isPromised(String path) {
    return true;
  }

  /** A frozen text, with the figures that have been made more exact since. */
  String corrected(String text) {
    return text;
  }

  Path frozen(String file) {
    return Path.of(root, file);
  }

  record FrozenCommand(String name, int exitCode, List<String> arguments, Path result) {
    Run run() {
      return Run.of(arguments.toArray());
    }

    Path model() {
      return Path.of(arguments.get(1));
    }

    @Override
    public String toString() {
      return name;
    }
  }

  List<FrozenCommand> commands() throws IOException {
    return listed("commands.txt", " --format json");
  }

  List<FrozenCommand> listed(String file, String moreArguments) throws IOException {
    return Files.readAllLines(frozen(file)).stream()
        .map(line -> List.of((line.replace("@", root) + moreArguments).split(" ")))
        .map(
            words ->
                new FrozenCommand(
                    words.get(0),
                    Integer.parseInt(words.get(1)),
                    words.subList(2, words.size()),
                    frozen("results/" + words.get(0) + ".json")))
        .toList();
  }

  List<FrozenCommand> feasible() throws IOException {
    return commands().stream()
        .filter(command -> command.arguments().get(0).equals("solve") && command.exitCode() == 0)
        .toList();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aCommandGivesTheSameAnswerInTheSameFields(FrozenCommand command, @TempDir Path folder)
      throws IOException {
    JsonObject then =
        JsonParser.parseString(corrected(Files.readString(command.result()))).getAsJsonObject();

    Run run = command.run();

    JsonObject today = run.json();
    assertThat(run.exitCode()).as(run.err()).isEqualTo(command.exitCode());
    assertThat(form(today)).containsAll(form(then).stream().filter(this::isPromised).toList());
    for (String field : settled) {
      if (then.has(field)) {
        assertThat(cutDown(today.get(field), "/" + field, form(then)))
            .as(field)
            .isEqualTo(then.get(field));
      }
    }
    assertThat(faults(today)).containsAll(faults(then));
    if (then.has("region") && then.get("complete").getAsBoolean()) {
      Railway railway = new RailLoader().load(command.model()).railway().orElseThrow();
      Region region = JsonRegions.of(today);
      assertThat(region.sameAs(JsonRegions.of(then), railway.domain())).as("%s", region).isTrue();
      for (int i = 0; i < region.pieces().size(); i++) {
        assertThat(region.pieces().get(i).contains(valuation(today, i))).isTrue();
      }
    }
    if (feasible().contains(command)) {
      assertThat(costs(today)).isEqualTo(costs(then));
      // A script that knows only that release's fields must still get a legal schedule.
      Path known = folder.resolve("known.json");
      Files.writeString(known, cutDown(today, "", form(then)).toString());
      assertLegal(command.model(), known);
    }
  }

  @ParameterizedTest
  @MethodSource("feasible")
  void aResultStillVerifies(FrozenCommand command) {
    assertLegal(command.model(), command.result());
  }

  /** The frozen models with wishes have no parameters, and so one least cost. */
  private static List<JsonElement> costs(JsonObject result) {
    return result.getAsJsonArray("schedules").asList().stream()
        .map(schedule -> schedule.getAsJsonObject().get("cost"))
        .filter(Objects::nonNull)
        .toList();
  }

  private static void assertLegal(Path model, Path result) {
    Run run = Run.of("verify", model, result);
    assertThat(run.exitCode()).as(run.out() + run.err()).isZero();
  }

  @Test
  void theClientStillCompilesAndGetsTheSame(@TempDir Path folder) throws Exception {
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int compiled =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                errors,
                errors,
                "-proc:none",
                "-cp",
                System.getProperty("java.class.path"),
                "-d",
                folder.toString(),
                frozen("client/" + client + ".java").toString());
    assertThat(compiled).as(errors.toString(StandardCharsets.UTF_8)).isZero();

    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader())) {
      Object returned =
          loader.loadClass(client).getMethod("run", Path.class).invoke(null, frozen("models"));
      assertThat(returned)
          .isEqualTo(corrected(Files.readString(frozen("client/returned.txt"))).lines().toList());
    }
  }

  private static Map<String, Rational> valuation(JsonObject result, int schedule) {
    Map<String, Rational> values = new HashMap<>();
    result
        .getAsJsonArray("schedules")
        .get(schedule)
        .getAsJsonObject()
        .getAsJsonObject("valuation")
        .asMap()
        .forEach((name, value) -> values.put(name, Rational.parse(value.getAsString())));
    return values;
  }

  /** The diagnostics and broken rules, without their wording. */
  private static Set<String> faults(JsonElement json) {
    Set<String> faults = new TreeSet<>();
    if (json.isJsonArray()) {
      json.getAsJsonArray().forEach(item -> faults.addAll(faults(item)));
    } else if (json instanceof JsonObject object) {
      if (object.has("message")) {
        faults.add(
            List.of("severity", "code", "rule", "file", "line", "column").stream()
                .map(object::get)
                .toList()
                .toString());
      }
      object.asMap().values().forEach(member -> faults.addAll(faults(member)));
    }
    return faults;
  }

  /** The path of every field, and that of every plain value with its type. */
  static Set<String> form(JsonElement json) {
    Set<String> paths = new TreeSet<>();
    addForm(json, "", paths);
    return paths;
  }

  private static void addForm(JsonElement json, String path, Set<String> paths) {
    paths.add(path);
    if (json.isJsonArray()) {
      json.getAsJsonArray().forEach(item -> addForm(item, path + "[]", paths));
    } else if (json instanceof JsonObject object) {
      object.asMap().forEach((name, member) -> addForm(member, path + "/" + name, paths));
    } else if (json.isJsonPrimitive()) {
      boolean text = json.getAsJsonPrimitive().isString();
      paths.add(
          path + (text ? " text" : json.getAsJsonPrimitive().isNumber() ? " number" : " truth"));
    }
  }

  /** A copy without the fields that a later release has added. */
  private static JsonElement cutDown(JsonElement json, String path, Set<String> known) {
    JsonElement copy = json.deepCopy();
    if (copy.isJsonArray()) {
      copy.getAsJsonArray().asList().replaceAll(item -> cutDown(item, path + "[]", known));
    } else if (copy instanceof JsonObject object) {
      object.keySet().removeIf(name -> !known.contains(path + "/" + name));
      object.asMap().replaceAll((name, member) -> cutDown(member, path + "/" + name, known));
    }
    return copy;
  }
}
