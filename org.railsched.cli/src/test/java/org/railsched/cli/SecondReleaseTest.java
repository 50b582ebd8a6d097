package org.railsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.railsched.dsl.LoadResult;
import org.railsched.dsl.RailLoader;
import org.railsched.model.Place;
import org.railsched.model.Railway;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** What users of the second release have keeps working. */
class SecondReleaseTest extends FrozenRelease {
  /**
   * That release rounded the time of each move of an accelerating train up, where today's rounds
   * once for a leg. These are its figures and today's, which are up to 4ms less. Its results must
   * still verify as they are.
   */
  private static final String[][] ROUNDED_ONCE = {
    {"166251/500", "665/2"},
    {"239591/500", "479181/1000"},
    {"113331/500", "226659/1000"},
    {"98751/250", "395"},
    {"91251/500", "365/2"},
    {"106251/500", "425/2"},
    {"166.69", "166.689"},
    {"182.502", "182.5"},
    {"212.502", "212.5"},
    {"232.502", "232.5"},
    {"372.642", "372.64"},
    {"379.192", "379.189"},
    {"395.004", "395"},
    {"B,arr,396s", "B,arr,395s"},
    {"00:03:02.502", "00:03:02.5"},
    {"00:03:32.502", "00:03:32.5"},
    {"00:06:35.004", "00:06:35"}
  };

  SecondReleaseTest() {
    super("second-release", "SecondReleaseClient", List.of("accuracy", "detours", "optimumGaps"));
  }

  /** Its models have several minimal conflicts, and these depend on which of them is given. */
  @Override
  boolean isPromised(String path) {
    return !path.matches("/contention/(nodes|segments|blocks|closures)\\[].*|.*/label text");
  }

  @Override
  String corrected(String text) {
    String today = text;
    for (String[] figures : ROUNDED_ONCE) {
      today = today.replace(figures[0], figures[1]);
    }
    // It rounded the arrivals of a timetable up, which could show a clash or too short a change.
    return today.replace("M,arr,183s", "M,arr,182s");
  }

  List<FrozenCommand> otherOutputs() throws IOException {
    return listed("outputs.txt", "");
  }

  @ParameterizedTest
  @MethodSource("otherOutputs")
  void anotherOutputStillSaysTheSame(FrozenCommand command) throws Exception {
    Run run = command.run();

    assertThat(run.exitCode()).as(run.err()).isEqualTo(command.exitCode());
    if (!command.name().contains(".")) {
      assertThat(run.out()).isEmpty();
      return;
    }
    Path file = frozen("outputs/" + command.name());
    String then = corrected(Files.readString(file));
    switch (command.name().replaceFirst(".*\\.", "")) {
      case "csv" -> assertSameColumns(run.out(), then);
      case "railml" -> assertThat(attributes(run.out())).containsSubsequence(attributes(then));
      case "json" -> assertSameCost(run.json(), JsonParser.parseString(then).getAsJsonObject());
      case "rail" -> assertThat(outline(file, run.out())).isEqualTo(outline(file, then));
      default -> throw new AssertionError("no way to compare " + command.name());
    }
  }

  /** A later release may add columns on the right. */
  private static void assertSameColumns(String today, String then) throws IOException {
    List<List<String>> old = rows(then);
    assertThat(rows(today).stream().map(row -> row.subList(0, old.get(0).size())))
        .containsExactlyElementsOf(old);
  }

  private static List<List<String>> rows(String csv) throws IOException {
    return CSVFormat.DEFAULT.parse(new StringReader(csv)).stream().map(CSVRecord::toList).toList();
  }

  /** Each element and attribute, in order. A later release may add some. */
  private static List<String> attributes(String xml) throws Exception {
    NodeList elements =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(xml)))
            .getElementsByTagName("*");
    List<String> found = new ArrayList<>();
    for (int i = 0; i < elements.getLength(); i++) {
      Node element = elements.item(i);
      found.add(element.getParentNode().getNodeName() + "/" + element.getNodeName());
      NamedNodeMap own = element.getAttributes();
      for (int j = 0; j < own.getLength(); j++) {
        found.add(own.item(j).getNodeName() + "=" + own.item(j).getNodeValue());
      }
    }
    return found;
  }

  private static void assertSameCost(JsonObject today, JsonObject then) {
    assertThat(form(today)).containsAll(form(then));
    assertThat(today.get("objective_value")).isEqualTo(then.get("objective_value"));
  }

  /** The names that a user's other files refer to. Both texts must still be valid. */
  private static List<Object> outline(Path file, String text) {
    LoadResult loaded = new RailLoader().load(file, text);
    assertThat(loaded.railway()).as("%s", loaded.diagnostics()).isPresent();
    Railway railway = loaded.railway().orElseThrow();
    return List.of(
        railway.variables(),
        railway.network().places().stream().map(Place::name).sorted().toList(),
        railway.network().nodes().stream()
            .filter(node -> node.isBoundary())
            .map(node -> node.name())
            .sorted()
            .toList(),
        railway.trains().stream().map(train -> train.name() + train.connection()).toList());
  }
}
