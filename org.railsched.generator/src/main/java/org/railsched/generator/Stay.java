package org.railsched.generator;

import java.util.ArrayList;
import java.util.List;
import org.railsched.model.Slack;
import org.railsched.model.TravelTime;
import org.railsched.model.exact.Linear;
import org.railsched.model.exact.Piece;
import org.railsched.model.exact.Relation;

/**
 * How long a train stays in a location, for the valuations at which that is linear.
 *
 * @param entry those valuations
 * @param exit the guard for leaving
 */
record Stay(List<Comparison> entry, List<Comparison> invariant, List<Comparison> exit) {
  /**
   * The cases of a travel time, of which exactly one applies at each valuation of the domain. "At
   * most the largest term" is a disjunction, so a limited stay has a case for each term that can be
   * the largest; "at least the largest" is a conjunction, and needs one.
   */
  static List<Stay> cases(String clock, TravelTime time, Slack slack, Piece domain, Names names) {
    List<Linear> terms = time.terms();
    if (slack.longest(time).isEmpty()) {
      List<Comparison> exit =
          terms.stream()
              .filter(term -> !term.equals(Linear.ZERO))
              .map(term -> Comparison.of(clock, Relation.AT_LEAST, names.rename(term)))
              .toList();
      return List.of(new Stay(List.of(), List.of(), exit));
    }
    List<Stay> cases = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      List<Comparison> entry = isLargest(terms, i, names);
      if (entry.isEmpty()
          || !domain.and(new Piece(entry.stream().map(Comparison::row).toList())).isEmpty()) {
        TravelTime alone = new TravelTime(List.of(terms.get(i)));
        Linear least = names.rename(terms.get(i));
        Linear most = names.rename(slack.longest(alone).orElseThrow().terms().get(0));
        Relation leave = most.equals(least) ? Relation.EQUAL : Relation.AT_LEAST;
        cases.add(
            new Stay(
                entry.stream().filter(guard -> !domain.implies(guard.row())).toList(),
                List.of(Comparison.of(clock, Relation.AT_MOST, most)),
                List.of(Comparison.of(clock, leave, least))));
      }
    }
    return cases;
  }

  /** A tie goes to the earlier term, so that no valuation is explored twice. */
  private static List<Comparison> isLargest(List<Linear> terms, int index, Names names) {
    List<Comparison> guards = new ArrayList<>();
    for (int other = 0; other < terms.size(); other++) {
      if (other != index) {
        guards.add(
            new Comparison(
                names.rename(terms.get(index)),
                other < index ? Relation.GREATER : Relation.AT_LEAST,
                names.rename(terms.get(other))));
      }
    }
    return guards;
  }
}
