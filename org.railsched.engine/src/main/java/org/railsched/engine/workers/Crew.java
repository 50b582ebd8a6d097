package org.railsched.engine.workers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.engine.problem.TickPlan;
import org.railsched.engine.problem.TickProblem;
import org.railsched.engine.shifting.Annealing;
import org.railsched.engine.support.Technique;
import org.railsched.model.parallel.Threads;

/**
 * Two lanes that work in rounds. Each does a fixed amount of work in a round, and they trade plans
 * only between rounds, so the outcome depends neither on their speed nor on the number of threads.
 */
public final class Crew {
  private static final long FIRST_ROUND = 50_000;
  private static final long LONGEST_ROUND = 16_000_000;

  private static final long EARLY = 200_000_000;
  private static final double SMALL_GAP = 0.025;

  private static final int LANES = 2;

  private final Threads threads;

  private final BooleanSupplier stop;
  private final boolean improves;
  private boolean proves = true;
  private final Insertion insertion;
  private final List<Lane> lanes;
  private final Reserve reserve;

  private final Prover prover;
  private boolean builds;
  private TickPlan plan;
  private long roundLength = FIRST_ROUND;
  private long workAtLastGain;
  private volatile boolean failed;

  public Crew(
      TickProblem problem, Set<Technique> techniques, Threads threads, BooleanSupplier stop) {
    this.threads = threads;
    this.stop = () -> failed || stop.getAsBoolean();
    improves = techniques.contains(Technique.NEIGHBOURHOODS);

    builds = improves;
    insertion = new Insertion(problem, techniques);
    boolean shifts = techniques.contains(Technique.SHIFTS) && Annealing.suits(problem);
    IntFunction<Lane> lane = number -> new Lane(problem, techniques, shifts, number + 1);
    lanes = IntStream.range(0, LANES).mapToObj(lane).toList();
    reserve = new Reserve(threads.count() - LANES, number -> lane.apply(LANES + number));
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
    return allLanes().<Job>map(lane -> lane.improver).toList();
  }

  public List<Job> shifters() {
    return allLanes().<Job>flatMap(lane -> lane.shifter.stream()).toList();
  }

  private Stream<Lane> allLanes() {
    return Stream.concat(lanes.stream(), reserve.lanes().stream());
  }

  public List<Job> provers() {
    return List.of(prover);
  }

  /** Without that of the reserve. */
  public long work() {
    return insertion.work() + prover.work() + lanes.stream().mapToLong(Lane::work).sum();
  }

  /** Works for one round, in which each lane does no more than about half of what is left. */
  public void round(long workLeft) {
    long amount = Math.min(roundLength, workLeft / 2 + 1);
    roundLength = Math.min(LONGEST_ROUND, roundLength + roundLength / 2);
    boolean improving = plan != null && improves;
    boolean proving = proves && (!improving || prover.work() < proofShare() * work());
    Runnable first =
        () -> {
          if (improving) {
            lanes.get(0).improve(amount, stop);
          } else if (plan == null && builds) {
            insertion.work(
                amount,
                () ->
                    insertion.isInfeasible()
                        || insertion.plan().isPresent()
                        || stop.getAsBoolean());
          }
        };
    Runnable second =
        () -> {
          if (proving) {
            prover.work(amount, () -> prover.isDone() || stop.getAsBoolean());
          } else if (improving) {
            lanes.get(1).improve(amount, stop);
          }
        };
    AtomicInteger busy = new AtomicInteger(LANES);
    List<Runnable> jobs = new ArrayList<>(List.of(counted(first, busy), counted(second, busy)));
    if (improving && work() > EARLY) {
      jobs.addAll(
          reserve.jobs(
              plan, insertion.alone(), amount, () -> busy.get() == 0 || stop.getAsBoolean()));
    }
    threads.run(jobs);
    reserve.trade();
    trade(improving, proving);
  }

  /** If it fails, the other jobs of the round end too. */
  private Runnable counted(Runnable job, AtomicInteger busy) {
    return () -> {
      boolean finished = false;
      try {
        job.run();
        finished = true;
      } finally {
        busy.decrementAndGet();
        if (!finished) {
          failed = true;
        }
      }
    };
  }

  /** Once it has been stopped: takes the reserve's plan, if that is the better. */
  public void callInReserve() {
    reserve.plan().map(found -> Crossover.of(plan, found)).ifPresent(this::adopt);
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

  private void trade(boolean improving, boolean proving) {
    if (improving) {
      adopt(Lane.joined(plan, lanes.subList(0, proving ? 1 : 2)));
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
    lanes.forEach(lane -> lane.learnOf(next, insertion.alone()));
  }
}
