package org.railsched.engine.support;

import java.util.Optional;
import java.util.function.Supplier;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Verdict;

/** Unwinds a search that may not go on. What it had proved before still holds. */
public final class SearchStopped extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private static final ThreadLocal<Boolean> WINDING_UP = ThreadLocal.withInitial(() -> false);

  private final Verdict.Incomplete reason;

  public SearchStopped(Verdict.Incomplete reason) {
    super(reason.name(), null, false, false);
    this.reason = reason;
  }

  public Verdict.Incomplete reason() {
    return reason;
  }

  /** Throws if the caller has asked to stop. */
  public static void check(Monitor monitor) {
    if (monitor.stopRequested() && !WINDING_UP.get()) {
      throw new SearchStopped(Verdict.Incomplete.STOPPED);
    }
  }

  /**
   * Does a short piece of work to its end even after a request to stop, so that a result is not
   * lost.
   */
  public static <T> T regardless(Supplier<T> work) {
    boolean before = WINDING_UP.get();
    WINDING_UP.set(true);
    try {
      return work.get();
    } finally {
      WINDING_UP.set(before);
    }
  }

  /** As {@link #regardless}, for work that gives nothing. */
  public static void finish(Runnable work) {
    regardless(
        () -> {
          work.run();
          return work;
        });
  }

  /** Runs a search, and says why it did not reach its end, if it did not. */
  public static Optional<Verdict.Incomplete> attempt(Runnable search) {
    try {
      search.run();
      return Optional.empty();
    } catch (SearchStopped halt) {
      return Optional.of(halt.reason);
    } catch (OutOfMemoryError error) {
      return Optional.of(Verdict.Incomplete.OUT_OF_MEMORY);
    }
  }
}
