package org.railsched.report;

import java.util.List;
import java.util.Optional;
import org.railsched.model.Railway;
import org.railsched.model.Wish;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.schedule.VisitTimes;

/** By how much a schedule misses a wish; zero if it is met. */
public record WishOutcome(Wish wish, Rational missedBy) {
  /** One for each wish, in declared order. */
  public static List<WishOutcome> of(Railway railway, Schedule schedule) {
    if (railway.wishes().isEmpty()) {
      return List.of();
    }
    VisitTimes times = new VisitTimes(railway, schedule);
    return railway.wishes().stream()
        .map(
            wish ->
                new WishOutcome(
                    wish,
                    wish.aim()
                        .missedBy(
                            visit -> times.timeOf(visit).orElseThrow(), schedule.valuation())))
        .toList();
  }

  public boolean isMissed() {
    return missedBy.signum() > 0;
  }

  public Rational cost() {
    return missedBy.times(wish.weight());
  }

  /** How many are missed, at what cost, and whether that is the least. Empty without wishes. */
  public static Optional<String> summary(
      List<WishOutcome> outcomes, Schedule schedule, QuantityText quantities) {
    if (outcomes.isEmpty()) {
      return Optional.empty();
    }
    long missed = outcomes.stream().filter(WishOutcome::isMissed).count();
    if (missed == 0) {
      return Optional.of(outcomes.size() == 1 ? "The wish is met." : "All wishes are met.");
    }
    Rational cost = outcomes.stream().map(WishOutcome::cost).reduce(Rational.ZERO, Rational::plus);
    String which =
        outcomes.size() == 1
            ? "The wish is"
            : "%d of %d wishes %s".formatted(missed, outcomes.size(), missed == 1 ? "is" : "are");
    String proof =
        schedule
            .costBound()
            .map(
                bound ->
                    " That is not proved to be the least: a cheaper timetable may exist, but none below %s."
                        .formatted(quantities.delay(bound)))
            .orElse(schedule.cost().isPresent() ? " No timetable costs less." : "");
    return Optional.of(which + " missed, at a cost of " + quantities.delay(cost) + "." + proof);
  }
}
