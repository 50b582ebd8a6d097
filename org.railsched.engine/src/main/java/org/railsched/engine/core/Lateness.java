package org.railsched.engine.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The costs that grow with a time. At the earliest times they bound the cost from below. */
public final class Lateness {
  /** While the literal is true, a time at or after the due one costs the lump sum and the rate. */
  public static final class Term {
    private final int literal;
    private final int time;
    private final long due;
    private final long rate;
    private final long lumpSum;
    private final int group;

    /** What it costs before any decision. */
    private long certain;

    private long counted;

    private Term(int literal, int time, long due, long rate, long lumpSum, int group) {
      this.literal = literal;
      this.time = time;
      this.due = due;
      this.rate = rate;
      this.lumpSum = lumpSum;
      this.group = group;
    }

    public long due() {
      return due;
    }

    private long at(long instant) {
      return instant < due ? 0 : Instants.ticks(instant - due) * rate + lumpSum;
    }

    /** How much more it costs at a later instant than at the given times. */
    public long rise(long[] times, long later) {
      return Math.max(0, at(later) - at(times[time]));
    }

    /** The earliest instant at which it costs this much. */
    private long reaching(long cost) {
      return cost <= lumpSum ? due : due + (cost - lumpSum + rate - 1) / rate * Instants.TICK;
    }
  }

  private final Trail trail;
  private final boolean summed;
  private final List<Term> terms = new ArrayList<>();
  private long[] floors = {0};
  private long[] sums = {0};

  Lateness(Trail trail, boolean summed) {
    this.trail = trail;
    this.summed = summed;
  }

  /** Tells the least that the terms of each group are known to add up to. */
  public void setFloors(long[] known) {
    floors = known.clone();
    sums = new long[known.length];
  }

  public Term add(int literal, int time, long due, long rate, long lumpSum, int group) {
    Term term = new Term(literal, time, due, rate, lumpSum, group);
    terms.add(term);
    return term;
  }

  /** The least cost that the trail allows. */
  long bound() {
    long total = 0;
    Arrays.fill(sums, 0);
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      term.counted = trail.isTrue(term.literal) ? term.at(trail.low[term.time]) : 0;
      if (trail.depth == 0) {
        term.certain = term.counted;
      }
      sums[term.group] += term.counted;
      total = Math.max(total, term.counted);
    }
    trail.work += terms.size();
    if (summed) {
      total = 0;
      for (int group = 0; group < sums.length; group++) {
        total += Math.max(floors[group], sums[group]);
      }
    }
    return total;
  }

  /** Says with few and weak facts why the last {@link #bound} has reached the limit. */
  void explain(long bound, long limit, Facts facts) {
    facts.clear();
    if (!summed) {
      terms.stream()
          .filter(term -> term.counted == bound && limit > 0)
          .findFirst()
          .ifPresent(term -> state(term, limit, facts));
      return;
    }
    long spare = bound - limit;
    for (int group = 0; group < sums.length; group++) {
      long above = Math.max(0, sums[group] - floors[group]);
      if (above <= spare) {
        spare -= above;
        sums[group] = -1;
      }
    }
    int stated = 0;
    for (Term term : terms) {
      long above = term.counted - term.certain;
      if (sums[term.group] < 0) {
        term.counted = term.certain;
      } else if (above <= spare) {
        spare -= above;
        term.counted = term.certain;
      } else {
        stated++;
      }
    }
    for (Term term : terms) {
      if (term.counted > term.certain) {
        long share = Math.min(spare / stated--, term.counted - term.certain);
        spare -= share;
        state(term, term.counted - share, facts);
      }
    }
  }

  private static void state(Term term, long cost, Facts facts) {
    if (cost > 0) {
      facts.add(term.literal, 1).add(term.time, term.reaching(cost));
    }
  }
}
