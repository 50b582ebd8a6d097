package org.railsched.report.schematic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railsched.model.WrittenLine.Kind;
import org.railsched.model.WrittenLine.Stop;
import org.railsched.model.WrittenLine.Track;
import org.railsched.model.exact.Polyhedron;
import org.railsched.report.schematic.LineSkeleton.Site;
import org.railsched.report.schematic.TrackDiagram.Point;
import org.railsched.report.schematic.TrackDiagram.Stretch;
import org.railsched.report.schematic.TrackPicture.Platforms;
import org.railsched.report.schematic.TrackPicture.Rail;
import org.railsched.report.schematic.TrackPicture.Sign;

/** Draws a stop of a line where the layout has put it. */
final class StopRails {
  private static final int BUFFER = 5;

  final StopShape shape;
  final Point middle;

  private final TrackPicture picture;

  /** 1 if its line's list runs to the right, and else -1. */
  private final int sense;

  StopRails(TrackPicture picture, Site site) {
    this.picture = picture;
    shape = site.shape();
    middle = picture.diagram.nodes.get(site.node());
    sense = picture.diagram.turned.contains(site.node()) ? -1 : 1;
  }

  Point at(int along, int across) {
    return new Point(middle.x() + sense * along, middle.y() + sense * across);
  }

  Point platformMiddle() {
    return at(shape.platformMiddle(), 0);
  }

  /** How far its tracks and signals reach above its middle, or below. */
  int extent(boolean above) {
    Stop stop = shape.stop();
    if (!stop.signals().isEmpty()) {
      return shape.breadth() + LineRails.SIGNAL_HEIGHT + 2;
    }
    return LineRails.NAME_GAP + (stop.tracks().isEmpty() ? 4 : shape.side(above == sense < 0));
  }

  void draw(Label name) {
    Stop stop = shape.stop();
    if (stop.tracks().isEmpty()) {
      end(stop, name);
      return;
    }
    List<Rail> rails = new ArrayList<>();
    for (int track = 0; track < stop.tracks().size(); track++) {
      rails.add(track(track));
    }
    rails.stream().skip(1).limit(1).forEach(second -> second.otherwise = Optional.of(rails.get(0)));
    for (boolean later : List.of(false, true)) {
      int exit = shape.exit(later);
      shape.end(later).outward().ifPresent(track -> crossover(track, later, -exit));
      shape.end(later).inward().ifPresent(track -> crossover(track, later, exit));
    }
    picture.addPlace(new Platforms(DrawnPart.place(stop.name()), rails, platformMiddle(), name));
    stop.signals()
        .forEach(
            signal ->
                picture.signs.add(LineRails.signal(signal, platformMiddle(), shape.breadth())));
  }

  /** A boundary, or the station of another line that is drawn apart. */
  private void end(Stop stop, Label name) {
    boolean boundary = stop.kind() == Kind.BOUNDARY;
    picture.signs.add(
        new Sign(
            Optional.of(DrawnPart.node(stop.name())).filter(part -> boundary),
            boundary ? "boundary" : "junction",
            (boundary ? "boundary " : "junction at ") + stop.name(),
            middle,
            boundary ? "m-4 -10h8v20h-8z" : "m-5 -7a5 5 0 0 1 10 0v14a5 5 0 0 1 -10 0z",
            List.of(),
            Polyhedron.EVERYTHING,
            Optional.of(name)));
  }

  private Rail track(int track) {
    int across = shape.across(track);
    Point from = at(shape.platformEnd(false), across);
    Point to = at(shape.platformEnd(true), across);
    List<Point> line = new ArrayList<>(List.of(from, to));
    List<List<Point>> lines = new ArrayList<>(List.of(line));
    for (boolean later : List.of(false, true)) {
      int end = shape.fanEnd(later);
      if (!shape.end(later).open()) {
        lines.add(List.of(at(end, across - BUFFER), at(end, across + BUFFER)));
      } else if (end != shape.platformEnd(later)) {
        line.add(later ? line.size() : 0, at(end, shape.gathered(track, later)));
      }
    }
    Rail rail = picture.addRail(shape.stop().tracks().get(track), lines, Stretch.between(from, to));
    if (shape.stop().tracks().size() > 1) {
      Caption number = Caption.of(Integer.toString(track + 1), Caption.Rank.DERIVED);
      rail.label = Optional.of(Label.level(number, rail.stretch.middle(), Label.Anchor.MIDDLE));
    }
    return rail;
  }

  /** It leads from one rail, on the side of the platforms, out to the other. */
  private void crossover(Track track, boolean later, int inner) {
    Point from = at(shape.fanEnd(later), inner);
    Point to = at(shape.outerEnd(later), -inner);
    picture.addRail(track, List.of(List.of(from, to)), Stretch.between(from, to));
  }
}
