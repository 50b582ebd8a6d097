package org.railsched.engine.shifting;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.railsched.engine.problem.TickPlan;
import org.railsched.engine.problem.TickProblem;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) of the times of a plan's endless
 * trains, on their present tracks. It can be paused and resumed.
 */
public final class Annealing {
  /** Temperatures are in units of what an edge costs for a step. */
  private static final double HOTTEST = 10;

  private static final double COLDEST = 0.15;

  /** A polish starts and ends so many times colder, to settle what only light edges tell apart. */
  private static final double POLISH_START = 8;

  private static final double POLISH_END = 300;

  /** The share of the moves that shift a set as one. */
  private static final double SLIDES = 0.25;

  /** A sweep moves as many nodes as there are. Fines need so many to find their level. */
  private static final int SWEEPS_FOR_FINES = 1000;

  private static final int SWEEPS_PER_REVIEW = 3;

  private final PlanDial dial;
  private final ShiftCosts costs;
  private final Optional<Fines> fines;
  private final TreeMoves moves;
  private final SplittableRandom random;
  private final long length;
  private double hottest = HOTTEST;
  private double coldest = COLDEST;
  private long sweeps;

  private final int[] best;
  private long bestCost;

  /**
   * Prepares to cool in so much work.
   *
   * @param lenient whether rules may be broken on the way, if the work is enough for that
   */
  public Annealing(TickPlan plan, long length, boolean lenient, SplittableRandom random) {
    this.length = length;
    this.random = random;
    dial = new PlanDial(plan, random);
    costs = dial.costs();
    long lenientSweep = (long) costs.nodes * costs.steps * costs.steps / 8;
    fines =
        lenient && length >= SWEEPS_FOR_FINES * lenientSweep
            ? Optional.of(new Fines(costs))
            : Optional.empty();
    moves = new TreeMoves(fines.map(each -> each.costs).orElse(costs), random);
    best = new int[costs.nodes];
    bestCost = costs.total(best);
  }

  /** Before it runs: makes it stay near the plan that it begins with. */
  public Annealing polishing() {
    hottest = HOTTEST / POLISH_START;
    coldest = COLDEST / POLISH_END;
    return this;
  }

  /** Whether a problem has any use for it. */
  public static boolean suits(TickProblem problem) {
    return problem.form().isEndless()
        && problem.clock().exact()
        && problem.isSummed()
        && !problem.isRegular();
  }

  /** That of setting it up included. */
  public long work() {
    return moves.work + dial.work();
  }

  public boolean isCold() {
    return moves.work >= length || costs.nodes == 1;
  }

  /** Does about so much work. */
  public void run(long amount) {
    for (long until = moves.work + amount; moves.work < until && !isCold(); ) {
      sweep(
          costs.slope * hottest * StrictMath.pow(coldest / hottest, moves.work / (double) length));
      long total = costs.total(moves.shifts);
      moves.work += costs.other.length / 2;
      if (total < bestCost) {
        bestCost = total;
        System.arraycopy(moves.shifts, 0, best, 0, best.length);
      }
      if (fines.isPresent() && ++sweeps % SWEEPS_PER_REVIEW == 0) {
        moves.work += fines.get().review(moves.shifts);
      }
    }
  }

  private void sweep(double temperature) {
    for (int moved = 0; moved < costs.nodes; ) {
      int root = 1 + random.nextInt(costs.nodes - 1);
      // With fines every edge is as dear to follow as a loose one, so those are no loss.
      double loose = fines.isPresent() ? random.nextDouble() : 0;
      moved +=
          random.nextDouble() < SLIDES
              ? moves.slide(root, loose, temperature)
              : moves.reshape(root, loose, temperature);
    }
  }

  /**
   * The cheapest plan that it has seen; empty if that is the one that it began with. Some rules are
   * only roughly kept, so it is a guide that has yet to be timed.
   */
  public Optional<TickPlan> guide() {
    return Arrays.stream(best).allMatch(shift -> shift == 0)
        ? Optional.empty()
        : Optional.of(dial.shifted(best));
  }
}
