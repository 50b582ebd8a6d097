package org.railsched.engine.branching;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.railsched.engine.core.Facts;
import org.railsched.engine.core.Learner;
import org.railsched.engine.core.Trail;
import org.railsched.engine.problem.Problem;
import org.railsched.engine.problem.TickProblem;

/**
 * The charges that recur, as that of a change does with each period. Each tooth of such a sawtooth
 * is an ordinary cost once the difference is known to go no further than its tip. That becomes a
 * choice when the times are seen to lie on the tooth.
 */
final class RecurringFees {
  private record Stated(
      int guard, TickProblem.Charge charge, Difference difference, Set<Long> teeth) {}

  private final OpenPart part;
  private final Learner learner;
  private final List<Stated> open = new ArrayList<>();

  RecurringFees(OpenPart part) {
    this.part = part;
    learner = part.learner;
  }

  /** The charge is due while the guard is true. */
  void add(int guard, TickProblem.Charge charge, Point plus, Point minus) {
    Problem.Lag lag = charge.lag();
    Difference difference = new Difference(plus, minus);
    learner.flow();
    if (guard != Trail.TRUE
        || !part.keepsOrder(lag.plus().train())
        || !part.keepsOrder(lag.minus().train())) {
      open.add(new Stated(guard, charge, difference, new HashSet<>(4)));
      return;
    }
    long planned = part.plannedDifference(lag.plus(), lag.minus());
    long foot = footBelow(charge, planned);
    boolean charged = planned <= foot + charge.reach() || charge.resumes() == charge.every();
    atLeast(Trail.TRUE, difference, charged ? foot : foot + charge.resumes());
    atMost(Trail.TRUE, difference, foot + (charged ? charge.reach() : charge.every()));
    if (charged) {
      price(Trail.TRUE, difference, foot, charge);
    }
  }

  private static long footBelow(TickProblem.Charge charge, long difference) {
    return difference - Math.floorMod(difference - charge.most(), charge.every());
  }

  /** Adds the teeth that the times lie on. */
  void examine(long[] times) {
    learner.trail().spend(2L * open.size());
    for (Stated each : open) {
      TickProblem.Charge charge = each.charge;
      long difference = each.difference.at(times);
      long foot = footBelow(charge, difference);
      if (learner.trail().isTrue(each.guard)
          && difference > foot
          && difference < foot + charge.resumes()
          && each.teeth.add(foot)) {
        int within = learner.trail().newChoice();
        int beyond = learner.trail().newChoice();
        atMost(within, each.difference, foot + charge.reach());
        price(within, each.difference, foot, charge);
        atLeast(beyond, each.difference, foot + charge.resumes());
        learner
            .agenda()
            .force(
                learner
                    .agenda()
                    .add(new Facts().add(each.guard).literals(), new int[] {within, beyond}));
        learner.forbid(new Facts().add(within).add(beyond));
      }
    }
  }

  private void atLeast(int literal, Difference difference, long ticks) {
    part.links.atLeast(literal, difference.minus, difference.plus, new Gap(ticks, null));
  }

  private void atMost(int literal, Difference difference, long ticks) {
    part.links.atLeast(literal, difference.plus, difference.minus, new Gap(-ticks, null));
  }

  private void price(int literal, Difference difference, long foot, TickProblem.Charge charge) {
    Point plus = difference.plus;
    Point minus = difference.minus;
    learner
        .flow()
        .add(
            literal,
            plus.time(),
            minus.time(),
            foot - plus.offset() + minus.offset(),
            charge.rate());
  }
}
