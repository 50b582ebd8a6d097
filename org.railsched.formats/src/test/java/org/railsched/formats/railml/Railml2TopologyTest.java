package org.railsched.formats.railml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railsched.formats.railml.Xml.connection;
import static org.railsched.formats.railml.Xml.fork;
import static org.railsched.formats.railml.Xml.railml2;
import static org.railsched.formats.railml.Xml.railml2With;
import static org.railsched.formats.railml.Xml.signal;
import static org.railsched.formats.railml.Xml.track;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.railsched.model.Diagnostic;
import org.railsched.model.Node;
import org.railsched.model.route.RouteAtlas;

class Railml2TopologyTest {
  @ParameterizedTest
  @CsvSource({
    "outgoing, 300, A-C 350",
    "incoming, 300, B-C 750",
    "outgoing, 0, A-C 50",
    "incoming, 0, B-C 1050",
    "outgoing, 1000, A-C 1050",
    "incoming, 1000, B-C 50"
  })
  void aBranchIsReachedOnlyFromTheToe(String orientation, int pos, String run) {
    String main = track("m", "A", 1000, "B", fork("sw", pos, orientation, "c>d"));
    for (String branch : List.of(track("b", "d>c", 50, "C"), track("b", "C", 50, "d>c"))) {
      assertThat(Imported.of(railml2(main, branch)).runs())
          .containsExactlyInAnyOrder("A-B 1000", run);
    }
  }

  @Test
  void aSwitchAtTheJointOfTwoTracksIsOneNode() {
    Imported network =
        Imported.of(
            railml2(
                track("a", "x>y", 100, "A"),
                track("m", "y>x", 200, "B", fork("sw", 0, "incoming", "c>d")),
                track("b", "C", 50, "d>c")));
    assertThat(network.lines()).contains("node sw joins a, b | m").hasSize(7);
  }

  @Test
  void tracksJoinedInEitherDirectionAreOneBlock() {
    Imported network =
        Imported.of(
            railml2(
                track("a", "A", 100, "c>d"),
                track("b", "e>f", 700, "d>c", signal("S", 200)),
                track("c", "f>e", 40, "B")));
    assertThat(network.lines())
        .containsExactly(
            "segment b_1 length 600m",
            "segment b_2 length 240m",
            "boundary A joins b_1",
            "boundary B joins b_2",
            "node S joins b_1 | b_2");
  }

  @Test
  void switchesMayReferToEachOther() {
    Imported network =
        Imported.of(
            railml2(
                track("a", "A", 100, "B", fork("s", 30, "outgoing", "c>d")),
                track("b", "C", 100, "D", fork("t", 40, "incoming", "d>c"))));
    assertThat(network.runs()).containsExactly("A-B 100", "A-D 90", "C-D 100");
  }

  private static String crossing(String type, String incoming, String outgoing) {
    String crossing =
        "<crossing id='X' pos='100' type='%s'>%s%s</crossing>"
            .formatted(type, connection("c>d", incoming), connection("e>f", outgoing));
    return railml2(
        track("m", "A", 300, "B", crossing),
        track("in", "C", 10, "d>c"),
        track("out", "f>e", 20, "D"));
  }

  @ParameterizedTest
  @CsvSource({
    "simpleCrossing, , , A-B 300;C-D 30",
    "doubleSwitchCrossing, , , A-B 300;A-D 120;B-C 210;C-D 30",
    "simpleSwitchCrossing, true, false, A-B 300;B-C 210;C-D 30",
    "simpleSwitchCrossing, false, true, A-B 300;A-D 120;C-D 30",
    "simpleSwitchCrossing, , , A-B 300;C-D 30"
  })
  void crossingsAndSlipsAllowJustTheirWays(String type, String in, String out, String runs) {
    Imported network =
        Imported.of(
            crossing(
                type,
                "orientation='incoming' passable='" + Objects.toString(in, "") + "'",
                "orientation='outgoing' passable='" + Objects.toString(out, "") + "'"));
    assertThat(String.join(";", network.runs())).isEqualTo(runs);
    assertThat(network.length()).hasToString("330");
    assertThat(network.notes().contains("unknown-slip"))
        .isEqualTo(type.startsWith("simpleS") && in == null);
    for (String start : List.of("A", "B", "C", "D")) {
      assertThat(RouteAtlas.of(network.network()).routes(List.of(start)).stops())
          .as("every way passes the one node X, so that crossing trains exclude each other")
          .anyMatch(stop -> stop.node().equals("X"));
    }
  }

  @Test
  void aRightAngledCrossingNeedsNoOrientation() {
    Imported network =
        Imported.of(crossing("", "orientation='rightAngled'", "orientation='rightAngled'"));
    assertThat(network.lines()).contains("node X joins m_1 | m_2 and in | out");
  }

  @Test
  void aCrossingMayBeDeclaredOnBothTracks() {
    String crossing = "<crossing id='%s' pos='%d'>%s</crossing>";
    Imported network =
        Imported.of(
            railml2(
                track("a", "A", 100, "B", crossing.formatted("X", 30, connection("c>d", ""))),
                track("b", "C", 200, "D", crossing.formatted("Y", 40, connection("d>c", "")))));
    assertThat(network.lines()).contains("node X joins a_1 | a_2 and b_1 | b_2");
  }

  @Test
  void aBalloonLoopGetsANodeInTheMiddle() {
    Imported network =
        Imported.of(railml2(track("m", "A", 1000, "d>c", fork("sw", 400, "outgoing", "c>d"))));
    assertThat(network.runs()).containsExactly("A-A 1400");
    assertThat(network.lines()).contains("segment m_2 length 300m", "node sw joins m_1 | m_2, m_3");
    assertThat(network.notes()).contains("loop");
  }

  @Test
  void aRingGetsTwoNodes() {
    Imported network =
        Imported.of(railml2(track("a", "c>d", 100, "e>f"), track("b", "f>e", 300, "d>c")));
    assertThat(network.names(Node.Kind.PLAIN)).hasSize(2);
    assertThat(network.length()).hasToString("400");
  }

  @Test
  void aLockedSwitchEndsItsBranch() {
    String locked = fork("sw", 300, "outgoing' passable='false", "c>d");
    Imported network =
        Imported.of(railml2(track("m", "A", 1000, "B", locked), track("b", "d>c", 50, "C")));
    assertThat(network.runs()).containsExactly("A-B 1000", "C-b_begin 50");
    assertThat(network.notes()).contains("locked");
  }

  @Test
  void positionsCountFromTheTracksBeginning() {
    String xml =
        railml2(track("m", "A", 5800, "B", signal("S", 5300), signal("far", 7000)))
            .replace("pos='0'", "pos='5000'");
    Imported network = Imported.of(xml);
    assertThat(network.lines()).startsWith("segment m_1 length 300m", "segment m_2 length 500m");
    assertThat(network.notes()).contains("unplaced");
  }

  @Test
  void macroscopicNodesAreStationsAndTermini() {
    String at = "<macroscopicNode ocpRef='%s'/>";
    Imported network =
        Imported.of(
            railml2With(
                "<operationControlPoints><ocp id='q' name='Quay'/></operationControlPoints>",
                track("up", at.formatted("P"), 1000, at.formatted("q")),
                track("down", at.formatted("P"), 1001, at.formatted("q")),
                track("qr", at.formatted("q"), 500, at.formatted("R")),
                track("sr", at.formatted("S"), 70, at.formatted("R"))));
    assertThat(network.lines())
        .contains(
            "boundary P joins up, down",
            "node Quay_begin joins up, down | \"Quay 1\", \"Quay 2\"",
            "node R_end joins \"R 1\", \"R 2\" | sr");
    assertThat(network.places()).containsExactly("Quay", "R");
    assertThat(network.runs()).containsExactly("P-S 1570");
    assertThat(network.notes()).contains("macroscopic");
  }

  static Stream<Arguments> faults() {
    String branch = track("b", "d>c", 50, "C");
    return Stream.of(
        Arguments.of(
            railml2(track("m", "A", 100, "B", fork("sw", 30, "unknown", "c>d")), branch),
            "orientation",
            "switch \"sw\""),
        Arguments.of(
            railml2(track("m", "A", 100, "B", fork("sw", 130, "incoming", "c>d")), branch),
            "position",
            "switch \"sw\""),
        Arguments.of(railml2(track("m", "A", 100, "c>nowhere")), "reference", "nowhere"),
        Arguments.of(railml2(track("m", "A", 100, "c>c")), "reference", "connection \"c\""),
        Arguments.of(
            railml2(track("m", "e>d", 100, "c>d"), branch), "reference", "connection \"d\""),
        Arguments.of(
            railml2(track("m", "c>d", 100, "c>d"), branch), "duplicate-id", "connection \"c\""),
        Arguments.of(railml2(track("m", "A", -5, "B")), "position", "track \"m\""),
        Arguments.of(
            railml2(track("m", "A", 7, "B")).replace("pos='7'", ""), "position", "track \"m\""),
        Arguments.of(railml2(track("m", "A", 7, "B")).replace("'7'", "'7,5'"), "number", "7,5"),
        Arguments.of(railml2(track("m", "A", 7, "B")).replace("'7'", "'1e99'"), "number", "1e99"),
        Arguments.of(railml2("<track id='m'/>"), "incomplete", "track \"m\""));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void aFaultIsRefusedWithItsElement(String xml, String code, String element) {
    Diagnostic refusal = Imported.refusal(xml);
    assertThat(refusal.code()).isEqualTo("railml-" + code);
    assertThat(refusal.message()).contains(element);
    assertThat(refusal.source().line()).isGreaterThan(2);
  }
}
