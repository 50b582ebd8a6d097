package org.railsched.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Unit;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.report.QuantityText;
import org.railsched.report.ShownRegion;
import org.railsched.report.Terminal;
import org.railsched.report.WorksOutcome;
import org.railsched.report.html.PictureData.Scale;

/** The region as the script plots it, over the unknowns of the parameters that are not fixed. */
record RegionData(
    List<Axis> axes,
    List<RowData> domain,
    List<PieceData> pieces,
    boolean curved,
    boolean complete,
    boolean wishes,
    boolean cancels) {
  /** The values from {@code low} to {@code high} are worth showing. */
  record Axis(String name, Scale scale, double low, double high, ExactAxis exact) {}

  /** The size of its unit, and its ends. */
  record ExactAxis(String size, String low, String high) {}

  /**
   * The sum is at least zero, or above zero if the row is strict.
   *
   * @param exact the constant, and then the factors
   */
  record RowData(List<Double> factors, double constant, boolean strict, List<String> exact) {
    static RowData of(List<Rational> factors, Rational constant, boolean strict) {
      return new RowData(
          factors.stream().map(PictureData::drawable).toList(),
          PictureData.drawable(constant),
          strict,
          Stream.concat(Stream.of(constant), factors.stream()).map(Rational::toString).toList());
    }
  }

  /** An end of an interval on the number line. */
  record End(double value, boolean closed, String text) {}

  /**
   * Its point is its schedule's valuation. It has ends only if there is one axis.
   *
   * @param unrounded null unless the rows are rounded inwards
   */
  record PieceData(
      List<RowData> rows, List<RowData> unrounded, List<String> point, End low, End high) {}

  /** Empty if there is nothing to plot. With an optimum, the region was not sought. */
  static Optional<RegionData> of(Railway railway, Verdict verdict, ShownRegion shown) {
    List<Parameter> free = freeParameters(railway);

    List<Polyhedron> pieces = (shown.isCurved() ? verdict.region() : shown.region()).pieces();
    if (free.isEmpty() || pieces.isEmpty() || verdict.optimum().isPresent()) {
      return Optional.empty();
    }
    QuantityText quantities = QuantityText.of(railway);
    Polyhedron domain = railway.domain();
    List<Map<String, Rational>> points = new ArrayList<>();
    List<PieceData> plotted = new ArrayList<>();
    for (Polyhedron piece : pieces) {
      Map<String, Rational> point =
          points.size() < verdict.schedules().size()
              ? verdict.schedules().get(points.size()).valuation()
              : railway.wholes().corner(piece, domain, railway.variables()).orElseThrow();
      Polyhedron unrounded = verdict.region().pieces().get(points.size());
      points.add(point);
      Parameter first = free.get(0);
      LinearExpression unknown = LinearExpression.variable(first.variable());
      boolean line = free.size() == 1;
      plotted.add(
          new PieceData(
              rows(piece.fix(railway.fixedValues()), free),
              shown.isRounded() && !shown.isCurved()
                  ? rows(unrounded.fix(railway.fixedValues()), free)
                  : null,
              free.stream().map(axis -> point.get(axis.variable()).toString()).toList(),
              line ? end(piece.and(domain).lowest(unknown), first, quantities) : null,
              line ? end(piece.and(domain).highest(unknown), first, quantities) : null));
    }
    PlotWindow window = new PlotWindow(railway, pieces, points);
    List<Axis> axes = new ArrayList<>();
    for (Parameter parameter : free) {
      PlotWindow.Span span =
          parameter.whole() ? PlotWindow.roundWholeValues(parameter) : window.of(parameter);
      axes.add(axis(railway, parameter, span));
    }
    return Optional.of(
        new RegionData(
            axes,
            rows(domain.fix(railway.fixedValues()), free),
            plotted,
            shown.isCurved(),
            verdict.complete(),
            !railway.wishes().isEmpty(),
            WorksOutcome.mayCancel(railway)));
  }

  static Axis axis(Railway railway, Parameter parameter, PlotWindow.Span span) {
    Unit unit = parameter.whole() ? Unit.PLAIN : QuantityText.of(railway).shown(parameter.unit());
    return new Axis(
        Terminal.harmless(parameter.name()),
        parameter.whole() ? Scale.COUNT : Scale.of(unit),
        PictureData.drawable(span.low()),
        PictureData.drawable(span.high()),
        new ExactAxis(unit.size().toString(), span.low().toString(), span.high().toString()));
  }

  /** Where something is there; null if it always is. */
  static List<RowData> condition(Railway railway, Polyhedron condition) {
    if (condition.rows().isEmpty()) {
      return null;
    }
    Polyhedron open = condition.fix(railway.fixedValues());
    return open.isEmpty()
        ? List.of(RowData.of(List.of(), Rational.ONE.negate(), false))
        : rows(open, freeParameters(railway));
  }

  static List<Parameter> freeParameters(Railway railway) {
    return railway.parameters().stream().filter(parameter -> parameter.fixed().isEmpty()).toList();
  }

  static End end(Optional<Extremum> found, Parameter parameter, QuantityText quantities) {
    Extremum end = found.orElseThrow();
    return end.value()
        .map(
            value ->
                new End(
                    PictureData.drawable(value),
                    end.attained(),
                    quantities.forValuesOf(List.of(parameter)).brief(value, parameter.unit())))
        .orElse(null);
  }

  static List<RowData> rows(Polyhedron piece, List<Parameter> free) {
    List<RowData> rows = new ArrayList<>();
    for (LinearConstraint row :
        piece.rows().stream().flatMap(any -> any.inequalities().stream()).toList()) {
      LinearExpression sum = row.expression();
      if (!sum.isConstant()) {
        rows.add(
            RowData.of(
                free.stream().map(axis -> sum.coefficient(axis.variable())).toList(),
                sum.constant(),
                row.isStrict()));
      }
    }
    return rows;
  }
}
