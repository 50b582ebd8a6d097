package org.railsched.engine.valuations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Relation;
import org.railsched.model.exact.WholeUnknowns;

/**
 * A range of values for each of some whole parameters, by their places in a list. Never changed.
 */
final class ChoiceBox {
  private final long[] low;
  private final long[] high;

  private ChoiceBox(long[] low, long[] high) {
    this.low = low;
    this.high = high;
  }

  static ChoiceBox everything(int parameters) {
    long[] high = new long[parameters];
    Arrays.fill(high, Long.MAX_VALUE / 2);
    return new ChoiceBox(new long[parameters], high);
  }

  /** Each row compares one of the parameters with a number. */
  static ChoiceBox of(List<String> names, List<LinearConstraint> rows) {
    ChoiceBox box = everything(names.size());
    for (LinearConstraint row : rows) {
      box = box.keeping(row, names);
    }
    return box;
  }

  long low(int parameter) {
    return low[parameter];
  }

  long high(int parameter) {
    return high[parameter];
  }

  boolean isEmpty() {
    return IntStream.range(0, low.length).anyMatch(i -> low[i] > high[i]);
  }

  ChoiceBox within(int parameter, long least, long most) {
    ChoiceBox part = new ChoiceBox(low.clone(), high.clone());
    part.low[parameter] = Math.max(low[parameter], least);
    part.high[parameter] = Math.min(high[parameter], most);
    return part;
  }

  ChoiceBox atLeast(int parameter, long least) {
    return within(parameter, least, Long.MAX_VALUE);
  }

  ChoiceBox atMost(int parameter, long most) {
    return within(parameter, Long.MIN_VALUE, most);
  }

  /** The part in which a row holds that has just one of the parameters. */
  private ChoiceBox keeping(LinearConstraint row, List<String> names) {
    ChoiceBox part = this;
    for (LinearConstraint side :
        new WholeUnknowns(names).rounded(new Polyhedron(row.inequalities())).rows()) {
      String name = side.expression().terms().firstKey();
      long constant = side.expression().constant().floorToLong();
      int parameter = names.indexOf(name);
      part =
          side.expression().coefficient(name).signum() > 0
              ? part.atLeast(parameter, -constant)
              : part.atMost(parameter, constant);
    }
    return part;
  }

  /** Its bounds, but for those that another box has too. */
  List<LinearConstraint> rowsWithin(ChoiceBox other, List<String> names) {
    List<LinearConstraint> rows = new ArrayList<>();
    for (int i = 0; i < low.length; i++) {
      LinearExpression parameter = LinearExpression.variable(names.get(i));
      if (low[i] > other.low[i]) {
        rows.add(LinearConstraint.of(parameter, Relation.AT_LEAST, LinearExpression.of(low[i])));
      }
      if (high[i] < other.high[i]) {
        rows.add(LinearConstraint.of(parameter, Relation.AT_MOST, LinearExpression.of(high[i])));
      }
    }
    return rows;
  }

  ChoiceBox and(ChoiceBox other) {
    ChoiceBox both = new ChoiceBox(low.clone(), high.clone());
    for (int i = 0; i < low.length; i++) {
      both.low[i] = Math.max(low[i], other.low[i]);
      both.high[i] = Math.min(high[i], other.high[i]);
    }
    return both;
  }

  boolean contains(long[] point) {
    for (int i = 0; i < low.length; i++) {
      if (point[i] < low[i] || point[i] > high[i]) {
        return false;
      }
    }
    return true;
  }

  /** How many boxes are left {@link #without} the other. */
  int cutsBy(ChoiceBox other) {
    int cuts = 0;
    for (int i = 0; i < low.length; i++) {
      cuts += (other.low[i] > low[i] ? 1 : 0) + (other.high[i] < high[i] ? 1 : 0);
    }
    return cuts;
  }

  /** What is left without a box that has a point in common with this. */
  List<ChoiceBox> without(ChoiceBox other) {
    List<ChoiceBox> parts = new ArrayList<>();
    ChoiceBox inside = this;
    for (int i = 0; i < low.length; i++) {
      if (other.low[i] > low[i]) {
        parts.add(inside.atMost(i, other.low[i] - 1));
      }
      if (other.high[i] < high[i]) {
        parts.add(inside.atLeast(i, other.high[i] + 1));
      }
      if (other.low[i] > low[i] || other.high[i] < high[i]) {
        inside = inside.within(i, other.low[i], other.high[i]);
      }
    }
    return parts;
  }
}
