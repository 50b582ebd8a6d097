package org.railsched.formats.railml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.railsched.formats.railml.Xml.elements;
import static org.railsched.formats.railml.Xml.fork;
import static org.railsched.formats.railml.Xml.railml2;
import static org.railsched.formats.railml.Xml.railml3;
import static org.railsched.formats.railml.Xml.relations;
import static org.railsched.formats.railml.Xml.signal;
import static org.railsched.formats.railml.Xml.speed;
import static org.railsched.formats.railml.Xml.track;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Segment;

class GradientImportTest {
  private static String slope(int pos, Object permil) {
    return "<gradientChange pos='%d' slope='%s'/>".formatted(pos, permil);
  }

  private static String downSlope(int pos, int permil) {
    return slope(pos, permil).replace("/>", " dir='down'/>");
  }

  private static Imported line(String... parts) {
    return Imported.of(railml2(track("t", "W", 10_000, "E", parts)));
  }

  /** The segments from a boundary on, by the first way at each node, as "metres@permil". */
  private static List<String> profile(Imported imported, String boundary) {
    Network network = imported.network();
    List<String> profile = new ArrayList<>();
    Network.End at = new Network.End(boundary, 1);
    do {
      Segment segment =
          network.segment(network.node(at.node()).sides().get(Node.opposite(at.side())).get(0));
      String from = at.node();
      double rise =
          segment
              .gradient()
              .map(slope -> slope.rise().toDouble() * (slope.from().equals(from) ? 1 : -1))
              .orElse(0.0);
      profile.add(segment.length().orElseThrow() + "@" + Math.round(rise * 1e6) / 1e3);
      at = network.farEnd(segment.name(), from);
    } while (!network.node(at.node()).isBoundary());
    return profile;
  }

  private static double climb(List<String> profile) {
    return profile.stream()
        .map(part -> part.split("@", 2))
        .mapToDouble(part -> Double.parseDouble(part[0]) * Double.parseDouble(part[1]) / 1000)
        .sum();
  }

  @Test
  void eachChangeHoldsUpToTheNextAndTheSegmentsStayOneBlock() {
    Imported line = line(slope(7000, -2.5), slope(0, 10), slope(3000, 0), slope(5000, 0));
    assertThat(profile(line, "W")).containsExactly("3000@10.0", "4000@0.0", "3000@-2.5");
    assertThat(line.lines())
        .contains("segment t_a length 3000m gradient 10permil from W", "block t on t_a, t_b, t_c");
    assertThat(line.notes()).containsExactly("no-speed");
  }

  @Test
  void aLevelFileGivesTheNetworkOfOneWithoutGradients() {
    assertThat(line(slope(400, 0), slope(600, "0.0")).result().text())
        .isEqualTo(line().result().text());
  }

  @Test
  void aPlatformAndASliverGetTheMean() {
    Imported line =
        line(
            slope(0, 10),
            slope(450, 2),
            slope(9995, 96),
            speed(0, "up", "80"),
            speed(400, "up", "60"),
            speed(600, "up", "80"),
            "<platformEdge id='p' pos='400' length='200'/>");
    assertThat(profile(line, "W")).containsExactly("400@10.0", "200@4.0", "9400@2.05");
    assertThat(line.notes()).contains("platform-gradient");
  }

  @Test
  void aTrainHasAsMuchRoomToStartInAsWithoutGradients() {
    Imported line =
        line(slope(0, 10), slope(250, 2), slope(1000, 0), slope(8000, 4), slope(9500, 8));
    assertThat(profile(line, "W")).containsExactly("1000@4.0", "7000@0.0", "2000@5.0");
    assertThat(line.notes()).contains("boundary-gradient");
  }

  @Test
  void aTrackWithoutAChangeGoesOnAsTheOneBeforeIt() {
    Imported file =
        Imported.of(
            railml2(
                track(
                    "main",
                    "W",
                    1000,
                    "E",
                    slope(0, 8),
                    fork("a", 200, "outgoing", "a1>s0"),
                    fork("b", 700, "incoming", "b1>r0"),
                    fork("c", 900, "outgoing", "c1>l0")),
                track("siding", "s0>a1", 3000, "S", slope(100, 0), signal("g", 100)),
                track("back", "r0>b1", 150, "R"),
                track("long", "l0>c1", 9000, "L")));
    assertThat(profile(file, "S")).startsWith("2900@0.0", "100@-8.0");
    assertThat(profile(file, "R")).startsWith("150@8.0");
    assertThat(profile(file, "L")).startsWith("9000@0.0");
    assertThat(file.notes()).contains("inherited-gradient", "partial-gradient");
  }

  @Test
  void changesForTheWayDownCountOnlyWhereThereAreNoOthers() {
    Imported down = line(downSlope(10_000, 5), downSlope(4000, -3));
    assertThat(profile(down, "E")).containsExactly("6000@5.0", "4000@-3.0");
    assertThat(down.notes()).contains("reverse-gradient");
    Imported both = line(slope(0, 5), downSlope(1000, -5));
    assertThat(profile(both, "W")).containsExactly("10000@5.0");
    assertThat(both.notes()).contains("second-gradient");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "12,5", "NaN", "9999", "1:40"})
  void aSlopeThatMakesNoSenseEndsTheOneBeforeAndIsReported(String text) {
    Imported line = line(slope(0, 10), slope(4000, text));
    assertThat(profile(line, "W")).containsExactly("4000@10.0", "6000@0.0");
    assertThat(line.notes()).contains("no-slope");
  }

  @Test
  void aMacroscopicStationKeepsTheHeightOfItsLines() {
    String place = "<macroscopicNode ocpRef='M'/>";
    Imported file =
        Imported.of(
            railml2(
                track("a", "W", 2000, place, slope(0, 10)),
                track("b", "E", 2000, place, slope(0, -4))));
    assertThat(profile(file, "W")).containsExactly("1800@10.0", "400@7.0", "1800@4.0");
  }

  @Test
  void howeverALineIsCutAndTurnedItClimbsAsHigh() {
    for (int seed = 0; seed < 25; seed++) {
      Random random = new Random(seed);
      List<String> tracks = new ArrayList<>();
      double metres = 0;
      for (int i = 0; i < 4; i++) {
        List<String> parts = new ArrayList<>(List.of(signal("g" + i, random.nextInt(1000))));
        parts.add(speed(random.nextInt(1000), "up", "" + (60 + i)));
        parts.add(
            "<platformEdge id='p%d' pos='%d' length='150'/>".formatted(i, random.nextInt(850)));
        boolean turned = random.nextBoolean();
        int at = 0;
        while (at < 1000) {
          int next = Math.min(1000, at + 1 + random.nextInt(400));
          int permil = random.nextInt(51) - 25;
          parts.add(slope(at, permil));
          metres += (turned ? -permil : permil) * (next - at) / 1000.0;
          at = next;
        }
        String west = i == 0 ? "W" : "w" + i + ">e" + (i - 1);
        String east = i == 3 ? "E" : "e" + i + ">w" + (i + 1);
        tracks.add(
            track(
                "t" + i,
                turned ? east : west,
                1000,
                turned ? west : east,
                parts.toArray(String[]::new)));
      }
      Collections.shuffle(tracks, random);
      assertThat(climb(profile(Imported.of(railml2(tracks.toArray(String[]::new))), "W")))
          .as("seed %d", seed)
          .isCloseTo(metres, within(0.003));
    }
  }

  private static String curve(String attributes, String direction, String... parts) {
    return "<gradientCurve %s><linearLocation applicationDirection='%s'><associatedNetElement %s/></linearLocation></gradientCurve>"
        .formatted(attributes, direction, String.join("/><associatedNetElement ", parts));
  }

  private static Imported curves(String elements, String relations, String... curves) {
    String geometry =
        "<geometry><gradientCurves>" + String.join("\n", curves) + "</gradientCurves></geometry>";
    String west = "<borders><border id='W'>" + Xml.spot("a", 0) + "</border></borders>";
    return Imported.of(
        railml3(elements, relations, west).replace("</topology>", "</topology>" + geometry));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          gradient='6'                   | both    | keepsOrientation='true' posBegin='0' posEnd='4000'  |  6 |
          gradient='6'                   | normal  | keepsOrientation='false' posBegin='0' posEnd='4000' | -6 |
          gradient='6'                   | both    | keepsOrientation='false' posBegin='4000' posEnd='0' | -6 |
          gradient='6'                   | both    | intrinsicCoordBegin='0.4' intrinsicCoordEnd='0'    | -6 |
          gradient='6'                   | both    | keepsOrientation='true' posBegin='4000' posEnd='0'  | -6 | gradient-direction
          gradient='6'                   | reverse | keepsOrientation='true' posBegin='0' posEnd='4000'  | -6 | reverse-gradient
          gradient='6' deltaGradient='4' | both    | posBegin='0' posEnd='4000'                          |  8 | changing-gradient
          radius='5000'                  | both    | posBegin='0' posEnd='4000'                          |  0 | no-slope
          """)
  void aCurveRisesAlongItsLocation(
      String attributes, String direction, String range, double permil, String note) {
    Imported file =
        curves(
            elements(10_000, "a"),
            "",
            curve(attributes, direction, "netElementRef='a' " + range),
            curve("gradient='1'", "both", "netElementRef='a' posBegin='4000' posEnd='10000'"));
    assertThat(profile(file, "W")).containsExactly("4000@" + permil, "6000@1.0");
    assertThat(file.notes())
        .filteredOn(
            code -> code.matches(".*(gradient|slope).*") && !code.equals("partial-gradient"))
        .isEqualTo(note == null ? List.of() : List.of(note));
  }

  @Test
  void aCurveOverElementsThatFaceEachOtherIsOneSlope() {
    Imported file =
        curves(
            elements(500, "a", "b"),
            relations("Both", "a1 b1"),
            curve(
                "gradient='-9'",
                "both",
                "netElementRef='a' keepsOrientation='true'",
                "netElementRef='b' keepsOrientation='false'"));
    assertThat(profile(file, "W")).containsExactly("1000@-9.0");
  }

  @Test
  void ofCurvesThatOverlapTheFirstCountsAndOneOnNothingIsReported() {
    Imported file =
        curves(
            elements(5000, "a"),
            "",
            curve("gradient='3'", "both", "netElementRef='a' posEnd='3000'"),
            curve("gradient='5'", "both", "netElementRef='a'"),
            curve("gradient='7'", "both", "netElementRef='gone'"));
    assertThat(profile(file, "W")).containsExactly("3000@3.0", "2000@5.0");
    assertThat(file.notes()).contains("second-gradient", "unplaced");
  }

  @Test
  void aCurveOnACoarseElementIsPlacedByTheMileage() {
    String point =
        "<intrinsicCoordinate intrinsicCoord='%d'><linearCoordinate positioningSystemRef='km' measure='%d'/></intrinsicCoordinate>";
    String elements =
        "<netElement id='a' length='10000'><associatedPositioningSystem>"
            + point.formatted(0, 15_000)
            + point.formatted(1, 5000)
            + "</associatedPositioningSystem></netElement>"
            + "<netElement id='line'><elementCollectionOrdered><elementPart ref='a'/></elementCollectionOrdered></netElement>";
    String range =
        "netElementRef='line'><linearCoordinateBegin positioningSystemRef='km' measure='4000'/>"
            + "<linearCoordinateEnd positioningSystemRef='km' measure='8000'/></associatedNetElement><x";
    assertThat(profile(curves(elements, "", curve("gradient='4'", "both", range)), "W"))
        .containsExactly("7000@0.0", "3000@-4.0");
    Imported vague = curves(elements, "", curve("gradient='4'", "both", "netElementRef='line'"));
    assertThat(profile(vague, "W")).containsExactly("10000@0.0");
    assertThat(vague.notes()).contains("unplaced");
  }
}
