package org.railsched.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Unit;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.Interval;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.exact.WholeUnknowns;

/** The values that one parameter can take, when the others are chosen to suit. */
public final class RangeText {
  /** Past so many values of whole parameters in one case, only the ends of a range are sought. */
  private static final int MOST_SLICES = 2000;

  private RangeText() {}

  /**
   * Such as {@code pR >= 36}, or {@code 2 <= p < 5 or p = 7}. If the verdict is not complete, other
   * values may be feasible too. Empty if no schedule was found, or if only an optimum was sought.
   */
  public static Optional<String> of(Railway railway, Verdict verdict, Parameter parameter) {
    if (verdict.optimum().isPresent()) {
      return Optional.empty();
    }
    return of(railway, verdict.region().pieces(), railway.domain(), parameter);
  }

  /** The range that the parameter was declared with. */
  public static String declared(Railway railway, Parameter parameter) {
    Extremum high = parameter.high().map(end -> Extremum.of(end, true)).orElse(Extremum.UNBOUNDED);
    Extremum low = Extremum.of(parameter.low().max(Rational.ZERO), true);
    return text(
        new Interval(low, high),
        FormulaText.name(parameter),
        parameter.unit(),
        QuantityText.of(railway).forValuesOf(List.of(parameter)));
  }

  private static Optional<String> of(
      Railway railway, List<Polyhedron> pieces, Polyhedron domain, Parameter parameter) {
    LinearExpression unknown = LinearExpression.variable(parameter.variable());
    List<Interval> shadows = new ArrayList<>();
    WholeUnknowns wholes = railway.wholes();
    boolean exact = true;
    for (Polyhedron piece : pieces) {
      Polyhedron within = piece.and(domain);
      Optional<List<Polyhedron>> slices = slices(within, wholes);
      exact &= slices.isPresent();
      for (Polyhedron slice : slices.orElse(List.of(within))) {
        wholes
            .highest(unknown, slice)
            .map(
                high ->
                    new Interval(
                        wholes.highest(unknown.negate(), slice).orElseThrow().negate(), high))
            .ifPresent(shadows::add);
      }
    }
    shadows.sort(
        Comparator.comparing(RangeText::start).thenComparing(shadow -> !shadow.low().attained()));
    List<Interval> merged = new ArrayList<>();
    for (Interval shadow : shadows) {
      int last = merged.size() - 1;
      if (last >= 0 && reaches(merged.get(last), shadow, parameter.whole())) {
        Interval before = merged.get(last);
        merged.set(last, new Interval(before.low(), before.high().higher(shadow.high())));
      } else {
        merged.add(shadow);
      }
    }
    if (parameter.isSpeed()) {
      merged.sort(Comparator.comparing(RangeText::start).reversed());
    }
    QuantityText quantities = QuantityText.of(railway).forValuesOf(List.of(parameter));
    boolean rounds = SafeRounding.appliesTo(railway);
    return merged.isEmpty()
        ? Optional.empty()
        : Optional.of(
            merged.stream()
                .map(interval -> rounds ? inwards(interval, parameter) : interval)
                .map(
                    interval ->
                        text(interval, FormulaText.name(parameter), parameter.unit(), quantities))
                .collect(Collectors.joining(" or ", "", exact ? "" : ", perhaps with gaps")));
  }

  /**
   * The parts in which each whole unknown that is tied to another unknown has one value. Nothing
   * lies between them. Empty if they are too many.
   */
  private static Optional<List<Polyhedron>> slices(Polyhedron within, WholeUnknowns wholes) {
    List<Polyhedron> slices = List.of(within);
    for (String name : wholes.names()) {
      if (within.rows().stream()
          .map(row -> row.expression().terms())
          .noneMatch(terms -> terms.size() > 1 && terms.containsKey(name))) {
        continue;
      }
      LinearExpression unknown = LinearExpression.variable(name);
      List<Polyhedron> finer = new ArrayList<>();
      for (Polyhedron slice : slices) {
        for (Interval values :
            Interval.of(unknown, slice).flatMap(RangeText::wholePart).stream().toList()) {
          Rational last = values.high().value().orElseThrow();
          for (Rational at = start(values); at.compareTo(last) <= 0; at = at.plus(Rational.ONE)) {
            finer.add(
                slice.and(LinearConstraint.of(unknown, Relation.EQUAL, LinearExpression.of(at))));
            if (finer.size() > MOST_SLICES) {
              return Optional.empty();
            }
          }
        }
      }
      slices = finer;
    }
    return Optional.of(slices);
  }

  /** From the first whole value of an interval that has two ends to the last, if it has any. */
  static Optional<Interval> wholePart(Interval values) {
    Rational low = wholeBelow(values.low().negate()).negate();
    Rational high = wholeBelow(values.high());
    return low.compareTo(high) > 0
        ? Optional.empty()
        : Optional.of(new Interval(Extremum.of(low, true), Extremum.of(high, true)));
  }

  private static Rational wholeBelow(Extremum end) {
    Rational value = end.value().orElseThrow();
    return value.isWhole() && !end.attained() ? value.minus(Rational.ONE) : value.floor();
  }

  private static Interval inwards(Interval exact, Parameter parameter) {
    Interval near =
        new Interval(
            rounded(exact.low(), parameter, true), rounded(exact.high(), parameter, false));
    return near.high().value().filter(end -> end.compareTo(start(near)) <= 0).isPresent()
        ? exact
        : near;
  }

  private static Extremum rounded(Extremum end, Parameter parameter, boolean up) {
    return end.value()
        .map(value -> SafeRounding.rounded(value, parameter.unit(), up))
        .filter(near -> !end.value().orElseThrow().equals(near))
        .map(near -> Extremum.of(near, true))
        .orElse(end);
  }

  /** A parameter's unknown always has a low end. */
  private static Rational start(Interval interval) {
    return interval.low().value().orElseThrow();
  }

  /** Whether nothing is missing between one interval and another that starts no earlier. */
  private static boolean reaches(Interval one, Interval next, boolean whole) {
    Rational step = whole ? Rational.ONE : Rational.ZERO;
    int order = one.high().value().map(end -> end.plus(step).compareTo(start(next))).orElse(1);
    return order > 0 || (order == 0 && (one.high().attained() || next.low().attained()));
  }

  /** Of values that work, so that its ends are rounded inwards. */
  private static String text(Interval interval, String name, Unit unit, QuantityText quantities) {
    return text(
        interval,
        name,
        unit,
        (end, low) -> quantities.bound(end, unit, low, far -> isInside(far, interval)));
  }

  /** Of values that do not work. */
  static String ofGap(Interval gap, String name, Unit unit, QuantityText quantities) {
    return text(gap, name, unit, (end, low) -> quantities.explained(end, unit));
  }

  private static boolean isInside(Rational value, Interval interval) {
    return interval.low().value().map(end -> end.compareTo(value) < 0).orElse(true)
        && interval.high().value().map(end -> end.compareTo(value) > 0).orElse(true);
  }

  /**
   * For a speed, the interval is one of its inverse. Each end is told whether it is the low one.
   */
  private static String text(
      Interval interval, String name, Unit unit, BiFunction<Rational, Boolean, String> number) {
    Optional<String> start = interval.low().value().map(value -> number.apply(value, true));
    Optional<String> end = interval.high().value().map(value -> number.apply(value, false));
    if (start.isEmpty()) {
      return end.map(text -> name + below(interval.high()) + text).orElse("any " + name);
    }
    if (interval.low().value().equals(interval.high().value())) {
      return name + " = " + start.get();
    }
    if (unit.dimension() == Unit.Dimension.SPEED) {
      return end.orElse("0" + unit.symbol())
          + below(interval.high())
          + name
          + (start(interval).isZero() ? "" : below(interval.low()) + start.get());
    }
    return end.isEmpty()
        ? name + (interval.low().attained() ? " >= " : " > ") + start.get()
        : start.get() + below(interval.low()) + name + below(interval.high()) + end.get();
  }

  private static String below(Extremum end) {
    return end.attained() ? " <= " : " < ";
  }
}
