package org.railsched.report.schematic;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railsched.model.WrittenLine.Joining;
import org.railsched.model.WrittenLine.Piece;
import org.railsched.model.WrittenLine.Signal;
import org.railsched.model.WrittenLine.Track;
import org.railsched.report.schematic.LineSkeleton.Course;
import org.railsched.report.schematic.LineSkeleton.Heading;
import org.railsched.report.schematic.LineSkeleton.Meeting;
import org.railsched.report.schematic.LineSkeleton.Stub;
import org.railsched.report.schematic.TrackDiagram.Point;
import org.railsched.report.schematic.TrackDiagram.Stretch;
import org.railsched.report.schematic.TrackPicture.Rail;
import org.railsched.report.schematic.TrackPicture.Sign;

/** Draws lines along their skeleton: the stops, and between them one or two rails with signals. */
final class LineRails {
  /** From a stop's outermost rail to its name. */
  static final int NAME_GAP = 7;

  static final int SIGNAL_HEIGHT = 13;

  private static final int TAPER = 12;
  private static final Pattern PIECE_NUMBER = Pattern.compile("\\([\\d-]+\\)$");

  /** One rail of a piece, as a train that leaves a stop by it meets it. */
  private record Lane(Piece piece, int track, boolean onward, boolean reversible) {
    boolean isDouble() {
      return piece.tracks().size() > 1;
    }

    /** Whether it is the rail for trains that leave. */
    boolean leaves() {
      return !isDouble() || (track == 0) == onward;
    }

    int across() {
      return isDouble() ? (leaves() ? StopShape.SPREAD : -StopShape.SPREAD) : 0;
    }

    /** Whether it carries both directions, always or under some options. */
    boolean mayBeSingle() {
      return track == 0 && !(isDouble() && isAlways(piece.tracks().get(1)));
    }
  }

  private final TrackPicture picture;
  private final TrackDiagram diagram;
  private final Map<String, StopRails> stops = new LinkedHashMap<>();

  LineRails(TrackPicture picture) {
    this.picture = picture;
    diagram = picture.diagram;
  }

  void draw(LineSkeleton lines) {
    lines.sites.forEach(site -> stops.put(site.node(), new StopRails(picture, site)));
    Map<StopRails, Label> names = names(lines.courses);
    stops.values().forEach(stop -> stop.draw(names.get(stop)));
    for (Course course : lines.courses) {
      for (int piece = 0; piece < course.segments().size(); piece++) {
        draw(course, piece);
      }
      course.start().stub().ifPresent(this::note);
      course.end().stub().ifPresent(this::note);
    }
    lines.headings.forEach(this::note);
  }

  private Map<StopRails, Label> names(List<Course> courses) {
    StopNames names = new StopNames(diagram);
    stops
        .values()
        .forEach(
            stop -> names.keepClear(stop.platformMiddle(), stop.extent(true), stop.extent(false)));
    for (Course course : courses) {
      for (int index = 0; index < course.nodes().size(); index++) {
        Piece piece = course.section().pieces().get(index);
        if (!piece.signals().isEmpty()) {
          int top = spread(piece) + SIGNAL_HEIGHT;
          names.keepClear(
              diagram.nodes.get(course.nodes().get(index)), top, spread(piece) > 0 ? top : 0);
        }
      }
    }
    return names.of(stops.values());
  }

  private static int spread(Piece piece) {
    return piece.tracks().size() > 1 ? StopShape.SPREAD : 0;
  }

  private void draw(Course course, int index) {
    Piece piece = course.section().pieces().get(index);
    String segment = course.segments().get(index);
    int last = course.segments().size() - 1;
    Stretch middle = diagram.stretches.get(segment);
    List<Rail> rails = new ArrayList<>();
    for (int track = 0; track < piece.tracks().size(); track++) {
      Lane lane = new Lane(piece, track, true, course.section().reversible());
      List<List<Point>> lines = new ArrayList<>();
      diagram.lines.get(segment).forEach(line -> lines.add(Polyline.beside(line, lane.across())));
      int end = lines.size() - 1;
      if (index == 0) {
        lines.set(0, meet(course.start(), lane, lines.get(0), lines));
      }
      if (index == last) {
        Lane back = new Lane(piece, track, false, lane.reversible);
        lines.set(end, meet(course.end(), back, Polyline.reversed(lines.get(end)), lines));
      }
      Stretch stretch = middle.beside(lane.across(), track == 0);
      Rail rail = picture.addRail(piece.tracks().get(track), lines, stretch);
      if (lane.isDouble()) {
        rail.reversible = lane.reversible;
        rail.remark = rail.reversible ? ", reversible" : "";
        rail.arrowed = index == last / 2 && stretch.length() > TAPER;
        rail.otherwise = rails.stream().findFirst();
      }
      rail.label = Optional.of(label(rail, stretch.from().y() <= middle.from().y()));
      rails.add(rail);
    }
    for (Signal signal : piece.signals()) {
      picture.signs.add(
          signal(signal, diagram.nodes.get(course.nodes().get(index)), spread(piece)));
    }
  }

  /** Of a section in several pieces, each has only its number. */
  private static Label label(Rail rail, boolean above) {
    String name = rail.track.names().get(0);
    Matcher number = PIECE_NUMBER.matcher(name);
    Caption caption =
        number.find()
            ? Caption.of(number.group(), Caption.Rank.FINE)
            : Caption.of(name, Caption.Rank.DERIVED);
    Point middle = rail.stretch.middle();
    Point at = new Point(middle.x(), middle.y() + (above ? -4 : 4));
    return (above ? Label.above(caption, at, 0) : Label.below(caption, at, 0))
        .within(rail.stretch.length());
  }

  /** Returns a rail that leaves a stop with its beginning joined, and adds what else that takes. */
  private List<Point> meet(Meeting meeting, Lane lane, List<Point> line, List<List<Point>> more) {
    meeting
        .stub()
        .ifPresent(
            stub ->
                more.add(
                    join(
                        stops.get(stub.station().node()),
                        stub.joining(),
                        lane,
                        Polyline.beside(course(stub), lane.across()),
                        more)));
    StopRails stop = stops.get(meeting.site().node());
    if (stop == null) {
      return Polyline.ledFrom(List.of(diagram.nodes.get(meeting.site().node())), line, TAPER);
    }
    return stop.shape.stop().tracks().isEmpty()
        ? line
        : join(stop, meeting.joining(), lane, line, more);
  }

  private static List<Point> join(
      StopRails stop, Joining joining, Lane lane, List<Point> line, List<List<Point>> more) {
    StopShape shape = stop.shape;
    boolean later = joining.later();
    int port = joining.apart() && !lane.leaves() ? -shape.exit(later) : shape.exit(later);
    Point outer = stop.at(shape.outerEnd(later), port);
    if (joining.apart()
        && shape.end(later).outward().isPresent()
        && meetsBoth(lane, shape, later, port)) {
      more.add(List.of(stop.at(shape.fanEnd(later), -port), outer));
    }
    Point inner = stop.at(shape.fanEnd(later), port);
    return Polyline.ledFrom(
        inner.equals(outer) ? List.of(outer) : List.of(inner, outer), line, TAPER);
  }

  /**
   * Whether a rail must reach both rails of a station's end, since nothing else may be there to.
   */
  private static boolean meetsBoth(Lane lane, StopShape shape, boolean later, int port) {
    return lane.mayBeSingle()
        || (lane.reversible && shape.end(later).inward().isEmpty())
        || (port < 0 && !isAlways(shape.stop().tracks().get(1)));
  }

  private static boolean isAlways(Track track) {
    return TrackPresence.isAlways(track.where());
  }

  /** The rest of a stub's room is for its note. */
  private List<Point> course(Stub stub) {
    List<Point> line = new ArrayList<>(diagram.lines.get(stub.segment()).get(0));
    line.set(line.size() - 1, along(stub.segment(), LineSkeleton.STUB, 0));
    return line;
  }

  private void note(Stub stub) {
    Point at = along(stub.segment(), LineSkeleton.STUB + 6, 0);
    picture.notes.add(Label.level(stub.caption(), at, anchor(stub.segment())));
  }

  private void note(Heading heading) {
    Point at = along(heading.segment(), 0, heading.rise());
    picture.notes.add(new Label(heading.caption(), at, anchor(heading.segment()), heading.top()));
  }

  /** A point so far from where the level part of a segment is entered, and so far above it. */
  private Point along(String segment, int distance, int rise) {
    Stretch level = diagram.stretches.get(segment);
    int x = level.rightward() ? level.from().x() + distance : level.to().x() - distance;
    return new Point(x, level.from().y() - rise);
  }

  private Label.Anchor anchor(String segment) {
    return diagram.stretches.get(segment).rightward() ? Label.Anchor.START : Label.Anchor.END;
  }

  /** A mast with a lamp, above single track and on each side of more. */
  static Sign signal(Signal signal, Point at, int side) {
    String shape =
        "m0 "
            + -side
            + "v-7a3 3 0 1 0 0 -6a3 3 0 1 0 0 6"
            + (side == 0 ? "" : "m0 " + (2 * side + 7) + "v7a3 3 0 1 0 0 6a3 3 0 1 0 0 -6");
    Caption caption = Caption.of(signal.kilometre(), Caption.Rank.FINE);
    return new Sign(
        Optional.empty(),
        "signal",
        "signal at " + signal.kilometre(),
        at,
        shape,
        List.of(),
        signal.condition(),
        Optional.of(Label.above(caption, new Point(at.x(), at.y() - side - SIGNAL_HEIGHT), 1)));
  }
}
