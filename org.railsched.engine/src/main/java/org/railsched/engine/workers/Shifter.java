package org.railsched.engine.workers;

import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.railsched.engine.branching.BranchAndBound;
import org.railsched.engine.branching.BranchAndBound.Halt;
import org.railsched.engine.branching.Opening;
import org.railsched.engine.problem.TickPlan;
import org.railsched.engine.shifting.Annealing;
import org.railsched.engine.support.Technique;

/**
 * Anneals the times of endless trains, again and again and ever more slowly, so that it needs to
 * know no time limit. The search proper then times each result, which makes it a legal plan.
 */
final class Shifter extends Job {
  private static final long FIRST_LENGTH = 2_000_000;

  /** Each is so much longer than the last, until it is many times the work of setting it up. */
  private static final double GROWTH = 1.5;

  private static final double LATE_GROWTH = 1.05;
  private static final long MANY = 500;

  /** Timing a result may take this many times the work of setting it up. */
  private static final long PATIENCE = 100;

  /** One attempt of so many only polishes the best plan, and is so many times shorter. */
  private static final int POLISH_EVERY = 4;

  private final Set<Technique> techniques;
  private final SplittableRandom random;
  private long length = FIRST_LENGTH;
  private int attempts;
  private TickPlan best;

  /** One of these is under way, or neither. */
  private Annealing annealing;

  private BranchAndBound timing;
  private TickPlan guide;

  Shifter(Set<Technique> techniques, long seed) {
    this.techniques = techniques;
    random = new SplittableRandom(seed);
  }

  TickPlan best() {
    return best;
  }

  void learnOf(TickPlan plan) {
    best = plan;
  }

  @Override
  void slice(long amount) {
    if (timing != null) {
      time(amount);
    } else if (annealing == null && ++attempts % POLISH_EVERY == 0) {
      annealing = new Annealing(best, length / POLISH_EVERY, false, random).polishing();
      spend(annealing.work());
    } else if (annealing == null) {
      annealing = new Annealing(best, length, random.nextBoolean(), random);
      spend(annealing.work());
      length =
          Math.max(
              (long) (length * (length < MANY * annealing.work() ? GROWTH : LATE_GROWTH)),
              2 * annealing.work());
    } else {
      anneal(amount);
    }
  }

  private void anneal(long amount) {
    long before = annealing.work();
    annealing.run(amount);
    spend(annealing.work() - before);
    if (annealing.isCold()) {
      guide = annealing.guide().orElse(null);
      annealing = null;
      if (guide != null) {
        List<Opening> all =
            IntStream.range(0, best.problem().trains()).mapToObj(Opening::timesOnly).toList();
        timing = begin(new BranchAndBound(guide, all, guide, techniques));
      }
    }
  }

  private void time(long amount) {
    Halt halt = run(timing, timing.work() + amount);
    if (halt != Halt.PAUSED || timing.work() > PATIENCE * timing.groundwork()) {
      TickPlan timed = timing.best().isEmpty() ? best : guide.with(timing.best());
      best = timed.cost() < best.cost() ? timed : best;
      timing = null;
    }
  }
}
