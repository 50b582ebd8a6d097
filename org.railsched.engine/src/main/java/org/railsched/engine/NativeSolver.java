package org.railsched.engine;

import com.microsoft.z3.Native;
import java.util.Optional;

/**
 * Loads Z3 once. A class that fails to load gives its reason only the first time, so it is kept.
 */
final class NativeSolver {
  private static boolean tried;
  private static Optional<Throwable> failure = Optional.empty();

  private NativeSolver() {}

  /** Returns why Z3 cannot be used, if it cannot. */
  static synchronized Optional<Throwable> load() {
    if (!tried) {
      tried = true;
      try {
        Native.getFullVersion();
      } catch (LinkageError error) {
        failure = Optional.of(error.getCause() == null ? error : error.getCause());
      }
    }
    return failure;
  }
}
