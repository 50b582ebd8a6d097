package org.railsched.engine.conflict;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railsched.engine.branching.Doubts;
import org.railsched.engine.support.Budget;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.valuations.ValuationSearch;

/**
 * Trials of parts of one model, each made of some of its constraints or some of its track. One
 * solver answers them all (solving under assumptions, after Eén and Sörensson, 2003), so it keeps
 * what it has learned, starts from its last plan, and tells which items a proof has used.
 */
final class PartTrials<T> {
  private final ValuationSearch search;
  private final Map<T, Integer> numbers = new HashMap<>();

  /** The items are the premises of the doubts, in their order. */
  PartTrials(SearchContext context, Doubts doubts, List<T> items) {
    search = new ValuationSearch(context, doubts);
    items.forEach(item -> numbers.put(item, numbers.size()));
  }

  int size() {
    return numbers.size();
  }

  Trial of(List<T> some, Budget budget) {
    BitSet assumed = new BitSet();
    some.forEach(item -> assumed.set(numbers.get(item)));
    return Trial.of(search.ask(List.of(), assumed), budget);
  }

  /** After a trial that was impossible: those of its items that are so even without the rest. */
  List<T> used(List<T> some) {
    return some.stream().filter(item -> search.premisesUsed().get(numbers.get(item))).toList();
  }
}
