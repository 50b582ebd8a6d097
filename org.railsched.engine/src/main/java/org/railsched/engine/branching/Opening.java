package org.railsched.engine.branching;

/**
 * A train whose times the search may move. Between two positions of its present way it may also
 * change tracks and orders; elsewhere it keeps both.
 *
 * @param to exclusive, and may lie beyond the way's end
 * @param group the trains of a group have a known least cost together
 */
public record Opening(int train, int from, int to, int group) {
  public static Opening whole(int train) {
    return new Opening(train, 0, Integer.MAX_VALUE, 0);
  }

  public static Opening timesOnly(int train) {
    return new Opening(train, 0, 0, 0);
  }

  Opening whole() {
    return new Opening(train, 0, Integer.MAX_VALUE, group);
  }

  boolean isShut() {
    return from >= to;
  }
}
