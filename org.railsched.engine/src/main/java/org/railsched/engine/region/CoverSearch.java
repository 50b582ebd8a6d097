package org.railsched.engine.region;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.engine.branching.Doubts;
import org.railsched.engine.plan.Plan;
import org.railsched.engine.solve.Outcome;
import org.railsched.engine.support.Budget;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.SearchStopped;
import org.railsched.engine.valuations.Fragment;
import org.railsched.engine.valuations.Stride;
import org.railsched.engine.valuations.ValuationSearch;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.Rational;

/**
 * Covers the feasible valuations with pieces: finds a plan for a valuation outside those known,
 * adds all that the plan serves, and repeats. There are finitely many plans.
 *
 * <p>Before a plan is added, the deadlines are lowered at the same values of the other parameters
 * for as long as there is a better one. Most plans would otherwise be beaten by later ones, after
 * they had cut the open valuations into slivers.
 */
final class CoverSearch {
  /** What checking and projecting a plan is counted as, for each of its time variables. */
  private static final long WORK_PER_TIME = 1_000;

  final ValuationSearch valuations;

  /** Since they were last taken. */
  private final List<Finding> findings = new ArrayList<>();

  private final List<String> deadlines;
  private final Stride stride;

  /** The plan whose deadlines are being lowered; null if there is none. */
  private Finding latest;

  CoverSearch(SearchContext context) {
    valuations = new ValuationSearch(context, Doubts.NONE);
    deadlines = context.unknowns().deadlines();
    stride = new Stride(context);
  }

  /**
   * Searches until its share is covered or the budget spent, or leaves by {@link SearchStopped}.
   */
  void run(Budget budget) {
    while (!budget.isSpent() && !valuations.isExhausted()) {
      if (latest == null) {
        latest = valuations.next(budget).map(plan -> projected(plan, budget)).orElse(null);
      } else if (!lowerDeadlines(budget)) {
        valuations.exclude(latest.piece());
        findings.add(latest.shelved());
        latest = null;
      }
    }
  }

  private static Finding projected(Plan plan, Budget budget) {
    budget.spend(WORK_PER_TIME * plan.origin().times().size());
    return Finding.of(plan, plan.piece());
  }

  /** Returns false if they are as low as they can be. */
  private boolean lowerDeadlines(Budget budget) {
    Optional<Rational> spare = spareOf(latest);
    if (spare.isEmpty()) {
      stride.failed();
      return false;
    }
    Map<String, Rational> point = new HashMap<>(latest.valuation());
    Rational cut = Fragment.justBelow(spare.get().plus(stride.length()).negate());
    deadlines.forEach(name -> point.merge(name, cut, Rational::plus));
    if (!valuations.isOpenNearby(point)) {
      return stride.failed();
    }
    Outcome outcome = valuations.solveAt(point, budget);
    if (outcome instanceof Outcome.Found found) {
      latest = projected(found.plan(), budget);
      stride.succeeded(spareOf(latest).orElse(Rational.ZERO).minus(cut).minus(spare.get()));
    }
    return !(outcome instanceof Outcome.Refuted) || stride.failed();
  }

  /** How much earlier all deadlines could be than where the plan was found; empty if any amount. */
  private Optional<Rational> spareOf(Finding finding) {
    Optional<Rational> spare = Optional.empty();
    for (LinearConstraint row : finding.piece().rows()) {
      Rational slope =
          deadlines.stream()
              .map(row.expression()::coefficient)
              .reduce(Rational.ZERO, Rational::plus);
      if (slope.signum() > 0) {
        Rational room = row.expression().valueAt(finding.valuation()).dividedBy(slope);
        spare = Optional.of(spare.orElse(room).min(room));
      }
    }
    return spare;
  }

  /** The new findings; at the end also the one that it was still working on. */
  List<Finding> takeFindings(boolean atTheEnd) {
    List<Finding> taken = new ArrayList<>(findings);
    findings.clear();
    if (atTheEnd && latest != null) {
      taken.add(latest);
    }
    return taken;
  }
}
