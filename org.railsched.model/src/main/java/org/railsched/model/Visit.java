package org.railsched.model;

import java.util.Locale;

/**
 * A train's arrival at or departure from a node.
 *
 * @param turn which of the connection's mentions of an inner node is meant, from 1; otherwise 1
 */
public record Visit(Kind kind, String train, String node, int turn) {
  /** The start or the end of crossing a node. */
  public enum Kind {
    ARRIVAL,
    DEPARTURE
  }

  public static Visit arrival(String train, String node) {
    return new Visit(Kind.ARRIVAL, train, node, 1);
  }

  public static Visit departure(String train, String node) {
    return new Visit(Kind.DEPARTURE, train, node, 1);
  }

  @Override
  public String toString() {
    return "%s(%s, %s%s)"
        .formatted(kind.name().toLowerCase(Locale.ROOT), train, node, turn > 1 ? ", " + turn : "");
  }
}
