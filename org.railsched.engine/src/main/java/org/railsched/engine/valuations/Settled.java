package org.railsched.engine.valuations;

import org.railsched.model.exact.Polyhedron;

/**
 * Valuations that need no further search, as one search tells another.
 *
 * @param refuted whether none of them has a plan; otherwise all have
 */
public record Settled(Polyhedron valuations, boolean refuted) {}
