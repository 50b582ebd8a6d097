package org.railsched.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.ModelSnapshot;
import org.railsched.report.schematic.DrawnPart;
import org.xml.sax.InputSource;

class ModelDrawingTest {
  private static final String LINE =
      """
      line coast speed 100km/h {
      \tstation Town at 0km
      \tstation Mill at 9km
      \tsignal at 12km
      \tstation Lake at 15km
      }
      train local { connection Town -> Mill avoid "Mill 2" }
      closure works on "Mill - Lake" from 10:00 to 11:00
      constraint arrival(local, Mill) <= 09:00
      """;

  private Document file;
  private ModelDrawing drawing;

  private String draw(String text) {
    file = new Document("untitled:m", Path.of("m.rail"), text, 1);
    drawing = new ModelDrawing(new ModelSnapshot(List.of(file)));
    return drawing.svg(Set.of());
  }

  private static List<String> names(Collection<DrawnPart> parts) {
    return parts.stream().map(DrawnPart::name).toList();
  }

  private int at(String piece) {
    return file.text().indexOf(piece);
  }

  private List<String> faults() {
    return drawing.faults().stream()
        .map(fault -> fault.part().name() + (fault.error() ? " error" : " warning"))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"junction-speeds", "valley-line", "hub-network"})
  void aTextIsDrawnAtEveryStageOfItsTyping(String example) throws Exception {
    String text = Files.readString(Path.of("..", "examples", example + ".rail"));
    DocumentBuilder xml = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
    boolean begun = false;
    for (int end = 0; end < text.length(); end += Integer.getInteger("railsched.keys", 7)) {
      xml.parse(new InputSource(new StringReader(draw(text.substring(0, end)))));
      drawing.focus(file, end);
      drawing.trainAt(file, end).ifPresent(drawing::routes);
      assertThat(begun && drawing.isEmpty())
          .as("the track has gone after%n%s", file.text())
          .isFalse();
      begun = begun || (!drawing.isEmpty() && file.text().endsWith("\n"));
    }
    assertThat(drawing.isEmpty()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "sta",
        "station",
        "station New at",
        "station New at 1k",
        "station New at 1km",
        "limit 60km/h from",
        "junction Nowhere at 10km",
        "section double"
      })
  void aLineSurvivesAMemberThatIsBeingTyped(String member) {
    String svg = draw(LINE.replace("\tsignal", "\t" + member + "\n\tsignal"));
    assertThat(svg).contains("place:Town", "place:Lake");
  }

  @Test
  void aStationStaysWhileItsSettingsAreTypedAndIsMarked() {
    assertThat(draw(LINE.replace("9km", "9km tracks 0").replace("100km/h", "100k")))
        .contains("place:Mill");
    draw(LINE.replace("9km", "9km tracks 0"));
    assertThat(faults()).containsExactly("Mill error");
  }

  @Test
  void aLineIsDrawnBesideTrackThatIsNotJoinedYet() {
    assertThat(draw(LINE + "network yard { segment stub duration 1min buffer end joins stub }"))
        .contains("place:Mill", "segment:stub", "class=\"loose\"");
    assertThat(faults()).containsExactly("stub error");
  }

  @Test
  void theCursorPicksPartsAndATrain() {
    draw(LINE);
    assertThat(names(drawing.focus(file, at("\tstation Mill")))).containsExactly("Mill");
    assertThat(names(drawing.focus(file, at("Mill 2")))).containsExactly("Mill 2");
    assertThat(names(drawing.focus(file, at("closure")))).hasSize(4).contains("Lake to Mill (1)");
    assertThat(drawing.trainAt(file, at("closure"))).isEmpty();
    for (String piece : List.of("train local", "-> Mill", "constraint")) {
      assertThat(names(drawing.routes(drawing.trainAt(file, at(piece)).orElseThrow())))
          .contains("Town 1", "Town 2", "Town - Mill", "Mill 1")
          .doesNotContain("Mill 2", "Lake 1");
    }
  }

  @Test
  void routesAreShownWhileAnotherTrainIsWrong() {
    draw(LINE + "train other { connection Lake -> ");
    assertThat(names(drawing.routes(drawing.trainAt(file, at("train local")).orElseThrow())))
        .contains("Town - Mill");
  }

  @Test
  void aPartLeadsToWhatHasMadeIt() {
    draw(LINE);
    for (DrawnPart part :
        List.of(
            DrawnPart.place("Mill"),
            DrawnPart.segment("Mill 2"),
            DrawnPart.node("Mill, Town end"),
            DrawnPart.node("coast 12km to Lake"))) {
      assertThat(drawing.declaration(part.id()).orElseThrow().mention().span().start())
          .isEqualTo(at("Mill at"));
    }
    assertThat(drawing.declaration("node:gone")).isEmpty();
  }

  @Test
  void aStationBehindOneWayTrackIsMarked() {
    draw(
        """
        network n {
          segment a duration 1 segment b duration 1 oneway from S segment c duration 1
          segment d duration 1 segment e duration 1
          boundary A joins a
          node fork joins a, d | b, e
          station S joins b | c
          buffer end joins c buffer other joins d buffer last joins e
          place Behind on d
          place Ahead on e
        }""");
    assertThat(faults()).containsExactly("S warning");
  }
}
