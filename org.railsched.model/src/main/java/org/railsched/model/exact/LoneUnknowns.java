package org.railsched.model.exact;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;

/**
 * Takes out of a linear program the unknowns that are only compared with numbers, as most options
 * are. Each of them needs just a range with a value in it.
 */
final class LoneUnknowns {
  /** With fewer rows, the program is as quickly solved whole. */
  private static final int FEWEST_ROWS = 12;

  private LoneUnknowns() {}

  /** Rows that have the same solutions in the other unknowns, and in those that are to be kept. */
  static List<LinearConstraint> dropFrom(List<LinearConstraint> rows, Set<String> kept) {
    if (rows.size() < FEWEST_ROWS) {
      return rows;
    }
    Set<String> tied = new HashSet<>(kept);
    rows.stream()
        .map(row -> row.expression().terms().keySet())
        .filter(names -> names.size() > 1)
        .forEach(tied::addAll);
    List<LinearConstraint> rest = new ArrayList<>();
    Map<String, List<LinearConstraint>> lone = new HashMap<>();
    for (LinearConstraint row : rows) {
      SortedMap<String, Rational> terms = row.expression().terms();
      (terms.size() != 1 || tied.contains(terms.firstKey())
              ? rest
              : lone.computeIfAbsent(terms.firstKey(), key -> new ArrayList<>()))
          .add(row);
    }
    for (Map.Entry<String, List<LinearConstraint>> own : lone.entrySet()) {
      if (!haveAValue(own.getKey(), own.getValue())) {
        return own.getValue();
      }
    }
    return rest;
  }

  /** If any value keeps them all, the middle of their range does. No unknown is negative. */
  private static boolean haveAValue(String name, List<LinearConstraint> rows) {
    Rational low = Rational.ZERO;
    Rational high = null;
    for (LinearConstraint row : rows) {
      Rational factor = row.expression().coefficient(name);
      Rational edge = row.expression().constant().negate().dividedBy(factor);
      low = factor.signum() > 0 ? low.max(edge) : low;
      if (factor.signum() < 0 || row.relation() == Relation.EQUAL) {
        high = high == null ? edge : high.min(edge);
      }
    }
    Rational middle =
        high == null ? low.plus(Rational.ONE) : low.plus(high).dividedBy(Rational.of(2));
    return middle.signum() >= 0 && rows.stream().allMatch(row -> row.holdsAt(Map.of(name, middle)));
  }
}
