package org.railsched.engine.core;

/**
 * An instant is one long: the tick, and in the lowest bits a rank that orders the events of that
 * tick. Durations have the same form, with rank 0.
 */
public final class Instants {
  public static final int RANK_BITS = 16;
  public static final long TICK = 1L << RANK_BITS;

  /** Later than any event, and small enough that a few can be added up. */
  public static final long NEVER = 1L << 60;

  private Instants() {}

  public static long floor(long instant) {
    return instant & -TICK;
  }

  public static long ceiling(long instant) {
    return floor(instant + TICK - 1);
  }

  public static long ticks(long instant) {
    return instant >> RANK_BITS;
  }
}
