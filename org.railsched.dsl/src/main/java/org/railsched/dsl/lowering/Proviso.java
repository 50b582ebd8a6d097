package org.railsched.dsl.lowering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railsched.dsl.syntax.NameSyntax;
import org.railsched.model.Parameter;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;

/**
 * A condition on choices: each whole parameter lies in a range.
 *
 * @param ranges only those that are narrower than their parameter's own, by its name
 */
public record Proviso(SortedMap<String, Range> ranges) {
  public static final Proviso ALWAYS = new Proviso(new TreeMap<>());

  /** Some of the values of a whole parameter. */
  public record Range(Parameter parameter, Rational low, Rational high) {
    static Range of(Parameter parameter) {
      return new Range(parameter, parameter.low(), parameter.high().orElseThrow());
    }

    Range between(Rational from, Rational to) {
      return new Range(parameter, low.max(from), high.min(to));
    }

    boolean isEmpty() {
      return low.compareTo(high) > 0;
    }

    Stream<LinearConstraint> rows() {
      LinearExpression value = LinearExpression.variable(parameter.variable());
      Range all = of(parameter);
      return Stream.concat(
          Stream.of(LinearConstraint.of(value, Relation.AT_LEAST, LinearExpression.of(low)))
              .filter(row -> !low.equals(all.low)),
          Stream.of(LinearConstraint.of(value, Relation.AT_MOST, LinearExpression.of(high)))
              .filter(row -> !high.equals(all.high)));
    }

    String text() {
      String name =
          parameter.name().equals("not") ? "\"not\"" : NameSyntax.writeWord(parameter.name());
      Range all = of(parameter);
      if (all.low.isZero() && all.high.equals(Rational.ONE)) {
        return (low.isZero() ? "not " : "") + name;
      } else if (high.equals(all.high)) {
        return name + " >= " + low;
      } else if (low.equals(all.low)) {
        return name + " <= " + high;
      }
      return low.equals(high)
          ? name + " = " + low
          : name + " >= " + low + " and " + name + " <= " + high;
    }
  }

  public Proviso {
    ranges = new TreeMap<>(ranges);
    ranges.values().removeIf(range -> range.equals(Range.of(range.parameter)));
    ranges = Collections.unmodifiableSortedMap(ranges);
  }

  /** Where a row holds that compares the parameter with a number. */
  public static Proviso of(Parameter parameter, LinearConstraint row) {
    Range range = Range.of(parameter);
    for (LinearConstraint side : row.inequalities()) {
      // In a row's normal form the coefficient is 1 or -1.
      Rational constant = side.expression().constant();
      Rational room =
          side.isStrict() && constant.isWhole() ? constant.minus(Rational.ONE) : constant.floor();
      range =
          side.expression().coefficient(parameter.variable()).signum() > 0
              ? range.between(room.negate(), range.high)
              : range.between(range.low, room);
    }
    return ALWAYS.with(range);
  }

  private Proviso with(Range range) {
    SortedMap<String, Range> changed = new TreeMap<>(ranges);
    changed.put(range.parameter.name(), range);
    return new Proviso(changed);
  }

  private Range rangeOf(Parameter parameter) {
    return ranges.getOrDefault(parameter.name(), Range.of(parameter));
  }

  public boolean isAlways() {
    return ranges.isEmpty();
  }

  public boolean isNever() {
    return ranges.values().stream().anyMatch(Range::isEmpty);
  }

  public Proviso and(Proviso other) {
    Proviso both = this;
    for (Range range : other.ranges.values()) {
      both = both.with(rangeOf(range.parameter).between(range.low, range.high));
    }
    return both;
  }

  /** Where this holds and the other does not, in parts that do not overlap. */
  public List<Proviso> without(Proviso other) {
    if (and(other).isNever()) {
      return List.of(this);
    }
    List<Proviso> parts = new ArrayList<>();
    Proviso rest = this;
    for (Range range : other.ranges.values()) {
      Range own = rangeOf(range.parameter);
      parts.add(rest.with(own.between(own.low, range.low.minus(Rational.ONE))));
      parts.add(rest.with(own.between(range.high.plus(Rational.ONE), own.high)));
      rest = rest.with(own.between(range.low, range.high));
    }
    parts.removeIf(Proviso::isNever);
    return parts;
  }

  /** Where either holds, if the two differ only in ranges of one parameter that adjoin. */
  public Optional<Proviso> or(Proviso other) {
    for (Range own : ranges.values()) {
      Range theirs = other.rangeOf(own.parameter);
      if (own.low.max(theirs.low).equals(own.high.min(theirs.high).plus(Rational.ONE))) {
        return Optional.of(
                with(new Range(own.parameter, own.low.min(theirs.low), own.high.max(theirs.high))))
            .filter(both -> with(theirs).equals(other));
      }
    }
    return Optional.empty();
  }

  public Polyhedron polyhedron() {
    return new Polyhedron(ranges.values().stream().flatMap(Range::rows).toList());
  }

  /** As it is written after {@code if}, for one that may hold and may fail. */
  public String text() {
    return ranges.values().stream().map(Range::text).collect(Collectors.joining(" and "));
  }
}
