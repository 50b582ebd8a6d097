package org.railsched.engine.optimum;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.railsched.engine.gain.GainSearch;
import org.railsched.engine.gain.KeptGainSearch;
import org.railsched.engine.plan.Plan;
import org.railsched.engine.schedules.ScheduleChoice;
import org.railsched.engine.schedules.Witness;
import org.railsched.engine.support.Budget;
import org.railsched.engine.support.Effort;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.SearchStopped;
import org.railsched.engine.survey.Logbook;
import org.railsched.engine.survey.Page;
import org.railsched.model.check.Objective;
import org.railsched.model.check.Optimum;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Interval;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;
import org.railsched.model.schedule.Schedule;

/**
 * The best value of a user's objective, with a schedule, and the worse values that fail as well.
 */
public final class OptimumSearch {

  private final SearchContext context;
  private final Objective objective;
  private final Polyhedron domain;
  private final List<Interval> gaps = new ArrayList<>();
  private KeptGainSearch kept;

  private OptimumSearch(SearchContext context, Objective objective) {
    this.context = context;
    this.objective = objective;
    domain = context.operations().domain();
  }

  public static Verdict solve(
      SearchContext context, Objective objective, Witness witness, Logbook logbook) {
    OptimumSearch search = new OptimumSearch(context, objective);
    Optional<Verdict.Incomplete> incomplete =
        SearchStopped.attempt(() -> search.run(logbook.page(0)));
    logbook.save();
    return search.verdict(incomplete, witness);
  }

  private void run(Page page) {
    kept = new KeptGainSearch(context, objective.gain(), page, this::tellProgress);
    kept.run();
  }

  private void tellProgress(GainSearch changed) {
    context.monitor().progress(changed.standing("best", objective.maximize(), objective.unit()));
  }

  private Verdict verdict(Optional<Verdict.Incomplete> incomplete, Witness witness) {
    if (kept == null || kept.search().best().isEmpty()) {
      return Verdict.of(Region.NOTHING, List.of(), incomplete);
    }
    GainSearch search = kept.search();
    GainSearch.Best best = search.best().get();
    Schedule schedule =
        witness.of(
            best.valuation(),
            List.of(
                ScheduleChoice.of(
                    best.plan(),
                    best.valuation(),
                    Effort.EARLIER_ARRIVALS.work(),
                    witness.unitOfTime())));
    if (incomplete.isEmpty()) {
      SearchStopped.attempt(() -> findGaps(best));
    }
    Optional<Rational> bound = best.gain().isUnbounded() ? Optional.empty() : search.bound();
    return Verdict.of(
            context
                .operations()
                .wholes()
                .tightened(new Region(List.of(best.piece())), domain)
                .simplified(domain),
            List.of(schedule),
            incomplete)
        .withOptimum(Optimum.ofGain(objective, best.gain(), bound, gaps))
        .withPlans(List.of(() -> best.plan().exported(best.piece())));
  }

  /** Asks for a plan in each range of worse values that no plan so far serves. */
  private void findGaps(GainSearch.Best best) {
    LinearExpression gain = context.unknowns().free(objective.gain());
    Deque<Interval> open =
        new ArrayDeque<>(
            Optimum.unmet(
                gain, best.gain(), List.of(best.piece()), domain, context.operations().wholes()));
    if (open.isEmpty()) {
      return;
    }
    context.monitor().progress("found the best; trying worse values");
    Budget budget = Effort.GAPS.budget();
    GainSearch search = kept.search();
    while (!open.isEmpty() && !budget.isSpent()) {
      Interval values = open.removeLast();
      Optional<Plan> plan = search.valuations().ask(values.rows(gain).rows()).next(budget);
      if (plan.isPresent()) {
        open.addAll(
            values.without(Interval.of(gain, plan.get().piece().and(domain)).orElseThrow()));
      } else if (search.valuations().isExhausted()
          && context.operations().wholes().slice(values.rows(gain).and(domain)).isPresent()) {
        gaps.add(0, values);
      }
    }
  }
}
