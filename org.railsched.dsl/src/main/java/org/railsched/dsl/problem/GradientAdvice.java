package org.railsched.dsl.problem;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railsched.dsl.text.Span;
import org.railsched.model.Unit;
import org.railsched.model.ValueText;
import org.railsched.model.exact.Rational;

/** Advice on a gradient that is written as a ratio. */
public final class GradientAdvice {
  private static final Pattern RATIO = Pattern.compile("(-?)1 ?(?:/|:|in) ?0*([1-9][0-9]{0,8})");

  private GradientAdvice() {}

  /** For {@code 1 in 40}, {@code 1/40} and {@code 1:40}, at a place in a text. */
  public static Optional<RailIssue> ratio(String text, Span span) {
    Matcher ratio = RATIO.matcher(span.in(text));
    if (!ratio.matches()) {
      return Optional.empty();
    }
    String meant = ValueText.of(Rational.parse(ratio.group(2)).inverse(), Unit.PERMIL);
    return Optional.of(
        new RailIssue(
            Code.WRONG_DIMENSION,
            span,
            "A gradient is written in permil or %: 1 in " + ratio.group(2) + " is " + meant + ".",
            Fix.changeTo(span, ratio.group(1) + meant)));
  }
}
