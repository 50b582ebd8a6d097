package org.railsched.engine.workers;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.railsched.engine.branching.Opening;
import org.railsched.engine.core.Instants;
import org.railsched.engine.problem.TickPlan;
import org.railsched.engine.problem.TickWay;

/** A random part of a plan to solve afresh: some related trains, and those that they may delay. */
final class Neighbourhood {
  /**
   * For how long eight trains are freed, as a share of the first one's journey. More get longer.
   */
  enum Span {
    WHOLE(Double.POSITIVE_INFINITY),
    LONG(0.6),
    MIDDLING(0.3),
    SHORT(0.15),
    /** The time in which the first would run if it were alone; it is freed whole itself. */
    UNHINDERED(1.25);

    private final double share;

    Span(double share) {
      this.share = share;
    }
  }

  /** Trains follow until there are this many steps. With few, a delay soon meets a fixed train. */
  private static final int MANY_STEPS = 4000;

  private static final int FEW_STEPS = 600;

  private final TickPlan plan;
  private final List<Opening> openings = new ArrayList<>();
  private long from;
  private long until = Instants.NEVER;
  private final long work;

  Neighbourhood(TickPlan plan, TickPlan alone, Span asked, int freed, SplittableRandom random) {
    this.plan = plan;
    TickWay seed = plan.of(lateTrain(plan, alone, random));
    Span span = plan.problem().form().holdsInRows() ? asked : Span.WHOLE;
    if (span == Span.UNHINDERED) {
      seed = alone.has(seed.train) ? alone.of(seed.train) : seed;
      from = seed.entry();
      until = from + (long) (span.share * (seed.start(0, seed.steps.length - 1) - from));
    } else if (span != Span.WHOLE) {
      long length = seed.start(0, seed.steps.length - 1) - seed.entry();
      long middle = Math.max(seed.entry(), seed.start(0, random.nextInt(seed.steps.length)));
      long half =
          (long) (length * span.share * Math.sqrt(freed / 8.0) * (0.25 + random.nextDouble() / 2));
      from = middle - half;
      until = middle + half;
    }
    Neighbours near = new Neighbours(plan, from, until, random);
    near.add(seed);
    near.grow(freed, 0);
    Neighbours all = new Neighbours(plan, from, Instants.NEVER, random);
    for (int train : near.trains()) {
      boolean whole = span == Span.UNHINDERED && train == seed.train;
      openings.add(whole ? Opening.whole(train) : opening(plan.of(train)));
      all.add(plan.of(train));
    }
    all.grow(2 * openings.size() + 4, random.nextInt(4) == 0 ? FEW_STEPS : MANY_STEPS);
    all.trains().stream()
        .skip(openings.size())
        .forEach(train -> openings.add(Opening.timesOnly(train)));
    work = near.work() + all.work() + plan.problem().trains();
  }

  List<Opening> openings() {
    return openings;
  }

  /** What its trains cost at present. */
  long cost() {
    return plan.costAround(openings.stream().map(Opening::train).toList());
  }

  long work() {
    return work;
  }

  /** Mostly one that costs more than it would alone; the dearer, the likelier. */
  static int lateTrain(TickPlan plan, TickPlan alone, SplittableRandom random) {
    int trains = plan.problem().trains();
    int picked = random.nextInt(trains);
    if (random.nextInt(8) == 0) {
      return picked;
    }
    double total = 0;
    for (int train = 0; train < trains; train++) {
      double weight = Math.sqrt((double) Math.max(0, plan.costOf(train) - alone.costOf(train)));
      total += weight;
      picked = weight > 0 && random.nextDouble() * total < weight ? train : picked;
    }
    return picked;
  }

  private Opening opening(TickWay way) {
    int lastRun = plan.problem().runner(way.train).runs() - 1;
    int first = 0;
    while (first + 1 < way.steps.length && way.start(lastRun, first + 1) < from) {
      first++;
    }
    int end = first + 1;
    while (end < way.steps.length && way.start(0, end) <= until) {
      end++;
    }
    return new Opening(way.train, first, end, 0);
  }
}
