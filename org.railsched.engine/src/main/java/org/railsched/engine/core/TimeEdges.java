package org.railsched.engine.core;

import java.util.Arrays;
import org.railsched.model.exact.LinearExpression;

/**
 * Edges that put one time at least a weight after another while their literal is true. Times are
 * kept as early as the edges allow, and a positive cycle is found when its last edge is switched on
 * (Cotton and Maler, 2006). A <i>ranked</i> edge also orders events within a tick; the others look
 * only at the tick of their source.
 */
public final class TimeEdges {
  private final Trail trail;
  private final DeadEnd deadEnd;

  /** These two are null unless the learner keeps provisos. Then no edge is ranked. */
  private final Provisos provisos;

  final LatestTimes latest;

  int[] from = new int[1024];
  int[] to = new int[1024];
  int[] literal = new int[1024];
  long[] weight = new long[1024];
  boolean[] ranked = new boolean[1024];
  Length[] length = new Length[0];
  private int count;

  /** The edges that always hold. */
  private final IntStack certain = new IntStack();

  /** Linked lists: of a time's active edges, or of all edges of a literal. 0 ends a list. */
  int[] first = new int[0];

  int[] nextActive = new int[1024];
  private int[] nextOfLiteral = new int[1024];
  final IntStack active = new IntStack();

  /** The entries of the running push that are still to be passed on, by their rise, negated. */
  private final KeyedHeap raised = new KeyedHeap();

  /** Those whose rise is the largest need no heap. A delay mostly runs along a train unchanged. */
  private final IntStack raisedAsMuch = new IntStack();

  private long largestRise;

  /** For each entry of the running push: the entry that caused it, and its time's first bound. */
  private int[] cause = new int[64];

  private long[] original = new long[64];
  private int pushStart;

  TimeEdges(Trail trail, DeadEnd deadEnd, Provisos provisos) {
    this.trail = trail;
    this.deadEnd = deadEnd;
    this.provisos = provisos;
    latest = provisos == null ? null : new LatestTimes(trail, this);
  }

  /** The same as below, for a learner that keeps provisos: it weighs the edge at each valuation. */
  public int add(int condition, int source, int target, LinearExpression gap, boolean strict) {
    Length exact = provisos.lengthOf(gap, strict);
    int edge = add(condition, source, target, exact.weight(provisos.clock()), false);
    length = length.length > edge ? length : Arrays.copyOf(length, from.length);
    length[edge] = exact;
    if (condition != Trail.TRUE) {
      latest.watch(edge);
    }
    trail.work += 20;
    return edge;
  }

  /** The literal must be {@link Trail#TRUE} before the search starts, or else not yet true. */
  public int add(int condition, int source, int target, long gap, boolean ordersRanks) {
    int edge = ++count;
    if (edge == from.length) {
      from = Arrays.copyOf(from, 2 * edge);
      to = Arrays.copyOf(to, 2 * edge);
      literal = Arrays.copyOf(literal, 2 * edge);
      weight = Arrays.copyOf(weight, 2 * edge);
      ranked = Arrays.copyOf(ranked, 2 * edge);
      nextActive = Arrays.copyOf(nextActive, 2 * edge);
      nextOfLiteral = Arrays.copyOf(nextOfLiteral, 2 * edge);
    }
    makeRoom();
    from[edge] = source;
    to[edge] = target;
    literal[edge] = condition;
    weight[edge] = gap;
    ranked[edge] = ordersRanks;
    if (condition == Trail.TRUE) {
      certain.push(edge);
    } else {
      nextOfLiteral[edge] = first[condition];
      first[condition] = edge;
    }
    return edge;
  }

  void makeRoom() {
    if (first.length < trail.variables) {
      first = Arrays.copyOf(first, trail.low.length);
    }
    if (latest != null) {
      latest.makeRoom();
    }
  }

  /** Of the edges of a literal, the one that was added last; 0 if there is none. */
  public int firstOf(int condition) {
    return condition < first.length ? first[condition] : 0;
  }

  /** The edge of the same literal that was added before it; 0 if there is none. */
  public int nextOf(int edge) {
    return nextOfLiteral[edge];
  }

  public long weight(int edge) {
    return weight[edge];
  }

  public boolean isRanked(int edge) {
    return ranked[edge];
  }

  /** For a learner that keeps provisos. */
  public boolean hasGap(int edge, LinearExpression gap) {
    return length[edge] == provisos.lengthOf(gap, false);
  }

  public int source(int edge) {
    return from[edge];
  }

  public int target(int edge) {
    return to[edge];
  }

  /** The least that the edge asks of its target. */
  public long demand(int edge, long[] times) {
    long source = times[from[edge]];
    return (ranked[edge] ? source : Instants.floor(source)) + weight[edge];
  }

  /** Positive if the times break the edge. */
  public long shortfall(int edge, long[] times) {
    return demand(edge, times) - times[to[edge]];
  }

  /** The edge of a literal that the times break most; 0 if they break none. */
  public int worstOf(int condition, long[] times) {
    int worst = 0;
    long most = 0;
    for (int edge = firstOf(condition); edge != 0; edge = nextOfLiteral[edge]) {
      if (shortfall(edge, times) > most) {
        most = shortfall(edge, times);
        worst = edge;
      }
    }
    return worst;
  }

  /** An edge of the literal that the times break; 0 if there is none. */
  int firstBroken(int condition, long[] times) {
    int edge = firstOf(condition);
    while (edge != 0 && shortfall(edge, times) <= 0) {
      edge = nextOfLiteral[edge];
      trail.work++;
    }
    return edge;
  }

  /** Makes an undecided edge's literal false, if the edge would make its target too late. */
  void refute(int edge) {
    boolean hopeless =
        (latest != null && from[edge] == to[edge] && weight[edge] > 0)
            || demand(edge, trail.low) > trail.latest(to[edge]);
    if (hopeless && trail.isOpen(literal[edge])) {
      trail.raise(literal[edge] ^ 1, 1, edge);
    }
  }

  /** Weighs all edges by the present clock, when none is active. */
  void reweigh() {
    latest.clear();
    for (int edge = 1; edge <= count; edge++) {
      weight[edge] = length[edge].weight(provisos.clock());
      if (literal[edge] != Trail.TRUE) {
        latest.watch(edge);
        refute(edge);
      }
    }
    trail.work += 10L * count;
  }

  /** The least bound of its source at which the edge asks this much. */
  long sourceFor(int edge, long demand) {
    return ranked[edge] ? demand - weight[edge] : Instants.ceiling(demand - weight[edge]);
  }

  /** Switches on the edges that always hold. In the order of likely times, few rise twice. */
  boolean start(long[] likely) {
    makeRoom();
    KeyedHeap sources = new KeyedHeap();
    int[] own = new int[trail.variables];
    for (int i = certain.size() - 1; i >= 0; i--) {
      int edge = certain.get(i);
      if (own[from[edge]] == 0) {
        sources.push(from[edge] == Trail.ORIGIN ? -1 : likely[from[edge]], from[edge]);
      }
      nextOfLiteral[edge] = own[from[edge]];
      own[from[edge]] = edge;
    }
    trail.work += 6L * count;
    while (!sources.isEmpty()) {
      for (int edge = own[sources.pop()]; edge != 0; edge = nextOfLiteral[edge]) {
        if (!activate(edge)) {
          return false;
        }
      }
    }
    for (int i = active.size() - 1; latest != null && i >= 0; i--) {
      latest.switchOn(active.get(i));
    }
    return true;
  }

  boolean switchOn(int condition) {
    int before = active.size();
    for (int edge = first[condition]; edge != 0; edge = nextOfLiteral[edge]) {
      if (!activate(edge)) {
        return false;
      }
    }
    for (int i = before; latest != null && i < active.size(); i++) {
      latest.switchOn(active.get(i));
    }
    return true;
  }

  private boolean activate(int edge) {
    nextActive[edge] = first[from[edge]];
    first[from[edge]] = edge;
    active.push(edge);
    return shortfall(edge, trail.low) <= 0 || push(edge);
  }

  void undoTo(int size) {
    while (active.size() > size) {
      int edge = active.pop();
      first[from[edge]] = nextActive[edge];
      if (latest != null) {
        latest.switchOff(edge);
      }
    }
  }

  /** Passes a delay on, the largest first. */
  private boolean push(int added) {
    long[] low = trail.low;
    pushStart = trail.size;
    raised.clear();
    raisedAsMuch.truncate(0);
    largestRise = trail.low[to[added]] - demand(added, low);
    if (!relax(added, -1, added)) {
      return false;
    }
    while (!raised.isEmpty() || !raisedAsMuch.isEmpty()) {
      largestRise = raisedAsMuch.isEmpty() ? raised.leastKey() : largestRise;
      int entry = raisedAsMuch.isEmpty() ? raised.pop() : raisedAsMuch.pop();
      int time = trail.variable[entry];
      if (trail.lastEntry[time] != entry) {
        continue;
      }
      for (int edge = first[time]; edge != 0; edge = nextActive[edge]) {
        trail.work++;
        if (shortfall(edge, low) > 0 && !relax(edge, entry, added)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean relax(int edge, int because, int added) {
    int target = to[edge];
    long value = demand(edge, trail.low);
    if (value > trail.latest(target)) {
      // With latest times, the analysis finds the rest of the cycle from the edge alone.
      deadEnd.begin().add(literal[edge], 1).add(from[edge], sourceFor(edge, 1));
      deadEnd.edges.push(edge);
      return false;
    }
    if (target == from[added] && closesCycle(edge, because, added, value)) {
      return false;
    }
    if (Instants.floor(value + 1) > value) {
      throw new IllegalStateException("too many trains make way for each other at one instant");
    }
    int index = trail.size - pushStart;
    if (index == cause.length) {
      cause = Arrays.copyOf(cause, 2 * index);
      original = Arrays.copyOf(original, 2 * index);
    }
    int last = trail.lastEntry[target];
    cause[index] = because;
    original[index] = last >= pushStart ? original[last - pushStart] : trail.low[target];
    if (original[index] - value <= largestRise) {
      raisedAsMuch.push(trail.size);
    } else {
      raised.push(original[index] - value, trail.size);
    }
    trail.raise(target, value, edge);
    trail.work += 4;
    return true;
  }

  /** A cycle that raises only a rank comes to rest if one of its edges forgets ranks. */
  private boolean closesCycle(int closing, int because, int added, long value) {
    deadEnd.begin().add(literal[closing], 1);
    deadEnd.edges.push(closing);
    boolean allRanked = ranked[closing];
    int edge = closing;
    for (int entry = because; edge != added; entry = cause[entry - pushStart]) {
      edge = trail.reason[entry];
      allRanked &= ranked[edge];
      deadEnd.facts.add(literal[edge], 1);
      deadEnd.edges.push(edge);
    }
    return allRanked || Instants.floor(value) > trail.low[to[closing]];
  }
}
