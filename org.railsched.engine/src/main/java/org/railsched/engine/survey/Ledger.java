package org.railsched.engine.survey;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.railsched.engine.valuations.Settled;
import org.railsched.model.exact.Rational;

/**
 * All that a search has to keep between two rounds.
 *
 * @param findings for a region none lies inside another; for an optimum there is only the best
 * @param bound for an optimum: no plan has a greater gain
 * @param early the harvests that are in from the next round, by errand
 */
record Ledger(
    List<Finding> findings,
    List<Settled> settled,
    List<Lot> open,
    long work,
    Optional<Rational> bound,
    Optional<Scout> scout,
    Map<Integer, Harvest> early) {
  static final Ledger BLANK = of(Optional.empty(), List.of(), Optional.empty());

  /** With everything open. */
  static Ledger of(Optional<Finding> best, List<Settled> settled, Optional<Rational> bound) {
    return new Ledger(
        best.stream().toList(),
        settled,
        List.of(new Lot(best.map(Finding::plan), List.of(Cell.EVERYTHING))),
        0,
        bound,
        Optional.empty(),
        Map.of());
  }

  /** The harvests are those of the deal's errands, and the findings all that are to be kept. */
  Ledger after(Deal deal, List<Harvest> harvests, List<Finding> kept) {
    Stream<Lot> rests = harvests.stream().limit(deal.lots().size()).map(Harvest::rest);
    Stream<Settled> news =
        harvests.stream().flatMap(harvest -> harvest.settled().stream()).distinct();
    return new Ledger(
        kept,
        Stream.concat(settled.stream(), news).toList(),
        Stream.concat(rests, deal.waiting().stream())
            .filter(lot -> !lot.cells().isEmpty())
            .toList(),
        work + harvests.stream().mapToLong(Harvest::work).sum(),
        bound,
        scout,
        Map.of());
  }

  Ledger withBound(Rational proved, Scout next) {
    return new Ledger(findings, settled, open, work, Optional.of(proved), Optional.of(next), early);
  }

  Ledger withEarly(Map<Integer, Harvest> harvests) {
    return new Ledger(findings, settled, open, work, bound, scout, Map.copyOf(harvests));
  }
}
