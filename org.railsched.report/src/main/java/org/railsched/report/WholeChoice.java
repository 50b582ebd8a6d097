package org.railsched.report;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;

/**
 * Some values of the whole parameters, and what the other parameters must then be.
 *
 * @param values such as {@code n = 1} or {@code n >= 2}
 */
public record WholeChoice(String values, Region rest) {
  private static final int MOST_CUTS = 200;
  private static final int MOST_CHOICES = 24;

  /** The choices that have a schedule, in rising order. None if they would not read better. */
  static List<WholeChoice> of(Railway railway, Region region) {
    Set<String> used = new HashSet<>();
    region.pieces().stream()
        .flatMap(piece -> piece.rows().stream())
        .forEach(row -> used.addAll(row.expression().terms().keySet()));
    List<Parameter> wholes =
        railway.parameters().stream()
            .filter(
                each -> each.whole() && each.fixed().isEmpty() && used.contains(each.variable()))
            .toList();
    Rational cuts =
        wholes.stream()
            .map(each -> highest(each).minus(lowest(each)).plus(Rational.ONE))
            .reduce(Rational.ONE, Rational::times);
    if (wholes.isEmpty()
        || wholes.size() == used.size()
        || cuts.compareTo(Rational.of(MOST_CUTS)) > 0) {
      return List.of();
    }
    List<WholeChoice> choices = cut(wholes, region, railway.domain());
    return choices.size() > MOST_CHOICES ? List.of() : choices;
  }

  private static Rational lowest(Parameter whole) {
    return whole.low().max(Rational.ZERO).negate().floor().negate();
  }

  private static Rational highest(Parameter whole) {
    return whole.high().orElseThrow().floor();
  }

  private static List<WholeChoice> cut(List<Parameter> wholes, Region region, Polyhedron domain) {
    if (wholes.isEmpty()) {
      Region rest = region.simplified(domain);
      return rest.pieces().isEmpty() ? List.of() : List.of(new WholeChoice("", rest));
    }
    Parameter first = wholes.get(0);
    List<List<WholeChoice>> cuts = new ArrayList<>();
    for (Rational at = lowest(first);
        at.compareTo(highest(first)) <= 0;
        at = at.plus(Rational.ONE)) {
      Map<String, Rational> value = Map.of(first.variable(), at);
      cuts.add(
          cut(
              wholes.subList(1, wholes.size()),
              new Region(region.pieces().stream().map(piece -> piece.fix(value)).toList()),
              domain.fix(value)));
    }
    List<WholeChoice> choices = new ArrayList<>();
    int from = 0;
    for (int to = 0; to < cuts.size(); to++) {
      if (to + 1 == cuts.size() || !cuts.get(to + 1).equals(cuts.get(from))) {
        String own =
            span(first, lowest(first).plus(Rational.of(from)), lowest(first).plus(Rational.of(to)));
        for (WholeChoice inner : cuts.get(from)) {
          choices.add(
              new WholeChoice(
                  own + (inner.values.isEmpty() ? "" : ", " + inner.values), inner.rest));
        }
        from = to + 1;
      }
    }
    return choices;
  }

  private static String span(Parameter whole, Rational from, Rational to) {
    String name = FormulaText.name(whole);
    if (from.equals(to)) {
      return name + " = " + from;
    }
    return to.equals(highest(whole)) ? name + " >= " + from : from + " <= " + name + " <= " + to;
  }

  /** What the others must be. */
  public String formula(FormulaText formulas) {
    if (rest.pieces().size() > 1) {
      return formulas.of(rest);
    }
    return rest.equals(Region.EVERYTHING) ? "always" : formulas.explained(rest.pieces().get(0));
  }

  /** Such as {@code n = 1: interval >= 42; n >= 2: interval >= 21}. */
  static String joined(List<WholeChoice> choices, FormulaText formulas) {
    return choices.stream()
        .map(choice -> choice.values + ": " + choice.formula(formulas))
        .collect(Collectors.joining("; "));
  }
}
