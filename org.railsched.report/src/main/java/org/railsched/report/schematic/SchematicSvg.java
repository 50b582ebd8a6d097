package org.railsched.report.schematic;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.model.Node;
import org.railsched.model.Place;
import org.railsched.model.Segment;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;
import org.railsched.report.html.Assets;
import org.railsched.report.html.Markup;
import org.railsched.report.schematic.TrackDiagram.Point;
import org.railsched.report.schematic.TrackDiagram.Stretch;

/** The schematic as SVG. Each part is a group, which names it and says where it is. */
public final class SchematicSvg {
  /** Whether a segment is there. */
  private enum Presence {
    ALWAYS("", ""),
    OPEN(" optional", ""),
    CHOSEN(" optional chosen", ": it is there"),
    LEFT_OUT(" optional left-out", ": it is not there");

    private final String classes;
    private final String remark;

    Presence(String classes, String remark) {
      this.classes = classes;
      this.remark = remark;
    }
  }

  private static final String STYLE = Assets.read(SchematicSvg.class, "picture.css");

  private final PhysicalTrack track;
  private final TrackSketch sketch;
  private final TrackDiagram diagram;
  private final Map<DrawnPart, List<TrackFault>> faults;
  private final Set<DrawnPart> route;
  private final Map<String, Rational> chosen;
  private final Markup svg = new Markup();

  private SchematicSvg(
      TrackSketch sketch,
      List<TrackFault> faults,
      Set<DrawnPart> route,
      Map<String, Rational> chosen) {
    this.chosen = chosen;
    this.track = new PhysicalTrack(sketch.network());
    this.sketch = new TrackSketch(track.network(), sketch.looseEnds(), sketch.captions());
    this.faults =
        faults.stream()
            .flatMap(
                fault ->
                    drawn(fault.part())
                        .map(part -> new TrackFault(part, fault.error(), fault.message())))
            .collect(Collectors.groupingBy(TrackFault::part));
    this.route = route.stream().flatMap(this::drawn).collect(Collectors.toSet());
    diagram = new TrackDiagram(this.sketch);
  }

  private Stream<DrawnPart> drawn(DrawnPart part) {
    return part.kind() == DrawnPart.Kind.SEGMENT
        ? track.drawnAs(part.name()).stream().map(DrawnPart::segment)
        : Stream.of(part);
  }

  /** The picture, with the parts of a route in colour. */
  public static String of(TrackSketch sketch, List<TrackFault> faults, Set<DrawnPart> route) {
    return of(sketch, faults, route, Map.of());
  }

  /** The same, for the variant in which some parameters have these values. */
  public static String of(
      TrackSketch sketch,
      List<TrackFault> faults,
      Set<DrawnPart> route,
      Map<String, Rational> chosen) {
    return new SchematicSvg(sketch, faults, route, chosen).write();
  }

  private String write() {
    svg.add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{}\" height=\"{}\" viewBox=\"0 0 {} {}\">\n",
        diagram.width,
        diagram.height,
        diagram.width,
        diagram.height);
    svg.add(
        "<style>\n" + STYLE + "</style>\n<rect class=\"paper\" width=\"100%\" height=\"100%\"/>\n");
    sketch.network().places().stream()
        .filter(place -> !place.tracks().isEmpty())
        .forEach(this::place);
    sketch.network().segments().forEach(this::segment);
    sketch.network().nodes().forEach(this::node);
    for (TrackDiagram.Break end : diagram.breaks) {
      svg.add(
          "<text class=\"break\" x=\"{}\" y=\"{}\">{}</text>\n",
          end.at().x() + (end.leaves() ? 20 : -20),
          end.at().y() + 4,
          end.leaves() ? "› " + end.number() : end.number() + " ›");
    }
    return svg.add("</svg>\n").toString();
  }

  private void place(Place place) {
    DrawnPart part = DrawnPart.place(place.name());
    List<Stretch> tracks = place.tracks().stream().map(diagram.stretches::get).toList();
    Point top =
        tracks.stream().map(Stretch::middle).min(Comparator.comparingInt(Point::y)).orElseThrow();
    open(part, "place landmark", top, "place " + place.name());
    svg.add(
        "<path class=\"platform\" d=\"{}\"/>",
        path(
            place.tracks().stream()
                .filter(name -> presence(sketch.network().segment(name)) != Presence.LEFT_OUT)
                .map(diagram.stretches::get)
                .map(SchematicSvg::platform)
                .toList()));
    close(part, top.x(), top.y() - 22);
  }

  private static List<Point> platform(Stretch track) {
    return List.of(
        new Point(track.from().x() + 4, track.from().y()),
        new Point(track.to().x() - 4, track.to().y()));
  }

  private void segment(Segment segment) {
    DrawnPart part = DrawnPart.segment(segment.name());
    Stretch stretch = diagram.stretches.get(segment.name());
    Point middle = stretch.middle();
    Presence presence = presence(segment);
    boolean reversible = track.isReversible(segment.name());
    open(
        part,
        "segment" + presence.classes,
        middle,
        "segment "
            + segment.name()
            + (reversible
                ? ", reversible"
                : segment.onewayFrom().map(entry -> ", one way from " + entry).orElse(""))
            + (presence == Presence.ALWAYS
                ? ""
                : ", if " + track.presence(segment.name(), Map.of()) + presence.remark));
    svg.add("<path class=\"rail\" d=\"{}\"/>", path(diagram.lines.get(segment.name())));
    if (segment.onewayFrom().isPresent()) {
      long slope =
          Math.round(
              Math.toDegrees(
                  Math.atan2(
                      stretch.to().y() - stretch.from().y(),
                      stretch.to().x() - stretch.from().x())));
      svg.add(
          "<path class=\"arrow\" d=\"M-4 -4.5L5 0L-4 4.5z{}\" transform=\"translate({} {}) rotate({})\"/>",
          reversible ? "M-8 -3.5L-15 0L-8 3.5z" : "",
          middle.x(),
          middle.y(),
          slope + (stretch.rightward() ? 0 : 180));
    }
    close(part, middle.x(), middle.y() + (stretch.from().y() == stretch.to().y() ? -8 : 4));
  }

  private Presence presence(Segment segment) {
    if (track.presence(segment.name(), Map.of()).equals(Region.EVERYTHING)) {
      return Presence.ALWAYS;
    }
    Region open = track.presence(segment.name(), chosen);
    if (open.pieces().isEmpty()) {
      return Presence.LEFT_OUT;
    }
    return open.equals(Region.EVERYTHING) ? Presence.CHOSEN : Presence.OPEN;
  }

  private void node(Node node) {
    Point at = diagram.nodes.get(node.name());
    if (sketch.looseEnds().contains(node.name())) {
      svg.add(
          "<circle class=\"loose\" cx=\"{}\" cy=\"{}\" r=\"4\"><title>This end is not joined.</title></circle>\n",
          at.x(),
          at.y());
      return;
    }
    DrawnPart part = DrawnPart.node(node.name());
    String kind =
        switch (node.kind()) {
          case BOUNDARY -> "boundary";
          case STATION -> "station";
          case BUFFER -> "buffer";
          case PLAIN -> "node";
        };
    String shape =
        switch (node.kind()) {
          case BOUNDARY -> "m-5 -5h10v10h-10z";
          case STATION -> "m-6 0a6 6 0 1 0 12 0a6 6 0 1 0 -12 0z";
          case BUFFER -> "m-1 -7h2v14h-2z";
          case PLAIN ->
              node.sides().size() > 2
                  ? "m-6 0l6 -6l6 6l-6 6z"
                  : "m-2 0a2 2 0 1 0 4 0a2 2 0 1 0 -4 0z";
        };
    boolean diamond = node.sides().size() > 2;
    String ways =
        node.sides().size() > 2
            ? IntStream.range(0, node.sides().size())
                .mapToObj(
                    side ->
                        (side == 0 ? ", joins " : side % 2 == 0 ? " and " : " | ")
                            + String.join(", ", node.sides().get(side)))
                .collect(Collectors.joining())
            : "";
    open(
        part,
        kind + (TrackSketch.isLandmark(node) ? " landmark" : "") + (diamond ? " diamond" : ""),
        at,
        kind + " " + node.name() + ways);
    svg.add("<path class=\"mark\" d=\"M{} {}{}\"/>", at.x(), at.y(), shape);
    close(part, at.x(), at.y() + (TrackSketch.isLandmark(node) ? 21 : 18));
  }

  private void open(DrawnPart part, String classes, Point at, String title) {
    List<TrackFault> own = faults.getOrDefault(part, List.of());
    String severity = own.stream().anyMatch(TrackFault::error) ? " error" : " warning";
    svg.add(
        "<g class=\"{}\" data-part=\"{}\" data-at=\"{} {}\"><title>{}",
        classes + (own.isEmpty() ? "" : severity) + (route.contains(part) ? " route" : ""),
        part.id(),
        at.x(),
        at.y(),
        title);
    own.forEach(fault -> svg.add("\n{}", fault.message()));
    svg.add("</title>");
    if (!own.isEmpty()) {
      svg.add("<circle class=\"fault\" cx=\"{}\" cy=\"{}\" r=\"11\"/>", at.x(), at.y());
    }
  }

  private void close(DrawnPart part, int x, int y) {
    String caption = sketch.caption(part);
    if (!caption.isEmpty()) {
      svg.add("<text x=\"{}\" y=\"{}\">{}</text>", x, y, caption);
    }
    svg.add("</g>\n");
  }

  private static String path(List<List<Point>> lines) {
    StringBuilder path = new StringBuilder();
    for (List<Point> line : lines) {
      for (int i = 0; i < line.size(); i++) {
        path.append(i == 0 ? 'M' : 'L').append(line.get(i).x()).append(' ').append(line.get(i).y());
      }
    }
    return path.toString();
  }
}
