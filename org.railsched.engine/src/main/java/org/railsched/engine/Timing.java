package org.railsched.engine;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.railsched.model.RouteGraph.Hop;
import org.railsched.model.exact.Rational;

/**
 * A valuation, a route for each train and a value for each time variable. Trains may still collide.
 *
 * @param valuation of the maxima too
 * @param choices those that the routes make
 */
record Timing(
    Map<String, Rational> valuation, List<List<Hop>> routes, BitSet choices, List<Rational> times) {
  Rational at(Moment moment) {
    return times.get(moment.variable()).plus(moment.offset().valueAt(valuation));
  }
}
