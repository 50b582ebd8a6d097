package org.railsched.engine;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railsched.model.Resource;
import org.railsched.model.exact.Linear;
import org.railsched.model.exact.Rational;

/**
 * Of the trains that must all use a resource, the last frees it no sooner than the first can take
 * it plus all their times on it. A solver would otherwise try every order to find that out.
 */
final class LoadBounds {
  private static final int FEWEST_TRAINS = 4;

  private LoadBounds() {}

  static List<Alternatives> of(Problem problem, Distances distances) {
    Map<Resource, List<Hold>> users = new LinkedHashMap<>();
    for (Itinerary itinerary : problem.itineraries()) {
      for (Hold hold : itinerary.holds()) {
        if (hold.choice() == Guard.ALWAYS && hold.resource().kind() == Resource.Kind.SEGMENT) {
          users.computeIfAbsent(hold.resource(), key -> new ArrayList<>()).add(hold);
        }
      }
    }
    List<Alternatives> bounds = new ArrayList<>();
    for (List<Hold> holds : users.values()) {
      if (holds.size() >= FEWEST_TRAINS) {
        Rational first =
            holds.stream()
                .map(hold -> distances.leastBetween(Moment.ZERO, hold.taken()))
                .reduce(Rational::min)
                .orElseThrow();
        Moment last =
            Moment.ZERO.plus(
                holds.stream().map(distances::shortest).reduce(Linear.of(first), Linear::plus));
        bounds.add(
            Alternatives.anyOf(
                Guard.NONE,
                holds.stream().map(hold -> Precedence.of(last, hold.freed())).toList()));
      }
    }
    return bounds;
  }
}
