package org.railsched.engine.solve;

import java.util.Optional;
import org.railsched.engine.problem.TickPlan;
import org.railsched.engine.problem.TickProblem;
import org.railsched.engine.support.Budget;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.workers.Crew;
import org.railsched.model.check.Monitor;
import org.railsched.model.exact.Rational;

/** The workers' search for the cheapest plan in ticks, which can be paused and taken up again. */
public final class CostSearch {
  private final TickProblem problem;
  private final Monitor monitor;
  private final Crew crew;
  private final boolean contradictory;
  private Optional<TickPlan> plan = Optional.empty();
  private Rational bound = Rational.ZERO;

  public CostSearch(TickProblem problem, SearchContext context) {
    this.problem = problem;
    monitor = context.monitor();
    crew =
        new Crew(problem, context.tuning().techniques(), context.threads(), monitor::stopRequested);
    contradictory = problem.isContradictory();
  }

  /**
   * Before it runs: makes the first plan from the tracks and orders of a guide that has all trains.
   */
  public void follow(TickPlan guide) {
    if (!crew.isDone()) {
      crew.follow(guide);
    }
  }

  /**
   * Works until it is done, the budget is spent, or the monitor asks it to stop. A round that is
   * cut short may go otherwise than on the next run, but what it has proved stands.
   */
  public void run(Budget budget, CostListener listener, Runnable afterRound) {
    update(listener);
    while (!isDone() && !budget.isSpent() && !monitor.stopRequested()) {
      long before = crew.work();
      crew.round(budget.left());
      budget.spend(Math.max(1, crew.work() - before));
      update(listener);
      afterRound.run();
    }
    if (!isDone() && monitor.stopRequested()) {
      crew.callInReserve();
      update(listener);
    }
  }

  private void update(CostListener listener) {
    if (isInfeasible()) {
      return;
    }
    Optional<TickPlan> better =
        crew.plan().filter(found -> plan.isEmpty() || found.cost() < plan.get().cost());
    Rational proved = problem.bound(crew.bound());
    if (better.isPresent() || proved.compareTo(bound) > 0) {
      plan = better.or(() -> plan);
      bound = bound.max(proved);
      Optional<Rational> cost = plan.map(found -> problem.cost(found.cost()));
      if (cost.filter(value -> value.compareTo(bound) < 0).isPresent()) {
        throw new IllegalStateException("a plan costs less than the bound that was proved");
      }
      listener.changed(cost, bound);
    }
  }

  public boolean isInfeasible() {
    return contradictory || crew.isInfeasible();
  }

  /** Whether it has nothing left to try. */
  public boolean isDone() {
    return contradictory || crew.isDone();
  }

  public Optional<TickPlan> plan() {
    return plan;
  }

  public Rational bound() {
    return bound;
  }

  public Crew crew() {
    return crew;
  }
}
