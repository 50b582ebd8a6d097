package org.railsched.engine.problem;

import org.railsched.engine.core.Clock;
import org.railsched.engine.core.Instants;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/** The {@link Durations} of a problem on one clock, by their numbers. */
final class DurationTicks {
  final long[] down;
  final long[] up;

  /** Bounds at all valuations, for those durations that cannot be negative. */
  final long[] lowest;

  final long[] highest;

  /** Whether any of them depends on a parameter. */
  final boolean vary;

  /** No duration is as large, nor its constant, nor the rest of it. */
  final long largest;

  /** An {@link ArithmeticException} if one does not fit. */
  DurationTicks(Durations durations, Clock clock, Box box) {
    down = new long[durations.size()];
    up = new long[down.length];
    lowest = new long[down.length];
    highest = new long[down.length];
    boolean anyVaries = false;
    long most = 0;
    Rational never = clock.time(Instants.NEVER / 4);
    for (int i = 0; i < down.length; i++) {
      LinearExpression duration = durations.get(i);
      down[i] = clock.down(duration);
      up[i] = clock.exact() ? down[i] : clock.up(duration);
      lowest[i] = down[i];
      highest[i] = up[i];
      most = Math.max(most, Math.abs(down[i]));
      if (!duration.isConstant()) {
        anyVaries = true;
        most = Math.max(most, Math.abs(clock.down(duration.constant())));
        lowest[i] = clock.down(box.lowest(duration).orElse(Rational.ZERO).max(Rational.ZERO));
        highest[i] =
            box.highest(duration)
                .filter(high -> high.compareTo(never) < 0)
                .map(high -> -clock.down(high.negate()))
                .orElse(Instants.NEVER);
      }
    }
    vary = anyVaries;
    largest = most;
  }
}
