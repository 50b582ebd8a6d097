package org.railsched.model.testing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railsched.model.Network;
import org.railsched.model.TrackResource;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.exact.Rational;

/**
 * A departure or arrival at one valuation, with times worked out from the language's rules alone.
 *
 * @param holds what the train holds from this event to its next
 * @param least the shortest time to its next event
 * @param most the longest, if there is a limit
 */
public record Event(
    Visit visit, Set<TrackResource> holds, Rational least, Optional<Rational> most) {
  /**
   * The events of a train's first run on a route, in the order in which they happen. The train must
   * not accelerate.
   */
  public static List<Event> along(
      Network network, Train train, Route route, Map<String, Rational> valuation) {
    if (train.dynamics().isPresent()) {
      throw new IllegalArgumentException("the times of " + train.name() + " are not exact");
    }
    return new Odometer(network, train, route, valuation).exact().events();
  }

  Event taking(Rational time) {
    return new Event(visit, holds, time, Optional.of(time));
  }
}
