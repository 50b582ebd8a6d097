package org.railsched.dsl.line;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.railsched.dsl.lowering.Proviso;
import org.railsched.dsl.rail.GradientDecl;
import org.railsched.dsl.rail.LimitDecl;
import org.railsched.dsl.rail.LineDecl;
import org.railsched.dsl.rail.LineMember;
import org.railsched.model.Unit;
import org.railsched.model.ValueText;
import org.railsched.model.exact.Rational;

/**
 * A line with its values worked out. Positions are in metres and rise along the list, so they are
 * the negated kilometres of a line that counts down.
 *
 * @param sections one between each point and the next
 * @param ramps by their start
 */
record RailwayLine(
    LineDecl written,
    LineSettings settings,
    List<Point> points,
    List<Section> sections,
    List<Signal> signals,
    List<Limit> limits,
    List<Ramp> ramps) {

  enum Kind {
    STATION,
    HALT,
    JUNCTION,
    BOUNDARY,
    NODE
  }

  /** Something named on the line. */
  record Point(Kind kind, String name, Rational at, LineSettings settings, LineMember written) {
    /** Where a station is no mere halt. */
    Proviso condition() {
      return settings.condition();
    }

    boolean isOptional() {
      return !condition().isAlways();
    }

    boolean isEnd() {
      return kind == Kind.BOUNDARY || kind == Kind.NODE;
    }
  }

  /** What is written is the later point, if the section has no statement of its own. */
  record Section(LineSettings settings, LineMember written) {}

  /** What is written is its own statement, or the setting that spreads it. */
  record Signal(Rational at, Proviso condition, EObject written) {}

  /** What holds from one position to a later one. */
  interface Zone {
    Rational from();

    Rational to();

    LineMember written();

    default boolean overlaps(Rational low, Rational high) {
      return from().compareTo(high) < 0 && low.compareTo(to()) < 0;
    }

    /** How much of it lies between two positions that it overlaps. */
    default Rational lengthWithin(Rational low, Rational high) {
      return to().min(high).minus(from().max(low));
    }
  }

  record Limit(Rational from, Rational to, LineSettings.Speed speed, LimitDecl written)
      implements Zone {}

  /** A gradient; positive if it rises along the list. */
  record Ramp(Rational from, Rational to, Rational rise, GradientDecl written) implements Zone {}

  /** The line from one point to the next that is never a halt, by their indexes. */
  record Stretch(int first, int last) {}

  String name() {
    return written.getName();
  }

  List<Stretch> stretches() {
    List<Stretch> stretches = new ArrayList<>();
    int first = 0;
    for (int i = 1; i < points.size(); i++) {
      if (points.get(i).kind() != Kind.HALT && !points.get(i).isOptional()) {
        stretches.add(new Stretch(first, i));
        first = i;
      }
    }
    return stretches;
  }

  /** What the sections of a stretch say of single or double track. */
  List<LineSettings.Tracking> trackings(Stretch stretch) {
    return sections.subList(stretch.first(), stretch.last()).stream()
        .flatMap(section -> section.settings().tracking().stream())
        .toList();
  }

  List<Signal> signalsIn(Stretch stretch) {
    return signals.stream()
        .filter(
            signal ->
                signal.at().compareTo(points.get(stretch.first()).at()) > 0
                    && signal.at().compareTo(points.get(stretch.last()).at()) < 0)
        .toList();
  }

  /** The speeds that hold somewhere between two positions, those of limits first. */
  private List<LineSettings.Speed> speeds(int section, Rational low, Rational high) {
    List<LineSettings.Speed> speeds = new ArrayList<>();
    Rational free = high.minus(low);
    for (Limit limit : limits) {
      if (limit.overlaps(low, high)) {
        speeds.add(limit.speed());
        free = free.minus(limit.lengthWithin(low, high));
      }
    }
    if (free.signum() > 0) {
      sections.get(section).settings().speed().or(settings::speed).ifPresent(speeds::add);
    }
    return speeds;
  }

  /** On a piece of a section, within which no limit begins or ends. */
  Optional<LineSettings.Speed> speedOn(int section, Rational low, Rational high) {
    return speeds(section, low, high).stream().findFirst();
  }

  /** A track has one speed: its own, an unknown limit on it, or the lowest known one on it. */
  Optional<LineSettings.Speed> speedAt(int index, Rational reach) {
    Point point = points.get(index);
    List<LineSettings.Speed> speeds = new ArrayList<>();
    if (index > 0) {
      speeds.addAll(speeds(index - 1, point.at().minus(reach), point.at()));
    }
    if (index < sections.size()) {
      speeds.addAll(speeds(index, point.at(), point.at().plus(reach)));
    }
    return point
        .settings()
        .speed()
        .or(() -> unknownLimitsAt(point, reach).stream().map(Limit::speed).findFirst())
        .or(
            () ->
                speeds.stream()
                    .filter(speed -> speed.pace().isConstant())
                    .max(Comparator.comparing(speed -> speed.pace().constant())))
        .or(() -> speeds.stream().findFirst());
  }

  List<Limit> unknownLimitsAt(Point point, Rational reach) {
    return limits.stream()
        .filter(
            limit ->
                !limit.speed().pace().isConstant()
                    && limit.overlaps(point.at().minus(reach), point.at().plus(reach)))
        .toList();
  }

  /** The mean gradient of as much as there is of the line between two positions. */
  Rational riseOn(Rational low, Rational high) {
    Rational from = low.max(points.get(0).at());
    Rational to = high.min(points.get(points.size() - 1).at());
    return ramps.stream()
        .filter(ramp -> ramp.overlaps(from, to))
        .map(ramp -> ramp.rise().times(ramp.lengthWithin(from, to)).dividedBy(to.minus(from)))
        .reduce(Rational.ZERO, Rational::plus);
  }

  /** The one that holds all the way between two positions. */
  Optional<Ramp> rampOn(Rational low, Rational high) {
    return ramps.stream()
        .filter(ramp -> ramp.from().compareTo(low) <= 0 && high.compareTo(ramp.to()) <= 0)
        .findFirst();
  }

  RailwayLine withSignals(List<Signal> others) {
    return new RailwayLine(written, settings, points, sections, others, limits, ramps);
  }

  /** Whether a section next to a point has a running time. */
  boolean isTimedAt(int index) {
    return sections.subList(Math.max(0, index - 1), Math.min(sections.size(), index + 1)).stream()
        .anyMatch(section -> section.settings().duration().isPresent());
  }

  /** A position as the planner wrote it. */
  static String kilometre(Rational position) {
    return ValueText.of(position.max(position.negate()), Unit.KILOMETRE);
  }
}
