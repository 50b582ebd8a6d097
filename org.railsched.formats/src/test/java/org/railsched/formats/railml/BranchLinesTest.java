package org.railsched.formats.railml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railsched.formats.railml.Xml.fork;
import static org.railsched.formats.railml.Xml.railml2;
import static org.railsched.formats.railml.Xml.railml2With;
import static org.railsched.formats.railml.Xml.track;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.model.route.RouteAtlas;
import org.railsched.model.route.RouteDemand;

/** Lines of a macroscopic file that end where another only has a cross section. */
class BranchLinesTest {
  private static final String MAIN = line("main", "A@0", "B@4000", "C@9000");
  private static final String BRANCH = line("branch", "B@0", "D@5000");

  /** Each point is "place@pos" or "place@pos@absPos". */
  private static String line(String id, String... points) {
    StringBuilder xml = new StringBuilder();
    StringBuilder sections = new StringBuilder();
    for (int i = 0; i < points.length; i++) {
      String[] parts = points[i].split("@", -1);
      String at = "pos='%s' absPos='%s'".formatted(parts[1], parts.length > 2 ? parts[2] : "");
      if (i == 0 || i == points.length - 1) {
        xml.append(
            "<%1$s %2$s><macroscopicNode ocpRef='%3$s'/></%1$s>"
                .formatted(i == 0 ? "trackBegin" : "trackEnd", at, parts[0]));
      } else {
        sections.append("<crossSection id='%s%d' %s ocpRef='%s'/>".formatted(id, i, at, parts[0]));
      }
    }
    return "<track id='%s'><trackTopology>%s<crossSections>%s</crossSections></trackTopology></track>"
        .formatted(id, xml, sections);
  }

  private static String ocp(String id, String type) {
    return "<operationControlPoints><ocp id='%s'><propOperational operationalType='%s'/></ocp></operationControlPoints>"
        .formatted(id, type);
  }

  @Test
  void aBranchIsJoinedAtAStationThatKeepsTheDistances() {
    Imported network = Imported.of(railml2(MAIN, BRANCH));
    assertThat(network.runs()).containsExactly("A-C 9000", "A-D 9000");
    assertThat(network.tracks("B")).containsExactly("400", "400");
    assertThat(network.notes()).contains("assumed-junction").doesNotContain("unjoined");
    assertThat(network.result().text().orElseThrow())
        .contains("node B_end joins \"B 1\", \"B 2\" | main_2, branch // ocp B: assumed junction");
  }

  @Test
  void aTrainFromTheOtherSideHasToReverse() {
    Imported network = Imported.of(railml2(MAIN, BRANCH));
    List<String> stops = List.of("C", "B", "D");
    assertThat(RouteAtlas.of(network.network()).routes(stops).deadEnd()).isPresent();
    assertThat(
            RouteAtlas.of(network.network())
                .routes(new RouteDemand(stops, Set.of(1), Set.of(), Set.of()))
                .deadEnd())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    // Without a common mileage, all lines are taken to run the same way.
    "B@0, D@5000, A-D 9000",
    "D@0, B@5000, C-D 10000",
    "B@0@0, D@5000@5000, A-D 9000",
    // The main line's mileage falls from A to C.
    "B@0@16000, D@5000@21000, C-D 10000",
    "B@0@16030, D@5000@21030, C-D 10000",
    "D@0@11000, B@5000@16000, A-D 9000",
    "B@0@16000, D@5000@11000, A-D 9000",
    // A jump hides which way the mileage runs.
    "B@0@16000, D@5000@70000, A-D 9000"
  })
  void theSideComesFromTheMileageOrElseTheDirection(String begin, String end, String run) {
    String main = line("main", "A@0@20000", "B@4000@16000", "C@9000@11000");
    assertThat(Imported.of(railml2(main, line("branch", begin, end))).runs())
        .containsExactly("A-C 9000", run);
  }

  @Test
  void aBranchLeavesOnTheSideOfANeighbourThatItShares() {
    String main = line("main", "A@0", "H@3000", "B@4000", "C@9000");
    String branch = line("branch", "B@0", "S@500", "H@1000", "D@5000");
    assertThat(Imported.of(railml2With(ocp("S", "blockSignal"), main, branch)).runs())
        .containsExactly("A-C 9000", "C-D 10000");
  }

  @Test
  void bothTracksOfALineAreJoinedWhicheverWayTheyAreDrawn() {
    String back = line("back", "C@0", "B@5000", "A@9000");
    Imported network = Imported.of(railml2(MAIN, back, BRANCH));
    assertThat(network.runs()).containsExactly("A-C 9000", "A-D 9000");
    assertThat(network.tracks("B")).hasSize(3);
  }

  @Test
  void aJunctionGetsNoTracks() {
    Imported network = Imported.of(railml2With(ocp("B", "junction"), MAIN, BRANCH));
    assertThat(network.lines()).contains("station B joins main_1 | main_2, branch");
    assertThat(network.places()).isEmpty();
    assertThat(network.notes()).contains("assumed-junction").doesNotContain("left-out");
  }

  @Test
  void aStationWithoutABranchIsReportedAsHavingNoLoop() {
    Imported alone = Imported.of(railml2With(ocp("B", "station"), MAIN));
    assertThat(alone.tracks("B")).hasSize(1);
    assertThat(alone.notes()).contains("no-loop");
    assertThat(Imported.of(railml2With(ocp("B", "station"), MAIN, BRANCH)).notes())
        .doesNotContain("no-loop");
  }

  @Test
  void aLineThatAStationListsIsNotItsOwnTrack() {
    String listing =
        "<operationControlPoints><ocp id='B'><propEquipment><trackRef ref='main'/></propEquipment></ocp></operationControlPoints>";
    String main = track("main", "A", 9000, "C", "<crossSection pos='4000' ocpRef='B'/>");
    assertThat(Imported.of(railml2With(listing, main, BRANCH)).runs())
        .containsExactly("A-C 9000", "A-D 9000");
  }

  @Test
  void aTrackWithSwitchesIsLeftAsTheFileHasIt() {
    String main =
        track(
            "main",
            "A",
            9000,
            "C",
            "<crossSection pos='4000' ocpRef='B'/>",
            fork("w", 3000, "outgoing", "c>d"));
    Imported network = Imported.of(railml2(main, track("siding", "d>c", 500, "E"), BRANCH));
    assertThat(network.runs()).containsExactly("A-C 9000", "A-E 3500", "B-D 5000");
    assertThat(network.notes()).contains("unjoined").doesNotContain("assumed-junction");
  }

  @Test
  void aLineThatPassesTheStationTwiceIsNotJoined() {
    Imported network =
        Imported.of(railml2(line("main", "A@0", "B@2000", "B@7000", "C@9000"), BRANCH));
    assertThat(network.runs()).containsExactly("A-C 9000", "B-D 5000");
    assertThat(network.notes()).contains("unjoined");
  }

  @Test
  void linesThatOnlyCrossAreReportedButTheTracksOfOneAreNot() {
    Imported network = Imported.of(railml2(MAIN, line("over", "D@0", "B@1000", "E@2000")));
    assertThat(network.runs()).containsExactly("A-C 9000", "D-E 2000");
    assertThat(network.notes()).contains("unjoined");
    assertThat(Imported.of(railml2(MAIN, MAIN.replace("main", "second"))).notes())
        .doesNotContain("unjoined", "assumed-junction");
  }
}
