package org.railsched.engine.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The disjunctions that the search knows, and which to settle next. One needs settling only where
 * the present times break all its options, so the many meetings that never happen cost little.
 */
public final class Agenda {
  private final Learner learner;
  private final Trail trail;
  private final TimeEdges edges;
  private final List<Disjunction> all = new ArrayList<>();

  /** One that was found kept is not looked at again until one of its variables changes. */
  private final List<Disjunction> suspects = new ArrayList<>();

  private Disjunction[][] byVariable = new Disjunction[0][];
  private int[] counts = new int[0];
  private long[] seen = new long[0];
  private final IntStack undone = new IntStack();
  private int scanned;
  private int forced;
  private final Facts facts = new Facts();

  Agenda(Learner learner) {
    this.learner = learner;
    trail = learner.trail();
    edges = learner.edges();
  }

  public int size() {
    return all.size();
  }

  /** Rises whenever a disjunction is added, or first forced. */
  public int changes() {
    return all.size() + forced;
  }

  /** The options have their edges already. */
  public Disjunction add(int[] guard, int[] options) {
    if (counts.length < trail.variables) {
      byVariable = Arrays.copyOf(byVariable, trail.low.length);
      counts = Arrays.copyOf(counts, trail.low.length);
      seen = Arrays.copyOf(seen, trail.low.length);
    }
    Disjunction added = new Disjunction(guard, options);
    all.add(added);
    suspect(added);
    for (int literal : guard) {
      file(literal, added);
    }
    for (int option : options) {
      for (int edge = edges.firstOf(option); edge != 0; edge = edges.nextOf(edge)) {
        file(edges.from[edge], added);
        file(edges.to[edge], added);
      }
    }
    learner.forbid(breach(added));
    return added;
  }

  /** From now on one of its options is decided, for times that only seem to keep one. */
  public void force(Disjunction disjunction) {
    for (int i = 0; i < disjunction.options.length && !disjunction.forced; i++) {
      file(disjunction.options[i], disjunction);
    }
    forced += disjunction.forced ? 0 : 1;
    disjunction.forced = true;
    suspect(disjunction);
  }

  private Facts breach(Disjunction disjunction) {
    facts.clear();
    for (int option : disjunction.options) {
      facts.add(option ^ 1);
    }
    for (int literal : disjunction.guard) {
      facts.add(literal);
    }
    return facts;
  }

  private void file(int subject, Disjunction disjunction) {
    int size = counts[subject];
    if (subject == Trail.ORIGIN || (size > 0 && byVariable[subject][size - 1] == disjunction)) {
      return;
    }
    if (size == 0) {
      byVariable[subject] = new Disjunction[4];
      seen[subject] = -1;
    } else if (size == byVariable[subject].length) {
      byVariable[subject] = Arrays.copyOf(byVariable[subject], 2 * size);
    }
    byVariable[subject][counts[subject]++] = disjunction;
    trail.work += 2;
  }

  private void suspect(Disjunction disjunction) {
    if (!disjunction.suspected) {
      disjunction.suspected = true;
      suspects.add(disjunction);
    }
  }

  /** For times that do not come from the trail, or edges with new weights. */
  void suspectAll() {
    all.forEach(this::suspect);
    trail.work += all.size() / 2;
  }

  /** The trail is about to be cut to this size. */
  void beforeUndo(int size) {
    while (scanned > size) {
      int subject = trail.variable[--scanned];
      if (subject < counts.length && counts[subject] > 0) {
        undone.push(subject);
      }
    }
  }

  private void notice(int subject) {
    if (subject < counts.length && counts[subject] > 0 && seen[subject] != trail.low[subject]) {
      seen[subject] = trail.low[subject];
      for (int i = 0; i < counts[subject]; i++) {
        suspect(byVariable[subject][i]);
      }
      trail.work += counts[subject] / 2;
    }
  }

  /** Whether the guard holds, and no option is chosen. */
  public boolean isPressing(Disjunction disjunction) {
    for (int literal : disjunction.guard) {
      if (!trail.isTrue(literal)) {
        return false;
      }
    }
    for (int option : disjunction.options) {
      if (trail.isTrue(option)) {
        return false;
      }
    }
    return true;
  }

  public boolean isBroken(Disjunction disjunction, long[] times) {
    for (int option : disjunction.options) {
      if (edges.firstBroken(option, times) == 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Of those that need settling, the one that has had most to do with dead ends, or else the
   * earliest. Null if there is none, or if the learner has {@linkplain Learner#hasNews news} first.
   */
  public Disjunction next(long[] times) {
    while (!undone.isEmpty()) {
      notice(undone.pop());
    }
    while (scanned < trail.size) {
      notice(trail.variable[scanned++]);
    }
    Disjunction best = null;
    double bestActivity = -1;
    long bestTime = 0;
    int kept = 0;
    trail.work += 3L * suspects.size();
    for (int i = 0; i < suspects.size(); i++) {
      Disjunction each = suspects.get(i);
      each.suspected = isPressing(each) && (each.forced || isBroken(each, times));
      if (!each.suspected) {
        continue;
      }
      suspects.set(kept++, each);
      double activity = 0;
      for (int option : each.options) {
        activity += learner.activity(option);
      }
      long time = examine(each, times);
      if (activity > bestActivity || (activity == bestActivity && time < bestTime)) {
        best = each;
        bestActivity = activity;
        bestTime = time;
      }
    }
    suspects.subList(kept, suspects.size()).clear();
    return learner.hasNews() ? null : best;
  }

  /**
   * Returns about when it happens. A disjunction is added in mid-search, so this also draws the
   * conclusions that were due before.
   */
  private long examine(Disjunction disjunction, long[] times) {
    long time = 0;
    boolean hopeless = true;
    for (int option : disjunction.options) {
      int edge = edges.firstBroken(option, times);
      hopeless &= trail.isFalse(option);
      if (edge != 0) {
        time = Math.max(time, times[edges.to[edge]]);
        edges.refute(edge);
      }
    }
    if (hopeless) {
      learner.fail(breach(disjunction));
    }
    trail.work += 4;
    return time;
  }
}
