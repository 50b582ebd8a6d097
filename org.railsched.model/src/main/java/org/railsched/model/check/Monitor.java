package org.railsched.model.check;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** How a caller stops a checker and hears from it. Any thread may call it, and often. */
@FunctionalInterface
public interface Monitor {
  /** Never stops, and listens to nothing. */
  Monitor NONE = () -> false;

  /** Once true, stays true; the checker then returns soon with what it has proved. */
  boolean stopRequested();

  /** A short phrase on how far the checker is. */
  default void progress(String message) {}

  /**
   * It is proved that no schedule exists. The checker goes on only to say why, and a stop keeps the
   * verdict.
   */
  default void provedInfeasible() {}

  /**
   * Something has gone wrong that does not change the answer, such as the saving of a checkpoint.
   */
  default void warning(String message) {}

  /** The checker has spent this long on one of its tasks, on one thread. The names may change. */
  default void spent(String task, Duration time) {}

  /** This monitor, which also asks to stop once the time has passed, counted from now. */
  default Monitor within(Duration limit) {
    long began = System.nanoTime();
    return orWhen(() -> Duration.ofNanos(System.nanoTime() - began).compareTo(limit) >= 0);
  }

  /** This monitor, which also asks to stop once the test holds. That must then stay so. */
  default Monitor orWhen(BooleanSupplier stop) {
    Monitor inner = this;
    return new Monitor() {
      @Override
      public boolean stopRequested() {
        return inner.stopRequested() || stop.getAsBoolean();
      }

      @Override
      public void progress(String message) {
        inner.progress(message);
      }

      @Override
      public void warning(String message) {
        inner.warning(message);
      }

      @Override
      public void provedInfeasible() {
        inner.provedInfeasible();
      }

      @Override
      public void spent(String task, Duration time) {
        inner.spent(task, time);
      }
    };
  }
}
