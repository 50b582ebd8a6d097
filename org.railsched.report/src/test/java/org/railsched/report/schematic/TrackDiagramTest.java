package org.railsched.report.schematic;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.railsched.model.Network;
import org.railsched.model.Network.End;
import org.railsched.model.Node;
import org.railsched.model.Segment;
import org.railsched.model.testing.RandomRailways;
import org.railsched.report.ReportSamples;
import org.railsched.report.schematic.TrackDiagram.Point;
import org.railsched.report.schematic.TrackDiagram.Stretch;

class TrackDiagramTest {
  private record Piece(String segment, Point from, Point to) {
    boolean crosses(Piece other) {
      return !segment.equals(other.segment)
          && !List.of(from, to).contains(other.from)
          && !List.of(from, to).contains(other.to)
          && Line2D.linesIntersect(
              from.x(),
              from.y(),
              to.x(),
              to.y(),
              other.from.x(),
              other.from.y(),
              other.to.x(),
              other.to.y());
    }

    boolean overlaps(Piece other) {
      return !segment.equals(other.segment)
          && IntStream.of(to.y(), other.from.y(), other.to.y()).allMatch(y -> y == from.y())
          && Math.max(Math.min(from.x(), to.x()), Math.min(other.from.x(), other.to.x()))
              < Math.min(Math.max(from.x(), to.x()), Math.max(other.from.x(), other.to.x()));
    }
  }

  /** As if it had been written without lines. */
  private static Network plain(Network network) {
    return new Network(
        network.segments(), network.nodes(), Map.of(), network.places(), network.blocks());
  }

  private static TrackDiagram diagram(Network network) {
    Skeleton skeleton = new Skeleton();
    skeleton.addPlain(new TrackSketch(network), Set.of());
    return new TrackDiagram(skeleton, 0);
  }

  private static String svg(Network network, TrackFault... faults) {
    return new SchematicSvg(
            new TrackSketch(network), TrackMarks.of(List.of(faults), Set.of(), Map.of()))
        .text();
  }

  private static List<Piece> pieces(TrackDiagram diagram) {
    List<Piece> pieces = new ArrayList<>();
    diagram.lines.forEach(
        (segment, lines) ->
            lines.forEach(
                line ->
                    IntStream.range(1, line.size())
                        .forEach(
                            i -> pieces.add(new Piece(segment, line.get(i - 1), line.get(i))))));
    return pieces;
  }

  private static Network line(int stations, String settings) {
    return ReportSamples.model(
            IntStream.range(0, stations)
                .mapToObj(i -> "station S" + i + " at " + 5 * i + "km tracks " + (2 + i % 3))
                .collect(
                    Collectors.joining("\n", "line l speed 90km/h " + settings + " {\n", "\n}")))
        .network();
  }

  @Property(tries = 150, seed = "3")
  void segmentsMeetTheirNodesOnTheRightSideAndHideNoOther(
      @ForAll @LongRange(max = 10_000) long seed) {
    Network network =
        (seed % 2 == 0 ? RandomRailways.of(seed) : RandomRailways.operated(seed)).network();
    TrackDiagram diagram = diagram(network);
    List<Piece> pieces = pieces(diagram);
    assertThat(diagram.nodes.values()).hasSameSizeAs(network.nodes()).doesNotHaveDuplicates();
    assertThat(pieces).allMatch(piece -> pieces.stream().noneMatch(piece::overlaps));
    Map<End, Boolean> onRight = new HashMap<>();
    for (Segment segment : network.segments()) {
      for (End end : network.ends(segment.name())) {
        Point at = diagram.nodes.get(end.node());
        Piece last =
            pieces.stream()
                .filter(
                    piece ->
                        piece.segment.equals(segment.name())
                            && List.of(piece.from, piece.to).contains(at))
                .findFirst()
                .orElseThrow();
        boolean right = last.from.x() + last.to.x() > 2 * at.x();
        if (network.node(end.node()).sides().size() > 1) {
          assertThat(onRight.computeIfAbsent(end, key -> right)).isEqualTo(right);
          assertThat(onRight.get(new End(end.node(), Node.opposite(end.side()))))
              .isNotEqualTo(right);
        }
      }
    }
  }

  @Test
  void theJunctionAndLinesHaveNoCrossing() {
    for (Network network : List.of(ReportSamples.example("junction").network(), line(12, ""))) {
      List<Piece> pieces = pieces(diagram(network));
      assertThat(pieces).allMatch(piece -> pieces.stream().noneMatch(piece::crosses));
    }
  }

  @Test
  void aLongLineIsBrokenIntoRowsThatReadAsItsText() {
    TrackPicture picture = TrackPicture.of(new TrackSketch(line(60, "double track")));
    Function<String, Stretch> stretch = name -> picture.railsOf(name).get(0).stretch;
    assertThat(picture.diagram.width).isLessThan(3 * picture.diagram.height);
    assertThat(picture.diagram.breaks).isNotEmpty();
    assertThat(stretch.apply("S0 1").middle().x()).isLessThan(stretch.apply("S1 1").middle().x());
    assertThat(stretch.apply("S0 1").middle().y()).isLessThan(stretch.apply("S59 1").middle().y());
    assertThat(stretch.apply("S1 to S2").rightward()).isTrue();
    assertThat(stretch.apply("S2 to S1").rightward()).isFalse();
  }

  @Test
  void noRowEndsWithinAPlainStation() {
    Network places = plain(line(25, ""));
    Network loops = new Network(places.segments(), places.nodes(), Map.of());
    for (Network network : List.of(places, loops)) {
      TrackDiagram diagram = TrackPicture.of(new TrackSketch(network)).diagram;
      assertThat(network.segments())
          .filteredOn(segment -> diagram.lines.get(segment.name()).size() > 1)
          .isNotEmpty()
          .allMatch(segment -> segment.name().matches("S\\d+ - S\\d+"));
    }
  }

  @Test
  void plainScissorsCrossWithoutDoublingBack() {
    TrackDiagram diagram = TrackPicture.of(new TrackSketch(plain(line(2, "double track")))).diagram;
    List<Piece> crossovers =
        pieces(diagram).stream().filter(piece -> piece.segment.startsWith("S1 crossover")).toList();
    assertThat(crossovers).hasSize(2);
    assertThat(crossovers.get(0).crosses(crossovers.get(1))).isTrue();
  }

  /** For schematic.js. */
  @Test
  void namesStayTextInTheSamplesForTheBrowser() throws IOException {
    Path folder = Files.createDirectories(Path.of("target", "reports"));
    Files.writeString(folder.resolve("schematic.html"), SchematicPage.html());
    for (int stations : List.of(400, 405)) {
      Files.writeString(folder.resolve("line-" + stations + ".svg"), svg(line(stations, "")));
    }
    Files.writeString(folder.resolve("branches.svg"), svg(LinePictureTest.branches()));
    Network odd =
        ReportSamples.model(
                "network n { segment a duration 1 boundary \"<img src=x>&\" joins a boundary B joins a }")
            .network();
    String svg = svg(odd, new TrackFault(DrawnPart.node("B"), true, "</title><script>"));
    assertThat(svg).contains("&lt;img src=x&gt;&amp;").doesNotContain("<img", "<script");
    Files.writeString(folder.resolve("odd.svg"), svg);
  }
}
