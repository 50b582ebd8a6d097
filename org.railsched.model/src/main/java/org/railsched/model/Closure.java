package org.railsched.model;

import java.util.List;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;

/**
 * A span of time in which no train may block some segments, where the {@linkplain Booking
 * condition} holds.
 */
public record Closure(
    String name,
    List<String> segments,
    LinearExpression from,
    LinearExpression until,
    Polyhedron condition,
    Source source) {
  public Closure {
    segments = List.copyOf(segments);
  }

  public Closure(
      String name,
      List<String> segments,
      LinearExpression from,
      LinearExpression until,
      Source source) {
    this(name, segments, from, until, Polyhedron.EVERYTHING, source);
  }
}
