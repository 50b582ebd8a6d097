package org.railsched.report.choice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railsched.model.Parameter;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;

/** A range of values for each of some whole parameters, in their declared order. */
record ChoiceRanges(List<Long> lows, List<Long> highs) {
  static ChoiceRanges of(List<Parameter> wholes) {
    return new ChoiceRanges(
        wholes.stream().map(each -> -each.low().max(Rational.ZERO).negate().floorToLong()).toList(),
        wholes.stream().map(each -> each.high().orElseThrow().floorToLong()).toList());
  }

  long low(int whole) {
    return lows.get(whole);
  }

  long high(int whole) {
    return highs.get(whole);
  }

  ChoiceRanges with(int whole, long low, long high) {
    List<Long> otherLows = new ArrayList<>(lows);
    List<Long> otherHighs = new ArrayList<>(highs);
    otherLows.set(whole, low);
    otherHighs.set(whole, high);
    return new ChoiceRanges(otherLows, otherHighs);
  }

  /** The first parameter of which the other has a value that this has not; -1 if there is none. */
  int firstNarrowerThan(ChoiceRanges other) {
    for (int i = 0; i < lows.size(); i++) {
      if (low(i) > other.low(i) || high(i) < other.high(i)) {
        return i;
      }
    }
    return -1;
  }

  boolean contains(ChoiceRanges other) {
    return firstNarrowerThan(other) < 0;
  }

  boolean meets(ChoiceRanges other) {
    for (int i = 0; i < lows.size(); i++) {
      if (low(i) > other.high(i) || high(i) < other.low(i)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a row that has only these unknowns holds at some point of the box. */
  boolean allows(LinearConstraint row, List<String> names) {
    Map<String, Rational> best = new HashMap<>();
    row.expression()
        .terms()
        .forEach(
            (name, factor) -> {
              int i = names.indexOf(name);
              best.put(name, Rational.of(factor.signum() > 0 ? high(i) : low(i)));
            });
    return row.holdsAt(best);
  }

  /** The bounds in which it is narrower than the whole range. */
  Polyhedron rows(List<String> names, ChoiceRanges whole) {
    List<LinearConstraint> rows = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      LinearExpression value = LinearExpression.variable(names.get(i));
      if (low(i) > whole.low(i)) {
        rows.add(LinearConstraint.of(value, Relation.AT_LEAST, LinearExpression.of(low(i))));
      }
      if (high(i) < whole.high(i)) {
        rows.add(LinearConstraint.of(value, Relation.AT_MOST, LinearExpression.of(high(i))));
      }
    }
    return new Polyhedron(rows);
  }
}
