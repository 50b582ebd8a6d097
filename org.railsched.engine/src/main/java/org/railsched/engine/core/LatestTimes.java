package org.railsched.engine.core;

import java.util.Arrays;

/**
 * Keeps each time as late as the deadlines allow, and rules out the edges that no longer fit
 * between the earliest and the latest times. For a time {@code t}, the variable {@code t ^ 1} is
 * its latest value, negated, so that it too only rises.
 */
final class LatestTimes {
  private final Trail trail;
  private final TimeEdges edges;

  /** Linked lists of the active edges into each time. */
  private int[] firstInto = new int[0];

  private int[] nextInto = new int[0];
  private final KeyedHeap raised = new KeyedHeap();

  /** For each variable, the undecided edges that it bounds: the other bound, literal and edge. */
  private int[][] doubtful = new int[0][];

  private long[][] weights = new long[0][];
  private int[] counts = new int[0];

  LatestTimes(Trail trail, TimeEdges edges) {
    this.trail = trail;
    this.edges = edges;
  }

  void makeRoom() {
    if (firstInto.length < trail.variables) {
      firstInto = Arrays.copyOf(firstInto, trail.low.length);
      doubtful = Arrays.copyOf(doubtful, trail.low.length);
      weights = Arrays.copyOf(weights, trail.low.length);
      counts = Arrays.copyOf(counts, trail.low.length);
    }
    if (nextInto.length < edges.from.length) {
      nextInto = Arrays.copyOf(nextInto, edges.from.length);
    }
  }

  void clear() {
    Arrays.fill(firstInto, 0);
    Arrays.fill(counts, 0);
  }

  /** From now on the edge's literal is made false as soon as the edge cannot hold. */
  void watch(int edge) {
    watch(edges.from[edge], edges.to[edge] ^ 1, edge);
    watch(edges.to[edge] ^ 1, edges.from[edge], edge);
  }

  private void watch(int subject, int other, int edge) {
    int size = counts[subject]++;
    if (doubtful[subject] == null) {
      doubtful[subject] = new int[12];
      weights[subject] = new long[4];
    } else if (size == weights[subject].length) {
      doubtful[subject] = Arrays.copyOf(doubtful[subject], 6 * size);
      weights[subject] = Arrays.copyOf(weights[subject], 2 * size);
    }
    doubtful[subject][3 * size] = other;
    doubtful[subject][3 * size + 1] = edges.literal[edge];
    doubtful[subject][3 * size + 2] = edge;
    weights[subject][size] = edges.weight[edge];
  }

  /** Stops watching the edges that are decided, or that all times keep. No decision is in force. */
  void dropSettled() {
    for (int subject = 0; subject < trail.variables; subject++) {
      int size = counts[subject];
      counts[subject] = 0;
      for (int i = 0; i < size; i++) {
        int other = doubtful[subject][3 * i];
        if (trail.isOpen(doubtful[subject][3 * i + 1])
            && weights[subject][i] > trail.low[subject ^ 1] + trail.low[other ^ 1]) {
          watch(subject, other, doubtful[subject][3 * i + 2]);
        }
      }
      trail.work += 2L * size;
    }
  }

  /** The earliest times keep the edge already, so there is no positive cycle to run round. */
  void switchOn(int added) {
    nextInto[added] = firstInto[edges.to[added]];
    firstInto[edges.to[added]] = added;
    pull(added);
    while (!raised.isEmpty()) {
      int entry = raised.pop();
      int latest = trail.variable[entry];
      if (trail.lastEntry[latest] == entry) {
        for (int edge = firstInto[latest ^ 1]; edge != 0; edge = nextInto[edge]) {
          pull(edge);
        }
      }
    }
  }

  private void pull(int edge) {
    long bound = trail.low[edges.to[edge] ^ 1];
    long value = bound + edges.weight[edge];
    trail.work++;
    if (value > trail.low[edges.from[edge] ^ 1] && bound > -Instants.NEVER) {
      raised.push(value, trail.size);
      trail.raise(edges.from[edge] ^ 1, value, edge);
      trail.work += 4;
    }
  }

  /** The edge is the last that was switched on into its target, if it was at all. */
  void switchOff(int edge) {
    if (firstInto[edges.to[edge]] == edge) {
      firstInto[edges.to[edge]] = nextInto[edge];
    }
  }

  /** Rules out what a variable's new bound leaves no room for. */
  void refuteAround(int subject) {
    long[] low = trail.low;
    int[] row = doubtful[subject];
    long[] lengths = weights[subject];
    int size = counts[subject];
    long room = -low[subject];
    for (int i = 0; i < size; i++) {
      if (lengths[i] + low[row[3 * i]] > room && trail.isOpen(row[3 * i + 1])) {
        trail.raise(row[3 * i + 1] ^ 1, 1, row[3 * i + 2]);
      }
    }
    trail.work += size / 2;
  }
}
