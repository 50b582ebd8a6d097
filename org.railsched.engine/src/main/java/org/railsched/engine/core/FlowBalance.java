package org.railsched.engine.core;

import java.util.Arrays;

/**
 * Turns a flow that is optimal but for its excesses into a circulation, by the primal-dual method:
 * potentials move until there are ways without slack, and those are filled by blocking flows
 * (Dinic, 1970). It works on the arrays of {@link FlowTiming}.
 */
final class FlowBalance {
  private static final long FAR = Long.MAX_VALUE / 2;

  /** The halves of the arcs, in a list for each time. */
  @SuppressWarnings("ArrayRecordComponent") // shared, and never compared
  record Arcs(int[] first, int[] next, int[] head, long[] gain, long[] room) {}

  private final Arcs arcs;
  private final long[] potential;
  private final long[] excess;
  private final long[] distance;
  private final int[] level;
  private final int[] current;
  private final IntStack queue = new IntStack();
  private final KeyedHeap frontier = new KeyedHeap();
  private long work;

  FlowBalance(Arcs arcs, long[] potential, long[] excess) {
    this.arcs = arcs;
    this.potential = potential;
    this.excess = excess;
    distance = new long[excess.length];
    level = new int[excess.length];
    current = new int[excess.length];
  }

  /** Returns its work. */
  long run() {
    for (int wanting = countWanting(); wanting > 0; wanting = countWanting()) {
      bringNear((wanting + 1) / 2);
      while (findLevels()) {
        System.arraycopy(arcs.first, 0, current, 0, current.length);
        for (int time = 0; time < excess.length; time++) {
          drain(time);
        }
      }
    }
    long origin = potential[Trail.ORIGIN];
    Arrays.setAll(potential, time -> potential[time] - origin);
    return work;
  }

  private int countWanting() {
    return (int) Arrays.stream(excess).filter(amount -> amount < 0).count();
  }

  private long slack(int half) {
    return potential[arcs.head[half]] - potential[arcs.head[half ^ 1]] - arcs.gain[half];
  }

  /** Takes the slack out of the shortest ways to so many of the times that want flow. */
  private void bringNear(int wanted) {
    frontier.clear();
    for (int time = 0; time < excess.length; time++) {
      distance[time] = excess[time] > 0 ? 0 : FAR;
      if (excess[time] > 0) {
        frontier.push(0, time);
      }
    }
    long radius = 0;
    for (int found = 0; found < wanted && !frontier.isEmpty(); ) {
      long here = frontier.leastKey();
      int time = frontier.pop();
      if (here == distance[time]) {
        radius = here;
        found += excess[time] < 0 ? 1 : 0;
        reachFrom(time);
      }
    }
    for (int time = 0; time < excess.length; time++) {
      potential[time] += Math.max(0, radius - distance[time]);
    }
    work += excess.length;
  }

  private void reachFrom(int time) {
    for (int half = arcs.first[time]; half != 0; half = arcs.next[half]) {
      work += 2;
      long there = distance[time] + slack(half);
      if (arcs.room[half] > 0 && there < distance[arcs.head[half]]) {
        distance[arcs.head[half]] = there;
        frontier.push(there, arcs.head[half]);
        work += 8;
      }
    }
  }

  /** Returns whether flow can get anywhere that wants it. */
  private boolean findLevels() {
    queue.truncate(0);
    for (int time = 0; time < excess.length; time++) {
      level[time] = excess[time] > 0 ? 0 : -1;
      if (excess[time] > 0) {
        queue.push(time);
      }
    }
    boolean wanted = false;
    for (int i = 0; i < queue.size(); i++) {
      int time = queue.get(i);
      wanted |= excess[time] < 0;
      for (int half = arcs.first[time]; half != 0; half = arcs.next[half]) {
        work += 2;
        if (level[arcs.head[half]] < 0 && isOpen(half)) {
          level[arcs.head[half]] = level[time] + 1;
          queue.push(arcs.head[half]);
        }
      }
    }
    work += excess.length;
    return wanted;
  }

  private boolean isOpen(int half) {
    return arcs.room[half] > 0 && slack(half) == 0;
  }

  /** Sends a time's excess up the levels, as far as that goes. */
  private void drain(int source) {
    IntStack path = queue;
    path.truncate(0);
    int time = source;
    while (excess[source] > 0 && (time != source || current[source] != 0)) {
      work += 2;
      int half = current[time];
      if (excess[time] < 0) {
        send(source, time, path);
        path.truncate(0);
        time = source;
      } else if (half == 0) {
        time = arcs.head[path.pop() ^ 1];
        current[time] = arcs.next[current[time]];
      } else if (level[arcs.head[half]] == level[time] + 1 && isOpen(half)) {
        path.push(half);
        time = arcs.head[half];
      } else {
        current[time] = arcs.next[half];
      }
    }
  }

  private void send(int source, int sink, IntStack path) {
    long amount = Math.min(excess[source], -excess[sink]);
    for (int i = 0; i < path.size(); i++) {
      amount = Math.min(amount, arcs.room[path.get(i)]);
    }
    for (int i = 0; i < path.size(); i++) {
      arcs.room[path.get(i)] -= amount;
      arcs.room[path.get(i) ^ 1] += amount;
    }
    excess[source] -= amount;
    excess[sink] += amount;
  }
}
