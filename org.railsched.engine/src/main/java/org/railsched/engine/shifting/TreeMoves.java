package org.railsched.engine.shifting;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.railsched.engine.core.IntStack;

/**
 * Shifts many nodes at once. Where the edges among them form a tree, dynamic programming finds
 * their best shifts, with all other nodes fixed. Each choice is blurred by the temperature, so that
 * it is only likely to be the best.
 */
final class TreeMoves {
  private static final int MOST_NODES = 1000;
  private static final int NOISES = 1 << 12;

  /**
   * Quantiles of Gumbel's distribution. Taking them off costs makes the least one a draw by
   * Boltzmann's.
   */
  private static final float[] NOISE = new float[NOISES];

  static {
    for (int i = 0; i < NOISES; i++) {
      NOISE[i] = (float) -StrictMath.log(-StrictMath.log((i + 0.5) / NOISES));
    }
  }

  final int[] shifts;
  long work;

  private final ShiftCosts costs;

  private final int steps;
  private final SplittableRandom random;
  private long dice;

  /** The nodes that move, each after its parent. */
  private final int[] members;

  private int size;

  /** By node: the number of the last move that it was in, and its edge to its parent there. */
  private final int[] inMove;

  private final int[] toParent;
  private int move;

  /** By member and shift: the least cost of all below it. */
  private final long[][] below;

  private final long[] twice;
  private final IntStack frontier = new IntStack();

  TreeMoves(ShiftCosts costs, SplittableRandom random) {
    this.costs = costs;
    this.random = random;
    steps = costs.steps;
    shifts = new int[costs.nodes];
    members = new int[costs.nodes];
    inMove = new int[costs.nodes];
    toParent = new int[costs.nodes];
    below = new long[costs.nodes][steps];
    twice = new long[2 * steps];
    dice = random.nextLong() | 1;
  }

  /**
   * Shifts each node of a tree on its own. Returns how many there are.
   *
   * @param loose how likely the tree is to grow along an edge that is not tight
   */
  int reshape(int root, double loose, double temperature) {
    grow(root, loose, true);
    for (int i = 0; i < size; i++) {
      Arrays.fill(below[members[i]], 0);
      addOutside(members[i], 0, below[members[i]]);
    }
    for (int i = size - 1; i > 0; i--) {
      passUp(members[i]);
    }
    shifts[root] = draw(below[root], temperature);
    for (int i = 1; i < size; i++) {
      follow(members[i], temperature);
    }
    return size;
  }

  /**
   * Shifts a set of nodes as one, which also moves a circle of tight edges. Returns how many there
   * are.
   */
  int slide(int root, double loose, double temperature) {
    grow(root, loose, false);
    long[] sum = below[root];
    Arrays.fill(sum, 0);
    for (int i = 0; i < size; i++) {
      addOutside(members[i], shifts[members[i]], sum);
    }
    int shift = draw(sum, temperature);
    for (int i = 0; i < size; i++) {
      shifts[members[i]] = (shifts[members[i]] + shift) % steps;
    }
    return size;
  }

  private void grow(int root, double loose, boolean tree) {
    move++;
    size = 0;
    frontier.truncate(0);
    join(root, loose);
    while (!frontier.isEmpty() && size < MOST_NODES) {
      int node = frontier.popAt(random.nextInt(frontier.size()));
      if (inMove[node] != move && (!tree || hasOneParent(node))) {
        join(node, loose);
      }
    }
  }

  private boolean hasOneParent(int node) {
    int parents = 0;
    for (int edge = costs.firstEdge[node]; edge < costs.firstEdge[node + 1]; edge++) {
      if (inMove[costs.other[edge]] == move) {
        toParent[node] = edge;
        parents++;
      }
    }
    return parents == 1;
  }

  private void join(int node, double loose) {
    inMove[node] = move;
    members[size++] = node;
    for (int edge = costs.firstEdge[node]; edge < costs.firstEdge[node + 1]; edge++) {
      int far = costs.other[edge];
      if (far != 0
          && inMove[far] != move
          && (costs.tight.get(edge) || (loose > 0 && random.nextDouble() < loose))) {
        frontier.push(far);
      }
    }
    work += 2 + costs.firstEdge[node + 1] - costs.firstEdge[node];
  }

  /** Adds the costs of a node's edges to nodes that stay, for each shift from the given one on. */
  private void addOutside(int node, int from, long[] sum) {
    for (int edge = costs.firstEdge[node]; edge < costs.firstEdge[node + 1]; edge++) {
      int far = costs.other[edge];
      if (inMove[far] != move) {
        int[] table = costs.cost[edge];
        int start = Math.floorMod(from - shifts[far], steps);
        int split = steps - start;
        for (int shift = 0; shift < split; shift++) {
          sum[shift] += table[shift + start];
        }
        for (int shift = split; shift < steps; shift++) {
          sum[shift] += table[shift - split];
        }
        work += steps / 8;
      }
    }
  }

  private void passUp(int node) {
    int edge = toParent[node];
    long[] parent = below[costs.other[edge]];
    int[] table = costs.cost[edge];
    int[] allowed = costs.allowed[edge];
    System.arraycopy(below[node], 0, twice, 0, steps);
    System.arraycopy(below[node], 0, twice, steps, steps);
    for (int shift = 0; shift < steps; shift++) {
      long least = Long.MAX_VALUE;
      for (int apart : allowed) {
        least = Math.min(least, twice[shift + apart] + table[apart]);
      }
      parent[shift] += least;
    }
    work += steps * (1L + allowed.length) / 8;
  }

  private void follow(int node, double temperature) {
    int edge = toParent[node];
    int parent = shifts[costs.other[edge]];
    double least = Double.POSITIVE_INFINITY;
    for (int apart : costs.allowed[edge]) {
      int shift = parent + apart - (parent + apart < steps ? 0 : steps);
      double blurred = below[node][shift] + costs.cost[edge][apart] - temperature * noise();
      if (blurred < least) {
        least = blurred;
        shifts[node] = shift;
      }
    }
  }

  private int draw(long[] sums, double temperature) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int shift = 0; shift < steps; shift++) {
      double blurred = sums[shift] - temperature * noise();
      if (blurred < least) {
        least = blurred;
        best = shift;
      }
    }
    work += steps / 3;
    return best;
  }

  /** By Marsaglia's xorshift, which is quicker than the library's generators. */
  private float noise() {
    dice ^= dice << 13;
    dice ^= dice >>> 7;
    dice ^= dice << 17;
    return NOISE[(int) (dice >>> 32) & (NOISES - 1)];
  }
}
