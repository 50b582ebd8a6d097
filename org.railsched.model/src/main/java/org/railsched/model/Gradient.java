package org.railsched.model;

import org.railsched.model.exact.Rational;

/**
 * The slope of a segment.
 *
 * @param rise in metres for each metre away from the node; negative if it falls
 * @param from a node at one of its ends
 */
public record Gradient(Rational rise, String from) {}
