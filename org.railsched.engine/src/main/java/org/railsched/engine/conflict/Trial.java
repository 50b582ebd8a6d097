package org.railsched.engine.conflict;

import java.util.List;
import java.util.Optional;
import org.railsched.engine.branching.Doubts;
import org.railsched.engine.plan.Plan;
import org.railsched.engine.support.Budget;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.valuations.ValuationSearch;

/**
 * Whether a part of a model has any schedule. Neither is known if the budget has run out.
 *
 * @param plan one, if any was found
 * @param impossible whether it is proved that there is none
 */
public record Trial(Optional<Plan> plan, boolean impossible) {
  public static Trial of(SearchContext part, Budget budget) {
    return of(new ValuationSearch(part, Doubts.NONE).ask(List.of()), budget);
  }

  static Trial of(ValuationSearch asked, Budget budget) {
    return new Trial(asked.next(budget), asked.isExhausted());
  }
}
