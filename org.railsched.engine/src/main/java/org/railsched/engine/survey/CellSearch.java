package org.railsched.engine.survey;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.engine.plan.Plan;
import org.railsched.engine.plan.ShelvedPlan;
import org.railsched.engine.support.Budget;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.valuations.Fragment;
import org.railsched.engine.valuations.SettledSet;
import org.railsched.engine.valuations.Stride;
import org.railsched.engine.valuations.ValuationSearch;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;

/**
 * Does one errand. For a region it finds a plan for an open valuation, settles all that the plan
 * serves, and repeats; there are finitely many plans. For an optimum each plan raises the floor
 * instead.
 */
final class CellSearch {
  /** What checking and projecting a plan is counted as, for each of its time variables. */
  private static final long WORK_PER_TIME = 1_000;

  /** That is counted once more for each so many rows of its piece. */
  private static final int FEW_ROWS = 8;

  /** What turning to a cell is counted as, for each of its rows. */
  private static final long WORK_PER_ROW = 2_000;

  /** A new solver that is at a valuation may go on for one part in so many of its work. */
  private static final long GRACE = 2;

  /** After that, the valuation is left to an errand that is so many times as long. */
  private static final long GROWTH = 4;

  private final SearchContext context;
  private final LinearExpression gain;
  private final Errand errand;
  private final ValuationSearch valuations;
  private final int known;
  private final Budget budget;
  private final Deque<Cell> open;
  private final List<Finding> findings = new ArrayList<>();
  private Optional<LinearConstraint> floor;

  /** The gain is zero for a region. The valuations' search is one for that gain. */
  CellSearch(
      SearchContext context,
      LinearExpression gain,
      ValuationSearch valuations,
      List<SettledSet> settled,
      Errand errand) {
    this.context = context;
    this.gain = gain;
    this.errand = errand;
    this.valuations = valuations;
    valuations.learn(settled);
    known = settled.size();
    budget = Budget.of(errand.work() + (errand.resident().isPresent() ? 0 : errand.work() / GRACE));
    open = new ArrayDeque<>(errand.lot().cells());
    floor = errand.floor();
  }

  /** Those so far, also if it has been stopped. */
  List<Finding> findings() {
    return findings;
  }

  /** Leaves by {@link SearchStopped} if it is stopped. */
  Harvest run() {
    long solvedBefore = valuations.workOnSolving();
    if (!valuations.solver().hasGuide()) {
      errand
          .lot()
          .guide()
          .ifPresent(guide -> valuations.solver().follow(guide.timing(context).ways()));
    }
    // Even the shortest errand begins a cell, so that every round gets somewhere.
    do {
      search(open.pop());
    } while (!open.isEmpty() && budget.spent() < errand.work());
    Optional<ShelvedPlan> guide =
        findings.isEmpty()
            ? errand.lot().guide()
            : Optional.of(findings.get(findings.size() - 1).plan());
    return new Harvest(
        findings,
        valuations.settledAfter(known),
        new Lot(guide, List.copyOf(open)),
        new Toil(budget.spent(), valuations.workOnSolving() - solvedBefore));
  }

  private void search(Cell cell) {
    valuations.ask(floor.map(cell.valuations()::and).orElse(cell.valuations()).rows());
    Optional<Plan> plan;
    do {
      plan = valuations.next(budget, () -> budget.spent() >= errand.work());
      plan.ifPresent(floor.isPresent() ? this::raiseFloor : this::cover);
    } while (plan.isPresent() && floor.isEmpty());
    List<Polyhedron> rest = valuations.remainder();
    for (int i = rest.size() - 1; i >= 0; i--) {
      open.push(i == 0 && budget.isSpent() ? stuckIn(rest.get(i), cell) : Cell.of(rest.get(i)));
    }
    budget.spend(WORK_PER_ROW * cell.valuations().rows().size());
  }

  /** A resident can go on from where it is, but a new solver has to start again. */
  private Cell stuckIn(Polyhedron part, Cell whole) {
    return new Cell(
        part,
        errand.resident().isPresent() ? whole.need() : GROWTH * errand.work(),
        errand.resident());
  }

  private Finding projected(Plan plan) {
    Finding finding = Finding.of(plan, plan.piece());
    budget.spend(
        WORK_PER_TIME
            * plan.origin().times().size()
            * (1 + finding.piece().rows().size() / FEW_ROWS));
    return finding;
  }

  private void raiseFloor(Plan plan) {
    Finding finding = projected(plan);
    findings.add(finding);
    floor = Optional.of(ChoiceSurvey.above(gain, finding.mostOf(gain, context.unknowns())));
  }

  /**
   * First the deadlines are lowered, at the same values of the other parameters, for as long as
   * there is a better plan. Most plans would otherwise be beaten by later ones, after they had cut
   * the open valuations into slivers.
   */
  private void cover(Plan first) {
    findings.add(projected(first));
    int last = findings.size() - 1;
    Stride stride = new Stride(context);
    Optional<Rational> spare = spareOf(findings.get(last));
    Budget own = Budget.of(errand.work());
    while (spare.isPresent() && !own.isSpent()) {
      Map<String, Rational> point = new HashMap<>(findings.get(last).plan().valuation());
      Rational cut = Fragment.justBelow(spare.get().plus(stride.length()).negate());
      context.unknowns().deadlines().forEach(name -> point.merge(name, cut, Rational::plus));
      Optional<Plan> better =
          valuations.isOpenNearby(point) ? valuations.solveAt(point, own).best() : Optional.empty();
      if (better.isPresent()) {
        Rational before = spare.get();
        findings.set(last, projected(better.get()));
        spare = spareOf(findings.get(last));
        stride.succeeded(spare.orElse(Rational.ZERO).minus(cut).minus(before));
      } else if (!stride.failed()) {
        break;
      }
    }
    budget.spend(own.spent());
    valuations.exclude(findings.get(last).piece());
  }

  /** How much earlier all deadlines could be than where the plan was found; empty if any amount. */
  private Optional<Rational> spareOf(Finding finding) {
    Optional<Rational> spare = Optional.empty();
    for (LinearConstraint row : finding.piece().rows()) {
      Rational slope =
          context.unknowns().deadlines().stream()
              .map(row.expression()::coefficient)
              .reduce(Rational.ZERO, Rational::plus);
      if (slope.signum() > 0) {
        Rational room = row.expression().valueAt(finding.plan().valuation()).dividedBy(slope);
        spare = Optional.of(spare.orElse(room).min(room));
      }
    }
    return spare;
  }
}
