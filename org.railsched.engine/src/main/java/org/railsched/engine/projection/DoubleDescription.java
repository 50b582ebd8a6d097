package org.railsched.engine.projection;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/**
 * The vertices and rays of a polyhedron of non-negative unknowns, kept up to date as it is cut:
 * Motzkin's double description method.
 */
public final class DoubleDescription {
  /** A vertex, scaled by its last coordinate; or a ray, if that is zero. */
  final class Corner {
    private final Rational[] coordinates;
    private final BitSet faces;
    private boolean tested;

    private Corner(Rational[] coordinates, BitSet faces) {
      this.coordinates = coordinates;
      this.faces = faces;
    }

    private double[] roughly() {
      double scale = coordinates[axes.size()].toDouble();
      return Arrays.stream(coordinates, 0, axes.size())
          .mapToDouble(value -> value.toDouble() / scale)
          .toArray();
    }

    private boolean liesOn(BitSet wanted) {
      int face = wanted.nextSetBit(0);
      while (face >= 0 && faces.get(face)) {
        face = wanted.nextSetBit(face + 1);
      }
      return face < 0;
    }

    private Rational valueOf(Rational[] row) {
      Rational sum = Rational.ZERO;
      for (int i = 0; i < row.length; i++) {
        sum = row[i].isZero() ? sum : sum.plus(row[i].times(coordinates[i]));
      }
      return sum;
    }

    /** Has the sign of the expression at a vertex, or of its slope along a ray. */
    Rational valueOf(LinearExpression expression) {
      Rational sum = expression.constant().times(coordinates[axes.size()]);
      for (Map.Entry<String, Rational> term : expression.terms().entrySet()) {
        sum = sum.plus(term.getValue().times(coordinates[axes.get(term.getKey())]));
      }
      return sum;
    }
  }

  private final Map<String, Integer> axes = new HashMap<>();
  private List<Corner> corners = new ArrayList<>();
  private int faces;

  /** A copy that can be cut without changing the other. */
  public DoubleDescription(DoubleDescription other) {
    axes.putAll(other.axes);
    faces = other.faces;
    other.corners.forEach(
        corner -> corners.add(new Corner(corner.coordinates, (BitSet) corner.faces.clone())));
  }

  public DoubleDescription(List<String> names) {
    names.forEach(name -> axes.put(name, axes.size()));
    faces = names.size() + 1;
    for (int axis = names.size(); axis >= 0; axis--) {
      Rational[] coordinates = new Rational[faces];
      Arrays.fill(coordinates, Rational.ZERO);
      coordinates[axis] = Rational.ONE;
      BitSet others = new BitSet();
      others.set(0, faces);
      others.clear(axis);
      corners.add(new Corner(coordinates, others));
    }
  }

  public int size() {
    return corners.size();
  }

  /** Whether the expression is zero at some vertex, or level along some ray. */
  public boolean touches(LinearExpression expression) {
    Rational[] row = vectorOf(expression);
    for (Corner corner : corners) {
      if (corner.valueOf(row).isZero()) {
        return true;
      }
    }
    return false;
  }

  private Rational[] vectorOf(LinearExpression expression) {
    Rational[] row = new Rational[axes.size() + 1];
    Arrays.fill(row, Rational.ZERO);
    expression.terms().forEach((name, factor) -> row[axes.get(name)] = factor);
    row[axes.size()] = expression.constant();
    return row;
  }

  /** A point that lies on no face but those that hold all points; empty if there is no point. */
  public Optional<Map<String, Rational>> centre() {
    int vertices = vertices().size();
    return vertices == 0 ? Optional.empty() : Optional.of(middleOf(corners, vertices));
  }

  /** With the unknowns in the order of their names as given; empty if there is a ray. */
  public Optional<double[][]> roughVertices() {
    return Optional.of(vertices())
        .filter(vertices -> vertices.size() == corners.size())
        .map(vertices -> vertices.stream().map(Corner::roughly).toArray(double[][]::new));
  }

  private List<Corner> vertices() {
    return corners.stream().filter(corner -> !corner.coordinates[axes.size()].isZero()).toList();
  }

  private Map<String, Rational> middleOf(List<Corner> some, int vertices) {
    Rational count = Rational.of(vertices);
    Map<String, Rational> centre = new HashMap<>();
    axes.forEach(
        (name, axis) -> {
          Rational sum = Rational.ZERO;
          for (Corner corner : some) {
            Rational scale = corner.coordinates[axes.size()];
            sum =
                sum.plus(
                    scale.isZero()
                        ? corner.coordinates[axis]
                        : corner.coordinates[axis].dividedBy(scale.times(count)));
          }
          centre.put(name, sum);
        });
    return centre;
  }

  /** The middle of the vertices at which an expression is least. There is a vertex. */
  public Map<String, Rational> lowest(LinearExpression expression) {
    SortedMap<Rational, List<Corner>> byValue = new TreeMap<>();
    for (Corner vertex : vertices()) {
      byValue
          .computeIfAbsent(
              vertex.valueOf(expression).dividedBy(vertex.coordinates[axes.size()]),
              key -> new ArrayList<>())
          .add(vertex);
    }
    List<Corner> best = byValue.get(byValue.firstKey());
    return middleOf(best, best.size());
  }

  /** A corner that has not been handed out before. */
  Optional<Corner> untested() {
    Optional<Corner> next = corners.stream().filter(corner -> !corner.tested).findFirst();
    next.ifPresent(corner -> corner.tested = true);
    return next;
  }

  /**
   * Keeps the part where the expression is not negative. Returns whether that is less than before.
   */
  public boolean cut(LinearExpression expression) {
    Rational[] row = vectorOf(expression);
    int[] sides = new int[corners.size()];
    Arrays.setAll(sides, i -> corners.get(i).valueOf(row).signum());
    if (Arrays.stream(sides).noneMatch(side -> side < 0)) {
      return false;
    }
    int face = faces++;
    List<Corner> kept = new ArrayList<>();
    List<Corner> inside = new ArrayList<>();
    List<Corner> outside = new ArrayList<>();
    for (int i = 0; i < sides.length; i++) {
      Corner corner = corners.get(i);
      int side = sides[i];
      corner.faces.set(face, side == 0);
      (side < 0 ? outside : kept).add(corner);
      if (side > 0) {
        inside.add(corner);
      }
    }
    for (Corner out : outside) {
      for (Corner in : inside) {
        BitSet shared = (BitSet) in.faces.clone();
        shared.and(out.faces);
        if (areNeighbours(in, out, shared)) {
          shared.set(face);
          kept.add(new Corner(between(in, out, expression), shared));
        }
      }
    }
    corners = kept;
    return true;
  }

  /** Two corners share an edge if no third lies on all the faces that they share. */
  private boolean areNeighbours(Corner first, Corner second, BitSet shared) {
    return shared.cardinality() >= axes.size() - 1
        && corners.stream()
            .noneMatch(third -> third != first && third != second && third.liesOn(shared));
  }

  private static Rational[] between(Corner in, Corner out, LinearExpression expression) {
    Rational above = in.valueOf(expression);
    Rational below = out.valueOf(expression);
    Rational[] point = new Rational[in.coordinates.length];
    Arrays.setAll(
        point, i -> out.coordinates[i].times(above).minus(in.coordinates[i].times(below)));
    Rational measure = Arrays.stream(point).reduce(Rational.ZERO, Rational::commonMeasure);
    Arrays.setAll(point, i -> point[i].dividedBy(measure));
    return point;
  }
}
