package org.railsched.report;

import java.util.Optional;
import java.util.stream.Stream;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Recurrence;
import org.railsched.model.Unit;
import org.railsched.model.Visit;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/**
 * How the times of a timetable are rounded: all of them down, arrivals too. That keeps their order,
 * so no trains seem to clash. A gap of so many whole steps or more stays so, and the step is one
 * that each change is a multiple of, so no change seems too short.
 */
public final class TimeRounding {
  private final boolean bare;
  private final boolean allowsMinutes;
  private final boolean inMinutes;

  public TimeRounding(Railway railway) {
    QuantityText quantities = QuantityText.of(railway);
    bare = quantities.momentUnit() == Unit.PLAIN;
    allowsMinutes =
        railway.constraints().stream()
            .flatMap(Constraint::allConditions)
            .filter(TimeRounding::isChange)
            .flatMap(TimeRounding::bounds)
            .allMatch(
                time ->
                    time.terms().isEmpty()
                        && time.constant().dividedBy(Unit.MINUTE.size()).isWhole());
    inMinutes = allowsMinutes && quantities.hasTimesOfDay();
  }

  /** Whether it was written as a {@code change}, a {@code transfer} or a plain difference. */
  private static boolean isChange(Condition condition) {
    if (condition.plus().isEmpty() || condition.minus().isEmpty()) {
      return false;
    }
    Visit one = condition.plus().get();
    Visit other = condition.minus().get();
    return one.kind() != other.kind()
        && one.node().equals(other.node())
        && !one.train().equals(other.train());
  }

  private static Stream<LinearExpression> bounds(Condition change) {
    return Stream.concat(
        Stream.of(change.bound()), change.recurrence().map(Recurrence::width).stream());
  }

  /** Whether whole minutes are fine enough for the changes. */
  public boolean allowsMinutes() {
    return allowsMinutes;
  }

  /** In seconds. Bare numbers are not rounded. */
  public Optional<Rational> step() {
    return bare ? Optional.empty() : Optional.of((inMinutes ? Unit.MINUTE : Unit.SECOND).size());
  }

  Rational down(Rational time) {
    return step().map(size -> time.minus(time.modulo(size))).orElse(time);
  }

  public String rule() {
    return "Times are rounded down to the " + (inMinutes ? "minute." : "second.");
  }
}
