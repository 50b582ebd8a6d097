package org.railsched.engine;

import org.railsched.model.exact.Linear;
import org.railsched.model.exact.Row;

/**
 * Time variable {@code to} is at least {@code gap} after {@code from}; more than that if strict.
 */
record Precedence(int from, int to, Linear gap, boolean strict) {
  static Precedence of(Moment earlier, Moment later) {
    return of(earlier, later, false);
  }

  static Precedence of(Moment earlier, Moment later, boolean strict) {
    return new Precedence(
        earlier.variable(), later.variable(), earlier.offset().minus(later.offset()), strict);
  }

  /** A row on the unknowns alone, which is an inequality. */
  static Precedence of(Row row) {
    return new Precedence(0, 0, row.expression().negate(), row.isStrict());
  }

  /** A quick test that this, which is not strict, holds wherever the other does. */
  boolean followsFrom(Precedence other) {
    return from == other.from && to == other.to && other.gap.neverBelow(gap);
  }

  Precedence withGap(Linear other) {
    return new Precedence(from, to, other, strict);
  }
}
