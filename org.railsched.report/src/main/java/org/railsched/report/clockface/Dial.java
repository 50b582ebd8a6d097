package org.railsched.report.clockface;

import java.util.Optional;
import org.railsched.model.ClockFace;
import org.railsched.model.Unit;
import org.railsched.model.ValueText;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Schedule;
import org.railsched.report.QuantityText;

/** How the times of a schedule are read if its trains are endless. */
public final class Dial {
  private static final Rational QUARTER = Rational.of(900);

  private final QuantityText quantities;
  private final Optional<Rational> period;

  public Dial(QuantityText quantities, Schedule schedule) {
    this.quantities = quantities;
    period = schedule.period();
  }

  /** Whether every hour is alike, so that the minute tells a time. */
  public boolean isHourly() {
    return quantities.momentUnit() == Unit.CLOCK
        && period.filter(every -> ClockFace.HOUR.dividedBy(every).isWhole()).isPresent();
  }

  /** How much time a picture of the pattern shows, as in {@code runs.js}. There is a period. */
  public Rational turn() {
    return isHourly() && period.orElseThrow().compareTo(QUARTER) >= 0
        ? ClockFace.HOUR
        : period.orElseThrow();
  }

  /** Such as {@code :05} or {@code :05:30} in an hourly pattern; else a time as any other. */
  public String moment(Rational time, boolean repeats) {
    if (!repeats || !isHourly()) {
      return quantities.moment(time);
    }
    Rational near = ValueText.rounded(time, 0);
    return (near.equals(time) ? "" : QuantityText.ROUNDED)
        + quantities.moment(near.modulo(ClockFace.HOUR)).substring("00".length());
  }

  /** Such as {@code repeats every 30min}; empty without a period. */
  public Optional<String> repeats() {
    return period.map(every -> "repeats every " + quantities.delay(every));
  }

  /** That a timetable holds one period, and how to read it. */
  public Optional<String> note() {
    return repeats()
        .map(
            repeats ->
                "The pattern %s, without end.%s"
                    .formatted(
                        repeats, isHourly() ? " A time such as :05 is a minute of the hour." : ""));
  }
}
