package org.railsched.engine.problem;

import org.railsched.engine.core.Clock;
import org.railsched.model.exact.LinearExpression;

/** The {@link Durations} of a problem on one clock, by their numbers. */
final class DurationTicks {
  final long[] down;
  final long[] up;

  /** No duration is as large, nor its constant, nor the rest of it. */
  final long largest;

  /** An {@link ArithmeticException} if one does not fit. */
  DurationTicks(Durations durations, Clock clock) {
    down = new long[durations.size()];
    up = new long[down.length];
    long most = 0;
    for (int i = 0; i < down.length; i++) {
      LinearExpression duration = durations.get(i);
      down[i] = clock.down(duration);
      up[i] = clock.exact() ? down[i] : clock.up(duration);
      most = Math.max(most, Math.abs(down[i]));
      if (!duration.isConstant()) {
        most = Math.max(most, Math.abs(clock.down(duration.constant())));
      }
    }
    largest = most;
  }
}
