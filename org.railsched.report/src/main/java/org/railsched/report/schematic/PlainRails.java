package org.railsched.report.schematic;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.railsched.model.Node;
import org.railsched.model.Place;
import org.railsched.model.Segment;
import org.railsched.model.WrittenLine;
import org.railsched.model.exact.Polyhedron;
import org.railsched.report.schematic.TrackDiagram.Point;
import org.railsched.report.schematic.TrackDiagram.Stretch;
import org.railsched.report.schematic.TrackPicture.Platforms;
import org.railsched.report.schematic.TrackPicture.Rail;
import org.railsched.report.schematic.TrackPicture.Sign;

/** Draws the segments, nodes and places that no line has made. */
record PlainRails(TrackPicture picture, TrackSketch sketch, Skeleton skeleton, Scissors scissors) {
  static final String DOT = "m-2 0a2 2 0 1 0 4 0a2 2 0 1 0 -4 0z";

  void draw() {
    sketch.network().segments().stream()
        .filter(segment -> skeleton.hasSegment(segment.name()))
        .forEach(this::segment);
    sketch.network().nodes().stream()
        .filter(node -> skeleton.hasNode(node.name()))
        .forEach(this::node);
    Set<DrawnPart> ofLines =
        picture.places.stream().map(Platforms::part).collect(Collectors.toSet());
    sketch.network().places().stream()
        .filter(place -> !ofLines.contains(DrawnPart.place(place.name())))
        .forEach(this::place);
  }

  private void segment(Segment segment) {
    List<String> name = List.of(segment.name());
    Stretch stretch = picture.diagram.stretches.get(segment.name());
    if (scissors.has(segment.name())) {
      // The two would have their names and arrows at the same point.
      stretch = new Stretch(stretch.from(), stretch.middle(), stretch.rightward());
    }
    Rail rail =
        picture.addRail(
            new WrittenLine.Track(name, name, List.of(segment.condition())),
            picture.diagram.lines.get(segment.name()),
            stretch);
    segment
        .onewayFrom()
        .ifPresent(
            entry -> {
              rail.arrowed = true;
              rail.remark = ", one way from " + entry;
            });
    Caption caption = sketch.caption(segment);
    Point middle = stretch.middle();
    rail.label =
        Optional.of(
            stretch.from().y() == stretch.to().y()
                ? Label.above(caption, new Point(middle.x(), middle.y() - 4), 1)
                    .within(stretch.length() + 16)
                : Label.level(caption, middle, Label.Anchor.MIDDLE)
                    .within(caption.width() * 5 / 4));
  }

  private void node(Node node) {
    Point at = picture.diagram.nodes.get(node.name());
    if (sketch.looseEnds().contains(node.name())) {
      picture.signs.add(
          new Sign(
              Optional.empty(),
              "loose",
              "This end is not joined.",
              at,
              "m-4 0a4 4 0 1 0 8 0a4 4 0 1 0 -8 0z",
              List.of(),
              Polyhedron.EVERYTHING,
              Optional.empty()));
      return;
    }
    boolean diamond = node.sides().size() > 2;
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
          case PLAIN -> diamond ? "m-6 0l6 -6l6 6l-6 6z" : DOT;
        };
    int clear = node.kind() == Node.Kind.PLAIN && !diamond ? 4 : 7;
    picture.signs.add(
        new Sign(
            Optional.of(DrawnPart.node(node.name())),
            kind + (diamond ? " diamond" : ""),
            kind + " " + node.name() + (diamond ? ways(node) : ""),
            at,
            shape,
            scissors.railOf(node.name()).map(picture.diagram.lines::get).orElse(List.of()),
            Polyhedron.EVERYTHING,
            Optional.of(Label.below(sketch.caption(node), new Point(at.x(), at.y() + clear), 1))));
  }

  private static String ways(Node node) {
    return IntStream.range(0, node.sides().size())
        .mapToObj(
            side ->
                (side == 0 ? ", joins " : side % 2 == 0 ? " and " : " | ")
                    + String.join(", ", node.sides().get(side)))
        .collect(Collectors.joining());
  }

  private void place(Place place) {
    List<Rail> rails =
        place.tracks().stream()
            .flatMap(track -> picture.railsOf(track).stream())
            .distinct()
            .toList();
    rails.stream()
        .map(rail -> rail.stretch.middle())
        .min(Comparator.comparingInt(Point::y))
        .ifPresent(
            top ->
                picture.addPlace(
                    new Platforms(
                        DrawnPart.place(place.name()),
                        rails,
                        top,
                        Label.above(
                            Caption.of(place.name(), Caption.Rank.STATION),
                            new Point(top.x(), top.y() - 4),
                            Caption.LINE_HEIGHT + 1))));
  }
}
