package org.railsched.engine.branching;

import org.railsched.engine.core.Instants;
import org.railsched.engine.core.Learner;
import org.railsched.engine.core.TimeEdges;

/** Which option of a disjunction to try first. */
final class OptionChoice {

  private final OpenPart part;
  private final Learner learner;
  private final TimeEdges edges;

  OptionChoice(OpenPart part) {
    this.part = part;
    learner = part.learner;
    edges = learner.edges();
  }

  /**
   * One of the options is undecided.
   *
   * @param guided whether to keep the order of the best solution known, where it has one
   */
  int among(int[] options, long[] times, boolean guided) {
    int best = -1;
    for (int option : options) {
      if (learner.trail().isOpen(option) && (best < 0 || isBetter(option, best, times, guided))) {
        best = option;
      }
    }
    return best;
  }

  private boolean isBetter(int option, int other, long[] times, boolean guided) {
    if (learner.heldLast(option) != learner.heldLast(other)) {
      return learner.heldLast(option);
    }
    if (guided && isKept(option) != isKept(other)) {
      return isKept(option);
    }
    int edge = edges.worstOf(option, times);
    int otherEdge = edges.worstOf(other, times);
    if (edge == 0 || otherEdge == 0) {
      return otherEdge != 0;
    }
    // Where neither order costs anything yet, the train with more time to spare waits.
    long left = timeLeft(edge, times);
    long otherLeft = timeLeft(otherEdge, times);
    if (left != otherLeft && Math.min(left, otherLeft) >= 0) {
      return left > otherLeft;
    }
    return regret(edge, times) < regret(otherEdge, times);
  }

  private boolean isKept(int option) {
    int edge = edges.worstOf(option, part.likely);
    return edge == 0 || edges.shortfall(edge, part.likely) < Instants.TICK;
  }

  private long timeLeft(int edge, long[] times) {

    return part.fees.timeLeft(edges.target(edge), edges.demand(edge, times));
  }

  /** A guess at the harm of an order: its cost to the train that waits, and a share of the wait. */
  private double regret(int edge, long[] times) {
    long cost = part.fees.costOfDelay(edges.target(edge), edges.demand(edge, times), times);
    return cost + edges.shortfall(edge, times) * (0.25 / Instants.TICK);
  }
}
