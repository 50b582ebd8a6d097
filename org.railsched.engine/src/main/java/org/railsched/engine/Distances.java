package org.railsched.engine;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.railsched.model.exact.Linear;
import org.railsched.model.exact.Rational;

/**
 * Lower bounds on the difference of any two time variables, over all valuations. They are whole
 * numbers of ticks, always rounded to the safe side, so they may be weak but are never wrong.
 */
final class Distances {
  /** The table is square, and adding a precedence may touch all of it. */
  static final int MOST_VARIABLES = 3000;

  private static final long FAR = 1L << 45;
  private static final long NONE = Long.MIN_VALUE / 4;
  private static final Rational FINEST_TICK = Rational.of(1, 1_000_000);

  private final Unknowns unknowns;
  private final Scope scope;
  private final Rational ticksPerUnit;
  private final long[][] least;

  Distances(Problem problem, Scope scope) {
    this.scope = scope;
    unknowns = problem.unknowns();
    ticksPerUnit = problem.tick().max(FINEST_TICK).inverse();
    least = new long[problem.variables()][problem.variables()];
    for (int variable = 0; variable < least.length; variable++) {
      Arrays.fill(least[variable], NONE);
      least[variable][variable] = 0;
    }
  }

  /** At most the expression's least value, in ticks. */
  long low(Linear expression) {
    Optional<Rational> ticks =
        unknowns.lowest(scope.fix(expression), scope.caps()).map(ticksPerUnit::times);
    if (ticks.isEmpty() || ticks.get().compareTo(Rational.of(-FAR)) < 0) {
      return NONE;
    }
    Rational value = ticks.get().min(Rational.of(FAR));
    return (value.isWhole() ? value : value.floor()).numerator().longValue();
  }

  /** At least the expression's greatest value, in ticks. */
  long high(Linear expression) {
    return -low(expression.negate());
  }

  /** Whether {@code to} is always at least so many ticks after {@code from}. */
  boolean atLeast(int from, int to, long ticks) {
    return least[from][to] != NONE && least[from][to] >= ticks;
  }

  /** For a precedence that is not strict. */
  boolean implies(Precedence precedence) {
    return atLeast(precedence.from(), precedence.to(), high(precedence.gap()));
  }

  boolean refutes(Precedence precedence) {
    return atLeast(precedence.to(), precedence.from(), 1 - low(precedence.gap()));
  }

  /** Whether the second, which is not strict, holds wherever the first does. */
  boolean leadsTo(Precedence first, Precedence second) {
    long lead = least[second.from()][first.from()];
    return lead != NONE
        && atLeast(first.to(), second.to(), high(second.gap().minus(first.gap())) - lead);
  }

  /** A time that the hold always lasts. */
  Linear shortest(Hold hold) {
    return hold.taken().variable() == hold.freed().variable()
        ? hold.freed().offset().minus(hold.taken().offset())
        : Linear.of(leastBetween(hold.taken(), hold.freed()));
  }

  /** A time that always passes between two moments, of which the second is never the earlier. */
  Rational leastBetween(Moment first, Moment second) {
    long ticks =
        least[first.variable()][second.variable()] + low(second.offset().minus(first.offset()));
    return Rational.of(Math.max(0, ticks)).dividedBy(ticksPerUnit);
  }

  /** A precedence that contradicts the others is left for the solver to find. */
  void add(Precedence precedence) {
    long gap = low(precedence.gap());
    if (gap == NONE || atLeast(precedence.from(), precedence.to(), gap) || refutes(precedence)) {
      return;
    }
    long[] onward = least[precedence.to()];
    long[] direct = least[precedence.from()];
    int[] gaining =
        IntStream.range(0, least.length)
            .filter(to -> onward[to] != NONE && onward[to] + gap > direct[to])
            .toArray();
    for (long[] row : least) {
      long via = row[precedence.from()] + gap;
      if (row[precedence.from()] != NONE && via > row[precedence.to()]) {
        for (int to : gaining) {
          row[to] = Math.max(row[to], via + onward[to]);
        }
      }
    }
  }
}
