package org.railsched.report.schematic;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Line2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.report.ReportSamples;
import org.railsched.report.schematic.TrackDiagram.Point;
import org.railsched.report.schematic.TrackPicture.Platforms;
import org.railsched.report.schematic.TrackPicture.Rail;
import org.railsched.report.schematic.TrackPicture.Sign;

class LinePictureTest {
  /** A main line of eleven stops, and three branches. */
  static Network branches() {
    return network(
        """
        line main speed 90km/h {
          station Portchester at 0km tracks 3 section double track halt Paddock at 4km
          station Downbridge at 9km tracks 3 section single track halt Greyling at 20km
          station Gatesbury at 33km tracks 3 station Thornfield at 41km station Reed at 48km
          halt Beckermonds at 53km station Wessel at 58km tracks 4 halt Lowthorpe at 63km
          station Ironstone at 72km
        }
        line spa speed 50km/h {
          junction Wessel at 0km towards Ironstone halt Outerwood at 5km halt Langton at 8km
          halt Bramham at 12km station Bathwell at 14km tracks 1
        }
        line moor speed 50km/h {
          junction Wessel at 0km towards Reed halt Lightdale at 4km halt Fernhaugh at 9km
          halt Kettlewell at 16km station Spindle at 20km halt Grassingmoor at 26km
          halt Rosedale at 29km station Grafton at 31km tracks 1
        }
        line river speed 50km/h {
          junction Gatesbury at 0km towards Thornfield halt Rushmansfield at 3km halt Patterdale at 7km
          station Teeside at 10km halt Gunnerside at 17km halt Sawmillhead at 22km station Vale at 25km
        }
        """);
  }

  private static Network network(String text) {
    return ReportSamples.model(text).network();
  }

  private static TrackPicture picture(Network network) {
    return TrackPicture.of(new TrackSketch(network));
  }

  private static List<String> names(Stream<Rail> rails) {
    return rails.map(rail -> rail.track.names().get(0)).toList();
  }

  private static List<String> optional(TrackPicture picture) {
    return names(
        picture.rails.stream().filter(rail -> !TrackPresence.isAlways(rail.track.where())));
  }

  private static List<Sign> signals(TrackPicture picture) {
    return picture.signs.stream().filter(sign -> sign.classes().equals("signal")).toList();
  }

  @Test
  void singleTrackWithSignalsIsOneTrackWithSignals() {
    TrackPicture picture =
        picture(
            network(
                """
                line l speed 80km/h {
                  boundary A at 0km signal at 2km halt H at 4km signal at 4km
                  limit 40km/h from 5km to 6km station B at 8km tracks 1
                }
                """));
    assertThat(picture.rails).noneMatch(rail -> rail.arrowed);
    assertThat(picture.rails.stream().map(rail -> rail.stretch.middle().y()).distinct()).hasSize(1);
    assertThat(picture.railsOf("H to A (1)")).isEqualTo(picture.railsOf("A to H (1)")).hasSize(1);
    assertThat(picture.railsOf("H 2")).isEqualTo(picture.railsOf("H 1")).hasSize(1);
    assertThat(signals(picture))
        .map(Sign::title)
        .containsExactlyInAnyOrder("signal at 2km", "signal at 4km");
  }

  @Test
  void aTerminusOnDoubleTrackHasScissorsBeforeItsTracksPart() {
    TrackPicture picture =
        picture(
            network(
                "line l speed 80km/h double track { boundary A at 0km station T at 3km tracks 3 }"));
    List<Point> out = picture.railsOf("T crossover to A").get(0).lines.get(0);
    List<Point> in = picture.railsOf("T crossover from A").get(0).lines.get(0);
    assertThat(out)
        .containsExactly(
            new Point(in.get(0).x(), in.get(1).y()), new Point(in.get(1).x(), in.get(0).y()));
    // A train that arrives on the right-hand rail reaches the odd tracks, or crosses to the even.
    assertThat(picture.railsOf("T 3").get(0).lines.get(0)).contains(out.get(0));
    assertThat(picture.railsOf("T 2").get(0).lines.get(0)).contains(in.get(0));
    assertThat(picture.railsOf("A to T").get(0).stretch.middle().y()).isEqualTo(in.get(1).y());
  }

  @Test
  void onlyTheLoopsOfOptionalStationsAreOptional() {
    TrackPicture picture = picture(ReportSamples.example("next-loop").network());
    assertThat(optional(picture)).containsExactly("Mill 2", "Ford 2", "Heath 2");
    assertThat(names(picture.rails.stream()))
        .contains("Mill - Ford", "Ford 1")
        .noneMatch(name -> name.contains("#"));
    assertThat(
            TrackPresence.of(
                picture.railsOf("Ford 2").get(0).track.where(),
                Map.of("loopAtFord", Rational.ZERO)))
        .isEqualTo(TrackPresence.LEFT_OUT);
  }

  @Test
  void aSecondTrackIsOptionalAllAlongButASignalMakesNoTrackSo() {
    Network network =
        network(
            """
            option second option signal
            line l speed 80km/h {
              station A at 0km section double track if second halt G at 2km halt H at 4km
              station B at 7km section single track signal at 10km if signal station C at 14km
            }
            """);
    TrackPicture picture = picture(network);
    assertThat(optional(picture))
        .filteredOn(name -> !name.contains("crossover"))
        .containsExactlyInAnyOrder("G to A", "G 2", "H to G", "H 2", "B to H");
    assertThat(signals(picture))
        .singleElement()
        .matches(sign -> !sign.condition().equals(Polyhedron.EVERYTHING));
    String without =
        new SchematicSvg(
                new TrackSketch(network),
                TrackMarks.of(
                    List.of(),
                    Set.of(DrawnPart.segment("H to G")),
                    Map.of("second", Rational.ZERO)))
            .text();
    assertThat(without)
        .containsOnlyOnce("route\" data-part")
        .contains("route\" data-part=\"segment:G+to+H\"");
  }

  @Test
  void theWrongLineLiesOnTheOtherDirectionsTrack() {
    TrackPicture picture = picture(ReportSamples.example("single-line-working").network());
    assertThat(names(picture.railsOf("Birch to Cedar wrong line").stream()))
        .containsExactly("Cedar to Birch");
    assertThat(names(picture.rails.stream().filter(rail -> rail.reversible)))
        .containsExactly("Birch to Cedar", "Cedar to Birch");
  }

  @Test
  void branchesStayJoinedWhereTheyFitBesideTheText() {
    TrackPicture picture = picture(branches());
    assertThat(picture.diagram.breaks).isEmpty();
    assertThat(picture.signs).isEmpty();
    assertEveryStopIsNamed(picture);
    assertThat(picture.notes)
        .map(note -> note.caption.lines().get(0))
        .containsExactly("main", "spa", "moor", "river");
  }

  @Test
  void aLineGoesOnOverPlainTrack() {
    Network network =
        network(
            """
            line l speed 80km/h double track { station A at 0km node N at 5km joins quay }
            network port { segment quay duration 1min buffer end joins quay place Quay on quay }
            """);
    TrackPicture picture = picture(network);
    assertThat(picture.places).map(place -> place.part().name()).containsExactly("A", "Quay");
    assertJoined(network, picture);
  }

  @Property(tries = 60, seed = "26")
  void allTrackIsDrawnJoinedAndEveryStopIsWholeAndNamed(
      @ForAll @LongRange(max = 10_000) long seed) {
    Network network = network(randomLines(new Random(seed)));
    TrackPicture picture = picture(network);
    assertJoined(network, picture);
    assertEveryStopIsNamed(picture);
    assertThat(picture.places).hasSameSizeAs(network.places());
    for (Platforms place : picture.places) {
      assertThat(place.rails()).allMatch(rail -> rail.stretch.middle().x() == place.at().x());
    }
  }

  private static void assertEveryStopIsNamed(TrackPicture picture) {
    List<Label> names =
        Stream.concat(
                picture.places.stream().map(Platforms::label),
                picture.signs.stream()
                    .filter(sign -> !sign.classes().equals("signal"))
                    .flatMap(sign -> sign.label().stream()))
            .toList();
    LabelScales.assign(names, picture.diagram.width, picture.diagram.height);
    assertThat(picture.diagram.width * LineSkeleton.NAMED_SCALE).isLessThanOrEqualTo(625 - 16);
    assertThat(
            names.stream()
                .filter(name -> name.scale > LineSkeleton.NAMED_SCALE)
                .map(name -> name.caption))
        .isEmpty();
  }

  /**
   * Wherever a train can pass from one segment to another, their tracks touch, or a crossover is
   * between.
   */
  private static void assertJoined(Network network, TrackPicture picture) {
    assertThat(network.segments()).noneMatch(segment -> picture.railsOf(segment.name()).isEmpty());
    for (Node node : network.nodes()) {
      for (String one : node.sides().get(0)) {
        for (String other : node.sides().size() > 1 ? node.sides().get(1) : List.<String>of()) {
          boolean direct =
              isAlways(network, one)
                  && isAlways(network, other)
                  && !(one + other).matches(".*(crossover|wrong line).*");
          assertThat(gap(picture, one, other))
              .as("%s to %s", one, other)
              .isLessThanOrEqualTo(direct ? 1 : 26);
        }
      }
    }
  }

  private static boolean isAlways(Network network, String segment) {
    return network.segment(segment).condition().equals(Polyhedron.EVERYTHING);
  }

  private static double gap(TrackPicture picture, String one, String other) {
    double least = Double.MAX_VALUE;
    for (Line2D leg : legs(picture, one)) {
      for (Line2D far : legs(picture, other)) {
        least = Math.min(least, Math.min(leg.ptSegDist(far.getP1()), leg.ptSegDist(far.getP2())));
        least = Math.min(least, Math.min(far.ptSegDist(leg.getP1()), far.ptSegDist(leg.getP2())));
      }
    }
    return least;
  }

  private static List<Line2D> legs(TrackPicture picture, String segment) {
    List<Line2D> legs = new ArrayList<>();
    for (Rail rail : picture.railsOf(segment)) {
      for (List<Point> line : rail.lines) {
        for (int i = 1; i < line.size(); i++) {
          legs.add(
              new Line2D.Double(
                  line.get(i - 1).x(), line.get(i - 1).y(), line.get(i).x(), line.get(i).y()));
        }
      }
    }
    return legs;
  }

  /** Each line but the first begins at a station of an earlier one, and may end at one too. */
  private static String randomLines(Random random) {
    StringBuilder text = new StringBuilder("option a option b\n");
    List<String> stations = new ArrayList<>();
    for (int line = 0, lines = 1 + random.nextInt(4); line < lines; line++) {
      List<String> earlier = new ArrayList<>(stations);
      text.append("line l").append(line).append(" speed 80km/h {\n");
      int last = 1 + random.nextInt(random.nextInt(3) == 0 ? 20 : 5);
      for (int i = 0; i <= last; i++) {
        String name =
            "\""
                + pick(random, "S", "Stop", "Wimmerwood", "Long Name of a Stop ")
                + line
                + "_"
                + i
                + "\"";
        String at = " at " + 5 * i + "km";
        boolean end = i == 0 || i == last;
        boolean station = true;
        if (end && !earlier.isEmpty() && (i == 0 || random.nextInt(3) == 0)) {
          text.append("junction ")
              .append(earlier.remove(random.nextInt(earlier.size())))
              .append(at)
              .append(pick(random, "", "", " flyover"));
        } else if (i > 0 && i == last && random.nextInt(4) == 0) {
          text.append("boundary ").append(name).append(at);
        } else if (!end && random.nextInt(3) == 0) {
          text.append(
              random.nextInt(4) == 0 ? "station " + name + at + " if a" : "halt " + name + at);
          station = false;
        } else {
          text.append("station ")
              .append(name)
              .append(at)
              .append(" tracks ")
              .append(pick(random, "1", "2", "2", "3", "6", "1 + b"));
          stations.add(name);
        }
        if (i < last) {
          text.append(
              station
                  ? pick(
                      random,
                      "",
                      " section double track",
                      " section double track reversible",
                      " section double track if b")
                  : "");
          text.append(
              pick(
                  random,
                  "",
                  "",
                  " signal at " + (5 * i + 2) + "km",
                  " signal at " + (5 * i + 3) + "km if a"));
        }
        text.append('\n');
      }
      text.append("}\n");
    }
    return text.toString();
  }

  private static String pick(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
