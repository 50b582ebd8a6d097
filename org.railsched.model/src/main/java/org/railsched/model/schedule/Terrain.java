package org.railsched.model.schedule;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Waypoint.Kind;

/**
 * What a train runs over from one event to the next.
 *
 * @param limit the square of the lowest limit on it; infinite if there is none
 * @param startGradient the mean under the train, which changes evenly up to {@code endGradient}
 */
record Terrain(double metres, double limit, double startGradient, double endGradient) {
  double gradientAt(double covered) {
    return metres == 0
        ? endGradient
        : startGradient + (endGradient - startGradient) * covered / metres;
  }

  /** One for each waypoint but the last. */
  static List<Terrain> along(TimedRoute run, Map<String, Rational> valuation) {
    List<Waypoint> waypoints = run.waypoints();
    // For each traversal: its rise as the train now faces, and where the front came on to it.
    double[] rises = new double[run.traversals().size()];
    Rational[] starts = new Rational[rises.length];
    List<Terrain> all = new ArrayList<>();
    for (int i = 0; i + 1 < waypoints.size(); i++) {
      Waypoint from = waypoints.get(i);
      Traversal front = run.traversals().get(from.head());
      if (from.kind() == Kind.ENTERS || from.kind() == Kind.FRONT_AT_NODE) {
        rises[from.head()] = riseFrom(front, from.name());
        starts[from.head()] = from.distance();
      } else if (from.kind() == Kind.LEAVES_PLACE && front.exit().isPresent()) {
        rises[from.head()] = -riseFrom(front, front.exit().get().node());
      }
      Rational pace = value(run.train().pace(), valuation);
      for (Traversal under : run.traversals().subList(from.rear(), from.head() + 1)) {
        pace = pace.max(value(under.segment().pace(), valuation));
      }
      Rational end = waypoints.get(i + 1).distance();
      double length = run.train().length().toDouble();
      all.add(
          new Terrain(
              end.minus(from.distance()).toDouble(),
              1 / Math.pow(pace.toDouble(), 2),
              mean(rises, starts, from, from.distance(), length),
              mean(rises, starts, from, end, length)));
    }
    return all;
  }

  private static double mean(
      double[] rises, Rational[] starts, Waypoint after, Rational front, double length) {
    double mean = rises[after.rear()];
    for (int i = after.rear() + 1; i <= after.head(); i++) {
      double share = length == 0 ? 1 : front.minus(starts[i]).toDouble() / length;
      mean += (rises[i] - rises[i - 1]) * share;
    }
    return mean;
  }

  private static double riseFrom(Traversal track, String node) {
    return track
        .segment()
        .gradient()
        .map(slope -> slope.rise().toDouble() * (slope.from().equals(node) ? 1 : -1))
        .orElse(0.0);
  }

  private static Rational value(Optional<LinearExpression> pace, Map<String, Rational> valuation) {
    return pace.map(given -> given.valueAt(valuation)).orElse(Rational.ZERO);
  }
}
