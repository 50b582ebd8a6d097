package org.railsched.engine.branching;

import org.railsched.engine.core.Facts;
import org.railsched.engine.core.Learner;
import org.railsched.engine.core.Trail;
import org.railsched.engine.problem.Durations;
import org.railsched.engine.problem.TickProblem;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/**
 * States precedences between points to a learner: in ticks, or exactly if it keeps provisos. Each
 * holds while its condition is true.
 */
final class Links {
  final Gap noGap;
  private final Learner learner;
  private final TickProblem problem;
  private final Facts facts = new Facts();

  Links(Learner learner, TickProblem problem) {
    this.learner = learner;
    this.problem = problem;
    noGap = leastOf(Durations.ZERO);
  }

  /** A duration of the problem, rounded down. */
  Gap leastOf(int duration) {
    return gap(problem.down(duration), duration);
  }

  Gap mostOf(int duration) {
    return duration == Durations.NONE ? Gap.ENDLESS : gap(problem.up(duration), duration);
  }

  /** A whole multiple of a duration of the problem, rounded down. */
  Gap leastOf(int duration, long times) {
    Gap once = gap(problem.down(duration, times), duration);
    return once.exact() == null
        ? once
        : new Gap(once.ticks(), once.exact().times(Rational.of(times)));
  }

  private Gap gap(long ticks, int duration) {
    return new Gap(
        ticks, learner.keepsProvisos() ? problem.form().durations().get(duration) : null);
  }

  /** One that is no longer than either, at any valuation of the problem. */
  Gap shorter(Gap one, Gap other) {
    if (one.exact() == null || other.exact() == null) {
      return one.ticks() <= other.ticks() ? one : other;
    }
    return new Gap(
        Math.min(one.ticks(), other.ticks()),
        problem.form().box().below(one.exact(), other.exact()));
  }

  Gap longer(Gap one, Gap other) {
    return one.isEndless() || other.isEndless()
        ? Gap.ENDLESS
        : shorter(one.negate(), other.negate()).negate();
  }

  /** The second point is at least so long after the first. The gap may be negative. */
  void atLeast(int condition, Point first, Point second, Gap gap) {
    add(condition, first, second, gap, false);
  }

  /** The end is at most a duration of the problem after the start. */
  void atMost(int condition, Point start, Point end, int duration, boolean strict) {
    Gap back = mostOf(duration).negate();
    if (learner.keepsProvisos()) {
      exactly(condition, end, start, back.exact(), strict);
    } else {
      atLeast(
          condition,
          end,
          start,
          new Gap(back.ticks() + (strict ? problem.clock().strictMargin() : 0), null));
    }
  }

  /** For two events of one run, which keep their order even if no time passes between them. */
  void inTurn(int condition, Point first, Point second, Gap gap) {
    add(condition, first, second, gap, gap.ticks() == 0);
  }

  /** As {@link #inTurn}, for events of two runs, which any shift of the runs may bring together. */
  void inOrder(int condition, Point first, Point second, Gap gap) {
    if (learner.keepsProvisos()) {
      atLeast(condition, first, second, gap);
    } else {
      long weight = gap.ticks() + first.offset() - second.offset();
      learner.edges().add(condition, first.time(), second.time(), weight, true);
    }
  }

  /** A new literal that puts the second point at least so long after the first. */
  int option(Point first, Point second, Gap gap) {
    int literal = learner.trail().newChoice();
    atLeast(literal, first, second, gap);
    return literal;
  }

  void tie(int condition, Point one, Point other) {
    atLeast(condition, one, other, noGap);
    atLeast(condition, other, one, noGap);
  }

  private void add(int condition, Point first, Point second, Gap gap, boolean ranked) {
    long weight = gap.ticks() + first.offset() - second.offset();
    if (learner.keepsProvisos()) {
      exactly(condition, first, second, gap.exact(), false);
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
