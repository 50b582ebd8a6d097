package org.railsched.model.testing;

import java.util.Arrays;

/**
 * Exact bounds on the differences of some times, each as tight as the others imply. A bound is
 * twice a whole number of ticks, plus one unless it is strict.
 */
final class Zone {
  static final long NO_BOUND = Long.MAX_VALUE;
  static final long NOT_LATER = bound(0, false);

  private final int size;
  private final long[] bounds;

  Zone(int size) {
    this.size = size;
    this.bounds = new long[size * size];
    Arrays.setAll(bounds, cell -> cell / size == cell % size ? NOT_LATER : NO_BOUND);
  }

  Zone(Zone other) {
    this.size = other.size;
    this.bounds = other.bounds.clone();
  }

  static long bound(long ticks, boolean strict) {
    return Math.multiplyExact(ticks, 2) + (strict ? 0 : 1);
  }

  private static long sum(long first, long second) {
    return first == NO_BOUND || second == NO_BOUND
        ? NO_BOUND
        : Math.addExact(first, second) - ((first | second) & 1);
  }

  /** Bounds one time minus another, and returns whether any times are still possible. */
  boolean require(int plus, int minus, long bound) {
    if (!allows(plus, minus, bound)) {
      return false;
    }
    if (bound < bounds[plus * size + minus]) {
      for (int from = 0; from < size; from++) {
        long toMinus = sum(bounds[from * size + plus], bound);
        for (int to = 0; to < size && toMinus != NO_BOUND; to++) {
          int cell = from * size + to;
          bounds[cell] = Math.min(bounds[cell], sum(toMinus, bounds[minus * size + to]));
        }
      }
    }
    return true;
  }

  /** The bound on one time minus another. */
  long between(int plus, int minus) {
    return bounds[plus * size + minus];
  }

  /** The same in ticks, whether strict or not. There must be one. */
  long ticksBetween(int plus, int minus) {
    if (between(plus, minus) == NO_BOUND) {
      throw new IllegalStateException("the times have no horizon");
    }
    return between(plus, minus) >> 1;
  }

  boolean allows(int plus, int minus, long bound) {
    return sum(bound, between(minus, plus)) >= NOT_LATER;
  }

  /** Replaces a time by a new one, with {@code new - old} and {@code old - new} bounded. */
  void move(int time, long forward, long backward) {
    for (int other = 0; other < size; other++) {
      if (other != time) {
        bounds[time * size + other] = sum(bounds[time * size + other], forward);
        bounds[other * size + time] = sum(bounds[other * size + time], backward);
      }
    }
  }

  void forget(int time) {
    move(time, NO_BOUND, NO_BOUND);
  }

  boolean includes(Zone other) {
    for (int cell = 0; cell < bounds.length; cell++) {
      if (bounds[cell] < other.bounds[cell]) {
        return false;
      }
    }
    return true;
  }
}
