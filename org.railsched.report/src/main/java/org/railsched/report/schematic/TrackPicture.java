package org.railsched.report.schematic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.railsched.model.WrittenLine;
import org.railsched.model.exact.Polyhedron;
import org.railsched.report.schematic.LineSkeleton.Style;
import org.railsched.report.schematic.TrackDiagram.Point;
import org.railsched.report.schematic.TrackDiagram.Stretch;

/** All that is drawn of a sketch, whatever is marked in it. */
final class TrackPicture {

  /** A track, and how it is drawn. */
  static final class Rail {
    final WrittenLine.Track track;
    final List<List<Point>> lines;
    final Stretch stretch;
    boolean reversible;
    boolean arrowed;
    boolean platform;
    String remark = "";
    Optional<Label> label = Optional.empty();

    /** For a second track, the first: its trains run there where it is not built. */
    Optional<Rail> otherwise = Optional.empty();

    private Rail(WrittenLine.Track track, List<List<Point>> lines, Stretch stretch) {
      this.track = track;
      this.lines = lines;
      this.stretch = stretch;
    }
  }

  /**
   * The symbol of a node, a signal or the like.
   *
   * @param shape the path, from its point
   * @param rail what is drawn as track with it
   */
  record Sign(
      Optional<DrawnPart> part,
      String classes,
      String title,
      Point at,
      String shape,
      List<List<Point>> rail,
      Polyhedron condition,
      Optional<Label> label) {
    Sign with(Label other) {
      return new Sign(part, classes, title, at, shape, rail, condition, Optional.of(other));
    }
  }

  record Platforms(DrawnPart part, List<Rail> rails, Point at, Label label) {}

  /** A sheet of this width fits beside the text with every stop named. */
  private static final int WIDEST = 1218;

  private static final int WIDEST_ROOMY = 900;

  /** More never fit on one sheet. */
  private static final int MOST_STOPS = 150;

  final List<Rail> rails = new ArrayList<>();
  final List<Sign> signs = new ArrayList<>();
  final List<Platforms> places = new ArrayList<>();

  /** The labels that name no part. */
  final List<Label> notes = new ArrayList<>();

  final TrackDiagram diagram;

  private final Map<String, List<Rail>> bySegment = new HashMap<>();
  private final Skeleton skeleton = new Skeleton();
  private final LineSkeleton lines;
  private final Scissors scissors;
  private final Style style;

  private TrackPicture(TrackSketch sketch, Set<String> ofLines, Style style) {
    this.style = style;
    lines = new LineSkeleton(sketch.network().lines(), skeleton, style);
    skeleton.addPlain(sketch, ofLines);
    scissors = new Scissors(sketch.network(), skeleton);
    diagram = new TrackDiagram(skeleton, WIDEST);
  }

  /** Lines are drawn in the first style in which they fit on one sheet, unbroken. */
  static TrackPicture of(TrackSketch sketch) {
    Set<String> ofLines =
        sketch.network().lines().stream()
            .flatMap(WrittenLine::tracks)
            .flatMap(track -> track.segments().stream())
            .collect(Collectors.toSet());
    Iterator<Style> styles = styles(sketch.network().lines()).iterator();
    TrackPicture picture;
    do {
      picture = new TrackPicture(sketch, ofLines, styles.next());
    } while (styles.hasNext() && !picture.fits());
    new LineRails(picture).draw(picture.lines);
    new PlainRails(picture, sketch, picture.skeleton, picture.scissors).draw();
    picture.markBreaks();
    return picture;
  }

  /** Those that are worth a try. */
  private static List<Style> styles(List<WrittenLine> lines) {
    if (lines.isEmpty()
        || lines.stream().mapToInt(line -> line.stops().size()).sum() > MOST_STOPS) {
      return List.of(Style.APART);
    }
    return lines.size() == 1 ? List.of(Style.ROOMY, Style.STAGGERED) : List.of(Style.values());
  }

  private boolean fits() {
    return diagram.breaks.isEmpty()
        && diagram.width <= (style == Style.ROOMY ? WIDEST_ROOMY : WIDEST);
  }

  private void markBreaks() {
    for (TrackDiagram.Break end : diagram.breaks) {
      String text = end.leaves() ? "› " + end.number() : end.number() + " ›";
      notes.add(
          Label.level(
              Caption.of(text, Caption.Rank.SEQUEL),
              new Point(end.at().x() + (end.leaves() ? 6 : -6), end.at().y()),
              end.leaves() ? Label.Anchor.START : Label.Anchor.END));
    }
  }

  void addPlace(Platforms place) {
    places.add(place);
    place.rails.forEach(rail -> rail.platform = true);
  }

  Rail addRail(WrittenLine.Track track, List<List<Point>> drawn, Stretch stretch) {
    Rail rail = new Rail(track, drawn, stretch);
    rails.add(rail);
    track
        .segments()
        .forEach(name -> bySegment.computeIfAbsent(name, key -> new ArrayList<>()).add(rail));
    return rail;
  }

  /** Those on which a segment of the model lies. */
  List<Rail> railsOf(String segment) {
    return bySegment.getOrDefault(segment, List.of());
  }
}
