package org.railsched.engine.workers;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.railsched.engine.problem.TickPlan;
import org.railsched.engine.problem.TickProblem;

/**
 * Leads a search away from a plan that no longer gets better: for a while some trains' delays count
 * several times, so that others make way for them. This is the noising method of Charon and Hudry,
 * 1993. Unlike a random worsening, it arrives at a plan that is good in another way.
 */
final class Priorities {
  /** A spell starts from the present plan if that is within this factor of the best. */
  private static final double NEARLY_BEST = 1.06;

  private final long patience;
  private final SplittableRandom random;
  private long idleMoves;
  private long workAtLastGain;
  private boolean begun;
  private boolean underWay;

  /** A spell of priorities begins after so many moves without a gain. */
  Priorities(long patience, SplittableRandom random) {
    this.patience = patience;
    this.random = random;
  }

  /** Whether the present plan has other weights than the true ones. */
  boolean isUnderWay() {
    return underWay;
  }

  void noteGain(long work) {
    workAtLastGain = work;
    idleMoves = 0;
  }

  /** The plan to make the next move from, after so much work in all. */
  TickPlan next(TickPlan present, TickPlan best, TickPlan alone, long work) {
    idleMoves++;
    if (underWay && idleMoves > patience / 3) {
      underWay = false;
      idleMoves = 0;
      return present.under(best.problem());
    }
    if (idleMoves <= patience || !(begun || work > 2 * workAtLastGain)) {
      return begun ? present : best;
    }
    begun = true;
    underWay = true;
    idleMoves = 0;
    TickPlan start = present.cost() <= NEARLY_BEST * best.cost() ? present : best;
    return start.under(best.problem().weighted(factors(start, alone)));
  }

  /** Either one late train counts far more than the others, or all count at random. */
  private int[] factors(TickPlan plan, TickPlan alone) {
    int[] factors = new int[plan.problem().trains()];
    if (random.nextInt(3) == 0) {
      Arrays.fill(factors, 1);
      factors[Neighbourhood.lateTrain(plan, alone, random)] = TickProblem.LARGEST_FACTOR;
    } else {
      Arrays.setAll(factors, train -> TickProblem.LARGEST_FACTOR >> random.nextInt(4));
    }
    return factors;
  }
}
