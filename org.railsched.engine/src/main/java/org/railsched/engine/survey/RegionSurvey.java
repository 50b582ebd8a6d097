package org.railsched.engine.survey;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.railsched.engine.support.Chore;
import org.railsched.engine.support.SearchContext;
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
    listener.accept(page.ledger().findings());
    while (!page.ledger().open().isEmpty()) {
      Ledger ledger = page.ledger();
      Deal deal =
          Deal.of(ledger, Deal.RESIDENTS, context.limit(Threshold.VALUATIONS_PER_ERRAND), context);
      List<Harvest> harvests =
          new Round(workshop, page, deal.errands(Optional.empty()))
              .run(found -> listener.accept(joined(found)));
      List<Finding> findings =
          joined(harvests.stream().flatMap(harvest -> harvest.findings().stream()).toList());
      page.note(ledger.after(deal, harvests, findings));
      listener.accept(findings);
    }
  }

  private List<Finding> joined(List<Finding> more) {
    return context.timed(
        Chore.SIMPLIFYING,
        () ->
            Antichain.joined(page.ledger().findings(), more, this::liesInside, context.threads()));
  }

  private boolean liesInside(Finding one, Finding other) {
    return other.piece().contains(one.plan().valuation())
        && one.piece().and(context.unknowns().domain()).liesInside(other.piece());
  }
}
