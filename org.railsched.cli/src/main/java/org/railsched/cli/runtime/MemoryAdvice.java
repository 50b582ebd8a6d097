package org.railsched.cli.runtime;

/** What a user can do when memory has run out. It never names a heap that Java cannot reserve. */
public final class MemoryAdvice {
  private static final long GIGABYTE = 1024;

  private MemoryAdvice() {}

  /** For this process. The Unix launcher says how large a heap {@code ulimit -v} has room for. */
  public static String forFullHeap() {
    return forFullHeap(heap(), Long.getLong("railsched.largestHeap", Long.MAX_VALUE));
  }

  /** Both sizes are in megabytes. */
  public static String forFullHeap(long heap, long largest) {
    long doubled = (2 * heap + GIGABYTE - 1) / GIGABYTE * GIGABYTE;
    long wanted = Math.min(doubled, largest);
    // Java reports a little less than the heap that it was given.
    return wanted > heap + heap / 10
        ? option(wanted) + " allows more."
        : "The limit of 'ulimit -v' leaves no room for a larger heap.";
  }

  /** A thread's stack is outside the heap, so a larger heap would leave even less for it. */
  static String after(OutOfMemoryError error) {
    return String.valueOf(error.getMessage()).contains("native thread")
        ? "The system allows Java no more threads. Raise the limits of 'ulimit', or leave them room with "
            + option(Math.max(1, heap() / 2))
            + "."
        : forFullHeap();
  }

  private static long heap() {
    return Runtime.getRuntime().maxMemory() >> 20;
  }

  private static String option(long megabytes) {
    return "RAILSCHED_OPTS=-Xmx"
        + (megabytes % GIGABYTE == 0 ? megabytes / GIGABYTE + "g" : megabytes + "m");
  }
}
