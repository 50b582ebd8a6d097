package org.railsched.report.choice;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.check.Objective;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.report.FormulaText;

/** The choices of one valuation, in words. */
public final class Scheme {
  static final String NO_OPTION = "without any option";

  private Scheme() {}

  public static boolean isOption(Parameter parameter) {
    return parameter.whole()
        && parameter.low().signum() <= 0
        && parameter.high().filter(Rational.ONE::equals).isPresent();
  }

  /** The whole parameters that are not fixed. */
  public static List<Parameter> open(Railway railway) {
    return railway.parameters().stream()
        .filter(each -> each.whole() && each.fixed().isEmpty())
        .toList();
  }

  /** The open options that a valuation takes. */
  public static List<Parameter> taken(Railway railway, Map<String, Rational> valuation) {
    return open(railway).stream()
        .filter(each -> isOption(each) && !valuation.get(each.variable()).isZero())
        .toList();
  }

  /**
   * Such as {@code with loop, signal and n = 2}; the other options are not taken. Empty if no
   * option is open.
   */
  public static Optional<String> of(Railway railway, Map<String, Rational> valuation) {
    List<Parameter> open = open(railway);
    if (open.stream().noneMatch(Scheme::isOption)) {
      return Optional.empty();
    }
    List<String> parts = new ArrayList<>();
    taken(railway, valuation).forEach(option -> parts.add(FormulaText.name(option)));
    boolean bare = parts.isEmpty();
    open.stream()
        .filter(each -> !isOption(each))
        .forEach(
            count -> parts.add(FormulaText.name(count) + " = " + valuation.get(count.variable())));
    return Optional.of(
        parts.isEmpty()
            ? NO_OPTION
            : "with " + list(parts, "and") + (bare ? ", " + NO_OPTION : ""));
  }

  /** Whether an objective is the price of what is built. */
  public static boolean isPrice(Railway railway, Objective objective) {
    Map<String, Rational> terms = objective.expression().terms();
    return !objective.maximize()
        && railway.wholes().names().containsAll(terms.keySet())
        && terms.values().stream().allMatch(factor -> factor.signum() > 0)
        && railway.parameters().stream()
            .anyMatch(each -> isOption(each) && terms.containsKey(each.variable()));
  }

  /** A condition, such as {@code with loop} or {@code with n >= 2}. */
  public static String words(Railway railway, LinearConstraint row) {
    String name = row.expression().terms().firstKey();
    Parameter whole = railway.parameter(name).orElseThrow();
    boolean taken = row.holdsAt(Map.of(name, Rational.ONE));
    return isOption(whole) && taken != row.holdsAt(Map.of(name, Rational.ZERO))
        ? (taken ? "with " : "without ") + FormulaText.name(whole)
        : "with "
            + new FormulaText(railway).explained(railway.wholes().rounded(Polyhedron.of(row)));
  }

  /** Never cut short, as every name is needed. */
  static String list(List<String> parts, String word) {
    int last = parts.size() - 1;
    return last == 0
        ? parts.get(0)
        : String.join(", ", parts.subList(0, last)) + " " + word + " " + parts.get(last);
  }
}
