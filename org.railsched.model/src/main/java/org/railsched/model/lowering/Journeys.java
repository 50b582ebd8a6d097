package org.railsched.model.lowering;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Wish;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.Operations;

/**
 * A journey costs its time above the quickest run, which depends on the valuation. The replay looks
 * for no routes, so it is given a railway in which that time is filled in.
 */
public final class Journeys {
  private Journeys() {}

  /** The railway as it is, if it weighs no journey or the valuation is none of its own. */
  public static Railway timed(Railway railway, Map<String, Rational> valuation) {
    return timed(railway, () -> Lowering.of(railway), valuation);
  }

  /** The same, for a caller that has the railway's operations. */
  public static Railway timed(
      Railway railway, Supplier<Operations> operations, Map<String, Rational> valuation) {
    if (railway.wishes().stream().noneMatch(Journeys::isJourney)
        || !valuation.keySet().containsAll(railway.variables())
        || !railway.domain().contains(valuation)) {
      return railway;
    }
    List<Wish> lowered = operations.get().at(valuation).wishes();
    return railway.withWishes(
        IntStream.range(0, lowered.size())
            .mapToObj(i -> isJourney(lowered.get(i)) ? lowered.get(i) : railway.wishes().get(i))
            .toList());
  }

  private static boolean isJourney(Wish wish) {
    return wish.aim().origin() == Constraint.Origin.JOURNEY;
  }
}
