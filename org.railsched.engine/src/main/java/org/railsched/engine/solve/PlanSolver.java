package org.railsched.engine.solve;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.railsched.engine.branching.BranchAndBound;
import org.railsched.engine.branching.Doubts;
import org.railsched.engine.branching.WholeSearch;
import org.railsched.engine.core.Refutation;
import org.railsched.engine.plan.Plan;
import org.railsched.engine.plan.Routing;
import org.railsched.engine.plan.Sequencer;
import org.railsched.engine.plan.Timing;
import org.railsched.engine.problem.Goal;
import org.railsched.engine.problem.TickPlan;
import org.railsched.engine.problem.TickProblem;
import org.railsched.engine.support.Budget;
import org.railsched.engine.support.Chore;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.SearchStopped;
import org.railsched.engine.support.Technique;
import org.railsched.engine.support.Threshold;
import org.railsched.model.TrackResource;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.TimedWay;

/**
 * Solves one model's operations at one valuation after another, and keeps what it has learned
 * between calls. Every plan that it returns has passed the exact check.
 */
public final class PlanSolver {
  public static final BitSet NO_PREMISES = new BitSet();

  private record Question(Map<String, Rational> valuation, Goal goal) {}

  private final SearchContext context;
  private final Doubts doubts;
  private CostListener listener = CostListener.NONE;
  private Optional<List<TimedWay>> guide = Optional.empty();
  private boolean followed;

  /** Null until a question needs it. */
  private WholeSearch whole;

  /** The workers' search, the question that it is about, and its operations at that valuation. */
  private CostSearch workers;

  private Question theirs;
  private SearchContext fixed;
  private long turn;
  private Optional<TickPlan> checked = Optional.empty();
  private Optional<Plan> best = Optional.empty();
  private boolean outOfMemory;

  public PlanSolver(SearchContext context, Doubts doubts) {
    this.context = context;
    this.doubts = doubts;
    turn = Math.max(1, context.limit(Threshold.FIRST_TURN));
  }

  public PlanSolver telling(CostListener news) {
    listener = news;
    return this;
  }

  /** The next new search starts from the tracks and orders of these ways. They are only advice. */
  public void follow(List<TimedWay> ways) {
    guide = Optional.of(ways);
    followed = false;
  }

  /** Whether it has had a plan to start from, its own or another's. */
  public boolean hasGuide() {
    return guide.isPresent();
  }

  /**
   * Looks for a plan, which is the cheapest if the goal has costs. Such a goal allows no doubts.
   * Leaves by {@link SearchStopped} if it is stopped with nothing new to show.
   *
   * @param valuation in the domain
   * @param assumed the premises that hold
   */
  public Outcome solve(Map<String, Rational> valuation, BitSet assumed, Goal goal, Budget budget) {
    checkpoint();
    Question question = new Question(context.unknowns().complete(valuation), goal);
    return goal.equals(Goal.ANY_PLAN)
        ? anyPlan(question, assumed, budget)
        : cheapestPlan(question, budget);
  }

  /**
   * Leaves by {@link SearchStopped} if the caller has asked to stop, or the last search ran out of
   * memory.
   */
  public void checkpoint() {
    context.checkpoint();
    if (outOfMemory) {
      throw new SearchStopped(Verdict.Incomplete.OUT_OF_MEMORY);
    }
  }

  /**
   * Until there has been any plan, the search of the whole takes turns with inserting the trains.
   */
  private Outcome anyPlan(Question question, BitSet assumed, Budget budget) {
    turnTo(question.valuation, assumed);
    while (guide.isEmpty()
        && doubts.equals(Doubts.NONE)
        && context.uses(Technique.NEIGHBOURHOODS)) {
      Outcome outcome = searchWhole(assumed, budget.part(turn));
      if (!(outcome instanceof Outcome.Paused) || budget.isSpent()) {
        return outcome;
      }
      if (!question.equals(theirs)) {
        theirs = question;
        workers = new CostSearch(whole.problem(), context);
      }
      context.timed(Chore.FIRST_PLAN, () -> runWorkers(budget.part(2 * turn)));
      turn *= 2;
      if (workers.plan().isPresent()) {
        TickPlan first = workers.plan().get();
        follow(PlanConversion.ways(context.operations(), first));
        Optional<Plan> plan = Retiming.of(context, first);
        if (plan.isPresent()) {
          return new Outcome.Found(plan.get(), Rational.ZERO, Outcome.Proof.WHOLE);
        }
        turnTo(question.valuation, assumed);
      }
    }
    return searchWhole(assumed, budget);
  }

  private void turnTo(Map<String, Rational> valuation, BitSet assumed) {
    Optional<TickProblem> problem =
        Optional.ofNullable(whole).flatMap(search -> search.problem().at(valuation));
    if (problem.isEmpty()) {
      whole = null;
      TickProblem fresh = TickProblem.of(context, valuation, Goal.ANY_PLAN);
      whole = context.timed(Chore.BUILDING, () -> new WholeSearch(context, fresh, doubts));
      followed = false;
    }
    TickProblem now = problem.orElse(whole.problem());
    context.timed(
        Chore.ORDERING,
        () -> {
          whole.turnTo(
              now,
              assumed,
              guide
                  .filter(any -> !followed)
                  .flatMap(ways -> PlanConversion.guide(context.operations(), now, ways)));
          return whole;
        });
    followed = true;
  }

  private Outcome searchWhole(BitSet assumed, Budget budget) {
    while (true) {
      BranchAndBound.Halt halt = context.timed(Chore.ORDERING, () -> whole.run(budget));
      if (halt == BranchAndBound.Halt.EXHAUSTED) {
        return new Outcome.Refuted(whole.refutation());
      }
      if (halt == BranchAndBound.Halt.PAUSED) {
        return new Outcome.Paused(Optional.empty(), Rational.ZERO);
      }
      Optional<Plan> plan =
          context.timed(Chore.CHECKING, () -> whole.timing().flatMap(ways -> check(ways, assumed)));
      if (plan.isPresent()) {
        return new Outcome.Found(plan.get(), Rational.ZERO, Outcome.Proof.WHOLE);
      }
    }
  }

  /** If the ways are no schedule under the assumptions, the search is told why. */
  private Optional<Plan> check(List<TimedWay> ways, BitSet assumed) {
    SearchContext asked =
        doubts.kind() == Doubts.Kind.CONSTRAINTS
            ? context.withConstraints(
                assumed.stream().mapToObj(context.operations().constraints()::get).toList())
            : context;
    Timing timing =
        Routing.of(asked, whole.problem().clock().valuation(), ways)
            .map(routing -> routing.timingOf(ways))
            .filter(Timing::keepsRules)
            .orElseThrow(
                () -> new IllegalStateException("a timing breaks the rules that it was found for"));
    Set<TrackResource> shared = new HashSet<>(doubts.resources());
    if (!shared.isEmpty()) {
      assumed.stream().mapToObj(doubts.resources()::get).forEach(shared::remove);
    }
    Predicate<TrackResource> counts = resource -> shared.isEmpty() || !shared.contains(resource);
    Sequencer sequencer =
        new Sequencer(
            timing, doubts.kind() == Doubts.Kind.SEPARATIONS ? resource -> false : counts, counts);
    sequencer.lessons().forEach(whole::teach);
    Optional<Plan> plan = sequencer.plan();
    guide = plan.isPresent() ? Optional.of(ways) : guide;
    return plan;
  }

  private CostSearch runWorkers(Budget budget) {
    workers.run(budget, listener, () -> {});
    return workers;
  }

  private Outcome cheapestPlan(Question question, Budget budget) {
    if (!question.equals(theirs)) {
      fixed = context.at(question.valuation);
      TickProblem problem = TickProblem.of(fixed, question.valuation, question.goal);
      workers = new CostSearch(problem, fixed);
      guide
          .flatMap(ways -> PlanConversion.guide(fixed.operations(), problem, ways))
          .ifPresent(workers::follow);
      theirs = question;
      best = Optional.empty();
    }
    try {
      context.timed(Chore.LEAST_COST, () -> runWorkers(budget));
    } catch (OutOfMemoryError full) {
      outOfMemory = true;
    }
    Optional<TickPlan> found = workers.plan();
    Rational bound = workers.bound();
    boolean done = !outOfMemory && workers.isDone();
    if (done && workers.isInfeasible()) {
      return new Outcome.Refuted(new Refutation(NO_PREMISES, fixed.operations().domain().rows()));
    }
    workers = outOfMemory ? null : workers;
    boolean fits = true;
    if (found.isPresent() && !found.equals(checked)) {
      checked = found;
      Optional<Plan> exact = SearchStopped.regardless(() -> Retiming.of(fixed, found.get()));
      fits = exact.isPresent();
      best = exact.or(() -> best);
    }
    if (!done) {
      return new Outcome.Paused(best, bound);
    }
    TickProblem problem = found.orElseThrow().problem();
    if (!fits || best.isEmpty()) {
      return nearTo(found.get(), bound, budget);
    }
    Outcome.Proof proof =
        problem.clock().exact() ? Outcome.Proof.WHOLE : Outcome.Proof.WITHIN_ROUNDING;
    return new Outcome.Found(
        best.get(), bound, problem.form().pricesAreTrue() ? proof : Outcome.Proof.PARTIAL);
  }

  /** The true times do not fit a plan in rounded ones, but most of its orders will do. */
  private Outcome nearTo(TickPlan rounded, Rational bound, Budget budget) {
    PlanSolver exact = new PlanSolver(fixed, Doubts.NONE);
    exact.follow(PlanConversion.ways(fixed.operations(), rounded));
    Outcome outcome = exact.solve(theirs.valuation, NO_PREMISES, Goal.ANY_PLAN, budget);
    if (outcome instanceof Outcome.Found found) {
      return new Outcome.Found(found.plan(), bound, Outcome.Proof.PARTIAL);
    }
    best = Optional.empty();
    return outcome instanceof Outcome.Refuted
        ? new Outcome.Refuted(new Refutation(NO_PREMISES, fixed.operations().domain().rows()))
        : new Outcome.Paused(best, bound);
  }
}
