package org.railsched.engine.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The cheapest times where being early has a cost too. That linear program is the dual of a
 * circulation: a precedence is an arc of unlimited capacity, and a wish one whose capacity is its
 * rate. Arcs are brought in one at a time, as in the out-of-kilter method (Fulkerson, 1961), and
 * the arcs that carry flow explain the cost.
 */
public final class FlowTiming {
  private static final long UNLIMITED = Long.MAX_VALUE / 2;

  /** So many wishes, if they are also a quarter of all that are in, are brought in together. */
  private static final int MANY_WISHES = 48;

  private final Trail trail;
  private final TimeEdges edges;

  /** Arc a has the halves 2a and 2a + 1, forwards and backwards; 0 ends a list. */
  private int[] head = new int[64];

  private int[] nextHalf = new int[64];
  private long[] gain = new long[64];
  private long[] room = new long[64];
  private int[] condition = new int[32];
  private int halves = 2;
  private int[] firstHalf;

  private record Soft(int literal, int from, int to, long ticks, long rate) {}

  private final List<Soft> wishes = new ArrayList<>();
  private final IntStack wishesIn = new IntStack();
  private final BitSet isIn = new BitSet();
  private int edgesIn;

  private long[] potential;
  private long cost;
  private long[] times;

  /** Pairs of a time, or the complement of a half, and what was added to it. */
  private long[] log = new long[256];

  private int logSize;
  private long[] marks = new long[80];

  private final KeyedHeap frontier = new KeyedHeap();
  private final IntStack reached = new IntStack();

  /**
   * Those as near as the last one taken from the frontier. They go in turn, which keeps cycles
   * short.
   */
  private final IntStack level = new IntStack();

  private long[] distance;
  private int[] via;

  /** By time: the half by which the path from a broken arc to the origin reaches it; or 0. */
  private int[] approach;

  private final IntStack cycle = new IntStack();
  private final IntStack idle = new IntStack();

  FlowTiming(Trail trail, TimeEdges edges) {
    this.trail = trail;
    this.edges = edges;
  }

  /** While the literal is true, each tick by which {@code plus - minus} exceeds the most costs. */
  public void add(int literal, int plus, int minus, long most, long rate) {
    wishes.add(new Soft(literal, plus, minus, -Instants.ticks(most), rate));
  }

  /** Has the time start out as late as costs nothing, so that its train does not stand about. */
  public void postpone(int time) {
    idle.push(time);
  }

  void start(long[] likely) {
    int count = trail.variables;
    firstHalf = new int[count];
    potential = new long[count];
    times = new long[count];
    via = new int[count];
    approach = new int[count];
    distance = new long[count];

    Arrays.fill(distance, UNLIMITED);
    for (int time = 2; time < count; time += 2) {
      potential[time] = Instants.ticks(Math.max(likely[time], trail.low[time]));
    }
  }

  /** Brings in what the trail has switched on, which must be free of positive cycles. */
  long bound() {
    for (; edgesIn < edges.active.size(); edgesIn++) {
      int edge = edges.active.get(edgesIn);
      long weight = edges.weight[edge];
      long ticks =
          Instants.ticks(edges.to[edge] == Trail.ORIGIN ? Instants.ceiling(weight) : weight);
      insert(edges.literal[edge], edges.from[edge], edges.to[edge], ticks, UNLIMITED, true);
    }
    int before = wishesIn.size();
    for (int i = isIn.nextClearBit(0); i < wishes.size(); i = isIn.nextClearBit(i + 1)) {
      if (trail.isTrue(wishes.get(i).literal())) {
        isIn.set(i);
        wishesIn.push(i);
      }
    }
    boolean together = wishesIn.size() - before >= Math.max(MANY_WISHES, before / 4);
    int firstNew = halves;
    for (int i = before; i < wishesIn.size(); i++) {
      Soft wish = wishes.get(wishesIn.get(i));
      insert(wish.literal(), wish.from(), wish.to(), wish.ticks(), wish.rate(), !together);
    }
    if (together) {
      balance(firstNew);
    }
    while (!idle.isEmpty()) {
      shift(idle.pop(), Trail.ORIGIN, UNLIMITED, 0);
    }
    trail.work += wishes.size() / 2;
    return cost;
  }

  /** Fills the broken arcs from a half on, and then evens out the flow. */
  private void balance(int firstNew) {
    long[] rooms = Arrays.copyOf(room, halves);
    long[] potentials = potential.clone();
    long[] excess = new long[potential.length];
    for (int half = firstNew; half < halves; half += 2) {
      if (slack(half) < 0) {
        excess[head[half]] += room[half];
        excess[head[half + 1]] -= room[half];
        room[half + 1] = room[half];
        room[half] = 0;
      }
    }
    trail.work +=
        new FlowBalance(
                new FlowBalance.Arcs(firstHalf, nextHalf, head, gain, room), potential, excess)
            .run();
    cost = 0;
    for (int half = 2; half < halves; half += 2) {
      cost -= room[half + 1] * slack(half);
      note(~half, rooms[half] - room[half]);
    }
    for (int time = 0; time < potential.length; time++) {
      note(time, potential[time] - potentials[time]);
    }
  }

  private void insert(int literal, int from, int to, long ticks, long capacity, boolean mend) {
    if (halves == head.length) {
      head = Arrays.copyOf(head, 2 * halves);
      nextHalf = Arrays.copyOf(nextHalf, 2 * halves);
      gain = Arrays.copyOf(gain, 2 * halves);
      room = Arrays.copyOf(room, 2 * halves);
      condition = Arrays.copyOf(condition, halves);
    }
    int half = halves;
    halves += 2;
    condition[half / 2] = literal;
    head[half] = to;
    head[half + 1] = from;
    gain[half] = ticks;
    gain[half + 1] = -ticks;
    room[half] = capacity;
    room[half + 1] = 0;
    while (mend && room[half] > 0 && slack(half) < 0) {
      narrow(half);
    }
    link(half, from);
    link(half + 1, to);
  }

  private void link(int half, int tail) {
    nextHalf[half] = firstHalf[tail];
    firstHalf[tail] = half;
  }

  private long slack(int half) {
    return potential[head[half]] - potential[head[half ^ 1]] - gain[half];
  }

  /**
   * Moves the ends of a broken arc apart as far as is free, and then sends flow round what holds
   * them. Nearly all times are tied to the origin, so no search goes on through it.
   */
  private void narrow(int added) {
    int from = head[added ^ 1];
    int to = head[added];
    int stop = shift(to, from, -slack(added), 0);
    if (stop < 0) {
      return;
    }
    cycle.truncate(0);
    cycle.push(added);
    if (stop != from) {
      for (int time = stop; time != to; time = head[via[time] ^ 1]) {
        approach[time] = via[time];
      }
      approach[to] = added;
      int meeting = shift(from, to, -slack(added), 1);
      for (int time = meeting; time >= 0 && time != from; time = head[via[time]]) {
        cycle.push(via[time]);
      }
      boolean passed = false;
      for (int time = stop; time != to; ) {
        int half = approach[time];
        passed |= time == meeting;
        if (passed) {
          cycle.push(half);
        }
        approach[time] = 0;
        time = head[half ^ 1];
      }
      approach[to] = 0;
      stop = meeting;
    } else {
      for (int time = from; time != to; time = head[via[time] ^ 1]) {
        cycle.push(via[time]);
      }
    }
    if (stop >= 0) {
      circulate();
    }
  }

  /**
   * Delays a time, or brings it forward, by up to the amount, with all that it pushes along
   * (Dijkstra, 1959). It stops short of moving the goal, the origin or the approach.
   *
   * @param backwards 1 to bring forward, else 0
   * @return what stopped it; negative if nothing did
   */
  private int shift(int source, int goal, long amount, int backwards) {
    int stop = -1;
    long radius = amount;
    frontier.clear();
    if (isFixed(source, goal)) {
      return source;
    }
    level.truncate(0);
    reach(source, 0, 0, 0);
    long here = 0;
    for (int taken = 0;
        here < radius
            && (taken < level.size() || (!frontier.isEmpty() && frontier.leastKey() < radius)); ) {
      here = taken < level.size() ? here : frontier.leastKey();
      int time = taken < level.size() ? level.get(taken++) : frontier.pop();
      for (int out = here > distance[time] ? 0 : firstHalf[time]; out != 0; out = nextHalf[out]) {
        trail.work++;
        int half = out ^ backwards;
        long there = here + slack(half);
        if (room[half] > 0 && there < radius && there < distance[head[out]]) {
          reach(head[out], there, half, here);
          if (isFixed(head[out], goal)) {
            stop = head[out];
            radius = there;
          }
        }
      }
    }
    while (!reached.isEmpty()) {
      int time = reached.pop();
      if (distance[time] < radius && radius < UNLIMITED) {
        long change = backwards == 0 ? radius - distance[time] : distance[time] - radius;
        potential[time] += change;
        note(time, change);
      }
      distance[time] = UNLIMITED;
    }
    return stop;
  }

  private boolean isFixed(int time, int goal) {
    return time == goal || time == Trail.ORIGIN || approach[time] != 0;
  }

  private void reach(int time, long length, int half, long nearest) {
    if (distance[time] == UNLIMITED) {
      reached.push(time);
    }
    distance[time] = length;
    via[time] = half;
    if (length == nearest) {
      level.push(time);
    } else {
      frontier.push(length, time);
    }
    trail.work += 4;
  }

  private void circulate() {
    long amount = UNLIMITED;
    for (int i = 0; i < cycle.size(); i++) {
      amount = Math.min(amount, room[cycle.get(i)]);
    }
    cost -= amount * slack(cycle.get(0));
    for (int i = 0; i < cycle.size(); i++) {
      send(cycle.get(i), amount);
    }
  }

  private void send(int half, long amount) {
    room[half] -= amount;
    room[half ^ 1] += amount;
    note(~half, amount);
  }

  private void note(int subject, long change) {
    if (trail.depth > 0 && change != 0) {
      if (logSize == log.length) {
        log = Arrays.copyOf(log, 2 * logSize);
      }
      log[logSize++] = subject;
      log[logSize++] = change;
    }
  }

  /** Remembers the state at the end of a level. */
  void mark(int level) {
    if (5 * level == marks.length) {
      marks = Arrays.copyOf(marks, 2 * marks.length);
    }
    marks[5 * level] = logSize;
    marks[5 * level + 1] = halves;
    marks[5 * level + 2] = edgesIn;
    marks[5 * level + 3] = wishesIn.size();
    marks[5 * level + 4] = cost;
  }

  void undoTo(int level) {
    while (logSize > marks[5 * level]) {
      long change = log[--logSize];
      int subject = (int) log[--logSize];
      if (subject >= 0) {
        potential[subject] -= change;
      } else {
        room[~subject] += change;
        room[~subject ^ 1] -= change;
      }
    }
    while (halves > marks[5 * level + 1]) {
      halves--;
      firstHalf[head[halves ^ 1]] = nextHalf[halves];
    }
    edgesIn = (int) marks[5 * level + 2];
    while (wishesIn.size() > marks[5 * level + 3]) {
      isIn.clear(wishesIn.pop());
    }
    cost = marks[5 * level + 4];
  }

  void explain(Facts facts) {
    facts.clear();
    for (int half = 2; half < halves; half += 2) {
      if (room[half + 1] > 0) {
        facts.add(condition[half / 2], 1);
      }
    }
    trail.work += halves / 4;
  }

  /** The cheapest ticks, with the least ranks that the edges allow. */
  long[] times() {
    for (int time = 0; time < times.length; time += 2) {
      if (trail.isTime[time]) {
        times[time] = potential[time] * Instants.TICK;
      }
    }
    for (int i = 0; i < edges.active.size(); i++) {
      rank(edges.active.get(i));
    }
    while (!reached.isEmpty()) {
      for (int edge = edges.first[reached.pop()]; edge != 0; edge = edges.nextActive[edge]) {
        rank(edge);
      }
    }
    trail.work += times.length / 4 + edges.active.size() / 2;
    return times;
  }

  private void rank(int edge) {
    if (edges.ranked[edge] && edges.to[edge] != Trail.ORIGIN && edges.shortfall(edge, times) > 0) {
      times[edges.to[edge]] = edges.demand(edge, times);
      reached.push(edges.to[edge]);
    }
  }
}
