package org.railsched.engine.dispatch;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.railsched.engine.core.Clock;
import org.railsched.engine.problem.CostRule;
import org.railsched.engine.problem.Goal;
import org.railsched.engine.problem.TickPlan;
import org.railsched.engine.problem.TickProblem;
import org.railsched.engine.problem.TickWay;
import org.railsched.engine.solve.CostListener;
import org.railsched.engine.solve.CostSearch;
import org.railsched.engine.solve.PlanConversion;
import org.railsched.engine.support.Budget;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.SolverSize;
import org.railsched.engine.support.Technique;
import org.railsched.engine.support.Tuning;
import org.railsched.engine.workers.Crew;
import org.railsched.engine.workers.Job;
import org.railsched.model.Visit;
import org.railsched.model.check.Monitor;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.StartTerms;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.TimedWay;
import org.railsched.model.parallel.Threads;

/**
 * Searches for the plan whose wishes and penalties cost least. It has a first plan soon, and then
 * better plans and bounds until they meet. docs/developer/least-cost.md says how.
 */
public final class Dispatcher {
  private final SearchContext context;
  private final TickProblem problem;
  private final Duration preparation;
  private Optional<TickPlan> guide = Optional.empty();
  private Supplier<Budget> budget = Budget::unlimited;
  private Tuning tuning = Tuning.USUAL;
  private boolean proves = true;
  private Threads threads = new Threads(Threads.cores());

  private Dispatcher(SearchContext context, TickProblem problem, Duration preparation) {
    this.context = context;
    this.problem = problem;
    this.preparation = preparation;
  }

  /**
   * Empty if the times or costs do not fit into longs as whole ticks.
   *
   * @param valuation in the domain, with a value for every variable
   */
  public static Optional<Dispatcher> of(
      Operations operations, Map<String, Rational> valuation, CostRule rule) {
    long began = System.nanoTime();
    SearchContext context = new SearchContext(operations.at(valuation), Tuning.USUAL, Monitor.NONE);
    return Optional.of(TickProblem.of(context, valuation, new Goal.Costs(rule)))
        .filter(problem -> problem.clock().exact())
        .map(
            problem ->
                new Dispatcher(context, problem, Duration.ofNanos(System.nanoTime() - began)));
  }

  /**
   * Makes the first plan from the tracks and orders of these ways, newly timed. They are only
   * advice: what is not legal in them is mended, and they are ignored if a train has none.
   */
  public Dispatcher startingFrom(List<TimedWay> ways) {
    guide = PlanConversion.guide(context.operations(), problem, ways);
    return this;
  }

  /** Stops after about this much work, in the units of {@link Budget}. */
  public Dispatcher withEffort(long work) {
    budget = () -> Budget.of(work);
    return this;
  }

  public Dispatcher on(Threads others) {
    threads = others;
    return this;
  }

  Dispatcher withTechniques(Set<Technique> some) {
    tuning = new Tuning(some, Map.of());
    return this;
  }

  Dispatcher withoutProofs() {
    proves = false;
    return this;
  }

  /** The monitor is asked every few milliseconds, and once a subproblem is set up. */
  public DispatchResult search(Monitor monitor, DispatchListener listener) {
    CostSearch search =
        new CostSearch(
            problem,
            new SearchContext(
                context.operations(),
                context.unknowns(),
                tuning,
                monitor,
                SolverSize.fitting(threads, context.operations())));
    if (!proves) {
      search.crew().doWithoutProofs();
    }
    guide.ifPresent(search::follow);
    Leader leader = new Leader(search, listener);
    search.run(budget.get(), leader, () -> monitor.progress(leader.describe()));
    Optional<DispatchPlan> plan = leader.plan.map(this::written);
    DispatchResult.Status status =
        search.isDone() ? DispatchResult.Status.GAP_LEFT : DispatchResult.Status.STOPPED;
    if (search.isInfeasible()) {
      status = DispatchResult.Status.INFEASIBLE;
    } else if (plan.isPresent() && leader.cost.equals(search.bound())) {
      status = DispatchResult.Status.OPTIMAL;
    }
    return new DispatchResult(status, plan, search.bound(), activities(search.crew()));
  }

  /** The best plan by its true cost, which can be more than the search has charged. */
  private final class Leader implements CostListener {
    private final CostSearch search;
    private final DispatchListener listener;
    private Optional<TickPlan> priced = Optional.empty();
    private Optional<TickPlan> plan = Optional.empty();
    private Rational cost = Rational.ZERO;
    private Rational told = Rational.ZERO;

    Leader(CostSearch search, DispatchListener listener) {
      this.search = search;
      this.listener = listener;
    }

    @Override
    public void changed(Optional<Rational> charged, Rational bound) {
      if (!search.plan().equals(priced)) {
        priced = search.plan();
        TickPlan found = priced.orElseThrow();
        Rational exact = costOf(found);
        if (plan.isEmpty() || exact.compareTo(cost) < 0) {
          plan = priced;
          cost = exact;
          listener.improved(cost, () -> written(found));
        }
      }
      if (bound.compareTo(told) > 0) {
        told = bound;
        listener.bounded(bound);
      }
    }

    String describe() {
      return plan.isPresent()
          ? "cost " + cost + ", at least " + told
          : "first plan: " + search.crew().inserted() + " of " + problem.trains() + " trains";
    }
  }

  private DispatchPlan written(TickPlan plan) {
    List<DispatchPlan.StepStart> order = new ArrayList<>();
    for (int train = 0; train < problem.trains(); train++) {
      for (int position = 0; position < plan.of(train).steps.length; position++) {
        for (int run = 1; run <= problem.runner(train).runs(); run++) {
          order.add(new DispatchPlan.StepStart(train, run, position));
        }
      }
    }
    // The sort is stable, which keeps each run's own order.
    order.sort(
        Comparator.comparingLong(
            start -> plan.of(start.train()).start(start.run() - 1, start.position())));
    return new DispatchPlan(PlanConversion.ways(context.operations(), plan), order, costOf(plan));
  }

  /** From the operations themselves. */
  private Rational costOf(TickPlan plan) {
    Operations operations = context.operations();
    Clock clock = problem.clock();
    List<Rational> costs = new ArrayList<>();
    for (int train = 0; train < problem.trains(); train++) {
      TickWay way = plan.of(train);
      List<Step> steps = operations.trains().get(train).graph().steps();
      for (int position = 0; position < way.steps.length; position++) {
        for (StartTerms.Penalty penalty : steps.get(way.steps[position]).terms().penalties()) {
          Rational late = clock.time(way.start(0, position)).minus(penalty.threshold());
          if (late.signum() >= 0) {
            costs.add(late.times(penalty.rate()).plus(penalty.lumpSum()));
          }
        }
      }
    }
    Function<Visit, Rational> time = visit -> clock.time(plan.timeOf(problem.form().markOf(visit)));
    operations.wishes().forEach(wish -> costs.add(wish.cost(time, clock.valuation())));
    return costs.stream()
        .reduce(Rational.ZERO, problem.isSummed() ? Rational::plus : Rational::max);
  }

  private List<DispatchResult.Activity> activities(Crew crew) {
    List<DispatchResult.Activity> all = new ArrayList<>();
    all.add(new DispatchResult.Activity("scaling", preparation, 0, 0, 0));
    all.add(activity("first plan", crew.builders()));
    all.add(activity("better plans", crew.improvers()));
    if (!crew.shifters().isEmpty()) {
      all.add(activity("annealing", crew.shifters()));
    }
    all.add(activity("bounds", crew.provers()));
    return all;
  }

  private static DispatchResult.Activity activity(String name, List<Job> jobs) {
    return new DispatchResult.Activity(
        name,
        Duration.ofNanos(jobs.stream().mapToLong(Job::nanos).sum()),
        jobs.stream().mapToLong(Job::work).sum(),
        jobs.stream().mapToLong(Job::searches).sum(),
        jobs.stream().mapToLong(Job::deadEnds).sum());
  }
}
