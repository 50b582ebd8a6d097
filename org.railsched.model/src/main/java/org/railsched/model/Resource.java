package org.railsched.model;

import java.util.Locale;

/** What one train at a time can hold: a segment or an inner node. */
public record Resource(Kind kind, String name) {
  /** Segments and nodes each have their own names. */
  public enum Kind {
    SEGMENT,
    NODE
  }

  public static Resource segment(String name) {
    return new Resource(Kind.SEGMENT, name);
  }

  public static Resource node(String name) {
    return new Resource(Kind.NODE, name);
  }

  @Override
  public String toString() {
    return kind.name().toLowerCase(Locale.ROOT) + " " + name;
  }
}
