package org.railsched.cli.runtime;

import java.time.Duration;
import java.util.function.LongSupplier;

/** When a command is to stop, and when it has been waited for long enough. Thread-safe. */
public final class Deadline {
  private static final long NEVER = Long.MAX_VALUE / 2;

  /**
   * Work that no search has begun has nothing to hand in, so it gets only this part of the grace.
   */
  private static final int SHARE_BEFORE_A_SEARCH = 10;

  private final LongSupplier clock;
  private final long began;
  private final long grace;
  private volatile long limit = NEVER;
  private volatile long interrupted = NEVER;
  private volatile long answered = NEVER;
  private volatile boolean searching;

  /** Starts the clock. After a request to stop, the command has the grace to hand in an answer. */
  public Deadline(Duration grace) {
    this(grace, System::nanoTime);
  }

  /** As above, with a clock that counts nanoseconds. */
  public Deadline(Duration grace, LongSupplier clock) {
    this.grace = grace.toNanos();
    this.clock = clock;
    began = clock.getAsLong();
  }

  Duration elapsed() {
    return Duration.ofNanos(now());
  }

  /** Sets the time limit, which counts from the start of the command. */
  public void limit(Duration time) {
    limit = time.toNanos();
  }

  /** The user asks to stop. */
  public void interrupt() {
    interrupted = Math.min(interrupted, now());
  }

  /** A search has begun, and will have something to hand in when it is stopped. */
  void searching() {
    if (!searching) {
      searching = true;
    }
  }

  /** There is an answer; the time limit must not cut off its printing. */
  public void answered() {
    searching();
    answered = now();
  }

  public boolean stopRequested() {
    return now() >= Math.min(limit, interrupted);
  }

  public boolean overdue() {
    long since = answered == NEVER ? Math.min(limit, interrupted) : Math.max(answered, interrupted);
    if (!searching) {
      return now() - since >= grace / SHARE_BEFORE_A_SEARCH;
    }
    // A long search has more to lose, and more to wind up.
    return now() - since >= Math.max(grace, Math.min(since / 10, 10 * grace));
  }

  private long now() {
    return clock.getAsLong() - began;
  }
}
