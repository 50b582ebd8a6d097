package org.railsched.formats.railml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railsched.model.Node;

/** Each file stands for a kind of railML that is easy to misread. */
class MisreadingsTest {
  private static String file(String name) throws IOException {
    return Files.readString(Path.of("src/test/resources/railml/faults", name + ".railml"));
  }

  @Test
  void anInterlockedBoardIsNoMainSignal() throws IOException {
    String board = file("speed-board");
    assertThat(Imported.of(board).network().segments()).hasSize(1);
    String bare = board.replaceFirst("<isSpeedSignal.*?>", "");
    assertThat(Imported.of(bare).network().segments()).hasSize(2);
    String amongOthers =
        bare.replace(
            "<signalsIL>", "<signalsIL><signalIL function='exit'><refersTo ref='N'/></signalIL>");
    assertThat(Imported.of(amongOthers).network().segments()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"macro-double", "macro-updown"})
  void aMacroscopicStationHasTwoTracksOnALineWithTwoEnds(String name) throws IOException {
    Imported network = Imported.of(file(name));
    assertThat(network.runs()).containsExactly("Ash-Cedar 12000");
    assertThat(network.tracks("Birch")).containsExactly("400", "400");
    assertThat(network.notes()).contains("station-tracks");
  }

  @Test
  void aMacroscopicStationHasTheTracksThatTheFileGives() throws IOException {
    String at = "<macroscopicNode ocpRef='B'/>";
    String listed =
        file("macro-double")
            .replace(
                "</tracks>",
                Xml.track("1", at, 700, at) + Xml.track("2", "w", 650, "e") + "</tracks>")
            .replace(
                "name=\"Birch\"/>",
                "name='Birch'><propEquipment><trackRef ref='ab1'/><trackRef ref='2'/></propEquipment></ocp>");
    assertThat(Imported.of(listed).tracks("Birch")).containsExactly("700", "650");
    assertThat(Imported.of(listed).runs()).containsExactly("Ash-Cedar 12650");
  }

  @Test
  void railml3MayCountAStationsTracksAndOmitTheEndsOfRelations() {
    String relation =
        "<netRelation navigability='Both'><elementA ref='%s'/><elementB ref='%s'/></netRelation>";
    String xml =
        Xml.railml3(
                Xml.elements(1000, "a", "b") + "<netElement id='q'/>",
                relation.formatted("a", "q") + relation.formatted("q", "b"),
                "<operationalPoints><operationalPoint id='Q'>"
                    + Xml.spot("q", 0)
                    + "<opEquipment numberOfStationTracks='3'/></operationalPoint></operationalPoints>")
            .replace(
                "</topology>",
                "<networks><network><level descriptionLevel='Macro'><networkResource ref='a'/></level></network></networks></topology>");
    assertThat(Imported.of(xml).tracks("Q")).hasSize(3);
    assertThat(Imported.of(xml).notes()).doesNotContain("station-tracks");
  }

  @Test
  void aPlatformOffItsElementIsReported() throws IOException {
    Imported network = Imported.of(file("platform-off"));
    assertThat(network.notes()).contains("off-element");
    assertThat(network.lines()).contains("place p1 on main_1", "place p2 on loop_1");
  }

  @Test
  void aPlatformOffItsElementIsPlacedByTheMileage() throws IOException {
    String point =
        "<intrinsicCoordinate intrinsicCoord='%d'><linearCoordinate positioningSystemRef='km' measure='%d'/></intrinsicCoordinate>";
    String xml =
        file("owns")
            .replace(
                "length=\"4000\"/>",
                "length='4000'><associatedPositioningSystem>"
                    + point.formatted(0, 50000)
                    + point.formatted(1, 54000)
                    + "</associatedPositioningSystem></netElement>")
            .replace("\"1900\"", "'51900'")
            .replace("\"2100\"", "'52100'");
    assertThat(Imported.of(xml).lines()).isEqualTo(Imported.of(file("owns")).lines());
    assertThat(Imported.of(xml).notes()).doesNotContain("off-element");
  }

  @Test
  void aStationIsAtThePlatformThatItOwns() throws IOException {
    Imported network = Imported.of(file("owns"));
    assertThat(network.places()).containsExactly("Elm");
    assertThat(network.names(Node.Kind.STATION)).containsExactly("1");
    assertThat(network.lines())
        .startsWith("place Elm on a_1b", "segment a_1a length 1900m", "segment a_1b length 200m");
  }

  @Test
  void aStationMayBeAnArea() throws IOException {
    assertThat(Imported.of(file("op-area")).lines())
        .startsWith("place Elm on a_b", "segment a_a length 1800m", "segment a_b length 400m");
  }

  @Test
  void aBlockPostDividesTheBlock() throws IOException {
    assertThat(Imported.of(file("block-post")).lines())
        .contains("node Birch joins t_1 | t_2")
        .noneMatch(line -> line.startsWith("block"));
    String version3 =
        file("op-area")
            .replaceFirst("<areaLocation.*</areaLocation>", Xml.spot("a", 1000))
            .replace("\"station\"", "'block'");
    assertThat(Imported.of(version3).lines()).contains("node Elm joins a_1 | a_2");
  }

  @Test
  void aTiltingProfileDoesNotCapTheBase() throws IOException {
    assertThat(Imported.of(file("speed-increasing")).lines())
        .contains("segment t_b length 5000m speed 160km/h");
  }

  @Test
  void aTracksLengthIsSharedByItsElements() throws IOException {
    String track = file("track-over-two");
    assertThat(Imported.of(track).length()).hasToString("3000");
    assertThat(Imported.of(track.replace("id=\"b\"", "id='b' length='700'")).length())
        .hasToString("3000");
  }

  @ParameterizedTest
  @CsvSource({"macro-relation, coarse-level", "connector33, unplaced"})
  void whatTheSchemaAllowsIsImported(String name, String warning) throws IOException {
    assertThat(Imported.of(file(name)).runs()).containsExactly("E-W 4000");
    assertThat(Imported.of(file(name)).notes()).contains(warning);
  }
}
