package org.railsched.engine.gain;

import java.util.Optional;
import java.util.function.Consumer;
import org.railsched.engine.support.Budget;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.SearchStopped;
import org.railsched.engine.support.Threshold;
import org.railsched.engine.survey.ChoiceSurvey;
import org.railsched.engine.survey.Finding;
import org.railsched.engine.survey.Page;
import org.railsched.engine.valuations.ValuationSearch;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/**
 * A search for the best gain with no limit on its work, which a checkpoint can keep. Where the gain
 * is in whole parameters alone and the search does not end soon, their values are shared out.
 */
public final class KeptGainSearch {
  /** For so many first turns one solver goes on alone, since its long strides need no rounds. */
  private static final long OPENING = 5;

  private final SearchContext context;
  private final LinearExpression gain;
  private final Page page;
  private final Consumer<GainSearch> listener;
  private GainSearch search;
  private Optional<Finding> offered = Optional.empty();

  /** The listener hears of each better plan and each better bound. */
  public KeptGainSearch(
      SearchContext context, LinearExpression gain, Page page, Consumer<GainSearch> listener) {
    this.context = context;
    this.gain = context.unknowns().free(gain);
    this.page = page;
    this.listener = listener;
    search = new GainSearch(context, gain, this::hear);
  }

  /** How far it is. */
  public GainSearch search() {
    return search;
  }

  /** Searches to the end, or leaves by {@link SearchStopped}. */
  public void run() {
    if (search.isOfChoices()) {
      shareOut();
    } else {
      goOnAlone();
    }
  }

  private void hear(GainSearch changed) {
    listener.accept(changed);
    if (page.isKept() && !changed.isOfChoices()) {
      note();
    }
  }

  private void note() {
    page.noteBest(
        search.best().map(best -> Finding.of(best.plan(), best.piece())),
        search.valuations().settledAfter(0),
        search.bound());
  }

  private void learn() {
    ValuationSearch valuations = search.valuations();
    valuations.learn(page.settled().stream().map(valuations::setOf).toList());
  }

  private void goOnAlone() {
    Optional<Rational> bound = page.bound();
    learn();
    SearchStopped.finish(
        () -> {
          page.best()
              .map(best -> best.plan().timing(context))
              .ifPresent(timing -> search.offer(timing.ways(), timing.valuation()));
          bound.ifPresent(search::prove);
        });
    try {
      search.run(Budget.unlimited());
    } finally {
      if (page.isKept()) {
        note();
      }
    }
  }

  private void shareOut() {
    ValuationSearch warm = search.valuations();
    if (page.isBlank()) {
      search.run(Budget.of(1 + OPENING * context.limit(Threshold.FIRST_TURN)));
      if (search.isSettled()) {
        return;
      }
      note();
    }
    // The cells take its solver, which would be of no more use if memory ran out there.
    search = new GainSearch(context, gain, this::hear);
    new ChoiceSurvey(context, gain, page, this::takeIn).run(warm);
    learn();
  }

  private void takeIn(Optional<Finding> best, Rational bound) {
    if (!best.equals(offered)) {
      offered = best;
      SearchStopped.finish(() -> search.offer(best.orElseThrow().plan().plan(context)));
    }
    search.prove(bound);
  }
}
