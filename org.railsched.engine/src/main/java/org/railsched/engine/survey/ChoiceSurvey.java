package org.railsched.engine.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.Threshold;
import org.railsched.engine.valuations.ValuationSearch;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;

/** The best value of a gain in whole parameters alone, such as the price of what is built. */
public final class ChoiceSurvey {
  /** Its number as a resident. The other one searches the cells. */
  private static final int SCOUT = 1;

  /** Choices share far more nogoods than a region's cells, so a new solver needs longer to pay. */
  private static final long LONGER = 4;

  private final SearchContext context;
  private final LinearExpression gain;
  private final Page page;
  private final BiConsumer<Optional<Finding>, Rational> listener;

  /** Less than any valuation's gain. */
  private final Rational bottom;

  /** The best plan's gain, or the bottom. */
  private Rational reached;

  /**
   * @param page has a bound
   * @param listener hears of the best plan and the bound after each round
   */
  public ChoiceSurvey(
      SearchContext context,
      LinearExpression gain,
      Page page,
      BiConsumer<Optional<Finding>, Rational> listener) {
    bottom =
        context
            .unknowns()
            .domain()
            .lowest(gain)
            .flatMap(Extremum::value)
            .orElseThrow()
            .minus(Rational.ONE);
    reached = bottom;
    this.context = context;
    this.gain = gain;
    this.page = page;
    this.listener = listener;
  }

  static LinearConstraint above(LinearExpression gain, Rational value) {
    return LinearConstraint.of(gain, Relation.GREATER, LinearExpression.of(value));
  }

  /**
   * Searches until the bound meets the best, or leaves by {@link SearchStopped}.
   *
   * @param first has searched so far, if any has, and becomes a resident
   */
  public void run(ValuationSearch first) {
    Workshop workshop = new Workshop(context, gain, page.cluster());
    workshop.lodge(first);
    sift();
    while (!page.ledger().open().isEmpty() && bound().compareTo(reached) > 0) {
      try {
        playRound(workshop);
      } finally {
        sift();
      }
    }
    listener.accept(page.best(), reached);
  }

  private void playRound(Workshop workshop) {
    Ledger ledger = page.ledger();
    Pace pace = Pace.of(ledger, LONGER * context.limit(Threshold.VALUATIONS_PER_ERRAND), context);
    Deal deal = Deal.of(ledger.open(), pace, 1, 1);
    Scout scout = ledger.scout().orElseGet(() -> Scout.first(page.best()));
    LinearConstraint target =
        LinearConstraint.of(
            gain, Relation.AT_LEAST, LinearExpression.of(scout.target(reached, bound())));
    List<Errand> errands = new ArrayList<>(deal.errands(Optional.of(above(gain, reached))));
    errands.add(new Errand(scout.lot(), deal.length(), Optional.of(SCOUT), Optional.of(target)));
    Harvest scouted = new Round(workshop, page, deal, errands).run().get(errands.size() - 1);
    boolean proved = scouted.findings().isEmpty() && scouted.rest().cells().isEmpty();
    page.note(
        page.ledger().withBound(proved ? highestBelow(target) : bound(), scout.after(scouted)));
  }

  private Rational bound() {
    return page.ledger().bound().orElseThrow();
  }

  private Rational highestBelow(LinearConstraint target) {
    return context
        .unknowns()
        .highest(gain, Polyhedron.of(target.negations().get(0)))
        .flatMap(Extremum::value)
        .orElse(bottom);
  }

  /** Keeps the best finding, and of equally good ones the first. */
  private void sift() {
    Ledger ledger = page.ledger();
    List<Finding> all = Stream.concat(ledger.findings().stream(), ledger.fresh().stream()).toList();
    List<Rational> gains =
        context.threads().map(all, finding -> finding.mostOf(gain, context.unknowns()));
    reached = gains.stream().reduce(bottom, Rational::max);
    Optional<Finding> best = Optional.of(gains.indexOf(reached)).filter(i -> i >= 0).map(all::get);
    page.note(ledger.keeping(best.stream().toList()));
    listener.accept(best, bound());
  }
}
