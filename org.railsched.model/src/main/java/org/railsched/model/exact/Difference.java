package org.railsched.model.exact;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;

/** Cuts what a union leaves of a piece into convex gaps. */
final class Difference {
  private Difference() {}

  /**
   * Shows each gap to the visitor, until it refuses one or there is no more time.
   *
   * @return whether every gap was shown and accepted
   */
  static boolean visit(
      Piece piece, List<Piece> union, Predicate<Piece> visitor, BooleanSupplier hurry) {
    Set<String> names = new HashSet<>();
    for (Piece other : union) {
      other.rows().forEach(row -> names.addAll(row.expression().terms().keySet()));
    }
    Deque<Piece> open = new ArrayDeque<>(List.of(piece));
    while (!open.isEmpty()) {
      if (hurry.getAsBoolean()) {
        return false;
      }
      Piece part = open.pop();
      Simplex simplex = new Simplex(part.rows(), names);
      if (simplex.solve()) {
        Optional<Piece> cutter = cutter(part, simplex.point(), union);
        if (cutter.isPresent()) {
          cut(part, cutter.get(), open);
        } else if (!visitor.test(part)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Trying a known point of the part first saves a linear program for each piece. */
  private static Optional<Piece> cutter(
      Piece part, Map<String, Rational> point, List<Piece> union) {
    return union.stream()
        .filter(other -> other.contains(point))
        .findFirst()
        .or(() -> union.stream().filter(other -> !part.and(other).isEmpty()).findFirst());
  }

  private static void cut(Piece part, Piece cutter, Deque<Piece> open) {
    Piece inside = part;
    for (Row row : cutter.rows()) {
      if (!inside.implies(row)) {
        for (Row negation : row.negations()) {
          open.push(inside.and(negation));
        }
        inside = inside.and(row);
      }
    }
  }
}
