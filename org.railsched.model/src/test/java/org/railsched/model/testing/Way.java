package org.railsched.model.testing;

import java.util.List;
import org.railsched.model.Train;

/**
 * The runs of a train that take one route.
 *
 * @param pieces those of the route; none if the events were given
 * @param rounding an order must work even if the train's times are longer by any part of this
 */
record Way(
    Train train,
    List<Route.Piece> pieces,
    List<Event> events,
    List<BlockingTime> blocking,
    Rounding rounding) {
  int last() {
    return events.size() - 1;
  }
}
