package org.railsched.report.html;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Unit;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;

/** Chooses how much of each axis to show: a little more than where the region has its edges. */
final class PlotWindow {
  /** Values of a parameter's unknown; the low one is below the high one. */
  record Span(Rational low, Rational high) {}

  private static final Rational SPARE = Rational.of(2, 5);
  private static final Rational TEN_MINUTES = Rational.of(600);
  private static final Rational USUAL_SHARE = Rational.of(1, 5);

  private final Railway railway;
  private final List<Polyhedron> pieces;
  private final List<Map<String, Rational>> points;

  /** Takes a point of each piece. */
  PlotWindow(Railway railway, List<Polyhedron> pieces, List<Map<String, Rational>> points) {
    this.railway = railway;
    this.pieces = pieces;
    this.points = points;
  }

  Span of(Parameter parameter) {
    Span span = parameter.unit() == Unit.CLOCK ? aroundEdges(parameter) : fromLowEnd(parameter);
    if (span.low.compareTo(span.high) < 0) {
      return span;
    }
    Rational spare =
        span.low.isZero()
            ? parameter.isShare() ? USUAL_SHARE : Rational.ONE
            : span.low.times(SPARE);
    return new Span(span.low.minus(spare).max(Rational.ZERO), span.low.plus(spare));
  }

  /** With room at both ends, so that no whole value lies on the frame. */
  static Span roundWholeValues(Parameter parameter) {
    Rational half = Rational.of(1, 2);
    return new Span(
        parameter.low().max(Rational.ZERO).negate().floor().negate().minus(half),
        parameter.high().orElseThrow().floor().plus(half));
  }

  private Span fromLowEnd(Parameter parameter) {
    Rational low = parameter.low().max(Rational.ZERO);
    if (parameter.high().isPresent()) {
      return new Span(low, parameter.high().get());
    }
    Rational furthest = low;
    for (int i = 0; i < pieces.size(); i++) {
      furthest = furthest.max(points.get(i).get(parameter.variable()));
      for (LinearConstraint row : pieces.get(i).rows()) {
        furthest = furthest.max(reach(row, parameter, points.get(i)));
      }
    }
    Rational usual = railway.notation().duration() == Unit.PLAIN ? Rational.of(10) : TEN_MINUTES;
    usual = parameter.isShare() ? USUAL_SHARE : usual;
    return new Span(low, furthest.isZero() ? usual : furthest.plus(furthest.times(SPARE)));
  }

  /**
   * How far out the row's edge can lie on this axis. If another of its unknowns has no limit
   * either, the row's constant is the only measure of what matters.
   */
  private Rational reach(LinearConstraint row, Parameter parameter, Map<String, Rational> point) {
    Rational factor = row.expression().coefficient(parameter.variable());
    if (factor.isZero()) {
      return Rational.ZERO;
    }
    LinearExpression edge = row.expression().times(factor.inverse().negate());
    Rational furthest = edge.constant();
    boolean unlimited = false;
    boolean clock = false;
    for (Parameter other : railway.parameters()) {
      Rational slope = edge.coefficient(other.variable());
      if (!other.equals(parameter) && !slope.isZero()) {
        boolean free = other.fixed().isEmpty() && other.unit() != Unit.CLOCK;
        Rational own = point.get(other.variable());
        Rational worst = slope.signum() < 0 ? other.low() : other.high().orElse(own);
        furthest = furthest.plus(slope.times(free ? worst : own));
        unlimited |= free && other.high().isEmpty();
        clock |= other.unit() == Unit.CLOCK;
      }
    }
    return unlimited && !clock ? furthest.max(edge.constant().abs()) : furthest;
  }

  /** An axis of clock times that began at midnight would show next to nothing. */
  private Span aroundEdges(Parameter parameter) {
    Map<String, Rational> lows = new HashMap<>();
    Map<String, Rational> highs = new HashMap<>();
    for (Parameter other : railway.parameters()) {
      if (other.unit() != Unit.CLOCK && other.fixed().isEmpty()) {
        Span span = fromLowEnd(other);
        lows.put(other.variable(), span.low);
        highs.put(other.variable(), span.high);
      }
    }
    NavigableSet<Rational> edges = edges(parameter, lows);
    edges.addAll(edges(parameter, highs));
    Rational spare = edges.last().minus(edges.first()).times(SPARE).max(TEN_MINUTES);
    Rational high = edges.last().plus(spare);
    return new Span(
        edges.first().minus(spare).max(parameter.low()).max(Rational.ZERO),
        parameter.high().map(high::min).orElse(high));
  }

  /** Each piece's point, and where its rows lie from there once some unknowns are moved. */
  private NavigableSet<Rational> edges(Parameter parameter, Map<String, Rational> moved) {
    NavigableSet<Rational> values = new TreeSet<>();
    String unknown = parameter.variable();
    for (int i = 0; i < pieces.size(); i++) {
      Map<String, Rational> others = new HashMap<>(points.get(i));
      others.putAll(moved);
      values.add(others.remove(unknown));
      for (LinearConstraint row : pieces.get(i).rows()) {
        LinearExpression line = row.expression().fix(others);
        if (!line.isConstant()) {
          Rational edge = line.constant().negate().dividedBy(line.coefficient(unknown));
          values.add(edge.max(parameter.low()).min(parameter.high().orElse(edge.abs())));
        }
      }
    }
    return values;
  }
}
