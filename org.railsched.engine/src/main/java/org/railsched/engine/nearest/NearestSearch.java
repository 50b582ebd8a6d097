package org.railsched.engine.nearest;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railsched.engine.branching.Doubts;
import org.railsched.engine.gain.CheapestSearch;
import org.railsched.engine.gain.GainSearch;
import org.railsched.engine.gain.Relaxation;
import org.railsched.engine.plan.Plan;
import org.railsched.engine.plan.Timing;
import org.railsched.engine.schedules.ScheduleChoice;
import org.railsched.engine.schedules.Witness;
import org.railsched.engine.solve.CostListener;
import org.railsched.engine.support.Budget;
import org.railsched.engine.support.Effort;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.SearchStopped;
import org.railsched.engine.support.Technique;
import org.railsched.engine.support.Threshold;
import org.railsched.engine.valuations.ValuationSearch;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Wish;
import org.railsched.model.check.NearestTimetable;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.operations.Operations;
import org.railsched.model.schedule.Clash;

/** For a model without a schedule: the one that misses the constraints by the least in all. */
public final class NearestSearch {
  /** A first plan takes work for each train, so more than these get more effort. */
  private static final int TRAINS_FOR_USUAL_EFFORT = 150;

  private final SearchContext context;

  /** Without the runs that may be cancelled. */
  private final Operations operations;

  /** The constraints on visits as wishes; null until it is set up. */
  private CheapestSearch search;

  private NearestSearch(SearchContext context) {
    this.context = context;
    operations = context.operations().cancelling(run -> true);
  }

  /**
   * Empty if none is found, as when the runs of a service collide whatever the constraints.
   *
   * @param clashes those of the draft, if there is one
   */
  public static Optional<NearestTimetable> find(
      SearchContext context, Witness witness, List<Clash> clashes) {
    NearestSearch nearest = new NearestSearch(context);
    SearchStopped.attempt(() -> nearest.run(clashes));
    return Optional.ofNullable(nearest.search)
        .flatMap(CheapestSearch::plan)
        .map(
            plan ->
                witness.nearest(
                    plan.origin().valuation(),
                    ScheduleChoice.of(nearest.search).ways(),
                    nearest.search.isLeast()));
  }

  private boolean isLarge() {
    return context.operations().trains().size() > context.limit(Threshold.TRAINS_TO_MOVE_FREELY);
  }

  private void run(List<Clash> clashes) {
    context.monitor().progress("no schedule; finding the nearest timetable");
    List<Constraint> hard = new ArrayList<>();
    List<Wish> soft = new ArrayList<>();
    for (Constraint constraint : context.operations().constraints()) {
      if (!constraint.canBeMissed()) {
        hard.add(constraint);
      } else {
        hard.add(constraint.visitsOnly());
        boolean change = constraint.origin() == Constraint.Origin.CHANGE;
        // As a wish, a change would cost its time above the least.
        soft.add(
            new Wish(
                change ? constraint.from(Constraint.Origin.STATED) : constraint, Rational.ONE));
      }
    }
    SearchContext wishful = context.about(operations.with(hard, soft));
    Map<String, Rational> lenient = new ValuationSearch(context, Doubts.NONE).lenientValuation();
    search = new CheapestSearch(wishful, lenient, CostListener.NONE);
    if (isLarge()) {
      Optional<Timing> repaired =
          clashes.isEmpty() ? Optional.empty() : ClashRepair.find(wishful, clashes);
      repaired.ifPresentOrElse(this::offer, () -> delay(hard, soft, lenient));
    }
    search.run(
        (search.plan().isPresent() ? Effort.NEAREST_AFTER_A_START : Effort.NEAREST).budget());
  }

  /** The search starts from the best of these. A stop must not lose one. */
  private void offer(Timing timing) {
    SearchStopped.regardless(() -> search.offer(timing.ways(), timing.valuation(), true));
  }

  /**
   * Lets no train be early or cut a stop short. Then waiting less never costs more, and plans are
   * timed without a linear program, so the same effort goes much further.
   */
  private void delay(List<Constraint> hard, List<Wish> soft, Map<String, Rational> valuation) {
    List<Constraint> firm = new ArrayList<>(hard);
    List<Wish> rest = new ArrayList<>();
    for (Wish wish : soft) {
      Constraint aim = wish.aim();
      if (aim.hasAlternatives()) {
        rest.add(wish);
        continue;
      }
      Map<Boolean, List<Condition>> parts =
          aim.conditions().stream()
              .flatMap(NearestSearch::inequalities)
              .collect(Collectors.partitioningBy(NearestSearch::demandsWaiting));
      firm.add(aim.with(List.of(parts.get(true))));
      rest.add(new Wish(aim.with(List.of(parts.get(false))), wish.weight()));
    }
    Operations waiting = operations.with(firm, rest);
    CheapestSearch delays =
        new CheapestSearch(context.about(waiting), valuation, CostListener.NONE);
    long work = context.limit(Threshold.WORK_FOR_DELAYS);
    try {
      delays.lowerCosts(
          Budget.of(Math.max(work, work / TRAINS_FOR_USUAL_EFFORT * waiting.trains().size())));
    } finally {
      delays.plan().map(Plan::origin).ifPresent(this::offer);
    }
    if (!rest.isEmpty() && !delays.isLeast() && context.uses(Technique.EVEN_DELAYS)) {
      delayEvenly(new Relaxation(waiting));
    }
  }

  /**
   * On a saturated line a delay is passed on from train to train, and a plan cannot be mended in
   * one place. The solver has all of it in view, and is quick with one parameter for all delays.
   */
  private void delayEvenly(Relaxation relaxation) {
    context.monitor().progress("no schedule; sharing out the delays");
    GainSearch even =
        new GainSearch(
            context.about(relaxation.evenly()).without(Technique.DEADLINES_AS_COSTS),
            LinearExpression.variable(Relaxation.WORST).negate(),
            changed -> {});
    try {
      even.run(Effort.NEAREST.budget());
    } finally {
      even.best().ifPresent(best -> offer(best.plan().earliest(best.valuation())));
    }
  }

  private static Stream<Condition> inequalities(Condition condition) {
    return condition.relation() == Relation.EQUAL && condition.isPlain()
        ? Stream.of(Relation.AT_MOST, Relation.AT_LEAST)
            .map(
                side -> new Condition(condition.plus(), condition.minus(), side, condition.bound()))
        : Stream.of(condition);
  }

  /** An earliest time, or a least gap such as a stop or an order: waiting can always meet it. */
  private static boolean demandsWaiting(Condition condition) {
    Rational bound = condition.bound().constant();
    return switch (condition.relation()) {
      case AT_LEAST, GREATER ->
          condition.plus().isPresent() && (condition.minus().isEmpty() || bound.signum() >= 0);
      case AT_MOST, LESS ->
          condition.minus().isPresent()
              && (condition.plus().isEmpty()
                  || (condition.bound().isConstant() && bound.signum() <= 0));
      case EQUAL -> false;
    };
  }
}
