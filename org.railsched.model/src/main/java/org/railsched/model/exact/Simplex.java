package org.railsched.model.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Exact linear programming over non-negative unknowns, with Bland's rule so that it always ends. A
 * strict row must exceed a margin, itself an unknown in [0, 1]: the rows have a solution exactly if
 * the margin can be positive.
 */
final class Simplex {
  private static final int MARGIN = 0;

  private final List<String> names;
  private final int width;

  /** Each line gives a basic unknown in the non-basic ones; its last entry is the constant. */
  private final List<Rational[]> lines = new ArrayList<>();

  private final List<Integer> basic = new ArrayList<>();
  private final int[] nonBasic;
  private final boolean[] frozen;
  private final boolean strict;
  private final boolean closureFeasible;
  private Rational[] goal;

  Simplex(Collection<LinearConstraint> rows, Collection<String> moreNames) {
    SortedSet<String> all = new TreeSet<>(moreNames);
    rows.forEach(row -> all.addAll(row.expression().terms().keySet()));
    names = List.copyOf(all);
    width = names.size() + 1;
    nonBasic = IntStream.range(0, width).toArray();
    frozen = new boolean[width];
    strict = rows.stream().anyMatch(LinearConstraint::isStrict);
    for (LinearConstraint row : rows) {
      Rational[] line = vector(row.expression());
      line[MARGIN] = row.isStrict() ? Rational.ONE.negate() : Rational.ZERO;
      addLine(line);
      if (row.relation() == Relation.EQUAL) {
        addLine(vector(row.expression().negate()));
      }
    }
    Rational[] cap = vector(LinearExpression.of(1));
    cap[MARGIN] = Rational.ONE.negate();
    addLine(cap);
    goal = vector(LinearExpression.ZERO);
    closureFeasible = becomeFeasible();
  }

  /**
   * The other's rows and one more inequality on its unknowns. It goes on from the other's corner.
   */
  Simplex(Simplex other, LinearConstraint row) {
    names = other.names;
    width = other.width;
    nonBasic = other.nonBasic.clone();
    frozen = new boolean[width];
    strict = other.strict || row.isStrict();
    other.lines.forEach(line -> lines.add(line.clone()));
    basic.addAll(other.basic);
    Rational[] line = vector(row.expression());
    line[MARGIN] = row.isStrict() ? Rational.ONE.negate() : Rational.ZERO;
    addLine(inNonBasic(line));
    goal = vector(LinearExpression.ZERO);
    closureFeasible = becomeFeasible();
  }

  private void addLine(Rational[] line) {
    basic.add(width + lines.size());
    lines.add(line);
  }

  private Rational[] vector(LinearExpression expression) {
    Rational[] vector = new Rational[width + 1];
    vector[MARGIN] = Rational.ZERO;
    for (int i = 0; i < names.size(); i++) {
      vector[i + 1] = expression.coefficient(names.get(i));
    }
    vector[width] = expression.constant();
    return vector;
  }

  /** Whether the rows have a solution. If so, {@link #point} is one. */
  boolean solve() {
    return closureFeasible && (!strict || widestMargin().signum() > 0);
  }

  /** How much every strict row can exceed its bound at once, up to 1. */
  Rational widestMargin() {
    Rational[] margin = vector(LinearExpression.ZERO);
    margin[MARGIN] = Rational.ONE;
    return maximize(margin).orElseThrow();
  }

  /** The greatest value over the closure of the rows, which have a solution; empty if unbounded. */
  Optional<Rational> maximize(LinearExpression expression) {
    return maximize(vector(expression));
  }

  private Rational[] inNonBasic(Rational[] weights) {
    Rational[] line = new Rational[width + 1];
    for (int column = 0; column < width; column++) {
      line[column] = nonBasic[column] < width ? weights[nonBasic[column]] : Rational.ZERO;
    }
    line[width] = weights[width];
    for (int i = 0; i < lines.size(); i++) {
      if (basic.get(i) < width) {
        addScaled(line, lines.get(i), weights[basic.get(i)]);
      }
    }
    return line;
  }

  private Optional<Rational> maximize(Rational[] weights) {
    goal = inNonBasic(weights);
    for (int column = entering(goal); column >= 0; column = entering(goal)) {
      int line = leaving(column);
      if (line < 0) {
        return Optional.empty();
      }
      pivot(line, column);
    }
    return Optional.of(goal[width]);
  }

  /** Keeps later goals to the points where the last one is greatest. */
  void keepOptimal() {
    for (int column = 0; column < width; column++) {
      frozen[column] |= !goal[column].isZero();
    }
  }

  SortedMap<String, Rational> point() {
    SortedMap<String, Rational> point = new TreeMap<>();
    names.forEach(name -> point.put(name, Rational.ZERO));
    for (int i = 0; i < lines.size(); i++) {
      if (basic.get(i) > MARGIN && basic.get(i) < width) {
        point.put(names.get(basic.get(i) - 1), lines.get(i)[width]);
      }
    }
    return point;
  }

  private boolean becomeFeasible() {
    while (true) {
      int broken = -1;
      for (int i = 0; i < lines.size(); i++) {
        if (lines.get(i)[width].signum() < 0 && (broken < 0 || basic.get(i) < basic.get(broken))) {
          broken = i;
        }
      }
      if (broken < 0) {
        return true;
      }
      int column = entering(lines.get(broken));
      if (column < 0) {
        return false;
      }
      pivot(broken, column);
    }
  }

  private int entering(Rational[] line) {
    int best = -1;
    for (int column = 0; column < width; column++) {
      if (!frozen[column]
          && line[column].signum() > 0
          && (best < 0 || nonBasic[column] < nonBasic[best])) {
        best = column;
      }
    }
    return best;
  }

  private int leaving(int column) {
    int best = -1;
    Rational shortest = Rational.ZERO;
    for (int i = 0; i < lines.size(); i++) {
      Rational[] line = lines.get(i);
      if (line[column].signum() < 0) {
        Rational step = line[width].dividedBy(line[column]).negate();
        int order = best < 0 ? -1 : step.compareTo(shortest);
        if (order < 0 || (order == 0 && basic.get(i) < basic.get(best))) {
          best = i;
          shortest = step;
        }
      }
    }
    return best;
  }

  private void pivot(int index, int column) {
    Rational[] line = lines.get(index);
    Rational factor = line[column].inverse().negate();
    line[column] = Rational.ONE.negate();
    Arrays.setAll(line, i -> line[i].times(factor));
    for (int i = 0; i <= lines.size(); i++) {
      if (i != index) {
        Rational[] other = i < lines.size() ? lines.get(i) : goal;
        Rational weight = other[column];
        other[column] = Rational.ZERO;
        addScaled(other, line, weight);
      }
    }
    nonBasic[column] = basic.set(index, nonBasic[column]);
  }

  private static void addScaled(Rational[] target, Rational[] line, Rational weight) {
    for (int i = 0; i < target.length && !weight.isZero(); i++) {
      if (!line[i].isZero()) {
        target[i] = target[i].plus(line[i].times(weight));
      }
    }
  }
}
