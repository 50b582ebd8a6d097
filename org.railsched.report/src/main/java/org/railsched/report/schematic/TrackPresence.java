package org.railsched.report.schematic;

import java.util.List;
import java.util.Map;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;
import org.railsched.model.exact.Relation;

/** Whether a track or signal is there, which it is if any of its conditions holds. */
enum TrackPresence {
  ALWAYS("", ""),
  OPEN(" optional", ""),
  CHOSEN(" optional chosen", ": it is there"),
  LEFT_OUT(" optional left-out", ": it is not there");

  final String classes;
  final String remark;

  TrackPresence(String classes, String remark) {
    this.classes = classes;
    this.remark = remark;
  }

  static TrackPresence of(List<Polyhedron> conditions, Map<String, Rational> chosen) {
    if (isAlways(conditions)) {
      return ALWAYS;
    }
    Region open = region(conditions, chosen);
    if (open.pieces().isEmpty()) {
      return LEFT_OUT;
    }
    return open.equals(Region.EVERYTHING) ? CHOSEN : OPEN;
  }

  static boolean isAlways(List<Polyhedron> conditions) {
    return region(conditions, Map.of()).equals(Region.EVERYTHING);
  }

  /**
   * Where it is there, once some values are fixed. Each whole value is widened up to the next, so
   * that the region is {@link Region#EVERYTHING} if no whole value is missing.
   */
  static Region region(List<Polyhedron> conditions, Map<String, Rational> fixed) {
    return conditions.contains(Polyhedron.EVERYTHING)
        ? Region.EVERYTHING
        : new Region(conditions.stream().map(each -> widened(each).fix(fixed)).toList())
            .simplified(Polyhedron.EVERYTHING);
  }

  private static Polyhedron widened(Polyhedron condition) {
    return new Polyhedron(
        condition.rows().stream()
            .flatMap(row -> row.inequalities().stream())
            .map(
                row ->
                    !row.isStrict()
                            && row.expression().terms().values().stream()
                                .anyMatch(factor -> factor.signum() < 0)
                        ? new LinearConstraint(
                            row.expression().plus(Rational.ONE), Relation.GREATER)
                        : row)
            .toList());
  }
}
