package org.railsched.engine.survey;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.railsched.engine.support.Chore;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.SolverSize;
import org.railsched.engine.support.Threshold;
import org.railsched.model.exact.Antichain;
import org.railsched.model.exact.LinearExpression;

/** Covers the feasible valuations of some trains with the pieces of plans. */
public final class RegionSurvey {
  private final SearchContext context;
  private final Page page;
  private final Consumer<List<Finding>> listener;

  /** The listener hears of all findings so far, of which none lies inside another. */
  public RegionSurvey(SearchContext context, Page page, Consumer<List<Finding>> listener) {
    this.context = context;
    this.page = page;
    this.listener = listener;
  }

  /** Searches to the end, or leaves by {@link SearchStopped}. */
  public void run() {
    Workshop workshop = new Workshop(context, LinearExpression.ZERO, page.cluster());
    int residents = SolverSize.residentsFor(SolverSize.stepsOf(context.operations()));
    sift();
    while (!page.ledger().open().isEmpty()) {
      Ledger ledger = page.ledger();
      Pace pace = Pace.of(ledger, context.limit(Threshold.VALUATIONS_PER_ERRAND), context);
      Deal deal = Deal.of(ledger.open(), pace, Workshop.FEWEST_RESIDENTS, residents);
      try {
        new Round(workshop, page, deal, deal.errands(Optional.empty())).run();
      } finally {
        sift();
      }
    }
  }

  private void sift() {
    Ledger ledger = page.ledger();
    List<Finding> findings =
        context.timed(
            Chore.SIMPLIFYING,
            () ->
                Antichain.joined(
                    ledger.findings(), ledger.fresh(), this::liesInside, context.threads()));
    page.note(ledger.keeping(findings));
    listener.accept(findings);
  }

  private boolean liesInside(Finding one, Finding other) {
    return other.piece().contains(one.plan().valuation())
        && one.piece().and(context.unknowns().domain()).liesInside(other.piece());
  }
}
