package org.railsched.formats.railml;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railsched.formats.railml.Xml.fork;
import static org.railsched.formats.railml.Xml.railml2;
import static org.railsched.formats.railml.Xml.railml2With;
import static org.railsched.formats.railml.Xml.signal;
import static org.railsched.formats.railml.Xml.track;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.railsched.dsl.RailFormatter;
import org.railsched.model.Node;
import org.railsched.model.route.RouteAtlas;

class StationsTest {
  private static final String PLACES =
      "<operationControlPoints><ocp id='h' name='Halt'/>"
          + "<ocp id='b'><propOperational operationalType='blockPost'/></ocp></operationControlPoints>";

  @Test
  void aPlatformWithItsStopPostsIsOneStation() {
    Imported network =
        Imported.of(
            railml2With(
                PLACES,
                track(
                    "m",
                    "A",
                    3000,
                    "B",
                    "<platformEdge id='left' pos='1000' length='200'/>",
                    "<platformEdge id='right' pos='1050' length='200'/>",
                    "<stopPost id='up' pos='1190'/>",
                    "<stopPost id='down' pos='1010'/>",
                    "<crossSection id='c' pos='1120' ocpRef='h'/>",
                    "<crossSection id='block' pos='2000' ocpRef='b'/>",
                    "<stopPost id='alone' pos='2500'/>")));
    assertThat(network.places()).containsExactly("Halt", "alone");
    assertThat(network.tracks("Halt")).containsExactly("250");
    assertThat(network.lines())
        .contains("segment m_1a length 1000m", "block m_1 on m_1a, m_1b, m_1c");
  }

  @Test
  void aSignalBetweenTwoStopsKeepsThemApart() {
    Imported network =
        Imported.of(
            railml2(
                track(
                    "m",
                    "A",
                    900,
                    "B",
                    "<stopPost id='p' pos='300'/>",
                    signal("S", 400),
                    "<stopPost id='q' pos='500'/>")));
    assertThat(network.places()).containsExactly("p", "q");
  }

  @Test
  void whatSharesAPositionSharesANode() {
    Imported network =
        Imported.of(
            railml2(
                track(
                    "m",
                    "A",
                    1000,
                    "B",
                    signal("atEnd", 0),
                    signal("S", 300),
                    fork("sw", 300, "outgoing", "c>d"),
                    "<platformEdge id='P' pos='200' length='200'/>",
                    signal("up", 700),
                    signal("down", 701)),
                track("b", "d>c", 50, "C")));
    assertThat(network.lines())
        .contains("place P on m_1", "node sw joins m_1 | m_2, b", "node up joins m_2 | m_3");
    assertThat(network.network().segments()).hasSize(4);
    assertThat(network.runs()).containsExactly("A-B 1000", "A-C 350");
  }

  @Test
  void aPlaceWithSeveralTracksIsNamedByTrack() {
    String halt = "<crossSection pos='50' ocpRef='h'/>";
    Imported network =
        Imported.of(
            railml2With(PLACES, track("1", "A", 100, "B", halt), track("2", "C", 100, "D", halt)));
    assertThat(network.names(Node.Kind.STATION)).containsExactly("Halt 1", "Halt 2");
    assertThat(network.tracks("Halt")).hasSize(2);
  }

  @Test
  void ofTwoTracksInLineOnlyOneIsThePlaces() {
    Imported network =
        Imported.of(
            railml2With(
                PLACES,
                track(
                    "m",
                    "A",
                    900,
                    "B",
                    "<platformEdge name='a' pos='100' length='100' ocpRef='h'/>",
                    signal("S", 300),
                    "<platformEdge name='b' pos='400' length='200' ocpRef='h'/>")));
    assertThat(network.tracks("Halt")).containsExactly("599");
    assertThat(RouteAtlas.of(network.network()).routes(List.of("A", "Halt", "B")).hops())
        .isNotEmpty();
    assertThat(network.names(Node.Kind.STATION)).containsExactly("Halt a", "Halt b");
    assertThat(network.notes()).contains("in-line");
  }

  @Test
  void oddAndRepeatedNamesStayDistinct() {
    List<String> names =
        List.of(
            "train",
            "V.",
            "V.",
            "say &quot;no&quot;&#10;} */",
            "Zu\u0308rich",
            "Z\u00FCrich",
            "07",
            " ",
            "12km",
            "A",
            "length");
    String[] signals =
        IntStream.range(0, names.size())
            .mapToObj(i -> signal("s" + i + "' name='" + names.get(i), 100 + 100 * i))
            .toArray(String[]::new);
    assertThat(Imported.of(railml2(track("m", "A", 5000, "B", signals))).names(Node.Kind.PLAIN))
        .containsExactly(
            "train",
            "V. s1",
            "V. s2",
            "say 'no' } */",
            "Z\u00FCrich s4",
            "Z\u00FCrich s5",
            "07",
            "s7",
            "12km",
            "A s9",
            "length");
  }

  @Test
  void longNamesAreCutAndLaidOutAsTheFormatterWould() {
    Imported network =
        Imported.of(railml2(track("m".repeat(500), "A", 900, "B", signal("S".repeat(90), 400))));
    assertThat(network.names(Node.Kind.PLAIN)).containsExactly("S".repeat(80));
    assertThat(
            RailFormatter.format(Path.of("test.rail"), network.result().text().orElseThrow())
                .text())
        .isEqualTo(network.result().text());
  }

  @Test
  void evenRepeatedIdsStayDistinct() {
    Imported network = Imported.of(railml2(track("m", "A", 100, "A"), track("m", "A_1", 200, "")));
    assertThat(network.names(Node.Kind.BOUNDARY)).containsExactly("A_2", "A_3", "A_1", "m_2_end");
    assertThat(network.notes()).contains("loose-end");
  }
}
