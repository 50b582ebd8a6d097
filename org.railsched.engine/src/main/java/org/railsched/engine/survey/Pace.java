package org.railsched.engine.survey;

import java.util.stream.LongStream;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.SolverSize;
import org.railsched.engine.support.Threshold;

/**
 * How much a round may do. It depends on the work done so far, and never on the number of threads
 * or machines, so the answer does not either.
 *
 * @param work all that has been done. A round does no more again, since its errands cannot learn
 *     from each other
 * @param errand the least work that is worth a new solver
 * @param turn the work of a resident, while there are no other errands
 * @param narrowest for fewer errands, new solvers are not worth their start
 */
record Pace(long work, long errand, long turn, int narrowest) {
  /** A round has no more errands than this. */
  private static final int WIDEST = 256;

  /** Errands grow so that the widest round does at least one part in so many of the work so far. */
  private static final int WIDEST_SHARE = 8;

  /** A turn is one part in so many of the work so far, up to half an errand. */
  private static final int TURN_SHARE = 64;

  /** With so many steps in a model, setting a solver up takes as long as a short errand should. */
  private static final int MANY_STEPS = 5_000;

  /** A new solver is given the work that solving so many valuations has taken on average. */
  static Pace of(Ledger ledger, long valuations, SearchContext context) {
    long work = ledger.toil().all();
    long first = 1L + context.limit(Threshold.FIRST_TURN);
    long errand =
        LongStream.of(
                first * (MANY_STEPS + SolverSize.stepsOf(context.operations())) / MANY_STEPS,
                valuations * ledger.toil().solving() / (1 + ledger.settled().size()),
                work / WIDEST_SHARE / WIDEST)
            .max()
            .orElseThrow();
    boolean large = work / errand >= context.limit(Threshold.ERRANDS_BEFORE_NEW_SOLVERS);
    return new Pace(
        work,
        errand,
        Math.max(1 + first / 2, Math.min(errand / 2, work / TURN_SHARE)),
        large ? Math.max(1, context.limit(Threshold.NARROWEST_ROUND)) : Integer.MAX_VALUE);
  }

  /** How many errands of this length make a round. */
  int width(long length) {
    return (int) Math.min(WIDEST, work / length);
  }
}
