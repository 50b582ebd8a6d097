package org.railsched.model.operations;

import java.util.List;
import java.util.Set;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;

/**
 * Ways for some trains, and their times at every valuation of a piece: the least values of the time
 * variables that keep all gaps, with variable 0 at time zero. Expressions are in the unknowns that
 * are not fixed.
 *
 * @param piece read inside the domain
 * @param variables how many time variables there are
 */
public record ParametricPlan(Polyhedron piece, List<Way> ways, int variables, List<Gap> gaps) {
  /**
   * A train's first run, with the start of each step. A run is made unless it is absent here, or is
   * not booked at the valuation.
   */
  public record Way(String train, List<Step> steps, List<Time> starts, Set<Integer> absent) {}

  /** A time variable plus an offset. */
  public record Time(int variable, LinearExpression offset) {}

  /** Variable {@code to} is at least so much after {@code from}; more than that if strict. */
  public record Gap(int from, int to, LinearExpression least, boolean strict) {}
}
