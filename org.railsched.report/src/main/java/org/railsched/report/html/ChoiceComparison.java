package org.railsched.report.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.ValueText;
import org.railsched.model.check.Objective;
import org.railsched.model.check.Optimum;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.report.FormulaText;
import org.railsched.report.QuantityText;
import org.railsched.report.ShownRegion;
import org.railsched.report.Terminal;
import org.railsched.report.choice.LeastChoices;
import org.railsched.report.choice.Scheme;
import org.railsched.report.choice.WholeChoice;

/** The least choices that work, side by side: as a table, and for the plot of their cost. */
final class ChoiceComparison {
  /** As {@code Choices} in {@code types.d.ts} describes it. */
  record PlotData(
      String cost, boolean complete, List<RegionData.Axis> axes, List<LaneData> lanes) {}

  /** For each axis, the values that work. */
  record LaneData(String name, double cost, String price, List<List<SpanData>> spans) {}

  record SpanData(RegionData.End low, RegionData.End high) {}

  /** With more choices than this, the table has no column for each. */
  private static final int MOST_COLUMNS = 8;

  private final Railway railway;
  private final Verdict verdict;
  private final LeastChoices least;
  private final FormulaText formulas;
  private final String costName;
  private final LinearExpression cost;
  private final List<WholeChoice> choices;

  private ChoiceComparison(Railway railway, Verdict verdict, LeastChoices least) {
    this.railway = railway;
    this.verdict = verdict;
    this.least = least;
    this.formulas = new FormulaText(railway);
    Set<String> wholes = new HashSet<>(least.all().get(0).corner().keySet());
    List<Parameter> open =
        Scheme.open(railway).stream().filter(each -> wholes.contains(each.variable())).toList();
    List<Parameter> options = open.stream().filter(Scheme::isOption).toList();
    Optional<Objective> objective =
        verdict
            .optimum()
            .map(Optimum::objective)
            .filter(
                found ->
                    wholes.containsAll(
                        found.expression().fix(railway.fixedValues()).terms().keySet()));
    List<Parameter> counted = options.isEmpty() ? open : options;
    this.cost =
        objective
            .map(found -> found.expression().fix(railway.fixedValues()))
            .orElse(
                counted.stream()
                    .map(each -> LinearExpression.variable(each.variable()))
                    .reduce(LinearExpression.ZERO, LinearExpression::plus));
    this.costName =
        objective
            .map(found -> Scheme.isPrice(railway, found) ? "Price" : found.text())
            .orElse(
                options.isEmpty()
                    ? open.stream().map(FormulaText::name).collect(Collectors.joining(" + "))
                    : "Options");
    this.choices =
        least.all().stream()
            .sorted(Comparator.comparing(this::costOf))
            .limit(least.shown().size())
            .toList();
  }

  /** Empty if the answer is not given by choices. */
  static Optional<ChoiceComparison> of(Railway railway, Verdict verdict, ShownRegion shown) {
    return shown
        .choices()
        .filter(least -> !least.isEverything())
        .map(least -> new ChoiceComparison(railway, verdict, least));
  }

  private Rational costOf(WholeChoice choice) {
    return cost.valueAt(choice.corner());
  }

  private boolean isComplete() {
    return verdict.complete() && verdict.optimum().isEmpty();
  }

  /** A choice leads to its timetable if that is among the first so many. */
  Markup table(int schedules) {
    List<Parameter> named =
        Scheme.open(railway).stream()
            .filter(Scheme::isOption)
            .filter(each -> choices.stream().anyMatch(choice -> !mark(choice, each).isEmpty()))
            .toList();
    List<Parameter> columns = named.size() > MOST_COLUMNS ? List.of() : named;
    Markup html =
        Markup.of(
            "<section id=choices><div class=heading><h2>{}</h2></div>\n<div class=wide tabindex=0><table><thead><tr><th>Choice",
            isComplete() ? "The choices, side by side" : "The choices that the search met");
    columns.forEach(option -> html.add("<th scope=col class=tick>{}", option.name()));
    html.add(
        "<th class=time>{}<th>{}<td><tbody>\n",
        costName,
        isComplete() ? "Allows" : "Allows at least");
    for (WholeChoice choice : choices) {
      html.add("<tr><th scope=row>{}", choice.values());
      columns.forEach(option -> html.add("<td class=tick>{}", mark(choice, option)));
      html.add(
          "<td class=time>{}<td><code>{}</code><td>",
          ValueText.number(costOf(choice)),
          choice.formula(formulas));
      IntStream.range(0, Math.min(schedules, verdict.schedules().size()))
          .filter(i -> shows(verdict.schedules().get(i).valuation(), choice))
          .limit(1)
          .forEach(
              i ->
                  html.add(
                      "<button type=button value={} aria-label=\"Timetable {}\">Timetable</button>",
                      i,
                      choice.values()));
      html.add("\n");
    }
    List<String> notes = new ArrayList<>();
    if (!columns.isEmpty()) {
      notes.add("✓ is an option that is needed, and ✕ one that must not be taken");
    }
    notes.add("A choice is left out if one that asks for less allows as much");
    least.remainder().forEach(line -> notes.add("… " + line));
    return html.add("</table></div><p class=caption>{}.</p></section>\n", String.join(". ", notes));
  }

  private static String mark(WholeChoice choice, Parameter option) {
    return choice.condition().rows().stream()
        .map(row -> row.expression().coefficient(option.variable()).signum())
        .filter(sign -> sign != 0)
        .map(sign -> sign > 0 ? "✓" : "✕")
        .findFirst()
        .orElse("");
  }

  /** Whether some values work by this choice, and by none that asks for less. */
  private boolean shows(Map<String, Rational> valuation, WholeChoice choice) {
    return choice.holdsAt(valuation)
        && choices.stream()
            .noneMatch(
                other ->
                    other.holdsAt(valuation)
                        && !other.equals(choice)
                        && choice.condition().liesInside(other.condition()));
  }

  /** Empty if there is no other unknown. */
  Optional<PlotData> plot() {
    List<Parameter> others =
        RegionData.freeParameters(railway).stream().filter(each -> !each.whole()).toList();
    if (others.isEmpty()) {
      return Optional.empty();
    }
    List<Polyhedron> pieces =
        choices.stream().flatMap(choice -> piecesOf(choice).stream()).toList();
    if (pieces.isEmpty()) {
      return Optional.empty();
    }
    PlotWindow window =
        new PlotWindow(
            railway,
            pieces,
            pieces.stream()
                .flatMap(piece -> piece.corner(railway.domain(), railway.variables()).stream())
                .toList());
    return Optional.of(
        new PlotData(
            Terminal.harmless(costName),
            isComplete(),
            others.stream().map(each -> RegionData.axis(railway, each, window.of(each))).toList(),
            choices.stream()
                .map(
                    choice ->
                        new LaneData(
                            choice.values(),
                            PictureData.drawable(costOf(choice)),
                            ValueText.number(costOf(choice)),
                            others.stream().map(each -> spans(choice, each)).toList()))
                .toList()));
  }

  private List<Polyhedron> piecesOf(WholeChoice choice) {
    Polyhedron within = railway.domain().fix(choice.corner());
    return choice.rest().pieces().stream()
        .map(piece -> piece.fix(choice.corner()))
        .filter(piece -> !piece.and(within).isEmpty())
        .toList();
  }

  private List<SpanData> spans(WholeChoice choice, Parameter parameter) {
    LinearExpression unknown = LinearExpression.variable(parameter.variable());
    QuantityText quantities = QuantityText.of(railway);
    return piecesOf(choice).stream()
        .map(railway.domain().fix(choice.corner())::and)
        .map(
            piece ->
                new SpanData(
                    RegionData.end(piece.lowest(unknown), parameter, quantities),
                    RegionData.end(piece.highest(unknown), parameter, quantities)))
        .distinct()
        .toList();
  }
}
