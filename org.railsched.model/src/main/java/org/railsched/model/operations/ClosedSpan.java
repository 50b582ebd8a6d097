package org.railsched.model.operations;

import java.util.List;
import org.railsched.model.TrackResource;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;

/**
 * A span in which no run may block the resources, where the condition holds. Spans do not exclude
 * each other.
 */
public record ClosedSpan(
    String name,
    List<TrackResource> resources,
    LinearExpression from,
    LinearExpression until,
    Polyhedron condition) {
  public ClosedSpan(
      String name, List<TrackResource> resources, LinearExpression from, LinearExpression until) {
    this(name, resources, from, until, Polyhedron.EVERYTHING);
  }

  public ClosedSpan {
    resources = List.copyOf(resources);
  }
}
