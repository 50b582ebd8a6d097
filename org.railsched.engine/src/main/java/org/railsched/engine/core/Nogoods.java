package org.railsched.engine.core;

import java.util.Arrays;

/**
 * Sets of facts that cannot all be true, each watched at two facts that are not (Moskewicz and
 * others, 2001). Times have no upper bounds, so only a literal can be concluded to be false.
 */
final class Nogoods {

  private final Trail trail;
  private final DeadEnd deadEnd;

  int[] variable = new int[1024];
  long[] value = new long[1024];

  /** Nogood n has the facts from {@code start[n]} to {@code start[n + 1]}. */
  int[] start = new int[256];

  Length[][] provisos = new Length[256][];

  /** Whether it is part of the problem, and so never forgotten. */
  private boolean[] given = new boolean[256];

  private int[] lastUse = new int[256];
  private int count;
  private int clock;
  private int learnt;

  /** For each variable, pairs of the value that is watched for and the nogood. */
  private long[][] watches = new long[0][];

  private int[] watchCount = new int[0];

  Nogoods(Trail trail, DeadEnd deadEnd) {
    this.trail = trail;
    this.deadEnd = deadEnd;
  }

  int learnt() {
    return learnt;
  }

  void use(int nogood) {
    lastUse[nogood] = clock;
  }

  void makeRoom() {
    if (watches.length < trail.variables) {
      watches = Arrays.copyOf(watches, trail.low.length);
      watchCount = Arrays.copyOf(watchCount, trail.low.length);
    }
  }

  /** Keeps at least two facts, and returns the nogood's number. It is not watched yet. */
  int store(Facts facts, Length[] proviso, boolean isGiven) {
    int begin = start[count];
    if (count + 2 > start.length) {
      start = Arrays.copyOf(start, 2 * start.length);
      given = Arrays.copyOf(given, start.length);
      provisos = Arrays.copyOf(provisos, start.length);
      lastUse = Arrays.copyOf(lastUse, start.length);
    }
    if (begin + facts.size > variable.length) {
      variable = Arrays.copyOf(variable, 2 * (begin + facts.size));
      value = Arrays.copyOf(value, variable.length);
    }
    System.arraycopy(facts.variable, 0, variable, begin, facts.size);
    System.arraycopy(facts.value, 0, value, begin, facts.size);
    int nogood = count++;
    start[count] = begin + facts.size;
    given[nogood] = isGiven;
    provisos[nogood] = proviso;
    lastUse[nogood] = ++clock;
    learnt += isGiven ? 0 : 1;
    return nogood;
  }

  int count() {
    return count;
  }

  /** Watches a nogood and draws its consequence; false if all its facts are true. */
  boolean attach(int nogood) {
    makeRoom();
    int begin = start[nogood];
    trail.work += 8 + 2L * (start[nogood + 1] - begin);
    watchLatest(nogood, begin);
    watchLatest(nogood, begin + 1);
    return !holds(begin + 1) || conclude(nogood);
  }

  private boolean holds(int fact) {
    return trail.low[variable[fact]] >= value[fact];
  }

  /** Watches a fact that is not true, or else the one that became true last. */
  private void watchLatest(int nogood, int slot) {
    int best = slot;
    int latest = -1;
    for (int fact = slot; fact < start[nogood + 1] && latest < Integer.MAX_VALUE; fact++) {
      int entry = holds(fact) ? trail.entryOf(variable[fact], value[fact]) : Integer.MAX_VALUE;
      if (entry > latest) {
        latest = entry;
        best = fact;
      }
    }
    swap(slot, best);
    watch(slot, nogood);
  }

  private void swap(int one, int other) {
    int subject = variable[one];
    long least = value[one];
    variable[one] = variable[other];
    value[one] = value[other];
    variable[other] = subject;
    value[other] = least;
  }

  private void watch(int fact, int nogood) {
    int subject = variable[fact];
    int size = watchCount[subject];
    if (watches[subject] == null) {
      watches[subject] = new long[8];
    } else if (size == watches[subject].length) {
      watches[subject] = Arrays.copyOf(watches[subject], 2 * size);
    }
    watches[subject][size] = value[fact];
    watches[subject][size + 1] = nogood;
    watchCount[subject] = size + 2;
  }

  /** All facts but the first are true. */
  private boolean conclude(int nogood) {
    int head = start[nogood];
    if (holds(head)) {
      deadEnd.begin();
      deadEnd.proviso = provisos[nogood];
      for (int fact = head; fact < start[nogood + 1]; fact++) {
        deadEnd.facts.add(variable[fact], value[fact]);
      }
      use(nogood);
      return false;
    }
    if (!trail.isTime[variable[head]] && !trail.isFalse(variable[head])) {
      trail.raise(variable[head] ^ 1, 1, ~nogood);
    }
    return true;
  }

  /** Visits the nogoods that watch a fact that the entry has made true; false at a dead end. */
  boolean wake(int entry) {
    int subject = trail.variable[entry];
    int size = watchCount[subject];
    long[] list = watches[subject];
    long was = trail.before[entry];
    long is = trail.low[subject];
    trail.work += 1 + size / 8;
    boolean alive = true;
    for (int i = size - 2; i >= 0 && alive; i -= 2) {
      if (list[i] <= was || list[i] > is) {
        continue;
      }
      int nogood = (int) list[i + 1];
      int head = start[nogood];
      if (variable[head] == subject) {
        swap(head, head + 1);
      }
      trail.work += 3;
      if (trail.isFalse(variable[head])) {
        continue;
      }
      if (watchAnother(nogood)) {
        size -= 2;
        list[i] = list[size];
        list[i + 1] = list[size + 1];
      } else {
        alive = conclude(nogood);
      }
    }
    watchCount[subject] = size;
    return alive;
  }

  private boolean watchAnother(int nogood) {
    int second = start[nogood] + 1;
    for (int fact = second + 1; fact < start[nogood + 1]; fact++) {
      if (!holds(fact)) {
        swap(second, fact);
        watch(second, nogood);
        trail.work += 2 + (fact - second) / 2;
        return true;
      }
    }
    trail.work += (start[nogood + 1] - second) / 2;
    return false;
  }

  void detachAll() {
    Arrays.fill(watchCount, 0);
  }

  /**
   * Forgets the half that has been idle longest, and watches the rest as before. No decision may be
   * in force, and the trail's reasons are void afterwards.
   */
  void forgetHalf() {
    int[] uses = new int[learnt];
    int found = 0;
    for (int nogood = 0; nogood < count; nogood++) {
      if (!given[nogood]) {
        uses[found++] = lastUse[nogood];
      }
    }
    Arrays.sort(uses);
    int median = uses[found / 2];
    detachAll();
    int kept = 0;
    int end = 0;
    learnt = 0;
    for (int nogood = 0; nogood < count; nogood++) {
      int begin = start[nogood];
      int length = start[nogood + 1] - begin;
      if (given[nogood] || length <= 3 || lastUse[nogood] >= median) {
        System.arraycopy(variable, begin, variable, end, length);
        System.arraycopy(value, begin, value, end, length);
        given[kept] = given[nogood];
        provisos[kept] = provisos[nogood];
        lastUse[kept] = lastUse[nogood];
        learnt += given[kept] ? 0 : 1;
        watch(end, kept);
        watch(end + 1, kept);
        start[kept++] = end;
        end += length;
      }
    }
    start[kept] = end;
    Arrays.fill(provisos, kept, count, null);
    count = kept;
  }
}
