package org.railsched.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;
import org.railsched.report.choice.LeastChoices;

/**
 * A region as people are shown it. That is the exact one, unless it rests on an unknown speed of a
 * train that accelerates: then its bounds are rounded, and a curved edge is given by examples.
 */
public final class ShownRegion {
  /** What the other parameters must be at one speed. */
  public record Example(String speed, String formula) {}

  private static final int MOST_EXAMPLES = 10;
  private static final int MOST_COMPARISONS = 6;

  private final Railway railway;
  private final Region exact;
  private final Region shown;
  private final Optional<Parameter> curvedIn;
  private List<LeastChoices> choices;

  public ShownRegion(Railway railway, Verdict verdict) {
    this.railway = railway;
    this.exact = tightened(railway, verdict.region());
    boolean rounds = SafeRounding.appliesTo(railway);
    this.shown = rounds ? inwards(exact) : exact;
    this.curvedIn =
        railway.parameters().stream()
            .filter(parameter -> rounds && parameter.isSpeed() && isTiedToOthers(exact, parameter))
            .findFirst();
  }

  /** With whole bounds on whole parameters, and every piece in its place. */
  private static Region tightened(Railway railway, Region region) {
    Region tight = railway.wholes().tightened(region, railway.domain());
    return tight.pieces().size() == region.pieces().size() ? tight : region;
  }

  /** The region by the values of its whole parameters; none if it is not shown so. */
  public Optional<LeastChoices> choices() {
    if (choices == null) {
      choices = isCurved() ? List.of() : LeastChoices.of(railway, shown).stream().toList();
    }
    return choices.stream().findFirst();
  }

  /** A region that is not curved, on one line. */
  String formula() {
    return choices()
        .map(LeastChoices::joined)
        .orElseGet(() -> new FormulaText(railway).explained(shown));
  }

  private Region inwards(Region region) {
    return new Region(region.pieces().stream().map(p -> SafeRounding.inwards(railway, p)).toList());
  }

  private static boolean isTiedToOthers(Region region, Parameter parameter) {
    return region.pieces().stream()
        .flatMap(piece -> piece.rows().stream())
        .map(LinearConstraint::expression)
        .anyMatch(sum -> sum.terms().size() > 1 && sum.terms().containsKey(parameter.variable()));
  }

  /** It lies inside the exact one, and has its pieces in their order. */
  public Region region() {
    return shown;
  }

  public boolean isRounded() {
    return !shown.equals(exact);
  }

  /** Whether its pieces are only the chords of a curve, and mean nothing to a reader. */
  public boolean isCurved() {
    return curvedIn.isPresent();
  }

  /** Cuts through a curved region at round speeds, from the lowest that works. */
  public List<Example> examples() {
    Parameter speed = curvedIn.orElseThrow();
    FormulaText formulas = new FormulaText(railway);
    List<Example> examples = new ArrayList<>();
    for (Rational pace : roundPaces(speed)) {
      Map<String, Rational> value = Map.of(speed.variable(), pace);
      Railway rest = railway.fix(value);
      Region cut =
          new Region(exact.pieces().stream().map(piece -> piece.fix(value)).toList())
              .simplified(rest.domain().fix(value));
      cut = railway.wholes().tightened(cut, rest.domain());
      examples.add(new Example(formulas.briefValuation(value), formula(rest, cut)));
    }
    return examples;
  }

  private String formula(Railway rest, Region cut) {
    if (cut.pieces().isEmpty()) {
      return "no schedule";
    }
    Optional<LeastChoices> byChoice =
        LeastChoices.of(rest, inwards(cut))
            .filter(found -> found.shown().stream().allMatch(choice -> isShort(choice.rest())));
    if (byChoice.isPresent()) {
      return byChoice.get().joined();
    }
    if (isShort(cut)) {
      return new FormulaText(railway).explained(inwards(cut));
    }
    Verdict verdict = Verdict.complete(cut, List.of());
    return rest.parameters().stream()
        .filter(parameter -> parameter.fixed().isEmpty())
        .flatMap(parameter -> RangeText.of(rest, verdict, parameter).stream())
        .collect(Collectors.joining("; ", "", " (each with the others chosen to suit)"));
  }

  private static boolean isShort(Region region) {
    return region.pieces().stream().mapToInt(piece -> piece.rows().size()).sum()
        <= MOST_COMPARISONS;
  }

  private List<Rational> roundPaces(Parameter speed) {
    LinearExpression unknown = LinearExpression.variable(speed.variable());
    Polyhedron domain = railway.domain();
    Rational size = speed.unit().size();
    Optional<Rational> slowest =
        exact
            .highest(unknown, domain)
            .orElseThrow()
            .value()
            .map(pace -> SafeRounding.rounded(pace, speed.unit(), false));
    Rational low = slowest.map(pace -> pace.inverse().dividedBy(size)).orElse(Rational.ZERO);
    Rational high =
        exact
            .lowest(unknown, domain)
            .orElseThrow()
            .value()
            .filter(pace -> !pace.isZero())
            .map(pace -> pace.inverse().dividedBy(size))
            .orElse(low.plus(Rational.of(100)));
    Rational step = roundStep(high.minus(low).dividedBy(Rational.of(MOST_EXAMPLES)));
    List<Rational> paces = new ArrayList<>(slowest.stream().toList());
    for (Rational at = low.dividedBy(step).floor().times(step).plus(step);
        at.compareTo(high) <= 0;
        at = at.plus(step)) {
      paces.add(at.times(size).inverse());
    }
    return paces;
  }

  private static Rational roundStep(Rational least) {
    for (Rational power = Rational.ONE; ; power = power.times(Rational.of(10))) {
      for (int digit : new int[] {1, 2, 5}) {
        if (power.times(Rational.of(digit)).compareTo(least) >= 0) {
          return power.times(Rational.of(digit));
        }
      }
    }
  }
}
