package org.railsched.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Wish;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.schedule.VisitTimes;
import org.railsched.report.clockface.ChangeOutcome;
import org.railsched.report.clockface.Itemiser;
import org.railsched.report.clockface.JourneyOutcome;

/** By how much a schedule misses a wish; zero if it is met. */
public record WishOutcome(Wish wish, Rational missedBy) {
  /**
   * One for each wish that is not void, in declared order. The weights of changes and journeys are
   * no wishes.
   */
  public static List<WishOutcome> of(Railway railway, Schedule schedule) {
    if (railway.wishes().isEmpty()) {
      return List.of();
    }
    VisitTimes times = new VisitTimes(railway, schedule);
    return new MadeRuns(railway, schedule)
        .wishes().stream()
            .filter(WishOutcome::isStated)
            .map(
                wish ->
                    new WishOutcome(
                        wish,
                        wish.aim()
                            .missedBy(
                                visit -> times.timeOf(visit).orElseThrow(), schedule.valuation())))
            .toList();
  }

  private static boolean isStated(Wish wish) {
    return !wish.isChange() && wish.aim().origin() != Constraint.Origin.JOURNEY;
  }

  public boolean isMissed() {
    return missedBy.signum() > 0;
  }

  public Rational cost() {
    return missedBy.times(wish.weight());
  }

  /**
   * How many wishes are missed, what they and the cancellations, changes and journeys cost, and
   * whether that is the least. Empty if nothing has a cost.
   */
  public static Optional<String> summary(Railway railway, Schedule schedule, Itemiser itemiser) {
    QuantityText quantities = QuantityText.of(railway);
    List<WishOutcome> outcomes = of(railway, schedule);
    List<String> sentences = new ArrayList<>();
    long missed = outcomes.stream().filter(WishOutcome::isMissed).count();
    Rational cost = sum(outcomes.stream().map(WishOutcome::cost).toList());
    if (missed > 0) {
      String which =
          outcomes.size() == 1
              ? "The wish is"
              : "%d of %d wishes %s".formatted(missed, outcomes.size(), missed == 1 ? "is" : "are");
      sentences.add(which + " missed, at a cost of " + quantities.delay(cost) + ".");
    } else if (!outcomes.isEmpty()) {
      sentences.add(outcomes.size() == 1 ? "The wish is met." : "All wishes are met.");
    }
    Map<String, List<Rational>> others = new LinkedHashMap<>();
    others.put(
        "cancellations",
        new MadeRuns(railway, schedule)
            .cancelled().stream().map(MadeRuns.Cancelled::cost).toList());
    others.put(
        "changes",
        ChangeOutcome.of(railway, schedule).stream()
            .flatMap(each -> each.cost().stream())
            .toList());
    others.put("journeys", itemiser.journeys(schedule).stream().map(JourneyOutcome::cost).toList());
    for (Map.Entry<String, List<Rational>> kind : others.entrySet()) {
      if (!kind.getValue().isEmpty()) {
        Rational part = sum(kind.getValue());
        sentences.add("The %s cost %s.".formatted(kind.getKey(), quantities.delay(part)));
        cost = cost.plus(part);
      }
    }
    if (cost.signum() > 0) {
      if (sentences.size() > 1) {
        sentences.add("That is %s in all.".formatted(quantities.delay(cost)));
      }
      proof(schedule, quantities).ifPresent(sentences::add);
    }
    return Optional.of(String.join(" ", sentences)).filter(text -> !text.isEmpty());
  }

  private static Rational sum(List<Rational> costs) {
    return costs.stream().reduce(Rational.ZERO, Rational::plus);
  }

  private static Optional<String> proof(Schedule schedule, QuantityText quantities) {
    return schedule
        .costBound()
        .map(
            bound ->
                "That is not proved to be the least: a cheaper timetable may exist, but none below %s."
                    .formatted(quantities.delay(bound)))
        .or(() -> schedule.cost().map(any -> "No timetable costs less."));
  }
}
