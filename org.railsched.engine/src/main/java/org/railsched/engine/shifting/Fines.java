package org.railsched.engine.shifting;

/**
 * Lets rules be broken for a fine, so that a search can pass between patterns that tight rules keep
 * apart. A fine rises while its rule is broken and falls while it is kept, as the weights of
 * Morris's breakout method (1993) do.
 */
final class Fines {
  private static final double RISE = 1.1;
  private static final double FALL = 0.997;

  /** In units of what an edge costs for a step. */
  private static final double FIRST = 4;

  /** With the fines in place of what is forbidden. */
  final ShiftCosts costs;

  private final ShiftCosts firm;

  /** By edge: its fine for each step, and for each shift the nearest that is allowed. */
  private final double[] fine;

  private final int[][] nearest;

  Fines(ShiftCosts firm) {
    this.firm = firm;
    costs = firm.lenient();
    fine = new double[firm.other.length];
    nearest = new int[fine.length][firm.steps];
    for (int edge = 0; edge < fine.length; edge++) {
      for (int shift = 0; shift < firm.steps; shift++) {
        nearest[edge][shift] = firm.allowed[edge][0];
        for (int legal : firm.allowed[edge]) {
          nearest[edge][shift] =
              distance(shift, legal) < distance(shift, nearest[edge][shift])
                  ? legal
                  : nearest[edge][shift];
        }
      }
      impose(edge, FIRST * firm.slope);
    }
  }

  private int distance(int one, int other) {
    return Math.min(Math.abs(one - other), firm.steps - Math.abs(one - other));
  }

  private void impose(int edge, double amount) {
    fine[edge] = Math.min(amount, ShiftCosts.FORBIDDEN / (double) firm.steps);
    for (int shift = 0; shift < firm.steps; shift++) {
      int legal = nearest[edge][shift];
      costs.cost[edge][shift] =
          firm.cost[edge][legal] + (int) (fine[edge] * distance(shift, legal));
    }
  }

  /** Adapts all fines to the shifts. Returns the work. */
  long review(int[] shifts) {
    for (int node = 0; node < firm.nodes; node++) {
      for (int edge = firm.firstEdge[node]; edge < firm.firstEdge[node + 1]; edge++) {
        boolean broken =
            firm.cost[edge][Math.floorMod(shifts[node] - shifts[firm.other[edge]], firm.steps)]
                == ShiftCosts.FORBIDDEN;
        impose(edge, Math.max(firm.slope / FIRST, fine[edge] * (broken ? RISE : FALL)));
      }
    }
    return (long) fine.length * firm.steps / 4;
  }
}
