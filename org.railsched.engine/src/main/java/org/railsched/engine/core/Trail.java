package org.railsched.engine.core;

import java.util.Arrays;

/**
 * What is known, and why. Every variable has a lower bound that only rises until it is undone. A
 * <i>fact</i> says that a variable is at least some value. A choice is a pair of variables, its
 * <i>literals</i> {@code v} and {@code v ^ 1}, of which the true one is 1. A time {@code t} is
 * paired with its {@linkplain LatestTimes latest value}.
 */
public final class Trail {
  /** The time zero, which must never rise. */
  public static final int ORIGIN = 0;

  public static final int TRUE = 2;
  public static final int FALSE = 3;

  /** A reason is this, an edge's number, or the complement of a nogood's. */
  static final int DECIDED = Integer.MIN_VALUE;

  long[] low = new long[1024];
  boolean[] isTime = new boolean[1024];
  int[] lastEntry = new int[1024];
  int variables;

  int size;
  int[] variable = new int[1024];
  long[] before = new long[1024];
  int[] previous = new int[1024];
  int[] reason = new int[1024];
  int[] level = new int[1024];

  int depth;
  private int[] levelStart = new int[64];

  /** Counts elementary steps, as a clock that is the same on every run. */
  long work;

  Trail() {
    low[newTime() ^ 1] = 0;
    low[newChoice()] = 1;
  }

  public int newTime() {
    int time = newChoice();
    isTime[time] = true;
    isTime[time ^ 1] = true;
    low[time ^ 1] = -Instants.NEVER;
    return time;
  }

  public int newChoice() {
    if (variables == low.length) {
      low = Arrays.copyOf(low, 2 * variables);
      isTime = Arrays.copyOf(isTime, 2 * variables);
      lastEntry = Arrays.copyOf(lastEntry, 2 * variables);
    }
    lastEntry[variables] = -1;
    lastEntry[variables + 1] = -1;
    variables += 2;
    return variables - 2;
  }

  public int variables() {
    return variables;
  }

  public boolean isTrue(int literal) {
    return low[literal] > 0;
  }

  /** Whether it is true without any decision. */
  public boolean isSettled(int literal) {
    return isTrue(literal) && entryOf(literal, 1) < 0;
  }

  public boolean isFalse(int literal) {
    return low[literal ^ 1] > 0;
  }

  public boolean isOpen(int literal) {
    return low[literal] == low[literal ^ 1];
  }

  public void spend(long steps) {
    work += steps;
  }

  public long work() {
    return work;
  }

  void raise(int raised, long value, int why) {
    if (size == variable.length) {
      variable = Arrays.copyOf(variable, 2 * size);
      before = Arrays.copyOf(before, 2 * size);
      previous = Arrays.copyOf(previous, 2 * size);
      reason = Arrays.copyOf(reason, 2 * size);
      level = Arrays.copyOf(level, 2 * size);
    }
    variable[size] = raised;
    before[size] = low[raised];
    previous[size] = lastEntry[raised];
    reason[size] = why;
    level[size] = depth;
    lastEntry[raised] = size++;
    low[raised] = value;
  }

  /** The entry that made a true fact true; negative if it needs no decision. */
  int entryOf(int subject, long value) {
    int entry = reaching(subject, value);
    return entry >= 0 && level[entry] > 0 ? entry : -1;
  }

  /** The entry that made a true fact true; negative if it always was. */
  int reaching(int subject, long value) {
    int entry = lastEntry[subject];
    while (entry >= 0 && before[entry] >= value) {
      entry = previous[entry];
    }
    return entry;
  }

  long valueBefore(int subject, int limit) {
    long value = low[subject];
    for (int entry = lastEntry[subject]; entry >= limit; entry = previous[entry]) {
      value = before[entry];
    }
    return value;
  }

  /** The latest value that a time may take, as far as that is known. */
  public long latest(int time) {
    return -low[time ^ 1];
  }

  public boolean hasDecisions() {
    return depth > 0;
  }

  void deepen() {
    if (depth == levelStart.length) {
      levelStart = Arrays.copyOf(levelStart, 2 * depth);
    }
    levelStart[depth++] = size;
  }

  /** The size that the trail has at the end of a level; 0 for the level -1. */
  int sizeAt(int target) {
    return target < 0 ? 0 : levelStart[target];
  }

  /** The level -1 undoes even what needed no decision. */
  void undoTo(int target) {
    for (int end = sizeAt(target); size > end; ) {
      size--;
      low[variable[size]] = before[size];
      lastEntry[variable[size]] = previous[size];
    }
    depth = Math.max(0, target);
  }
}
