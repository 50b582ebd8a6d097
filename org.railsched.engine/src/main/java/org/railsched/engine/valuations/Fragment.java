package org.railsched.engine.valuations;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.railsched.engine.projection.DoubleDescription;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.Threshold;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;

/**
 * A convex set of valuations. While it has few corners it is known by them, so that cutting it
 * needs no linear program.
 */
public final class Fragment {
  /** How far inside a strict bound a deadline is put. */
  public static final Rational NEARLY = Rational.of(1, 1024);

  /** How much of the way from a corner to the middle a sample is put. */
  private static final Rational OFF_THE_CORNER = Rational.of(1, 64);

  private static final int FINEST_GRID = 40;
  private static final Rational HALF = Rational.of(1, 2);
  private static final Rational FAR_OFF = Rational.of(100_000);

  /** What a cut is counted as: so much, and some more for each unknown. */
  private static final long WORK_PER_CUT = 1_000;

  private static final long WORK_PER_UNKNOWN = 10_000;

  /** The latter is counted once more for each so many unknowns, rows or corners. */
  private static final int FEW_UNKNOWNS = 12;

  private static final int FEW_ROWS = 24;
  private static final int FEW_CORNERS = 32;

  private final List<String> names;
  private final int mostCorners;

  /** Null if there would be too many corners. */
  private final DoubleDescription closure;

  private final List<LinearConstraint> rows;

  private Fragment(
      List<String> names, int mostCorners, DoubleDescription closure, List<LinearConstraint> rows) {
    this.names = names;
    this.mostCorners = mostCorners;
    this.closure = closure;
    this.rows = rows;
  }

  /** All valuations of the unknowns that keep the inequalities. */
  static Fragment of(List<String> names, List<LinearConstraint> rows, SearchContext context) {
    boolean few = Math.pow(2, names.size()) <= context.limit(Threshold.CORNERS);
    int mostCorners = context.limit(Threshold.MOST_CORNERS);
    return new Fragment(names, mostCorners, few ? new DoubleDescription(names) : null, List.of())
        .and(rows);
  }

  Polyhedron polyhedron() {
    return new Polyhedron(rows);
  }

  long workToCut() {
    int size = closure == null ? rows.size() / FEW_ROWS : closure.size() / FEW_CORNERS;
    return WORK_PER_CUT
        + WORK_PER_UNKNOWN * names.size() * (1 + Math.max(size, names.size() / FEW_UNKNOWNS));
  }

  /** Its vertices in floating point; empty unless it is bounded and known by them. */
  Optional<double[][]> roughCorners() {
    return Optional.ofNullable(closure).flatMap(DoubleDescription::roughVertices);
  }

  /** The rows of an empty one mean nothing. */
  boolean isEmpty() {
    return closure == null
        ? polyhedron().isEmpty()
        : closure.centre().filter(this::contains).isEmpty();
  }

  Fragment and(List<LinearConstraint> more) {
    DoubleDescription corners = closure == null ? null : new DoubleDescription(closure);
    List<LinearConstraint> all = new ArrayList<>(rows);
    for (LinearConstraint row : more) {
      if (corners == null) {
        all.add(row);
      } else if (corners.cut(row.expression())
          || (row.isStrict() && corners.touches(row.expression()))) {
        all.add(row);
        corners = corners.size() > mostCorners ? null : corners;
      }
    }
    for (int i = all.size() - 1; corners != null && i >= 0; i--) {
      if (!corners.touches(all.get(i).expression())) {
        all.remove(i);
      }
    }
    return new Fragment(names, mostCorners, corners, all);
  }

  /**
   * Of inequalities that have a point in common with this, those that bound what they leave of it.
   */
  List<LinearConstraint> bounding(List<LinearConstraint> others) {
    if (closure == null) {
      return new Polyhedron(others).irredundant(polyhedron()).rows();
    }
    Set<LinearConstraint> own = new HashSet<>(rows);
    return and(others).rows.stream().filter(row -> !own.contains(row)).distinct().toList();
  }

  /**
   * What is left without a polyhedron that has a point in common with this. Some parts may be
   * empty.
   */
  List<Fragment> without(List<LinearConstraint> polyhedron) {
    List<Fragment> parts = new ArrayList<>();
    Fragment inside = this;
    List<LinearConstraint> sides = bounding(polyhedron);
    for (int i = 0; i < sides.size(); i++) {
      parts.add(inside.and(sides.get(i).negations()));
      inside = i + 1 < sides.size() ? inside.and(List.of(sides.get(i))) : inside;
    }
    return parts;
  }

  /**
   * A point in round numbers where a plan is likeliest, since a proof that there is none then
   * covers the most. Empty if there is no point.
   *
   * @param generous unknowns to make as large as they can be
   * @param strain to make small first; if it is constant, the point is near the middle
   */
  Optional<Map<String, Rational>> sample(List<String> generous, LinearExpression strain) {
    Optional<Map<String, Rational>> centre =
        closure == null
            ? polyhedron().point(names).map(this::centred)
            : closure.centre().filter(this::contains).map(middle -> eased(middle, strain));
    Optional<Map<String, Rational>> sample = centre.map(this::rounded);
    sample.ifPresent(
        point -> generous.stream().filter(names::contains).forEach(name -> raise(name, point)));
    return sample;
  }

  private Map<String, Rational> eased(Map<String, Rational> middle, LinearExpression strain) {
    if (strain.isConstant()) {
      return middle;
    }
    Map<String, Rational> point = closure.lowest(strain);
    point.replaceAll(
        (name, corner) -> corner.plus(middle.get(name).minus(corner).times(OFF_THE_CORNER)));
    return point;
  }

  boolean contains(Map<String, Rational> point) {
    return rows.stream().allMatch(row -> row.holdsAt(point));
  }

  /** Moves each unknown in turn to the middle of the range that the others leave it. */
  private Map<String, Rational> centred(Map<String, Rational> corner) {
    Map<String, Rational> point = new HashMap<>(corner);
    for (String name : names) {
      Rational down = room(name, point, 1).orElse(point.get(name)).min(point.get(name));
      point.merge(
          name,
          room(name, point, -1).orElse(down.plus(Rational.ONE)).minus(down).times(HALF),
          Rational::plus);
    }
    return point;
  }

  /** How far an unknown can move until it meets a row in which its factor has this sign. */
  private Optional<Rational> room(String name, Map<String, Rational> point, int sign) {
    return rows.stream()
        .filter(row -> row.expression().coefficient(name).signum() == sign)
        .map(
            row ->
                row.expression().valueAt(point).dividedBy(row.expression().coefficient(name).abs()))
        .reduce(Rational::min);
  }

  /** No row may lose more than half its room. */
  private Map<String, Rational> rounded(Map<String, Rational> centre) {
    List<Rational> halves =
        rows.stream().map(row -> row.expression().valueAt(centre).times(HALF)).toList();
    Rational grid = Rational.ONE;
    for (int halvings = 0; halvings < FINEST_GRID; halvings += 2) {
      Rational step = grid;
      Map<String, Rational> point = new HashMap<>(centre);
      point.replaceAll((name, value) -> value.dividedBy(step).plus(HALF).floor().times(step));
      if (IntStream.range(0, rows.size())
          .allMatch(
              i ->
                  rows.get(i)
                      .relation()
                      .holds(rows.get(i).expression().valueAt(point), halves.get(i)))) {
        return point;
      }
      grid = grid.times(HALF).times(HALF);
    }
    return new HashMap<>(centre);
  }

  private void raise(String name, Map<String, Rational> point) {
    Rational value = point.get(name);
    Rational top = value.plus(room(name, point, -1).orElse(value.plus(FAR_OFF)));
    point.put(name, top);
    if (!contains(point)) {
      point.put(name, justBelow(top).max(value));
    }
  }

  /** A round number that is a little less. */
  public static Rational justBelow(Rational value) {
    return value.negate().dividedBy(NEARLY).floor().plus(Rational.ONE).times(NEARLY).negate();
  }
}
