package org.railsched.dsl.line;

import static org.railsched.dsl.problem.MessageText.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.EcoreUtil2;
import org.railsched.dsl.line.RailwayLine.Kind;
import org.railsched.dsl.line.RailwayLine.Point;
import org.railsched.dsl.line.RailwayLine.Stretch;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.Fix;
import org.railsched.dsl.problem.Issues;
import org.railsched.dsl.problem.MessageText;
import org.railsched.dsl.rail.Call;
import org.railsched.dsl.rail.CallReversal;
import org.railsched.dsl.rail.ConnectionDecl;
import org.railsched.dsl.rail.EndDecl;
import org.railsched.dsl.rail.FormsDecl;
import org.railsched.dsl.rail.JunctionDecl;
import org.railsched.dsl.rail.LineDecl;
import org.railsched.dsl.rail.NodeRef;
import org.railsched.dsl.rail.Reference;
import org.railsched.dsl.scoping.Symbols;
import org.railsched.dsl.syntax.NameSyntax;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.model.exact.Rational;

/** Joins the lines of a model at their stations, and gives each its plain statements. */
final class LineLayout {
  /** A stretch, and how it meets its two ends. */
  private record Link(
      StretchCourse course, StretchLayout layout, Throat.Approach first, Throat.Approach last) {}

  private final Symbols symbols;
  private final Issues findings;
  private final TrackLengths lengths;
  private final LineParts parts = new LineParts();
  private final Map<String, StationLayout> stations = new LinkedHashMap<>();
  private final Map<LineDecl, List<PlainStatement>> statements = new HashMap<>();

  private final List<Throat.Approach> approaches = new ArrayList<>();

  private LineLayout(
      List<RailwayLine> lines, TrackLengths lengths, Symbols symbols, Issues findings) {
    this.symbols = symbols;
    this.findings = findings;
    this.lengths = lengths;
    for (RailwayLine line : lines) {
      for (int i = 0; i < line.points().size(); i++) {
        if (line.points().get(i).kind() == Kind.STATION) {
          stations.put(line.points().get(i).name(), new StationLayout(line, i, lengths, parts));
        }
      }
    }
  }

  /** Empty if there is a mistake. */
  static Optional<LineLayout> of(
      List<RailwayLine> lines, TrackLengths lengths, Symbols symbols, Issues findings) {
    LineLayout layout = new LineLayout(lines, lengths, symbols, findings);
    for (RailwayLine line : lines) {
      new LineRules(line, layout.lengths, findings).check();
      EcoreUtil2.typeSelect(line.written().getMembers(), JunctionDecl.class)
          .forEach(layout::checkJunction);
    }
    if (findings.hasErrors()) {
      return Optional.empty();
    }
    layout.lay(lines, turningPlaces(symbols));
    return Optional.of(layout);
  }

  /** Where a train reverses, and where one ends that may form another. */
  private static Set<String> turningPlaces(Symbols symbols) {
    boolean linked =
        symbols.references().stream().anyMatch(use -> use.eContainer() instanceof FormsDecl);
    Set<String> places = new HashSet<>();
    for (Reference use : symbols.references()) {
      if (use.eContainer() instanceof Call call) {
        List<Call> calls = ((ConnectionDecl) call.eContainer()).getCalls();
        if (call.getOptions().stream().anyMatch(CallReversal.class::isInstance)
            || (linked && call.equals(calls.get(calls.size() - 1)))) {
          places.add(symbols.nameIn(use));
        }
      }
    }
    return places;
  }

  private void checkJunction(JunctionDecl junction) {
    String name = symbols.nameIn(junction.getStation());
    StationLayout station = stations.get(name);
    NodeRef towards = junction.getTowards();
    if (station == null) {
      findings.add(
          Code.LINE_JUNCTION,
          junction.getStation(),
          "Lines join at a station of a line, and " + quote(name) + " is none.");
    } else if (station.isOptional()) {
      findings.add(
          Code.LINE_JUNCTION,
          junction.getStation(),
          "Lines join at a station that is always there, but "
              + quote(name)
              + " may be only a halt. Make its second track the choice instead, as in 'tracks 1 + loop'.");
    } else if (towards != null && station.isLater(symbols.nameIn(towards)).isEmpty()) {
      findings.add(
          Code.LINE_JUNCTION,
          towards,
          "To say which end of "
              + quote(name)
              + " is meant, name something else on the line "
              + quote(station.lineName())
              + ", such as "
              + MessageText.list(
                  station.neighbours().stream().map(MessageText::quote).toList(), "or")
              + ".",
          station.neighbours().stream()
              .map(other -> Fix.changeTo(SourceSpans.of(towards), NameSyntax.write(other)))
              .toArray(Fix[]::new));
    }
  }

  private void lay(List<RailwayLine> lines, Set<String> turning) {
    List<List<Link>> links =
        lines.stream()
            .map(
                line ->
                    line.stretches().stream().map(stretch -> link(line, stretch, turning)).toList())
            .toList();
    // A station's own line comes first, so that it is the main one wherever the others are written.
    approaches.stream()
        .sorted(Comparator.comparing(Throat.Approach::isBranch))
        .forEach(Throat.Approach::join);
    stations.values().forEach(StationLayout::cut);
    links.stream().flatMap(List::stream).forEach(link -> link.layout.cut());
    for (int i = 0; i < lines.size(); i++) {
      RailwayLine line = lines.get(i);
      List<PlainStatement> plain =
          new ArrayList<>(lay(line.points().get(0), links.get(i).get(0).first));
      for (Link link : links.get(i)) {
        plain.addAll(link.layout.lay());
        for (int inner = link.course.first() + 1; inner < link.course.last(); inner++) {
          Point point = line.points().get(inner);
          if (point.isOptional()) {
            plain.addAll(stations.get(point.name()).lay(link.layout.platformsOf(inner)));
          }
        }
        plain.addAll(lay(line.points().get(link.course.last()), link.last));
      }
      statements.put(line.written(), plain);
      parts.addLine(
          new LineSurvey(line, lengths, stations)
              .of(links.get(i).stream().map(Link::layout).toList()));
    }
  }

  private Link link(RailwayLine line, Stretch stretch, Set<String> turning) {
    StretchCourse course = new StretchCourse(line, stretch, lengths);
    StretchLayout layout = new StretchLayout(course, lengths, parts, turning);
    Throat.Approach first = approach(course, layout, stretch.first(), true);
    for (int inner = stretch.first() + 1; inner < stretch.last(); inner++) {
      if (course.point(inner).isOptional()) {
        approach(course, layout, inner, false);
        approach(course, layout, inner, true);
      }
    }
    return new Link(course, layout, first, approach(course, layout, stretch.last(), false));
  }

  /** How the section after a point, or the one before it, meets that point. */
  private Throat.Approach approach(
      StretchCourse course, StretchLayout layout, int index, boolean onward) {
    Point point = course.point(index);
    Throat.Approach approach =
        new Throat.Approach(
            point,
            Optional.ofNullable(stations.get(point.name()))
                .map(station -> station.end(isLaterEnd(course.line(), index, onward, station))),
            course.point(onward ? index + 1 : index - 1).name(),
            scheme -> course.isDouble(onward ? index : index - 1, scheme));
    approaches.add(approach);
    if (point.kind() == Kind.JUNCTION) {
      StationLayout station = stations.get(point.name());
      Rational outward =
          onward
              ? course.line().riseOn(point.at(), lengths.end(point))
              : course.line().riseOn(lengths.start(point), point.at()).negate();
      station.goesOn(isLaterEnd(course.line(), index, onward, station), outward);
    }
    layout.meet(index, onward, approach);
    return approach;
  }

  /** At which end of a station the section after a point, or the one before it, is joined. */
  private boolean isLaterEnd(RailwayLine line, int index, boolean onward, StationLayout station) {
    if (!(line.points().get(index).written() instanceof JunctionDecl junction)) {
      return onward;
    }
    Optional<Boolean> said =
        Optional.ofNullable(junction.getTowards()).map(symbols::nameIn).flatMap(station::isLater);
    return (index == 0 || index == line.sections().size())
        ? said.or(station::freeEnd).orElse(onward)
        : said.orElse(true) == onward;
  }

  private List<PlainStatement> lay(Point point, Throat.Approach approach) {
    return switch (point.kind()) {
      case STATION -> stations.get(point.name()).lay(List.of());
      case JUNCTION, HALT -> List.of();
      case BOUNDARY ->
          List.of(
              new PlainStatement(point.written(), "boundary", point.name())
                  .joins(approach.segments()));
      case NODE ->
          List.of(
              new PlainStatement(point.written(), "node", point.name())
                  .joinsWritten(approach.segments(), ((EndDecl) point.written()).getSegments()));
    };
  }

  LineParts parts() {
    return parts;
  }

  List<PlainStatement> statementsOf(LineDecl line) {
    return statements.get(line);
  }
}
