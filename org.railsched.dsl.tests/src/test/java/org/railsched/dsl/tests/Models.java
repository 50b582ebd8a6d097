package org.railsched.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.railsched.dsl.LoadResult;
import org.railsched.dsl.RailLoader;
import org.railsched.dsl.RailModel;
import org.railsched.dsl.problem.FileIssue;
import org.railsched.dsl.text.DecodedText;
import org.railsched.model.Diagnostic;
import org.railsched.model.Network;
import org.railsched.model.Railway;

/** Models for the tests, and what they need to compare them. */
final class Models {
  static final Path FILE = Path.of("model.rail");
  static final Path CASES = Path.of("src/test/resources/cases");

  /** For {@link #cases}: models with places, services, signalling, acceleration and wishes. */
  static final String OPERATION = "../operation";

  /** From A over the station S, and then either past the node N to B, or to C. */
  static final String FORK =
      """
      network fork {
        segment a duration 3
        segment b duration 4
        segment c duration 5
        segment d duration 2
        boundary A joins a
        station S joins a | b, c duration 1
        node N joins b | d duration 1
        boundary B joins d
        boundary C joins c
      }
      """;

  /** A stem to the junction J, and a loop through the station S. */
  static final String BALLOON =
      """
      network balloon {
        segment stem duration 4
        segment left duration 3
        segment right duration 5
        boundary A joins stem
        node J joins stem | left, right duration 1
        station S joins left | right duration 1
      }
      """;

  /** A line in minutes, with a train that calls at its station S and one that comes back. */
  static final String HALT =
      """
      network n { segment a duration 3min segment b duration 4min boundary A joins a station S joins a | b boundary B joins b }
      train t { connection A -> S -> B } train u { connection B -> A }\
      """;

  /** From J through the loop at Mid, whose tracks are 400m and 100m long, to the terminus End. */
  static final String BRANCH =
      """
      network branch {
        segment up length 2km speed 20m/s
        segment main length 400m speed 20m/s
        segment loop length 100m speed 10m/s
        segment down length 1km speed 20m/s
        segment bay length 200m speed 10m/s
        boundary J joins up
        node east joins up | main, loop
        node west joins main, loop | down
        station home joins down | bay
        buffer quay joins bay
        place Mid on main, loop
        place End on bay
      }
      """;

  /** A line of 19 minutes without a loop. */
  static final String SINGLE = "network n { segment a duration 19min ENDS }";

  /** A climb from A to B. */
  static final String HILL =
      "network n { segment a length 9km speed 20m/s gradient 10permil from A ENDS }";

  private Models() {}

  /** Puts in a network where the text has its name in capitals. */
  static String expand(String text) {
    return text.replace("FORK", FORK)
        .replace("HALT", HALT)
        .replace("BALLOON", BALLOON)
        .replace("BRANCH", BRANCH)
        .replace("SINGLE", SINGLE)
        .replace("HILL", HILL)
        .replace(
            "ROW", "boundary A joins a node M joins a | b node N joins b | c boundary C joins c")
        .replace("ENDS", "boundary A joins a boundary B joins a");
  }

  static LoadResult load(String text) {
    return new RailLoader().load(FILE, expand(text));
  }

  static List<FileIssue> findings(String text) {
    return RailModel.of(FILE, DecodedText.of(text), Map.of()).findings();
  }

  static Railway railway(String text) {
    LoadResult result = load(text);
    assertThat(result.diagnostics()).noneMatch(Diagnostic::isError);
    return result.railway().orElseThrow();
  }

  static List<String> codes(LoadResult result) {
    return result.diagnostics().stream().map(Diagnostic::code).toList();
  }

  /** All that a railway says, without the places where it says it. */
  static String meaning(Railway railway) {
    Network network = railway.network();
    List<Object> constraints =
        railway.constraints().stream()
            .<Object>map(each -> List.of(each.label(), each.alternatives(), each.visits()))
            .toList();
    return List.of(
            railway.parameters(),
            network.segments(),
            network.nodes(),
            network.crossings(),
            network.places(),
            network.blocks(),
            network.detour(),
            railway.closures(),
            railway.wishes().stream()
                .map(wish -> List.of(wish.aim().alternatives(), wish.weight()))
                .toList(),
            railway.trains(),
            constraints,
            railway.notation())
        .toString()
        .replaceAll(", source=[^]]*:\\d+:\\d+", "");
  }

  static List<Path> cases(String... folders) {
    List<Path> found = new ArrayList<>();
    for (String folder : folders) {
      try (Stream<Path> files = Files.list(CASES.resolve(folder))) {
        files.filter(file -> file.toString().endsWith(".rail")).sorted().forEach(found::add);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return found;
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
