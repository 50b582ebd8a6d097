package org.railsched.dsl.line;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railsched.dsl.line.RailwayLine.Kind;
import org.railsched.dsl.line.RailwayLine.Point;
import org.railsched.model.exact.Rational;

/** How long the tracks of each station and halt are. They lie evenly about its kilometre. */
final class TrackLengths {
  private static final Rational STATION = Rational.of(400);
  private static final Rational HALT = Rational.of(200);
  private static final Rational TWO = Rational.of(2);

  private final Map<String, Rational> lengths = new HashMap<>();
  private final Map<String, Rational> nearest = new HashMap<>();

  TrackLengths(List<RailwayLine> lines) {
    for (RailwayLine line : lines) {
      for (int i = 1; i < line.points().size(); i++) {
        Point before = line.points().get(i - 1);
        Point point = line.points().get(i);
        nearest.merge(before.name(), point.at().minus(before.at()), Rational::min);
        nearest.merge(point.name(), point.at().minus(before.at()), Rational::min);
      }
    }
    for (RailwayLine line : lines) {
      for (Point point : line.points()) {
        if (point.kind() == Kind.STATION || point.kind() == Kind.HALT) {
          lengths.put(point.name(), length(point, point.kind() == Kind.HALT ? HALT : STATION));
        }
      }
    }
  }

  private Rational length(Point point, Rational usual) {
    return point.settings().length().orElse(usual.min(nearest.get(point.name()).dividedBy(TWO)));
  }

  /** As {@link #reach}, for a halt, or a station where it is only that. It is never more. */
  Rational reachAsHalt(Point point) {
    return length(point, HALT).dividedBy(TWO);
  }

  /** Zero for a line's end. */
  Rational of(Point point) {
    return lengths.getOrDefault(point.name(), Rational.ZERO);
  }

  /** From its kilometre to either end of its tracks. */
  Rational reach(Point point) {
    return of(point).dividedBy(TWO);
  }

  /** Whether a position lies along its tracks, or at an end of them. */
  boolean covers(Point point, Rational position) {
    return position.minus(point.at()).abs().compareTo(reach(point)) <= 0;
  }

  Rational start(Point point) {
    return point.at().minus(reach(point));
  }

  Rational end(Point point) {
    return point.at().plus(reach(point));
  }
}
