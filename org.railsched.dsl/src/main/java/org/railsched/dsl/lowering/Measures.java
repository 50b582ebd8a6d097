package org.railsched.dsl.lowering;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.Fix;
import org.railsched.dsl.problem.GradientAdvice;
import org.railsched.dsl.problem.MessageText;
import org.railsched.dsl.problem.RailIssue;
import org.railsched.dsl.problem.TimeAdvice;
import org.railsched.dsl.rail.Expression;
import org.railsched.dsl.rail.Literal;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.text.Limits;
import org.railsched.dsl.text.Span;
import org.railsched.model.Slack;
import org.railsched.model.Unit;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/** Takes a value as the duration, length or speed that its place calls for, or refuses it. */
final class Measures {

  private Measures() {}

  /** A time that may be negative, as a deadline or a transfer may. */
  static Quantity time(Quantity value, Expression place, String role) {
    if (!value.dimension().isDuration()) {
      throw MetresForMinutes.refusal(
          value,
          place,
          place,
          role
              + " must be a time, but this is "
              + value.dimension().noun()
              + "."
              + fractionHint(value, Dimension.TIME));
    }
    if (value.has(Term.Speed.class)) {
      throw new EvaluationException(
          Code.NOT_LINEAR, place, "A time can divide by an unknown speed, but not multiply by it.");
    }
    return value;
  }

  static LinearExpression duration(Quantity value, Expression place, String role) {
    return notNegative(time(value, place, role), place, role, Code.NEGATIVE_DURATION).linear();
  }

  static Rational length(Quantity value, Expression place) {
    return length(value, place, "A length");
  }

  static Rational length(Quantity value, Expression place, String role) {
    require(value, Dimension.LENGTH, place, "m", "km");
    return notNegative(constant(value, place, role), place, role, Code.NEGATIVE_LENGTH).constant();
  }

  /** The inverse of a speed, in seconds per metre. */
  static LinearExpression pace(Quantity value, Expression place) {
    require(value, Dimension.SPEED, place, "km/h", "m/s", "mph");
    if (value.isConstant() && value.constant().signum() <= 0) {
      throw new EvaluationException(
          Code.SPEED_NOT_POSITIVE,
          place,
          "A speed must be above zero, but this is " + value.show() + ".");
    }
    Quantity pace =
        value
            .inverse()
            .filter(inverse -> !inverse.has(Term.Speed.class))
            .orElseThrow(
                () ->
                    new EvaluationException(
                        Code.NOT_LINEAR,
                        place,
                        "Running times would not be linear in this speed. It must be known, or a multiple of one unknown speed."));
    if (pace.terms().values().stream().anyMatch(coefficient -> coefficient.signum() < 0)) {
      throw new EvaluationException(
          Code.SPEED_NOT_POSITIVE, place, "A speed must be above zero, but this is always below.");
    }
    return pace.linear();
  }

  static Slack slack(Quantity value, Expression place) {
    if (value.dimension().share()) {
      Quantity share = constant(value, place, "Slack in per cent");
      return new Slack.Proportional(
          notNegative(share, place, "Slack", Code.NEGATIVE_DURATION).constant());
    }
    return new Slack.Fixed(duration(value, place, "Slack"));
  }

  static LinearExpression supplement(Quantity value, Expression place) {
    if (!value.dimension().share()) {
      throw new EvaluationException(
          Code.WRONG_DIMENSION,
          place,
          "A supplement is a share of the running time, such as 7%, but this is "
              + value.dimension().noun()
              + "."
              + (value.isConstant()
                  ? ""
                  : " A parameter is a share if its range is in per cent, such as [0%, 20%]."));
    } else if (value.has(Term.Speed.class) || value.has(Term.Pace.class)) {
      throw new EvaluationException(
          Code.NOT_LINEAR, place, "A supplement cannot depend on an unknown speed.");
    }
    return notNegative(value, place, "A supplement", Code.NEGATIVE_DURATION).linear();
  }

  /** In metres of rise for each metre. */
  static Rational gradient(Quantity value, Expression place) {
    Optional<RailIssue> ratio =
        GradientAdvice.ratio(SourceSpans.fileText(place), SourceSpans.of(place));
    if (ratio.isPresent()) {
      throw new EvaluationException(
          ratio.get().code(),
          place,
          ratio.get().message(),
          ratio.get().fixes().toArray(Fix[]::new));
    }
    require(constant(value, place, "A gradient"), Dimension.SHARE, place, "permil", "%");
    if (value.constant().abs().compareTo(Rational.ONE) > 0) {
      throw new EvaluationException(
          Code.OUT_OF_RANGE,
          place,
          "A gradient is at most 100% either way, but this is " + value.show() + ".");
    }
    return value.constant();
  }

  /** Like a wish's, it counts seconds, so it may be written as a time. */
  static Rational cost(Quantity value, Expression place) {
    String role = "The cost of cancelling";
    return notNegative(
            constant(time(value, place, role), place, role), place, role, Code.NEGATIVE_WEIGHT)
        .constant();
  }

  /** An acceleration or a braking rate. */
  static Rational rate(Quantity value, Expression place, String role) {
    require(constant(value, place, role), Dimension.ACCELERATION, place, "m/s2");
    if (value.constant().signum() <= 0) {
      throw new EvaluationException(
          Code.RATE_NOT_POSITIVE,
          place,
          role + " must be above zero, but this is " + value.show() + ".");
    }
    return value.constant();
  }

  static int runs(Quantity value, Expression place) {
    Rational count = number(value, place, "The number of runs").constant();
    if (!count.isWhole() || count.signum() <= 0) {
      throw new EvaluationException(
          Code.BAD_RUNS,
          place,
          "The number of runs is a whole number from 1 on, but this is " + value.show() + ".");
    } else if (count.compareTo(Rational.of(Limits.RUNS)) > 0) {
      throw new EvaluationException(
          Code.LIMIT_EXCEEDED,
          place,
          "A train runs at most " + MessageText.count(Limits.RUNS) + " times, which is the limit.");
    }
    return count.numerator().intValueExact();
  }

  static int alternates(Quantity value, Expression place) {
    Rational count = number(value, place, "The number of routes").constant();
    if (!count.isWhole()
        || count.signum() <= 0
        || count.compareTo(Rational.of(Limits.ALTERNATES)) > 0) {
      throw new EvaluationException(
          Code.BAD_ALTERNATE,
          place,
          "The runs take turns over a whole number of routes, from 1 to "
              + Limits.ALTERNATES
              + ", but this is "
              + value.show()
              + ".");
    }
    return count.numerator().intValueExact();
  }

  /**
   * Refuses the known ends of a range that are the wrong way round. The subject begins a sentence.
   */
  static void requireOrder(
      String subject, Expression from, Quantity low, Expression to, Quantity high) {
    if (low.constant().compareTo(high.constant()) <= 0) {
      return;
    }
    String text = SourceSpans.fileText(from);
    Span first = SourceSpans.of(from);
    Span second = SourceSpans.of(to);
    String swapped = second.in(text) + text.substring(first.end(), second.start()) + first.in(text);
    String message = subject + " is empty: " + low.show() + " is above " + high.show() + ".";
    Fix swap = new Fix("Swap the two ends", first.to(second), swapped);
    Rational halfDay = Unit.HOUR.size().times(Rational.of(12));
    if (high.unit() == Unit.CLOCK
        && low.constant().minus(high.constant()).compareTo(halfDay) >= 0) {
      String next = TimeAdvice.nextDay(high.constant());
      throw new EvaluationException(
          Code.EMPTY_RANGE,
          from,
          message + " For the next day, write " + next + ".",
          Fix.changeTo(second, next),
          swap);
    }
    throw new EvaluationException(Code.EMPTY_RANGE, from, message, swap);
  }

  static Rational weight(Quantity value, Expression place) {
    return notNegative(number(value, place, "A weight"), place, "A weight", Code.NEGATIVE_WEIGHT)
        .constant();
  }

  private static Quantity number(Quantity value, Expression place, String role) {
    if (!constant(value, place, role).dimension().equals(Dimension.PLAIN)) {
      throw new EvaluationException(
          Code.WRONG_DIMENSION,
          place,
          role + " has no unit, but this is " + value.dimension().noun() + ".");
    }
    return value;
  }

  static Quantity constant(Quantity value, Expression place, String role) {
    if (!value.isConstant()) {
      throw new EvaluationException(
          Code.NOT_CONSTANT, place, role + " cannot depend on a parameter.");
    }
    return value;
  }

  static Quantity notNegative(Quantity value, Expression place, String role, Code code) {
    if (value.isConstant() && value.constant().signum() < 0) {
      throw new EvaluationException(
          code, place, role + " cannot be negative, but this is " + value.show() + ".");
    }
    return value;
  }

  static void require(Quantity value, Dimension wanted, Expression place, String... units) {
    if (value.dimension().equals(wanted)) {
      return;
    }
    String message =
        "Expected " + wanted.noun() + ", but this is " + value.dimension().noun() + ".";
    if (value.dimension().equals(Dimension.PLAIN) && value.isConstant()) {
      Fix[] fixes =
          place instanceof Literal literal
              ? Stream.of(units)
                  .map(unit -> Fix.changeTo(SourceSpans.of(place), literal.getText() + unit))
                  .toArray(Fix[]::new)
              : new Fix[0];
      throw new EvaluationException(
          Code.WRONG_DIMENSION,
          place,
          message + " Write it in " + MessageText.list(List.of(units), "or") + ".",
          fixes);
    } else if (value.dimension().equals(Dimension.PLAIN) && wanted.equals(Dimension.SPEED)) {
      message += " A parameter is a speed if its range is in speeds, such as [40km/h, 160km/h].";
    }
    throw new EvaluationException(
        Code.WRONG_DIMENSION, place, message + fractionHint(value, wanted));
  }

  /** {@code 3/2min} is three divided by two minutes. */
  private static String fractionHint(Quantity value, Dimension wanted) {
    return value.dimension().times(wanted).equals(Dimension.PLAIN)
        ? " A unit belongs to the number before it: write 3min / 2 or 3/2 min, not 3/2min."
        : "";
  }
}
