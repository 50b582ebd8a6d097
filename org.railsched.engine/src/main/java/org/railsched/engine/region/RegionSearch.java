package org.railsched.engine.region;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.railsched.engine.gain.CheapestSearch;
import org.railsched.engine.gain.GainSearch;
import org.railsched.engine.gain.KeptGainSearch;
import org.railsched.engine.plan.Plan;
import org.railsched.engine.plan.Timing;
import org.railsched.engine.schedules.ChosenWays;
import org.railsched.engine.schedules.ScheduleChoice;
import org.railsched.engine.schedules.Witness;
import org.railsched.engine.support.Budget;
import org.railsched.engine.support.Effort;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.SearchStopped;
import org.railsched.engine.support.Technique;
import org.railsched.engine.support.Unknowns;
import org.railsched.engine.survey.Finding;
import org.railsched.engine.survey.Page;
import org.railsched.engine.survey.RegionSurvey;
import org.railsched.model.Unit;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/** Finds plans whose pieces make up the region of some trains. */
final class RegionSearch {
  private final SearchContext context;
  private final Page page;
  private volatile List<Finding> findings = List.of();
  private volatile boolean complete;

  /**
   * Only where the region is one valuation, and its cheapest schedule is the quickest way to it.
   */
  private Optional<CheapestSearch> cheapest = Optional.empty();

  RegionSearch(SearchContext context, Page page) {
    this.page = page;
    this.context = context;
  }

  SearchContext context() {
    return context;
  }

  /** None lies inside another. */
  List<Finding> findings() {
    return findings;
  }

  boolean isComplete() {
    return complete;
  }

  /** Searches to the end, or leaves by {@link SearchStopped}. */
  void run(Runnable onFinding, Witness witness) {
    Consumer<List<Finding>> keep =
        all -> {
          findings = all;
          onFinding.run();
        };
    Unknowns unknowns = context.unknowns();
    List<String> relevant = unknowns.parameters().stream().filter(unknowns::matters).toList();
    Optional<CheapestSearch> direct =
        unknowns.parameters().isEmpty() ? directSearch(witness) : Optional.empty();
    if (direct.isPresent()) {
      cheapestSchedule(direct.get(), keep);
    } else if (relevant.size() == 1 && unknowns.isDeadline(relevant.get(0))) {
      earliestDeadline(relevant.get(0), keep, witness.unitOf(relevant.get(0)));
    } else if (unknowns.parameters().isEmpty() && page.best().isPresent()) {
      keep.accept(List.of(page.best().get()));
    } else {
      new RegionSurvey(context, page, keep).run();
    }
    complete = true;
  }

  /** The ways to show for a valuation that a finding serves. */
  ChosenWays waysAt(Map<String, Rational> valuation, long effort, Unit unit) {
    ChosenWays chosen = choose(valuation, effort, unit);
    if (page.isKept()
        && context.unknowns().parameters().isEmpty()
        && context.operations().hasCosts()) {
      SearchStopped.regardless(() -> Plan.of(context, valuation, chosen.ways()))
          .ifPresent(this::noteCheapest);
    }
    return chosen;
  }

  private void noteCheapest(Plan plan) {
    page.noteBest(Optional.of(Finding.of(plan, plan.piece())), List.of(), Optional.empty());
  }

  private ChosenWays choose(Map<String, Rational> valuation, long effort, Unit unit) {
    if (cheapest.isPresent()) {
      return ScheduleChoice.of(cheapest.get());
    }
    Finding finding =
        findings.stream()
            .filter(found -> found.piece().contains(valuation))
            .findFirst()
            .orElseThrow();
    return ScheduleChoice.of(finding.plan().plan(context), valuation, effort, unit);
  }

  /** The search for the least cost, if it has a first plan or will soon find one. */
  private Optional<CheapestSearch> directSearch(Witness witness) {
    boolean easy = ScheduleChoice.needsNoFirstPlan(context.operations());
    boolean timed =
        context.uses(Technique.PUNCTUAL_START)
            && !CheapestSearch.wishedTimes(context.operations()).isEmpty();
    boolean kept = context.operations().hasCosts() && page.best().isPresent();
    if (!easy && !timed && !kept) {
      return Optional.empty();
    }
    CheapestSearch search = ScheduleChoice.searchOf(context, witness.unitOfTime());
    if (kept) {
      Timing timing = SearchStopped.regardless(() -> page.best().get().plan().timing(context));
      SearchStopped.regardless(() -> search.offer(timing.ways(), timing.valuation(), true));
      return Optional.of(search);
    }
    boolean started = timed && search.startAsWished(Effort.AS_WISHED.budget());
    return Optional.of(search).filter(any -> started || easy);
  }

  private void cheapestSchedule(CheapestSearch search, Consumer<List<Finding>> keep) {
    cheapest = Optional.of(search);
    Optional<Verdict.Incomplete> stop =
        search.isLeast()
            ? Optional.empty()
            : SearchStopped.attempt(() -> search.run(Budget.unlimited()));
    search.plan().map(plan -> List.of(Finding.of(plan, plan.piece()))).ifPresent(keep);
    // With any plan the region is known, and a stop only leaves its cost unproved.
    if (stop.isPresent() && findings.isEmpty()) {
      throw new SearchStopped(stop.get());
    }
  }

  /** The best plan serves the whole region. */
  private void earliestDeadline(String name, Consumer<List<Finding>> keep, Unit unit) {
    Consumer<GainSearch> listener =
        search -> {
          search
              .best()
              .filter(best -> findings.stream().noneMatch(old -> old.piece().equals(best.piece())))
              .ifPresent(best -> keep.accept(List.of(Finding.of(best.plan(), best.piece()))));
          context.monitor().progress(search.standing("least " + name, false, unit));
        };
    new KeptGainSearch(context, LinearExpression.variable(name).negate(), page, listener).run();
  }
}
