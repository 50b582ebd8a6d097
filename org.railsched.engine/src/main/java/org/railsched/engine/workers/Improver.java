package org.railsched.engine.workers;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import org.railsched.engine.branching.BranchAndBound;
import org.railsched.engine.branching.BranchAndBound.Halt;
import org.railsched.engine.problem.TickPlan;
import org.railsched.engine.support.Technique;
import org.railsched.engine.workers.Neighbourhood.Span;

/**
 * Large neighbourhood search (Shaw, 1998). Each kind of neighbourhood grows while it can be solved
 * within the allowance, and shrinks when it cannot.
 */
final class Improver extends Job {
  private static final List<Span> SPANS = List.of(Span.values());
  private static final long FIRST_ALLOWANCE = 300_000;

  /** The allowance grows with the root of the work done, so that moves get both larger and more. */
  private static final double ALLOWANCE_PER_ROOT = 60;

  /** Two neighbourhoods in three are to be solved. */
  private static final double GROWTH = 1.1;

  private static final double SHRINKAGE = 1.2;

  /** A size beyond the number of trains still lengthens the span. */
  private static final int MOST_PER_TRAIN = 8;

  private final Set<Technique> techniques;
  private final SplittableRandom random;
  private final Priorities priorities;

  /** How many trains to free, by span. */
  private final Map<Span, Double> sizes = new EnumMap<>(Span.class);

  private TickPlan alone;
  private TickPlan present;
  private TickPlan best;

  /** The best plan when the running search began. */
  private TickPlan bestBefore;

  private BranchAndBound search;
  private Span span;
  private long allowance;

  Improver(int trains, Set<Technique> techniques, long seed) {
    this.techniques = techniques;
    random = new SplittableRandom(seed);
    long patience = techniques.contains(Technique.PRIORITIES) ? 30L + trains : Long.MAX_VALUE;
    priorities = new Priorities(patience, random);
    SPANS.forEach(each -> sizes.put(each, 3.0));
  }

  TickPlan best() {
    return best;
  }

  /**
   * Tells it the best plan of all. Once it tries other priorities, it may go its own way all the
   * same.
   *
   * @param ideals the trains as they would run alone, as far as that is known
   */
  void learnOf(TickPlan plan, TickPlan ideals) {
    alone = ideals;
    best = plan;
  }

  @Override
  void slice(long amount) {
    if (search == null) {
      prepare();
    }
    Halt halt = run(search, Math.min(deadline(), search.work() + amount));
    if (halt == Halt.IMPROVED || (halt == Halt.PAUSED && search.work() < deadline())) {
      return;
    }
    double size = sizes.get(span) * (halt == Halt.PAUSED ? 1 / SHRINKAGE : GROWTH);
    sizes.put(span, Math.max(1, Math.min(MOST_PER_TRAIN * present.problem().trains(), size)));
    TickPlan next = present.with(search.best());
    spend(10L * search.best().stream().mapToInt(each -> each.holds.length).sum());
    if (next.cost() < present.cost()) {
      priorities.noteGain(work());
    }
    present = next.cost() <= present.cost() ? next : present;
    if (!priorities.isUnderWay()) {
      boolean leads = best == bestBefore && present.cost() <= best.cost();
      best = leads ? present : Crossover.of(best, present);
    }
    search = null;
  }

  private long deadline() {
    return search.groundwork() + Math.max(allowance, search.groundwork());
  }

  private void prepare() {
    present = priorities.next(present == null ? best : present, best, alone, work());
    bestBefore = best;
    allowance = Math.max(FIRST_ALLOWANCE, (long) (ALLOWANCE_PER_ROOT * Math.sqrt((double) work())));
    span = SPANS.get(random.nextInt(SPANS.size()));
    int freed = (int) (sizes.get(span) + random.nextDouble());
    Neighbourhood part = new Neighbourhood(present, alone, span, freed, random);
    spend(part.work());
    search = begin(new BranchAndBound(present, part.openings(), present, techniques));
    search.lowerLimit(part.cost() + 1);
  }
}
