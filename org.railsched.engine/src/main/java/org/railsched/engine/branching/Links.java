package org.railsched.engine.branching;

import org.railsched.engine.core.Facts;
import org.railsched.engine.core.Learner;
import org.railsched.engine.core.Trail;
import org.railsched.engine.problem.TickProblem;
import org.railsched.model.exact.LinearExpression;

/**
 * States precedences between points to a learner: in ticks, or exactly if it keeps provisos. Each
 * holds while its condition is true.
 */
final class Links {
  private final Learner learner;
  private final TickProblem problem;
  private final Facts facts = new Facts();

  Links(Learner learner, TickProblem problem) {
    this.learner = learner;
    this.problem = problem;
  }

  /** The second point is at least a duration of the problem after the first. */
  void atLeast(int condition, Point first, Point second, int duration) {
    if (learner.keepsProvisos()) {
      exactly(condition, first, second, problem.form().durations().get(duration), false);
    } else {
      atLeastTicks(condition, first, second, problem.down(duration));
    }
  }

  void atMost(int condition, Point first, Point second, int duration, boolean strict) {
    if (learner.keepsProvisos()) {
      exactly(condition, second, first, problem.form().durations().get(duration).negate(), strict);
    } else {
      atLeastTicks(
          condition,
          second,
          first,
          (strict ? problem.clock().strictMargin() : 0) - problem.up(duration));
    }
  }

  /** For a gap that is the same at every valuation, and may be negative. */
  void atLeastTicks(int condition, Point first, Point second, long gap) {
    add(condition, first, second, gap, false);
  }

  /** For two events of one run, which keep their order even if no time passes between them. */
  void inTurn(int condition, Point first, Point second, long gap) {
    add(condition, first, second, gap, gap == 0);
  }

  void tie(int condition, Point one, Point other) {
    atLeastTicks(condition, one, other, 0);
    atLeastTicks(condition, other, one, 0);
  }

  private void add(int condition, Point first, Point second, long gap, boolean ranked) {
    long weight = gap + first.offset() - second.offset();
    if (learner.keepsProvisos()) {
      exactly(condition, first, second, LinearExpression.of(problem.clock().time(gap)), false);
    } else if (first.time() != second.time() || weight > 0) {
      learner.edges().add(condition, first.time(), second.time(), weight, ranked && weight == 0);
    }
  }

  void exactly(int condition, Point first, Point second, LinearExpression gap, boolean strict) {
    LinearExpression length = gap.plus(first.exact()).minus(second.exact());
    if (first.time() != second.time()
        || !length.isConstant()
        || length.constant().signum() >= (strict ? 0 : 1)) {
      learner.edges().add(condition, first.time(), second.time(), length, strict);
    }
  }

  /** A literal that is true wherever all of these are, for an edge that needs them all. */
  int all(int... conditions) {
    facts.clear();
    for (int condition : conditions) {
      facts.add(condition);
    }
    if (facts.size() <= 1) {
      return facts.size() == 0 ? Trail.TRUE : facts.literals()[0];
    }
    int both = learner.trail().newChoice();
    learner.forbid(facts.add(both ^ 1));
    return both;
  }
}
