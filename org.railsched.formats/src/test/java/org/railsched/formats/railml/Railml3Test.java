package org.railsched.formats.railml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railsched.formats.railml.Xml.elements;
import static org.railsched.formats.railml.Xml.railml3;
import static org.railsched.formats.railml.Xml.relations;
import static org.railsched.formats.railml.Xml.spot;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railsched.model.Diagnostic;
import org.railsched.model.Node;

class Railml3Test {
  private static final String FOUR = elements(100, "a", "b", "c", "d");

  @Test
  void aDiamondIsKnownByItsClosedRelationsOrItsBranches() {
    String ways = relations("Both", "a1 b0", "c1 d0");
    String branches =
        "<crossings><crossing id='X'><straightBranch netRelationRef='a1b0'/><straightBranch netRelationRef='c1d0'/></crossing></crossings>";
    assertThat(Imported.of(railml3(FOUR, ways + relations("None", "a1 c1"), "")).lines())
        .contains("node a_end joins a | b and c | d");
    assertThat(Imported.of(railml3(FOUR, ways, branches)).lines())
        .contains("node X joins a | b and c | d");
  }

  @Test
  void aCrossingMayLieInTheMiddleOfTwoElements() {
    String crossing =
        "<crossings><crossing id='X'>" + spot("a", 30) + spot("b", 60) + "</crossing></crossings>";
    assertThat(Imported.of(railml3(elements(100, "a", "b"), "", crossing)).lines())
        .contains("segment a_1 length 30m", "node X joins a_1 | a_2 and b_1 | b_2");
  }

  @Test
  void aSingleSlipHasThreeWays() {
    assertThat(Imported.of(railml3(FOUR, relations("Both", "a1 b0", "c1 d0", "a1 d0"), "")).runs())
        .containsExactly("a_begin-b_end 200", "a_begin-d_end 200", "c_begin-d_end 200");
  }

  @Test
  void aTurnBetweenBranchesIsDroppedIfTheSwitchNamesThemAndElseRefused() {
    String all = relations("Both", "a1 b0", "a1 c0", "b0 c0");
    String fork =
        "<switchesIS><switchIS id='sw'><leftBranch netRelationRef='a1b0'/><rightBranch netRelationRef='a1c0'/></switchIS></switchesIS>";
    Imported network = Imported.of(railml3(FOUR, all, fork));
    assertThat(network.lines()).contains("node sw joins a | b, c");
    assertThat(network.notes()).contains("sharp-turn");
    assertThat(Imported.refusal(railml3(FOUR, all, "")).message())
        .contains("netElement \"b\"", "netElement \"c\"");
  }

  @Test
  void aOneWayRelationIsReported() {
    assertThat(Imported.of(railml3(FOUR, relations("AB", "a1 b0"), "")).notes())
        .contains("one-way");
  }

  @Test
  void aBufferStopCutsTheTrack() {
    String stop =
        "<bufferStops><bufferStop id='stop'>" + spot("b", 40) + "</bufferStop></bufferStops>";
    assertThat(
            Imported.of(
                    railml3(
                        elements(100, "a", "b", "c"), relations("Both", "a1 b0", "b1 c0"), stop))
                .runs())
        .containsExactly("a_begin-stop 140", "c_begin-c_end 160");
  }

  @Test
  void aMissingLengthComesFromTheMileageOrBecomesAParameter() {
    String point =
        "<intrinsicCoordinate intrinsicCoord='%d'><linearCoordinate positioningSystemRef='line' measure='%s'/></intrinsicCoordinate>";
    String elements =
        "<netElement id='a'><associatedPositioningSystem>"
            + point.formatted(0, "12.5")
            + point.formatted(1, "11.25")
            + "</associatedPositioningSystem></netElement><netElement id='b'/>";
    String units =
        "<common><positioning><linearPositioningSystems><linearPositioningSystem id='line' units='Km'/>"
            + "</linearPositioningSystems></positioning></common><infrastructure>";
    Imported network =
        Imported.of(
            railml3(elements, relations("Both", "a1 b0"), "").replace("<infrastructure>", units));
    assertThat(network.lines())
        .startsWith("segment a length 1250m", "segment b duration unmeasured");
    assertThat(network.notes()).contains("no-length", "derived-length");
  }

  @Test
  void onlyMainSignalsDivide() {
    String signals =
        "<signalsIS><signalIS id='mast'><name name='N1'/>"
            + spot("a", 200)
            + "</signalIS>"
            + "<signalIS id='head' belongsToParent='mast'><isTrainMovementSignal type='main'/></signalIS>"
            + "<signalIS id='distant'>"
            + spot("a", 400)
            + "<isTrainMovementSignal type='distant'/></signalIS>"
            + "<signalIS id='board'>"
            + spot("a", 600)
            + "<isSpeedSignal/></signalIS>"
            + "<signalIS id='plain'>"
            + spot("a", 800)
            + "</signalIS></signalsIS>"
            + "<stoppingPlaces><stoppingPlace id='H'>"
            + spot("a", 900)
            + "</stoppingPlace></stoppingPlaces>";
    Imported network = Imported.of(railml3(elements(1000, "a"), "", signals));
    assertThat(network.names(Node.Kind.PLAIN)).containsExactly("N1", "plain");
    assertThat(network.places()).containsExactly("H");
  }

  private static String level(String name, String... ids) {
    return Arrays.stream(ids)
        .map(id -> "<networkResource ref='" + id + "'/>")
        .collect(Collectors.joining("", "<level descriptionLevel='" + name + "'>", "</level>"));
  }

  private static String withLevels(String xml, String levels) {
    return xml.replace(
        "</topology>", "<networks><network>" + levels + "</network></networks></topology>");
  }

  @Test
  void theFinestLevelIsTaken() {
    String xml = railml3(FOUR, relations("Both", "a1 b0", "c1 d0"), "");
    Imported network =
        Imported.of(withLevels(xml, level("Macro", "a", "b") + level("Micro", "c", "d")));
    assertThat(network.lines()).startsWith("segment c length 200m").hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"q0 b0", "q1 b0", "q0 b1"})
  void atTheMacroscopicLevelAnElementMayBeAStation(String onwards) {
    String points =
        Stream.of("p", "q")
            .map(
                id ->
                    "<operationalPoint id='%s'>%s</operationalPoint>"
                        .formatted(id.toUpperCase(Locale.ROOT), spot(id, 0)))
            .collect(Collectors.joining("", "<operationalPoints>", "</operationalPoints>"));
    String xml =
        railml3(
            elements(100, "a", "b") + "<netElement id='p'/><netElement id='q'/>",
            relations("Both", "p0 a0", "a1 q0", onwards),
            points);
    assertThat(Imported.of(withLevels(xml, level("Macro", "a", "b", "p", "q"))).lines())
        .contains("boundary P joins a", "place Q on \"Q 1\", \"Q 2\"");
  }

  @ParameterizedTest
  @CsvSource({
    "ref='b', ref='x', reference, netRelation \"a1b0\"",
    "positionOnB='0', positionOnB='0.5', position, netRelation \"a1b0\"",
    "Both, Maybe, orientation, netRelation \"a1b0\"",
    "id='c', id='d', duplicate-id, netElement \"d\"",
    "length='100', length='-1', position, netElement \"a\""
  })
  void aFaultIsRefusedWithItsElement(String right, String wrong, String code, String element) {
    Diagnostic refusal =
        Imported.refusal(railml3(FOUR, relations("Both", "a1 b0"), "").replace(right, wrong));
    assertThat(refusal.code()).isEqualTo("railml-" + code);
    assertThat(refusal.message()).startsWith(element);
  }

  @Test
  void theLinksOfASingleSlipHaveALengthIfTheyHaveALimit() {
    String section =
        "<speeds><speedSection maxSpeed='50'><linearLocation><associatedNetElement netElementRef='d'/></linearLocation></speedSection></speeds>";
    assertThat(
            Imported.of(railml3(FOUR, relations("Both", "a1 b0", "c1 d0", "a1 d0"), section))
                .lines())
        .contains("segment a_link_1 length 0m speed 50km/h");
  }
}
