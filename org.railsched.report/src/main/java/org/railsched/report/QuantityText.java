package org.railsched.report;

import static org.railsched.model.ValueText.rounded;

import java.math.BigInteger;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Notation;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Unit;
import org.railsched.model.ValueText;
import org.railsched.model.exact.Rational;

/**
 * Numbers in the units that a model is written in. A value is given as the model holds it: a time
 * in seconds, a length in metres, a speed as its inverse.
 */
public final class QuantityText {
  /** Stands before a value that has been rounded. */
  public static final String ROUNDED = "~";

  private static final int MOST_EXTRA_PLACES = 3;
  private static final QuantityText COUNTS = new QuantityText(Notation.PLAIN);

  private final Notation notation;
  private final boolean byTheClock;

  public QuantityText(Notation notation) {
    this(notation, notation.clock());
  }

  private QuantityText(Notation notation, boolean byTheClock) {
    this.notation = notation;
    this.byTheClock = byTheClock;
  }

  /**
   * Minute marks count as times of day. Endless trains in physical units are read by the clock too,
   * but with their seconds.
   */
  public static QuantityText of(Railway railway) {
    Notation notation = railway.notation();
    if (notation.clock() || notation.duration() == Unit.PLAIN) {
      return new QuantityText(notation);
    }
    List<Condition> marks =
        railway.constraints().stream()
            .flatMap(Constraint::allConditions)
            .filter(each -> each.recurrence().isPresent() && each.minus().isEmpty())
            .toList();
    return !marks.isEmpty() && marks.stream().allMatch(QuantityText::isInMinutes)
        ? new QuantityText(
            new Notation(notation.duration(), true, notation.length(), notation.speed()))
        : new QuantityText(notation, !marks.isEmpty() || railway.period().isPresent());
  }

  private static boolean isInMinutes(Condition mark) {
    return Stream.of(mark.bound(), mark.recurrence().orElseThrow().every())
        .allMatch(time -> time.constant().dividedBy(Unit.MINUTE.size()).isWhole());
  }

  /** For a value of these parameters. If all are whole it is a count, and no time. */
  public QuantityText forValuesOf(List<Parameter> parameters) {
    return !parameters.isEmpty() && parameters.stream().allMatch(Parameter::whole) ? COUNTS : this;
  }

  /** Whether the model itself names times of day, or whole minutes of the hour. */
  boolean hasTimesOfDay() {
    return notation.clock();
  }

  /** The unit for lengths of time. */
  public Unit durationUnit() {
    Unit unit = notation.duration();
    return unit == Unit.CLOCK || (unit == Unit.PLAIN && notation.clock()) ? Unit.SECOND : unit;
  }

  /** The unit for moments, as in a timetable. */
  public Unit momentUnit() {
    return byTheClock ? Unit.CLOCK : durationUnit();
  }

  /** The unit given; but a bare number beside physical units is a time in the model's unit. */
  public Unit shown(Unit unit) {
    return unit == Unit.PLAIN ? durationUnit() : unit;
  }

  /** Never rounded: {@code 1.5min}, {@code 08:15:30}, {@code 72km/h}, {@code 1000/13 km/h}. */
  public String exact(Rational value, Unit unit) {
    Unit shown = shown(unit);
    if (shown.dimension() != Unit.Dimension.SPEED) {
      return ValueText.of(value, shown);
    }
    return value.isZero() ? "an unlimited speed" : ValueText.of(value.inverse(), shown);
  }

  /** Short enough for a table: exact where that is short, and else marked as {@link #ROUNDED}. */
  public String brief(Rational value, Unit unit) {
    Unit shown = shown(unit);
    Rational near = nearest(value, shown);
    return near.equals(value) ? exact(value, shown) : ROUNDED + exact(near, shown);
  }

  /**
   * The exact value, but before a fraction that is hard to read the nearest one that is easy:
   * {@code ~76.92km/h (exactly 1000/13 km/h)}.
   */
  public String explained(Rational value, Unit unit) {
    Unit shown = shown(unit);
    return isEasy(value, shown)
        ? exact(value, shown)
        : ROUNDED + beforeExact(nearest(value, shown), value, shown);
  }

  /**
   * As {@link #explained}, for a bound, which is rounded to the side on which the values work:
   * {@code 76.93km/h (exactly 1000/13 km/h)}. It takes more digits where there is little room on
   * that side.
   *
   * @param up whether the greater values work, as the model holds them
   * @param worksUpTo whether all values from the bound to the given one work
   */
  public String bound(Rational value, Unit unit, boolean up, Predicate<Rational> worksUpTo) {
    Unit shown = shown(unit);
    for (int more = 0; more <= MOST_EXTRA_PLACES && !isEasy(value, shown); more++) {
      Rational near = towards(value, shown, up, more);
      // Half the room is left for the bound at the other end.
      if (!near.equals(value) && worksUpTo.test(near.plus(near.minus(value)))) {
        return beforeExact(near, value, shown);
      }
    }
    return explained(value, shown);
  }

  private String beforeExact(Rational near, Rational value, Unit unit) {
    return exact(near, unit) + " (exactly " + exact(value, unit) + ")";
  }

  private static boolean isEasy(Rational value, Unit unit) {
    return nearest(value, unit).equals(value)
        || ValueText.isShortDecimal(
            unit.dimension() == Unit.Dimension.SPEED ? speed(value, unit) : value);
  }

  /** The next value that has the usual number of places, and some more. */
  private static Rational towards(Rational value, Unit unit, boolean up, int more) {
    Rational step = Rational.of(BigInteger.ONE, BigInteger.TEN.pow(places(unit) + more));
    return SafeRounding.inSteps(value, unit, step, up);
  }

  /** Of the unit for a speed or share, and else of a second or metre. */
  private static int places(Unit unit) {
    return switch (unit) {
      case CLOCK, MINUTE, HOUR -> 0;
      case PLAIN -> 3;
      default -> 2;
    };
  }

  /** A time in a timetable. */
  public String moment(Rational time) {
    return brief(time, momentUnit());
  }

  /** A length of time in a table. */
  public String duration(Rational time) {
    return brief(time, durationUnit());
  }

  /**
   * A length of time that stands beside times of a timetable: in minutes, if those are a clock's.
   */
  public String delay(Rational time) {
    return brief(time, byTheClock ? Unit.MINUTE : durationUnit());
  }

  /** The nearest value that is easy to read. It is zero only if the value is. */
  private static Rational nearest(Rational value, Unit unit) {
    if (value.isZero() || (unit == Unit.PLAIN && value.denominator().bitLength() <= 10)) {
      return value;
    }
    if (unit.dimension() == Unit.Dimension.SPEED) {
      return roundedAboveZero(speed(value, unit), places(unit)).times(unit.size()).inverse();
    }
    if (unit.dimension() == Unit.Dimension.SHARE) {
      return roundedAboveZero(value.dividedBy(unit.size()), places(unit)).times(unit.size());
    }
    return unit == Unit.CLOCK ? rounded(value, 0) : roundedAboveZero(value, places(unit));
  }

  private static Rational roundedAboveZero(Rational value, int places) {
    int enough = places;
    while (rounded(value, enough).isZero()) {
      enough++;
    }
    return rounded(value, enough);
  }

  private static Rational speed(Rational pace, Unit unit) {
    return pace.inverse().dividedBy(unit.size());
  }
}
