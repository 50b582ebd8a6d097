package org.railsched.model;

import java.util.Optional;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;

/**
 * Track between two nodes, which holds one train at a time.
 *
 * @param length in metres
 * @param pace the inverse of the speed limit, in seconds per metre
 * @param gradient empty if it is level
 * @param margins its own, or else its network's
 * @param onewayFrom the only node at which it may be entered
 * @param fallback whether a schedule uses it only where that gains something
 * @param condition where it fails, the segment is not there; see {@link Booking}
 */
public record Segment(
    String name,
    Optional<LinearExpression> duration,
    Optional<Rational> length,
    Optional<LinearExpression> pace,
    Optional<Gradient> gradient,
    Margins margins,
    Optional<String> onewayFrom,
    boolean fallback,
    Polyhedron condition,
    Source source) {

  public static Segment of(String name, LinearExpression duration) {
    return new Segment(
        name,
        Optional.of(duration),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Margins.NONE,
        Optional.empty(),
        false,
        Polyhedron.EVERYTHING,
        Source.NONE);
  }

  /** Whether trains of this length in all can stand on it together. */
  public boolean holds(Rational metres) {
    return duration.isPresent() || length.filter(own -> own.compareTo(metres) < 0).isEmpty();
  }

  public boolean mayBeEnteredAt(String node) {
    return onewayFrom.isEmpty() || onewayFrom.get().equals(node);
  }
}
