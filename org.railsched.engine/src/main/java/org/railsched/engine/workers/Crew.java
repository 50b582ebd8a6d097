package org.railsched.engine.workers;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.railsched.engine.problem.TickPlan;
import org.railsched.engine.problem.TickProblem;
import org.railsched.engine.shifting.Annealing;
import org.railsched.engine.support.SideBySide;
import org.railsched.engine.support.Technique;

/**
 * Two threads that work in rounds. Each does a fixed amount of work in a round, and they trade
 * plans only between rounds, so the outcome of a round does not depend on their speed.
 */
public final class Crew {
  private static final long FIRST_ROUND = 50_000;
  private static final long LONGEST_ROUND = 16_000_000;
  private static final long SLICE = 500_000;
  private static final long EARLY = 200_000_000;
  private static final double SMALL_GAP = 0.025;

  /** Where there are shifters, they do so many times the work of the improvers. */
  private static final double SHIFTING = 4;

  private final BooleanSupplier stop;
  private final boolean improves;
  private boolean proves = true;
  private final Insertion insertion;
  private final List<Improver> improvers;

  /** One for each improver, or none. */
  private final List<Shifter> shifters;

  private final Prover prover;
  private boolean builds;
  private TickPlan plan;
  private long roundLength = FIRST_ROUND;
  private long workAtLastGain;
  private volatile boolean failed;

  public Crew(TickProblem problem, Set<Technique> techniques, BooleanSupplier stop) {
    this.stop = stop;
    improves = techniques.contains(Technique.NEIGHBOURHOODS);

    builds = improves;
    insertion = new Insertion(problem, techniques);
    improvers =
        List.of(
            new Improver(problem.trains(), techniques, 1),
            new Improver(problem.trains(), techniques, 2));
    shifters =
        techniques.contains(Technique.SHIFTS) && Annealing.suits(problem)
            ? List.of(new Shifter(techniques, 1), new Shifter(techniques, 2))
            : List.of();
    prover = new Prover(problem, techniques);
    if (problem.trains() == 0) {
      adopt(TickPlan.empty(problem));
    }
  }

  /**
   * Leaves all work to the improvers, so that they can be tested. Only a cost of nothing then ends
   * it.
   */
  public void doWithoutProofs() {
    proves = false;
  }

  /** Makes the first plan after a guide that has all trains. */
  public void follow(TickPlan guide) {
    insertion.follow(guide);
    builds = true;
  }

  public Optional<TickPlan> plan() {
    return Optional.ofNullable(plan);
  }

  public long bound() {
    return prover.bound();
  }

  public boolean isInfeasible() {
    return insertion.isInfeasible() || prover.isInfeasible();
  }

  public boolean isDone() {
    return isInfeasible() || (plan != null && (prover.isDone() || !(improves || proves)));
  }

  /** How many trains the first plan has so far. */
  public int inserted() {
    return insertion.inserted();
  }

  public List<Job> builders() {
    return List.of(insertion);
  }

  public List<Job> improvers() {
    return List.copyOf(improvers);
  }

  public List<Job> shifters() {
    return List.copyOf(shifters);
  }

  public List<Job> provers() {
    return List.of(prover);
  }

  public long work() {
    return Stream.of(builders(), improvers(), shifters(), provers())
        .flatMap(List::stream)
        .mapToLong(Job::work)
        .sum();
  }

  /** Works for one round, in which each thread does no more than about half of what is left. */
  public void round(long workLeft) {
    long amount = Math.min(roundLength, workLeft / 2 + 1);
    roundLength = Math.min(LONGEST_ROUND, roundLength + roundLength / 2);
    boolean improving = plan != null && improves;
    boolean proving = proves && (!improving || prover.work() < proofShare() * work());
    Runnable first =
        () -> {
          if (improving) {
            improve(0, amount);
          } else if (plan == null && builds) {
            work(insertion, amount, () -> insertion.isInfeasible() || insertion.plan().isPresent());
          }
        };
    Runnable second =
        () -> {
          if (proving) {
            work(prover, amount, prover::isDone);
          } else if (improving) {
            improve(1, amount);
          }
        };
    SideBySide.run(List.of(first, second));
    trade(improving, proving);
  }

  /**
   * A whole thread while proofs come quickly or the gap is small. The longer no plan is better, the
   * wider the gap may be.
   */
  private double proofShare() {
    double gap = 1 - prover.bound() / (double) plan.cost();
    double stall = work() / (workAtLastGain + 1.0);
    return work() < EARLY || prover.isQuick() || gap < SMALL_GAP * stall ? 0.5 : 0.1;
  }

  private void improve(int thread, long amount) {
    Improver improver = improvers.get(thread);
    if (!shifters.isEmpty() && shifters.get(thread).work() < SHIFTING * improver.work() + amount) {
      work(shifters.get(thread), amount, () -> shifters.get(thread).best().cost() == 0);
    } else {
      work(improver, amount, () -> improver.best().cost() == 0);
    }
  }

  private void work(Job job, long amount, BooleanSupplier done) {
    long until = job.work() + amount;
    boolean finished = false;
    try {
      while (job.work() < until && !done.getAsBoolean() && !failed && !stop.getAsBoolean()) {
        job.advance(Math.min(SLICE, until - job.work()));
      }
      finished = true;
    } finally {
      if (!finished) {
        failed = true;
      }
    }
  }

  private void trade(boolean improving, boolean proving) {
    if (improving) {
      TickPlan joined = plan;
      for (Improver improver : improvers.subList(0, proving ? 1 : 2)) {
        joined = Crossover.of(joined, improver.best());
      }
      for (Shifter shifter : shifters) {
        joined = shifter.best().cost() < joined.cost() ? shifter.best() : joined;
      }
      adopt(joined);
    } else if (plan == null) {
      insertion.plan().ifPresent(this::adopt);
    }
    prover
        .plan()
        .filter(found -> plan == null || found.cost() < plan.cost())
        .ifPresent(this::adopt);
  }

  private void adopt(TickPlan next) {
    workAtLastGain = plan == null || next.cost() < plan.cost() ? work() : workAtLastGain;
    plan = next;
    prover.learnOf(next);
    shifters.forEach(shifter -> shifter.learnOf(next));
    improvers.forEach(improver -> improver.learnOf(next, insertion.alone()));
  }
}
