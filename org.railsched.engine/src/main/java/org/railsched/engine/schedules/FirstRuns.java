package org.railsched.engine.schedules;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railsched.model.ClockFace;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Visit;
import org.railsched.model.Wish;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.TimedWay;

/**
 * Chooses which run of an endless train is shown as its first, where no demand tells them apart:
 * the one at its minute mark, or else the earliest.
 */
final class FirstRuns {
  private static final int RUNS_TO_TRY = 60;

  private final Map<String, Rational> valuation;
  private final Map<String, Rational> intervals = new HashMap<>();
  private final Map<String, Condition> marks = new HashMap<>();

  FirstRuns(Operations operations, Map<String, Rational> valuation) {
    this.valuation = valuation;
    operations.trains().stream()
        .filter(train -> train.service().endless())
        .forEach(
            train -> intervals.put(train.name(), train.service().interval().valueAt(valuation)));
    Stream.of(
            operations.constraints().stream(),
            operations.linkage().ties().stream(),
            operations.wishes().stream().map(Wish::aim))
        .flatMap(all -> all)
        .flatMap(Constraint::allConditions)
        .forEach(this::heed);
  }

  private void heed(Condition condition) {
    Set<String> trains = condition.visits().map(Visit::train).collect(Collectors.toSet());
    if (condition.recurrence().isEmpty()) {
      if (trains.size() > 1 || condition.visits().count() == 1) {
        intervals.keySet().removeAll(trains);
      }
    } else if (condition.minus().isEmpty()) {
      trains.forEach(train -> marks.putIfAbsent(train, condition));
    }
  }

  TimedWay of(TimedWay way) {
    Rational interval = intervals.get(way.train());
    if (interval == null) {
      return way;
    }
    Rational earliest = way.starts().get(0).modulo(interval).minus(way.starts().get(0));
    Rational shift =
        Stream.iterate(earliest, interval::plus)
            .limit(RUNS_TO_TRY)
            .filter(later -> isAtMark(way, later))
            .findFirst()
            .orElse(earliest);
    return new TimedWay(
        way.train(), way.steps(), way.starts().stream().map(shift::plus).toList(), way.absent());
  }

  private boolean isAtMark(TimedWay way, Rational shift) {
    Condition mark = marks.get(way.train());
    return mark == null
        || way.timeOf(mark.plus().orElseThrow().milestone())
            .map(
                time ->
                    time.plus(shift).minus(mark.bound().valueAt(valuation)).modulo(ClockFace.HOUR))
            .filter(
                late ->
                    late.compareTo(mark.recurrence().orElseThrow().width().valueAt(valuation)) <= 0)
            .isPresent();
  }
}
