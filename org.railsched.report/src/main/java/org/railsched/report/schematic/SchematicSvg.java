package org.railsched.report.schematic;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.exact.Polyhedron;
import org.railsched.report.html.Assets;
import org.railsched.report.html.Markup;
import org.railsched.report.schematic.TrackDiagram.Point;
import org.railsched.report.schematic.TrackDiagram.Stretch;
import org.railsched.report.schematic.TrackPicture.Platforms;
import org.railsched.report.schematic.TrackPicture.Rail;
import org.railsched.report.schematic.TrackPicture.Sign;

/**
 * The schematic as SVG. Each part is a group, which names it and says where it is. Each text says
 * from which scale it has room; those that have none at full size are hidden.
 */
public final class SchematicSvg {
  /**
   * What a group with {@code data-track} stands for, under that number.
   *
   * @param where it is there if any of these holds; none are given if it always is
   * @param otherwise the number of the track that its trains take where it is not there
   */
  public record Shown(
      List<String> segments, Optional<List<Polyhedron>> where, Optional<Integer> otherwise) {}

  private static final String STYLE = Assets.read(SchematicSvg.class, "picture.css");

  private final TrackPicture picture;
  private final TrackMarks marks;
  private final Map<DrawnPart, List<TrackFault>> faults;
  private final Map<Rail, Integer> numbers = new HashMap<>();
  private final Set<Rail> route = new HashSet<>();
  private final List<Shown> shown = new ArrayList<>();
  private final Markup svg = new Markup();

  public SchematicSvg(TrackSketch sketch, TrackMarks marks) {
    this.marks = marks;
    picture = TrackPicture.of(sketch);
    faults = marks.faults().stream().collect(Collectors.groupingBy(TrackFault::part));
    addMarkedPoints(sketch.network());
    for (Rail rail : picture.rails) {
      numbers.put(rail, numbers.size());
      if (parts(rail).stream().anyMatch(marks.route()::contains)) {
        boolean missing = presence(rail.track.where()) == TrackPresence.LEFT_OUT;
        route.add(rail.otherwise.filter(first -> missing).orElse(rail));
      }
    }
    addAlarms();
    LabelScales.assign(
        Stream.of(
                picture.places.stream().map(Platforms::label),
                picture.signs.stream().flatMap(sign -> sign.label().stream()),
                picture.rails.stream().flatMap(rail -> rail.label.stream()),
                picture.notes.stream())
            .flatMap(labels -> labels)
            .filter(label -> !label.caption.isEmpty())
            .toList(),
        picture.diagram.width,
        picture.diagram.height);
    write();
  }

  public String text() {
    return svg.toString();
  }

  public List<Shown> tracks() {
    return List.copyOf(shown);
  }

  /** The nodes that a line has made have no symbol, unless they are marked. */
  private void addMarkedPoints(Network network) {
    Set<DrawnPart> drawn =
        picture.signs.stream().flatMap(sign -> sign.part().stream()).collect(Collectors.toSet());
    for (Node node : network.nodes()) {
      DrawnPart part = DrawnPart.node(node.name());
      if ((faults.containsKey(part) || marks.contended().contains(part)) && !drawn.contains(part)) {
        pointOf(node)
            .map(
                at ->
                    new Sign(
                        Optional.of(part),
                        "node",
                        "node " + node.name(),
                        at,
                        PlainRails.DOT,
                        List.of(),
                        Polyhedron.EVERYTHING,
                        Optional.empty()))
            .ifPresent(picture.signs::add);
      }
    }
  }

  /** The end of a track on its last side that is nearest to the track on its first. */
  private Optional<Point> pointOf(Node node) {
    List<Point> first = endsOf(node.sides().get(0));
    return endsOf(node.sides().get(node.sides().size() - 1)).stream()
        .min(
            Comparator.comparingDouble(
                end -> first.stream().mapToDouble(end::distance).min().orElse(0)));
  }

  private List<Point> endsOf(List<String> side) {
    return side.stream()
        .limit(1)
        .flatMap(segment -> picture.railsOf(segment).stream())
        .flatMap(rail -> rail.lines.stream())
        .flatMap(line -> Stream.of(line.get(0), line.get(line.size() - 1)))
        .toList();
  }

  private void addAlarms() {
    for (Rail rail : picture.rails) {
      if (isContended(parts(rail))) {
        rail.label = Optional.of(alarm(rail.label, rail.stretch.middle()));
      }
    }
    picture.signs.replaceAll(
        sign ->
            isContended(sign.part().stream().toList())
                ? sign.with(alarm(sign.label(), sign.at()))
                : sign);
  }

  private static Label alarm(Optional<Label> label, Point at) {
    return label.orElseGet(() -> Label.below(Caption.of("", Caption.Rank.FINE), at, 4)).alarmed();
  }

  private boolean isContended(Collection<DrawnPart> parts) {
    return parts.stream().anyMatch(marks.contended()::contains);
  }

  /** The one that names it is first. */
  private static List<DrawnPart> parts(Rail rail) {
    return Stream.concat(rail.track.names().stream(), rail.track.segments().stream())
        .distinct()
        .map(DrawnPart::segment)
        .toList();
  }

  private TrackPresence presence(List<Polyhedron> where) {
    return TrackPresence.of(where, marks.chosen());
  }

  private void write() {
    TrackDiagram diagram = picture.diagram;
    svg.add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{}\" height=\"{}\" viewBox=\"0 0 {} {}\">\n",
        diagram.width,
        diagram.height,
        diagram.width,
        diagram.height);
    svg.add(
        "<style>\n" + STYLE + "</style>\n<rect fill=\"#fff\" width=\"100%\" height=\"100%\"/>\n");
    svg.add(
        "<g class=\"schematic\" font-size=\"{}\" text-anchor=\"middle\" data-rows=\"{}\">\n",
        Caption.FONT_SIZE,
        diagram.rowEnds.stream().map(String::valueOf).collect(Collectors.joining(" ")));
    picture.rails.forEach(this::rail);
    picture.signs.forEach(this::sign);
    picture.places.forEach(this::place);
    picture.notes.forEach(this::label);
    svg.add("</g>\n</svg>\n");
  }

  private void place(Platforms place) {
    open("place", List.of(place.part()), place.at(), "");
    describe("place " + place.part().name(), List.of(place.part()), place.at());
    svg.add(
        "<path class=\"platforms\" d=\"{}\"/>",
        path(place.rails().stream().map(SchematicSvg::platform).toList()));
    close(Optional.of(place.label()));
  }

  private static List<Point> platform(Rail rail) {
    Stretch track = rail.stretch;
    return List.of(
        new Point(track.from().x() + 2, track.from().y()),
        new Point(track.to().x() - 2, track.to().y()));
  }

  private void rail(Rail rail) {
    List<DrawnPart> parts = parts(rail);
    List<Polyhedron> where = rail.track.where();
    Point middle = rail.stretch.middle();
    open(
        "segment" + presence(where).classes + (route.contains(rail) ? " route" : ""),
        parts,
        middle,
        number(rail.track.segments(), where, rail.otherwise.map(numbers::get)));
    describe(
        "segment " + String.join(" and ", rail.track.names()) + rail.remark + condition(where),
        parts,
        middle);
    String course = path(rail.lines);
    if (rail.platform) {
      svg.add("<path class=\"platform\" d=\"{}\"/>", path(List.of(platform(rail))));
    }
    if (isContended(parts)) {
      svg.add("<path class=\"contention\" d=\"{}\"/>", course);
    }
    svg.add("<path class=\"rail\" d=\"{}\"/>", course);
    if (rail.arrowed) {
      svg.add(
          "<path class=\"arrow\" d=\"{}\" transform=\"translate({} {}) rotate({})\"/>",
          rail.reversible ? "M0 -4L8 0L0 4zM-3 -3L-8 0L-3 3z" : "M-4 -4L4 0L-4 4z",
          middle.x(),
          middle.y(),
          rail.stretch.heading());
    }
    close(rail.label);
  }

  private void sign(Sign sign) {
    List<DrawnPart> parts = sign.part().stream().toList();
    List<Polyhedron> where = List.of(sign.condition());
    open(
        sign.classes()
            + presence(where).classes
            + (parts.stream().anyMatch(marks.route()::contains) ? " route" : ""),
        parts,
        sign.at(),
        TrackPresence.isAlways(where) ? "" : number(List.of(), where, Optional.empty()));
    describe(sign.title() + condition(where), parts, sign.at());
    if (isContended(parts)) {
      svg.add("<path class=\"contention\" d=\"M{} {}h1\"/>", sign.at().x(), sign.at().y());
    }
    if (!sign.rail().isEmpty()) {
      svg.add("<path class=\"rail\" d=\"{}\"/>", path(sign.rail()));
    }
    svg.add("<path class=\"symbol\" d=\"M{} {}{}\"/>", sign.at().x(), sign.at().y(), sign.shape());
    close(sign.label());
  }

  private String number(
      List<String> segments, List<Polyhedron> where, Optional<Integer> otherwise) {
    shown.add(
        new Shown(
            segments, Optional.of(where).filter(any -> !TrackPresence.isAlways(any)), otherwise));
    return Integer.toString(shown.size() - 1);
  }

  private String condition(List<Polyhedron> where) {
    TrackPresence presence = presence(where);
    return presence == TrackPresence.ALWAYS
        ? ""
        : ", " + marks.wording().apply(TrackPresence.region(where, Map.of())) + presence.remark;
  }

  private List<TrackFault> faultsOf(List<DrawnPart> parts) {
    return parts.stream().flatMap(part -> faults.getOrDefault(part, List.of()).stream()).toList();
  }

  private void open(String classes, List<DrawnPart> parts, Point at, String track) {
    List<TrackFault> own = faultsOf(parts);
    String severity = own.stream().anyMatch(TrackFault::error) ? " error" : " warning";
    svg.add("<g class=\"{}\"", classes + (own.isEmpty() ? "" : severity));
    if (!parts.isEmpty()) {
      svg.add(" data-part=\"{}\" data-at=\"{} {}\"", parts.get(0).id(), at.x(), at.y());
    }
    if (parts.size() > 1) {
      svg.add(
          " data-also=\"{}\"",
          parts.stream().skip(1).map(DrawnPart::id).collect(Collectors.joining(" ")));
    }
    svg.add(track.isEmpty() ? new Markup() : Markup.of(" data-track=\"{}\"", track)).add(">");
  }

  private void describe(String title, List<DrawnPart> parts, Point at) {
    List<TrackFault> own = faultsOf(parts);
    svg.add("<title>{}", title);
    own.stream().map(TrackFault::message).distinct().forEach(message -> svg.add("\n{}", message));
    svg.add("</title>");
    if (!own.isEmpty()) {
      svg.add("<circle class=\"fault\" cx=\"{}\" cy=\"{}\" r=\"11\"/>", at.x(), at.y());
    }
  }

  private void close(Optional<Label> label) {
    label.ifPresent(this::label);
    svg.add("</g>\n");
  }

  /** Its distances are in em, so that they grow with the text when a viewer changes its size. */
  private void label(Label label) {
    Caption caption = label.caption;
    if (caption.isEmpty() || label.scale > LabelScales.CLOSEST) {
      return;
    }
    String classes = (caption.rank().styleClass + (label.scale > 1 ? " close" : "")).strip();
    svg.add(
        "<text x=\"{}\" y=\"{}\" dy=\"{}\" data-scale=\"{}\"",
        label.at.x(),
        label.at.y(),
        em(label.top + Caption.BASELINE),
        BigDecimal.valueOf(label.scale)
            .setScale(3, RoundingMode.CEILING)
            .stripTrailingZeros()
            .toPlainString());
    if (!classes.isEmpty()) {
      svg.add(" class=\"{}\"", classes);
    }
    if (caption.rank().bold) {
      svg.add(" font-weight=\"bold\"");
    }
    if (label.anchor != Label.Anchor.MIDDLE) {
      svg.add(" text-anchor=\"{}\"", label.anchor.name().toLowerCase(Locale.ROOT));
    }
    svg.add(">{}", caption.lines().get(0));
    for (String line : caption.lines().subList(1, caption.lines().size())) {
      svg.add(" <tspan x=\"{}\" dy=\"{}\">{}</tspan>", label.at.x(), em(Caption.LINE_HEIGHT), line);
    }
    svg.add("</text>");
  }

  private static String em(int pixels) {
    return Math.round(100.0 * pixels / Caption.FONT_SIZE) / 100.0 + "em";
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
