package org.railsched.engine.valuations;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.WholeUnknowns;

/** Valuations that need no further search: they have a plan, or under some premises have none. */
public final class SettledSet {
  private static final double DOUBT = 1e-9;

  final List<LinearConstraint> allRows;

  /** All its rows but those of the {@link #box}. */
  final Polyhedron polyhedron;

  /** The rows that compare one whole parameter with a number. */
  final ChoiceBox box;

  /** Empty if they have a plan. */
  final Optional<BitSet> refutedBy;

  /** By parameter: how many more of all rows hold above a value than below it. */
  final int[] leanings;

  /** The rows in floating point, with the constant last, for a quick first test. */
  private final double[][] rough;

  /** The names are those of the other parameters, and then those of the whole ones. */
  SettledSet(
      List<LinearConstraint> all,
      Optional<BitSet> refutedBy,
      List<String> names,
      WholeUnknowns wholes) {
    List<LinearConstraint> rows = all.stream().filter(row -> !wholes.decide(row)).toList();
    allRows = all;
    box = ChoiceBox.of(wholes.names(), all.stream().filter(wholes::decide).toList());
    polyhedron = new Polyhedron(rows);
    this.refutedBy = refutedBy;
    leanings =
        names.stream()
            .mapToInt(
                name ->
                    all.stream().mapToInt(row -> row.expression().coefficient(name).signum()).sum())
            .toArray();
    rough =
        rows.stream()
            .map(LinearConstraint::expression)
            .map(
                row ->
                    Stream.concat(names.stream().map(row::coefficient), Stream.of(row.constant()))
                        .mapToDouble(Rational::toDouble)
                        .toArray())
            .toArray(double[][]::new);
  }

  /** The point is given twice: exactly, and in floating point. */
  boolean has(Map<String, Rational> point, double[] roughPoint) {
    for (double[] row : rough) {
      if (surelyBreaks(roughPoint, row)) {
        return false;
      }
    }
    return polyhedron.contains(point);
  }

  /** True only if it has no point between these corners. */
  boolean isClearOf(double[][] corners) {
    for (double[] row : rough) {
      int outside = 0;
      while (outside < corners.length && surelyBreaks(corners[outside], row)) {
        outside++;
      }
      if (outside == corners.length) {
        return true;
      }
    }
    return false;
  }

  private static boolean surelyBreaks(double[] point, double[] row) {
    double value = row[point.length];
    double size = Math.abs(value);
    for (int i = 0; i < point.length; i++) {
      value += row[i] * point[i];
      size += Math.abs(row[i] * point[i]);
    }
    return value < -DOUBT * size;
  }
}
