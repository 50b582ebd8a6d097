package org.railsched.engine.survey;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.railsched.engine.valuations.Settled;
import org.railsched.model.exact.Rational;

/**
 * All that a search has to keep. It says nothing of how cells are dealt, so that a later Railsched
 * can take it up.
 *
 * @param findings for a region none lies inside another; for an optimum there is only the best
 * @param fresh further findings, which have not been compared with those yet
 * @param bound for an optimum: no plan has a greater gain
 */
record Ledger(
    List<Finding> findings,
    List<Finding> fresh,
    List<Settled> settled,
    List<Lot> open,
    Toil toil,
    Optional<Rational> bound,
    Optional<Scout> scout) {
  static final Ledger BLANK = of(Optional.empty(), List.of(), Optional.empty());

  /** With everything open. */
  static Ledger of(Optional<Finding> best, List<Settled> settled, Optional<Rational> bound) {
    return new Ledger(
        best.stream().toList(),
        List.of(),
        settled,
        List.of(new Lot(best.map(Finding::plan), List.of(Cell.EVERYTHING))),
        Toil.NONE,
        bound,
        Optional.empty());
  }

  /** With the findings and harvests of a round, as far as they are in. */
  Ledger after(List<Finding> found, Collection<Harvest> harvests, List<Lot> rest) {
    Stream<Settled> news = harvests.stream().flatMap(harvest -> harvest.settled().stream());
    return new Ledger(
        findings,
        Stream.concat(fresh.stream(), found.stream()).toList(),
        Stream.concat(settled.stream(), news).toList(),
        rest,
        harvests.stream().map(Harvest::toil).reduce(toil, Toil::plus),
        bound,
        scout);
  }

  /** These are what is to be kept of all findings, the fresh ones too. */
  Ledger keeping(List<Finding> kept) {
    return new Ledger(kept, List.of(), settled, open, toil, bound, scout);
  }

  Ledger withBound(Rational proved, Scout next) {
    return new Ledger(findings, fresh, settled, open, toil, Optional.of(proved), Optional.of(next));
  }
}
