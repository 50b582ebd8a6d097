package org.railsched.engine.shifting;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.railsched.engine.support.UnionFind;

/**
 * Nodes that can each be shifted by some steps round a dial, and edges whose cost depends on how
 * far their ends are shifted against each other. Node 0 stays where it is. Nobody writes to the
 * arrays.
 */
final class ShiftCosts {
  /** The cost of a shift that breaks a rule. Others are scaled to stay far below it. */
  static final int FORBIDDEN = 1 << 30;

  private static final long DEAREST = 1 << 22;

  /** Collects edges between the caller's own nodes, of which some may turn out to be one. */
  static final class Builder {
    static final long BROKEN = Long.MAX_VALUE;

    private record Pair(int low, int high) {}

    private final int steps;
    private final int nodes;
    private final Map<Pair, long[]> tables = new LinkedHashMap<>();
    private long added;

    Builder(int steps, int nodes) {
      this.steps = steps;
      this.nodes = nodes;
    }

    /** The cost is by the steps, from 0 on, that the second node is shifted more than the first. */
    void add(int first, int second, IntToLongFunction cost) {
      if (first == second) {
        return;
      }
      added++;
      long[] table =
          tables.computeIfAbsent(
              new Pair(Math.min(first, second), Math.max(first, second)), key -> new long[steps]);
      for (int shift = 0; shift < steps; shift++) {
        int place = first < second ? shift : (steps - shift) % steps;
        long more = table[place] == BROKEN ? BROKEN : cost.applyAsLong(shift);
        table[place] = more == BROKEN ? BROKEN : table[place] + more;
      }
    }

    long work() {
      return 8L * steps * added;
    }

    /** Nodes that cannot be shifted against each other become one. */
    ShiftCosts build() {
      UnionFind rigid = new UnionFind(nodes);
      tables.forEach(
          (pair, table) -> {
            if (Arrays.stream(table, 1, steps).allMatch(cost -> cost == BROKEN)) {
              rigid.join(pair.low, pair.high);
            }
          });
      List<List<Integer>> groups = rigid.groups(IntStream.range(0, nodes).boxed().toList());
      int[] nodeOf = new int[nodes];
      for (int node = 0; node < groups.size(); node++) {
        for (int member : groups.get(node)) {
          nodeOf[member] = node;
        }
      }
      Builder merged = new Builder(steps, groups.size());
      tables.forEach(
          (pair, table) -> merged.add(nodeOf[pair.low], nodeOf[pair.high], shift -> table[shift]));
      merged
          .tables
          .values()
          .removeIf(table -> Arrays.stream(table).allMatch(cost -> cost == table[0]));
      return new ShiftCosts(merged, nodeOf);
    }
  }

  final int steps;
  final int nodes;

  /** By the builder's nodes. */
  final int[] nodeOf;

  /**
   * A node's edges are from its entry here to the next node's. Each edge is there from both ends.
   */
  final int[] firstEdge;

  final int[] other;

  /** By edge, and by how much more its own node is shifted than the other. */
  final int[][] cost;

  /** By edge: those shifts that break no rule. */
  final int[][] allowed;

  /** The edges that keep their ends close together, as the events of one train are. */
  final BitSet tight;

  /** About what an edge costs more for each step. */
  final double slope;

  private ShiftCosts(Builder from, int[] nodeOf) {
    this.nodeOf = nodeOf;
    steps = from.steps;
    nodes = from.nodes;
    firstEdge = new int[nodes + 1];
    for (Builder.Pair pair : from.tables.keySet()) {
      firstEdge[pair.low + 1]++;
      firstEdge[pair.high + 1]++;
    }
    Arrays.parallelPrefix(firstEdge, Integer::sum);
    other = new int[firstEdge[nodes]];
    cost = new int[other.length][];
    allowed = new int[other.length][];
    long unit =
        1 + from.tables.values().stream().mapToLong(ShiftCosts::spread).max().orElse(0) / DEAREST;
    int[] filled = firstEdge.clone();
    double slopes = 0;
    int sloping = 0;
    for (Map.Entry<Builder.Pair, long[]> entry : from.tables.entrySet()) {
      long[] table = entry.getValue();
      long least = Arrays.stream(table).min().orElseThrow();
      IntUnaryOperator scaled =
          shift ->
              table[shift] == Builder.BROKEN ? FORBIDDEN : (int) ((table[shift] - least) / unit);
      int edge = filled[entry.getKey().high]++;
      set(edge, entry.getKey().low, scaled);
      set(
          filled[entry.getKey().low]++,
          entry.getKey().high,
          shift -> scaled.applyAsInt((steps - shift) % steps));
      slopes += spread(table) / (double) unit / allowed[edge].length;
      sloping += spread(table) > 0 ? 1 : 0;
    }
    slope = slopes / Math.max(1, sloping);
    tight = new BitSet();
    IntStream.range(0, other.length)
        .filter(edge -> 2 * allowed[edge].length <= steps)
        .forEach(tight::set);
  }

  private ShiftCosts(ShiftCosts firm) {
    steps = firm.steps;
    nodes = firm.nodes;
    nodeOf = firm.nodeOf;
    firstEdge = firm.firstEdge;
    slope = firm.slope;
    tight = firm.tight;
    other = firm.other;
    cost = Arrays.stream(firm.cost).map(int[]::clone).toArray(int[][]::new);
    allowed = new int[other.length][];
    Arrays.fill(allowed, IntStream.range(0, steps).toArray());
  }

  /** A copy that allows every shift, and whose costs are for its owner to change. */
  ShiftCosts lenient() {
    return new ShiftCosts(this);
  }

  private static long spread(long[] table) {
    LongSummaryStatistics legal =
        Arrays.stream(table).filter(each -> each != Builder.BROKEN).summaryStatistics();
    return legal.getCount() == 0 ? 0 : legal.getMax() - legal.getMin();
  }

  private void set(int edge, int far, IntUnaryOperator costs) {
    other[edge] = far;
    cost[edge] = new int[steps];
    Arrays.setAll(cost[edge], costs);
    allowed[edge] =
        IntStream.range(0, steps).filter(shift -> cost[edge][shift] < FORBIDDEN).toArray();
  }

  long total(int[] shifts) {
    long sum = 0;
    for (int node = 0; node < nodes; node++) {
      for (int edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
        sum += cost[edge][Math.floorMod(shifts[node] - shifts[other[edge]], steps)];
      }
    }
    return sum / 2;
  }
}
