package org.railsched.engine.branching;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.railsched.engine.core.Agenda;
import org.railsched.engine.core.Disjunction;
import org.railsched.engine.core.IntStack;
import org.railsched.engine.core.Learner;
import org.railsched.engine.core.Trail;
import org.railsched.engine.problem.HoldTracer;
import org.railsched.engine.problem.TickPlan;
import org.railsched.engine.problem.TickProblem;
import org.railsched.engine.problem.TickWay;
import org.railsched.engine.support.Technique;

/**
 * Finds ever cheaper ways for some trains. As in conflict-based search (Sharon and others, 2015),
 * trains run as if alone until a clash is seen; then one of them goes first. It can be paused and
 * resumed.
 */
public final class BranchAndBound {
  /** Why a run has returned. */
  public enum Halt {
    /** Nothing below the limit is left. */
    EXHAUSTED,
    /** It has a cheaper solution, whose cost is the limit from here on. */
    IMPROVED,
    PAUSED,
    /** A train would have to change ranks with one that does not move. */
    HEMMED_IN
  }

  private static final int RESTART_UNIT = 64;

  final OpenPart part;
  final Orders orders;
  final Bottlenecks bottlenecks;
  private final Learner learner;
  private final Trail trail;
  private final Agenda agenda;
  private final ClashSweep sweep;
  private final HoldTracer tracer;
  private final OptionChoice choice;
  private final Optional<Ceiling> ceiling;
  private final boolean seeksCrowds;

  /** Makes a decision that comes before all others, if there is one. */
  private BooleanSupplier steering;

  /** Steps to take, for as long as nothing speaks against them. */
  private final IntStack intended = new IntStack();

  private List<TickWay> best = List.of();
  private boolean guided;

  /** Whether it was told to, and has no solution of its own yet. */
  private boolean followsGuide;

  private long floor;
  private long deadEnds;
  private long groundwork = -1;
  private long nextRestart = RESTART_UNIT;
  private int restarts;

  /**
   * Prepares to move the given trains among the plan's others, at the least cost.
   *
   * @param guide has likely ways for the trains, if any are known
   */
  public BranchAndBound(
      TickPlan plan, List<Opening> openings, TickPlan guide, Set<Technique> techniques) {
    this(plan, openings, guide, techniques, true);
  }

  /** The same, but for any solution, whatever it costs. */
  public static BranchAndBound forAnySolution(
      TickPlan plan, List<Opening> openings, Set<Technique> techniques) {
    return new BranchAndBound(plan, openings, plan, techniques, false);
  }

  private BranchAndBound(
      TickPlan plan,
      List<Opening> openings,
      TickPlan guide,
      Set<Technique> techniques,
      boolean charged) {
    this(
        new OpenPart(
            Learner.forCosts(plan.problem().isSummed()),
            Doubts.NONE,
            plan,
            openings,
            guide,
            techniques,
            charged));
    learner.start(part.likely);
  }

  BranchAndBound(OpenPart part) {
    this.part = part;
    learner = part.learner;
    trail = learner.trail();
    agenda = learner.agenda();
    tracer = new HoldTracer(part.problem.resources());
    orders = new Orders(part);
    bottlenecks = new Bottlenecks(part, orders);
    sweep = new ClashSweep(part, new Clashes(part, orders), tracer);
    choice = new OptionChoice(part);
    ceiling =
        !part.problem.isSummed() && part.fees.rewardDelay()
            ? Optional.of(new Ceiling(learner, part.fees.all))
            : Optional.empty();
    steering = () -> ceiling.isPresent() && ceiling.get().press();
    seeksCrowds =
        part.techniques.contains(Technique.BOTTLENECKS)
            && part.knowsBerths()
            && !part.premises.waivesClashes()
            && part.movers.stream().noneMatch(mover -> part.plan.has(mover.train()));
  }

  void steerBy(BooleanSupplier decision) {
    steering = decision;
  }

  /** For a learner that keeps provisos: starts afresh at a valuation. */
  void startAt(TickProblem problem, BitSet assumed) {
    part.retime(problem);
    bottlenecks.retime();
    learner.startAt(problem.clock(), assumed, part.likely);
    intended.truncate(0);
    floor = 0;
    restarts = 0;
    nextRestart = deadEnds + RESTART_UNIT;
  }

  /** Tries the guide's tracks and orders first. */
  public void followGuide() {
    followsGuide = true;
    guided = true;
  }

  /** Tells the least cost of each group of the openings. */
  public void setFloors(long[] floors) {
    learner.lateness().setFloors(floors);
    floor = Arrays.stream(floors).reduce(0, part.problem::combine);
  }

  public void lowerLimit(long cost) {
    learner.lowerLimit(cost);
  }

  /** The charges that name a train that moves are to cost less than this. */
  public long limit() {
    return learner.limit();
  }

  /** No solution costs less. */
  public long bound() {
    long known = Math.max(learner.certainCost(), ceiling.isPresent() ? ceiling.get().floor() : 0);
    return Math.min(limit(), Math.max(floor, known));
  }

  /** The last solution; empty if there is none. */
  public List<TickWay> best() {
    return best;
  }

  public long work() {
    return trail.work();
  }

  /** The work before the first decision, as far as it is done. */
  public long groundwork() {
    return groundwork < 0 ? work() : groundwork;
  }

  public long deadEnds() {
    return deadEnds;
  }

  /** Goes on until there is news, or its work has reached the given amount. */
  public Halt run(long untilWork) {
    while (bound() < limit()) {
      if (!learner.propagate()) {
        intended.truncate(0);
        deadEnds++;
        if (!learner.learn()) {
          floor = limit();
        }
      } else if (groundwork < 0) {
        groundwork = work();
      } else if (work() >= untilWork) {
        return Halt.PAUSED;
      } else if (deadEnds >= nextRestart && part.techniques.contains(Technique.RESTARTS)) {
        nextRestart = deadEnds + RESTART_UNIT * luby(++restarts);
        learner.restart();
      } else if (!steering.getAsBoolean() && !takeIntended()) {
        Optional<Halt> halt = branch(learner.times());
        if (halt.isPresent()) {
          return halt.get();
        }
      }
    }
    return Halt.EXHAUSTED;
  }

  /** The sequence 1, 1, 2, 1, 1, 2, 4, ... of Luby, Sinclair and Zuckerman, 1993. */
  private static long luby(int index) {
    int top = Integer.highestOneBit(index);
    return index == 2 * top - 1 ? top : luby(index - top + 1);
  }

  private boolean takeIntended() {
    while (!intended.isEmpty()) {
      int step = intended.pop();
      if (trail.isOpen(step)) {
        learner.decide(step);
        return true;
      }
      if (trail.isFalse(step)) {
        intended.truncate(0);
      }
    }
    return false;
  }

  private Optional<Halt> branch(long[] times) {
    if (part.presences.decide(Optional.of(part.guide).filter(any -> followsGuide))) {
      return Optional.empty();
    }
    Disjunction next = agenda.next(times);
    if (next != null) {
      learner.decide(choice.among(next.options, times, guided));
    }
    if (next != null || learner.hasNews() || part.chooseMultiples(times)) {
      return Optional.empty();
    }
    int known = agenda.size();
    List<Disjunction> found = sweep.sweep(times, guided);
    if (!found.isEmpty()) {
      // Tracks are chosen as late as possible: only when no clash can be settled without.
      if (found.stream().noneMatch(agenda::isPressing)
          && !(seeksCrowds && bottlenecks.separateCrowds(times))) {
        intendStepsOf(found);
      }
      return intended.isEmpty() && agenda.size() == known
          ? Optional.of(Halt.HEMMED_IN)
          : Optional.empty();
    }
    intendWays();
    if (!intended.isEmpty()) {
      return Optional.empty();
    }
    if (!learner.keepsDeadlines(times)) {
      return Optional.of(Halt.HEMMED_IN);
    }
    record(times);
    return Optional.of(Halt.IMPROVED);
  }

  private void intendStepsOf(List<Disjunction> found) {
    for (int i = found.size() - 1; i >= 0; i--) {
      for (int step : found.get(i).guard) {
        if (trail.isOpen(step)) {
          intended.push(step);
        }
      }
    }
  }

  private void intendWays() {
    for (Mover mover : part.movers) {
      for (int position = mover.length - 1; position >= 0; position--) {
        int step = mover.literal[mover.way[position]];
        if (!trail.isTrue(step)) {
          intended.push(step);
        }
      }
    }
  }

  private void record(long[] times) {
    System.arraycopy(times, 0, part.likely, 0, part.likely.length);
    part.movers.forEach(Mover::favourWay);
    followsGuide = false;
    guided = true;
    if (!learner.keepsProvisos()) {
      best = part.movers.stream().map(mover -> wayOf(mover, times)).toList();
      learner.lowerLimit(part.fees.total(times));
    }
  }

  private TickWay wayOf(Mover mover, long[] times) {
    int[] steps = Arrays.copyOf(mover.way, mover.length);
    long[] starts = new long[steps.length * mover.runner.runs()];
    for (int i = 0; i < starts.length; i++) {
      starts[i] = mover.at(i / steps.length, mover.course.start[steps[i % steps.length]], times);
    }
    trail.spend(4L * starts.length);
    TickWay present = part.plan.of(mover.train());
    return present != null
            && present.matches(steps, starts)
            && IntStream.range(0, mover.made.length)
                .allMatch(run -> present.isAbsent(run) != mover.makes(run))
        ? present
        : new TickWay(part.problem, mover.train(), steps, starts, run -> !mover.makes(run), tracer);
  }
}
