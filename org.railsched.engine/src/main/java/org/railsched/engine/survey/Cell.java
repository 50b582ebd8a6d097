package org.railsched.engine.survey;

import java.util.Optional;
import org.railsched.model.exact.Polyhedron;

/**
 * A convex part of the domain that is still open.
 *
 * @param need the work that a new solver should be allowed for it, if one with less was stuck in it
 * @param begunBy the resident solver that is at work on it
 */
record Cell(Polyhedron valuations, long need, Optional<Integer> begunBy) {
  static final Cell EVERYTHING = of(Polyhedron.EVERYTHING);

  static Cell of(Polyhedron valuations) {
    return new Cell(valuations, 0, Optional.empty());
  }
}
