package org.railsched.model;

import java.util.List;
import org.railsched.model.exact.Polyhedron;

/** Segments that one train at a time may block, where the {@linkplain Booking condition} holds. */
public record Block(String name, List<String> segments, Polyhedron condition, Source source) {
  public Block {
    segments = List.copyOf(segments);
  }

  public Block(String name, List<String> segments, Source source) {
    this(name, segments, Polyhedron.EVERYTHING, source);
  }
}
