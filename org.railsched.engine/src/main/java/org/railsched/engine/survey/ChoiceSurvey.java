package org.railsched.engine.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.Threshold;
import org.railsched.engine.support.Unknowns;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;

/** The best value of a gain in whole parameters alone, such as the price of what is built. */
public final class ChoiceSurvey {
  /** The last of the residents. */
  private static final int SCOUT = Deal.RESIDENTS - 1;

  /** Choices share far more nogoods than a region's cells, so a new solver needs longer to pay. */
  private static final long LONGER = 8;

  private final SearchContext context;
  private final LinearExpression gain;
  private final Page page;
  private final BiConsumer<Optional<Finding>, Rational> listener;

  /** Less than any valuation's gain. */
  private final Rational bottom;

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
    this.context = context;
    this.gain = gain;
    this.page = page;
    this.listener = listener;
  }

  static Rational gainOf(Finding finding, LinearExpression gain, SearchContext context) {
    Unknowns unknowns = context.unknowns();
    return unknowns
        .wholes()
        .highest(gain, finding.piece().and(unknowns.domain()))
        .flatMap(Extremum::value)
        .orElseThrow();
  }

  static LinearConstraint above(LinearExpression gain, Rational value) {
    return LinearConstraint.of(gain, Relation.GREATER, LinearExpression.of(value));
  }

  /** Searches until the bound meets the best, or leaves by {@link SearchStopped}. */
  public void run() {
    Workshop workshop = new Workshop(context, gain, page.cluster());
    while (true) {
      Ledger ledger = page.ledger();
      Optional<Finding> best = page.best();
      Rational reached = best.map(found -> gainOf(found, gain, context)).orElse(bottom);
      if (ledger.open().isEmpty() || bound().compareTo(reached) <= 0) {
        listener.accept(best, reached);
        return;
      }
      listener.accept(best, bound());
      Deal deal =
          Deal.of(ledger, SCOUT, LONGER * context.limit(Threshold.VALUATIONS_PER_ERRAND), context);
      Scout scout = ledger.scout().orElseGet(() -> Scout.first(best));
      LinearConstraint target =
          LinearConstraint.of(
              gain, Relation.AT_LEAST, LinearExpression.of(scout.target(reached, bound())));
      List<Errand> errands = new ArrayList<>(deal.errands(Optional.of(above(gain, reached))));
      errands.add(new Errand(scout.lot(), deal.length(), Optional.of(SCOUT), Optional.of(target)));
      List<Harvest> harvests =
          new Round(workshop, page, errands).run(found -> listener.accept(bestOf(found), bound()));
      Harvest scouted = harvests.get(harvests.size() - 1);
      Optional<Finding> next =
          bestOf(harvests.stream().flatMap(each -> each.findings().stream()).toList());
      boolean proved = scouted.findings().isEmpty() && scouted.rest().cells().isEmpty();
      page.note(
          ledger
              .after(deal, harvests, next.stream().toList())
              .withBound(proved ? highestBelow(target) : bound(), scout.after(scouted)));
    }
  }

  private Rational bound() {
    return page.ledger().bound().orElseThrow();
  }

  private Rational highestBelow(LinearConstraint target) {
    Unknowns unknowns = context.unknowns();
    return unknowns
        .wholes()
        .highest(gain, unknowns.domain().and(target.negations().get(0)))
        .flatMap(Extremum::value)
        .orElse(bottom);
  }

  /** Of equally good ones the first. */
  private Optional<Finding> bestOf(List<Finding> more) {
    List<Finding> all = Stream.concat(page.ledger().findings().stream(), more.stream()).toList();
    List<Rational> gains = context.threads().map(all, finding -> gainOf(finding, gain, context));
    return gains.stream().reduce(Rational::max).map(gains::indexOf).map(all::get);
  }
}
