package org.railsched.engine.workers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.railsched.engine.branching.BranchAndBound;
import org.railsched.engine.branching.BranchAndBound.Halt;
import org.railsched.engine.branching.Opening;
import org.railsched.engine.core.Instants;
import org.railsched.engine.problem.TickPlan;
import org.railsched.engine.problem.TickProblem;
import org.railsched.engine.problem.TickWay;
import org.railsched.engine.shifting.Annealing;
import org.railsched.engine.support.Technique;

/**
 * Builds a first plan, train by train in the order in which they would like to start. A train may
 * delay its neighbours. If that is not enough, as among trains that start on the track, ever more
 * of them give up their tracks and orders; in the end all do, so a failure is a proof.
 */
final class Insertion extends Job {
  private static final long PATIENCE = 1_000_000;
  private static final long POLISH = 100_000;
  private static final long GUIDED_PATIENCE = 50;
  private static final int FOLLOWERS = 8;

  /** The attempt whose size a second try has. */
  private static final int SECOND_TRY = 3;

  private final TickProblem problem;
  private final Set<Technique> techniques;
  private final SplittableRandom random = new SplittableRandom(0);
  private final TickPlan nothing;
  private final List<TickWay> ideals = new ArrayList<>();
  private TickPlan alone;
  private TickPlan plan;

  /** Null unless the train that is being inserted has its second try. */
  private TickPlan firstTry;

  /** Null unless a guide is only being timed anew. */
  private TickPlan unmended;

  private int inserted;
  private int attempt;
  private BranchAndBound search;
  private long allowance;
  private boolean isComplete;
  private boolean infeasible;

  Insertion(TickProblem problem, Set<Technique> techniques) {
    this.problem = problem;
    this.techniques = techniques;
    nothing = TickPlan.empty(problem);
    plan = nothing;
    alone = nothing;
  }

  /** Takes the tracks and orders of a guide that has all trains, unless it is too hard to mend. */
  void follow(TickPlan guide) {
    if (!guide.meetsDemands()) {
      mend(guide);
      return;
    }
    List<Opening> all = IntStream.range(0, problem.trains()).mapToObj(Opening::timesOnly).toList();
    search = begin(new BranchAndBound(guide, all, guide, techniques));
    allowance = GUIDED_PATIENCE * (PATIENCE + search.work());
    unmended = guide;
  }

  private void mend(TickPlan guide) {
    List<Opening> all = IntStream.range(0, problem.trains()).mapToObj(Opening::whole).toList();
    search = begin(new BranchAndBound(nothing, all, guide, techniques));
    search.followGuide();
    allowance = GUIDED_PATIENCE * (PATIENCE + search.work());
    isComplete = true;
  }

  Optional<TickPlan> plan() {
    return inserted == problem.trains() ? Optional.of(plan) : Optional.empty();
  }

  /** Each train as it would run alone; none if the first plan followed a guide. */
  TickPlan alone() {
    return alone;
  }

  boolean isInfeasible() {
    return infeasible;
  }

  int inserted() {
    return inserted;
  }

  @Override
  void slice(long amount) {
    if (search == null) {
      prepare();
    }
    Halt halt = run(search, Math.min(allowance, search.work() + amount));
    if (halt == Halt.IMPROVED) {
      allowance = Math.min(allowance, search.work() + POLISH + search.groundwork());
    } else if (halt != Halt.PAUSED || search.work() >= allowance) {
      infeasible = isComplete && halt == Halt.EXHAUSTED && search.best().isEmpty();
      List<TickWay> solution = search.best();
      TickPlan guide = unmended;
      search = null;
      unmended = null;
      // Orders within one instant are only guessed, so even a legal guide may come out dearer.
      if (guide != null && (solution.isEmpty() || guide.with(solution).cost() > guide.cost())) {
        mend(guide);
      } else {
        finish(solution);
      }
    }
  }

  private boolean knowsIdeals() {
    return ideals.size() == problem.trains();
  }

  private void prepare() {
    if (!knowsIdeals()) {
      List<Opening> one = List.of(Opening.whole(ideals.size()));
      search = begin(new BranchAndBound(nothing, one, nothing, techniques));
      isComplete = true;
    } else {
      int open = 1 << Math.min(attempt, 24);
      isComplete = open > 2 * inserted;
      // In a tight pattern, costs only slow the search for room, and annealing mends them later.
      boolean hurried =
          attempt > 1
              && firstTry == null
              && techniques.contains(Technique.SHIFTS)
              && Annealing.suits(problem);
      search =
          begin(
              hurried
                  ? BranchAndBound.forAnySolution(plan, openings(open), techniques)
                  : new BranchAndBound(plan, openings(open), plan, techniques));
    }
    if (firstTry != null) {
      allowance = search.work() + PATIENCE;
    } else {
      allowance = isComplete ? Long.MAX_VALUE : search.work() + (PATIENCE << attempt);
    }
  }

  private List<Opening> openings(int open) {
    if (isComplete) {
      return ideals.stream().limit(inserted + 1L).map(each -> Opening.whole(each.train)).toList();
    }
    Neighbours near = new Neighbours(plan, 0, Instants.NEVER, random);
    near.add(ideals.get(inserted));
    near.grow(open + (FOLLOWERS << attempt), 0);
    spend(near.work());
    List<Opening> openings = new ArrayList<>();
    for (int train : near.trains()) {
      openings.add(openings.size() < open ? Opening.whole(train) : Opening.timesOnly(train));
    }
    return openings;
  }

  private void finish(List<TickWay> solution) {
    if (knowsIdeals()) {
      insert(solution);
    } else if (solution.size() == problem.trains()) {
      plan = plan.with(solution);
      inserted = solution.size();
    } else if (!solution.isEmpty()) {
      ideals.add(solution.get(0));
      if (knowsIdeals()) {
        ideals.sort(Comparator.comparingLong(TickWay::entry));
        alone = nothing.with(ideals);
      }
    }
  }

  /** One train that waits for hours makes all after it wait, so a dear one gets a second try. */
  private void insert(List<TickWay> solution) {
    TickPlan found = solution.isEmpty() ? null : plan.with(solution);
    if (firstTry != null) {
      accept(found != null && found.cost() < firstTry.cost() ? found : firstTry);
    } else if (found == null) {
      attempt++;
    } else if (attempt < SECOND_TRY && !isComplete && isDear(found)) {
      firstTry = found;
      attempt = SECOND_TRY;
    } else {
      accept(found);
    }
  }

  private boolean isDear(TickPlan next) {
    long unavoidable = alone.costOf(ideals.get(inserted).train);
    return techniques.contains(Technique.SECOND_TRIES)
        && next.cost() - plan.cost() > unavoidable + plan.cost() / (inserted + 1);
  }

  private void accept(TickPlan next) {
    plan = next;
    inserted++;
    attempt = 0;
    firstTry = null;
  }
}
