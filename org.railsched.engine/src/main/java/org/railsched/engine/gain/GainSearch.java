package org.railsched.engine.gain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.railsched.engine.branching.Doubts;
import org.railsched.engine.plan.Plan;
import org.railsched.engine.problem.CostRule;
import org.railsched.engine.problem.Goal;
import org.railsched.engine.projection.BestValuation;
import org.railsched.engine.solve.Outcome;
import org.railsched.engine.solve.PlanSolver;
import org.railsched.engine.support.Budget;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.SearchStopped;
import org.railsched.engine.support.Standing;
import org.railsched.engine.support.Technique;
import org.railsched.engine.support.Threshold;
import org.railsched.engine.valuations.Stride;
import org.railsched.engine.valuations.ValuationSearch;
import org.railsched.model.Unit;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.exact.WholeUnknowns;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.TimedWay;

/**
 * The most that an expression in the parameters can be. It takes the best that each plan allows,
 * and asks for a better valuation. Where the expression is a matter of lateness, that takes turns
 * with a search for the least cost, which is the better at mending a large plan in one place.
 */
public final class GainSearch {
  /**
   * The best plan so far.
   *
   * @param piece valuations that it serves, perhaps not all
   * @param valuation one of them at the best value, or close to it; with the fixed values
   */
  public record Best(Plan plan, Polyhedron piece, Extremum gain, Map<String, Rational> valuation) {}

  /** Each turn begins by raising the bound, with one part in so many of its work. */
  private static final int SHARE_FOR_BOUNDS = 16;

  private final SearchContext context;
  private final LinearExpression gain;

  private final WholeUnknowns wholes;
  private final boolean projected;
  private final Consumer<GainSearch> listener;
  private final ValuationSearch valuations;
  private final Stride stride;
  private Optional<Best> best = Optional.empty();
  private Optional<Rational> bound;

  /** The gain of a plan that the search for costs has not handed over yet. */
  private Optional<Rational> rumoured = Optional.empty();

  private boolean settled;

  /** The listener hears of each better plan and each better bound. */
  public GainSearch(SearchContext context, LinearExpression gain, Consumer<GainSearch> listener) {
    this.context = context;
    this.gain = context.unknowns().free(gain);
    this.listener = listener;

    wholes = context.unknowns().wholes();
    bound = context.unknowns().highest(this.gain, Polyhedron.EVERYTHING).flatMap(Extremum::value);
    // The region of one deadline is the best plan's piece, so that must be whole.
    projected =
        bound.isEmpty()
            || this.gain.terms().keySet().stream()
                    .filter(name -> !wholes.names().contains(name))
                    .count()
                <= Math.max(1, context.limit(Threshold.PARAMETERS_TO_PROJECT));
    valuations = new ValuationSearch(context, Doubts.NONE, this.gain);
    stride = new Stride(context);
  }

  public Optional<Best> best() {
    return best;
  }

  /** A value that is proved not to be beaten. */
  public Optional<Rational> bound() {
    return bound;
  }

  public ValuationSearch valuations() {
    return valuations;
  }

  /** Whether it is proved that nothing is better than the best, or that there is no plan. */
  public boolean isSettled() {
    return settled
        || best.filter(
                found ->
                    found.gain.isUnbounded()
                        || (found.gain.attained() && found.gain.value().equals(bound)))
            .isPresent();
  }

  /**
   * For the progress line, where the gain is the value itself, or if that is to be small, its
   * negative.
   */
  public String standing(String what, boolean maximized, Unit unit) {
    UnaryOperator<Rational> value = maximized ? UnaryOperator.identity() : Rational::negate;
    boolean attained =
        best.filter(found -> found.gain.value().equals(bestHeardOf()))
            .map(found -> found.gain.attained())
            .orElse(true);
    return Standing.of(
        what,
        bestHeardOf().map(value).map(heard -> Extremum.of(heard, attained)),
        bound.map(value),
        maximized,
        unit);
  }

  Optional<Rational> bestHeardOf() {
    return Stream.concat(best.flatMap(found -> found.gain.value()).stream(), rumoured.stream())
        .reduce(Rational::max);
  }

  /** Takes in a plan, with the best valuation that it serves. */
  void offer(Plan plan) {
    if (projected) {
      Polyhedron piece = plan.piece();
      Extremum most = context.unknowns().highest(gain, piece).orElseThrow();
      Operations operations = context.operations();
      Polyhedron top = operations.domain().and(BestValuation.near(gain, most));
      keep(
          new Best(
              plan,
              piece,
              most,
              operations.wholes().corner(piece, top, operations.variables()).orElseThrow()));
    } else {
      BestValuation found = plan.bestFor(gain);
      keep(pointOf(plan, found.gain(), found.valuation()));
    }
  }

  /** Takes in ways that were found elsewhere, at a valuation where they are a schedule. */
  void offer(List<TimedWay> ways, Map<String, Rational> valuation) {
    Plan plan =
        Plan.of(context, valuation, ways)
            .orElseThrow(
                () -> new IllegalStateException("the ways that were handed in are no schedule"));
    Optional<Best> before = best;
    if (projected || gain.terms().size() <= BestValuation.FEW_TERMS) {
      offer(plan);
    } else {
      keep(pointOf(plan, Extremum.of(gain.valueAt(valuation), true), valuation));
    }
    if (!best.equals(before)) {
      valuations.solver().follow(ways);
    }
  }

  /** The piece is the valuation, with any later deadlines. */
  private Best pointOf(Plan plan, Extremum value, Map<String, Rational> given) {
    List<LinearConstraint> rows = new ArrayList<>();
    for (String name : context.unknowns().parameters()) {
      boolean open = context.unknowns().isDeadline(name) && gain.coefficient(name).signum() <= 0;
      rows.add(
          LinearConstraint.of(
              LinearExpression.variable(name),
              open ? Relation.AT_LEAST : Relation.EQUAL,
              LinearExpression.of(given.get(name))));
    }
    return new Best(plan, new Polyhedron(rows), value, context.unknowns().complete(given));
  }

  private void keep(Best next) {
    if (best.isEmpty() || !next.gain.higher(best.get().gain).equals(best.get().gain)) {
      best = Optional.of(next);
      listener.accept(this);
    }
  }

  /** Takes in a value that no plan beats. */
  void prove(Rational limit) {
    if (bound.isEmpty() || limit.compareTo(bound.get()) < 0) {
      bound = Optional.of(limit);
      listener.accept(this);
    }
  }

  /** Searches until it is settled or the budget is spent, or leaves by {@link SearchStopped}. */
  public void run(Budget budget) {
    Optional<DeadlineWishes> lateness =
        context.uses(Technique.DEADLINES_AS_COSTS)
            ? DeadlineWishes.of(context, gain, valuations.lenientValuation())
            : Optional.empty();
    // A long sum is far too many dimensions to search valuation by valuation.
    if (!projected && lateness.filter(DeadlineWishes::isWhole).isPresent()) {
      lowerCosts(lateness.get(), solverOf(lateness.get()), budget);
      lateness = Optional.empty();
    }
    PlanSolver costs = null;
    for (long turn = Math.max(1, context.limit(Threshold.FIRST_TURN));
        !isSettled() && !budget.isSpent();
        turn += turn / 2 + 1) {
      improve(budget.part(2 * turn));
      raiseBound(budget.part(turn / SHARE_FOR_BOUNDS));
      if (!isSettled() && lateness.isPresent() && best.isPresent()) {
        if (costs == null) {
          lateness = DeadlineWishes.of(context, gain, best.get().valuation);
          costs = solverOf(lateness.orElseThrow());
        }
        long work = lateness.get().isSum() ? 4 * turn : turn;
        lateness =
            lowerCosts(lateness.get(), costs, budget.part(work)) ? lateness : Optional.empty();
      }
    }
  }

  /** Whether the gain is in whole parameters alone. */
  boolean isOfChoices() {
    return !gain.isConstant() && wholes.names().containsAll(gain.terms().keySet());
  }

  private PlanSolver solverOf(DeadlineWishes lateness) {
    PlanSolver solver = new PlanSolver(context.about(lateness.operations()), Doubts.NONE);
    best.ifPresent(found -> solver.follow(found.plan.earliest(found.valuation).ways()));
    return solver.telling(
        (cost, least) -> {
          rumoured = cost.map(lateness::gainAt);
          if (lateness.isWhole()) {
            prove(lateness.gainAt(least));
          }
          listener.accept(this);
        });
  }

  /** Returns whether more work could bring more. */
  private boolean lowerCosts(DeadlineWishes lateness, PlanSolver solver, Budget budget) {
    Outcome outcome =
        solver.solve(
            lateness.valuation(),
            PlanSolver.NO_PREMISES,
            new Goal.Costs(lateness.isSum() ? CostRule.SUM : CostRule.LARGEST),
            budget);
    rumoured = Optional.empty();
    settled = outcome instanceof Outcome.Refuted && lateness.isWhole();
    outcome
        .best()
        .map(plan -> plan.origin().ways())
        .ifPresent(ways -> SearchStopped.finish(() -> offer(ways, lateness.keptBy(ways))));
    if (outcome instanceof Outcome.Paused && !isSettled()) {
      solver.checkpoint();
    }
    return outcome instanceof Outcome.Paused;
  }

  private List<LinearConstraint> reaching(Relation relation, Rational target) {
    return List.of(LinearConstraint.of(gain, relation, LinearExpression.of(target)));
  }

  private void improve(Budget budget) {
    if (best.isEmpty()) {
      valuations.ask(List.of()).next(budget).ifPresent(this::offer);
      settled = valuations.isExhausted();
    }
    while (best.isPresent() && !isSettled() && !budget.isSpent()) {
      Extremum reached = best.get().gain;
      Rational sofar = reached.value().orElseThrow();
      Rational target = sofar.plus(stride.length());
      boolean least = stride.length().isZero();
      if (!least && bound.filter(limit -> target.compareTo(limit) > 0).isPresent()) {
        stride.failed();
        continue;
      }
      Optional<Plan> plan =
          valuations
              .ask(
                  reaching(
                      least && reached.attained() ? Relation.GREATER : Relation.AT_LEAST, target))
              .next(budget);
      if (plan.isPresent()) {
        offer(plan.get());
        best.get().gain.value().ifPresent(value -> stride.succeeded(value.minus(sofar)));
      } else if (valuations.isExhausted()) {
        settled = !stride.failed();
        prove(target);
        tightenBound();
      }
    }
  }

  /** Asks for the best value that is not refuted yet. Those proofs are the easiest. */
  private void raiseBound(Budget budget) {
    while (!isSettled() && !budget.isSpent() && bound.isPresent() && projected && !isOfChoices()) {
      Optional<Rational> before = bound;
      valuations.ask(reaching(Relation.AT_LEAST, bound.get())).next(budget).ifPresent(this::offer);
      tightenBound();
      if (bound.equals(before)) {
        return;
      }
    }
  }

  private void tightenBound() {
    if (projected && !isSettled()) {
      valuations.ceilingOf(gain).ifPresent(this::prove);
    }
  }
}
