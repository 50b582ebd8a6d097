package org.railsched.model.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** Cuts what a union leaves of a piece into convex gaps. */
final class RegionDifference {
  /** A convex set that has a point, and the linear program that has found it. */
  private record Part(Polyhedron rows, Simplex solved) {
    Optional<Part> and(LinearConstraint inequality) {
      return Optional.of(new Simplex(solved, inequality))
          .filter(Simplex::solve)
          .map(simplex -> new Part(rows.and(inequality), simplex));
    }
  }

  private final Set<String> names = new HashSet<>();
  private final BooleanSupplier hurry;

  /** For unions that have no other unknowns than these pieces. */
  RegionDifference(List<Polyhedron> pieces, BooleanSupplier hurry) {
    pieces.forEach(piece -> names.addAll(piece.names()));
    this.hurry = hurry;
  }

  /**
   * Shows each gap to the visitor, until it refuses one or there is no more time.
   *
   * @return whether every gap was shown and accepted
   */
  boolean visit(Polyhedron piece, List<Polyhedron> union, Predicate<Polyhedron> visitor) {
    return walk(
        piece,
        union,
        part -> union.stream().filter(other -> !part.and(other).isEmpty()).findFirst(),
        cutting -> {},
        (part, point) -> visitor.test(part));
  }

  /** Whether the union has every point of the piece; false too if there is no more time. */
  boolean covers(List<Polyhedron> union, Polyhedron piece) {
    return pointOutside(union, piece).isEmpty() && !hurry.getAsBoolean();
  }

  /** A point of the piece that the union does not have; empty if there is none, or no more time. */
  Optional<Map<String, Rational>> pointOutside(List<Polyhedron> union, Polyhedron piece) {
    return pointOutside(union, piece, cutting -> {});
  }

  /** The same, telling which polyhedra of the union it uses. */
  Optional<Map<String, Rational>> pointOutside(
      List<Polyhedron> union, Polyhedron piece, Consumer<Polyhedron> used) {
    List<Map<String, Rational>> found = new ArrayList<>();
    walk(piece, union, part -> Optional.empty(), used, (part, point) -> !found.add(point));
    return found.stream().findFirst();
  }

  /**
   * Takes a point of each part, and cuts the part by a polyhedron of the union that has the point,
   * which needs no linear program, or else by one that {@code cutter} finds. A part that is not cut
   * goes to the visitor, with its point.
   *
   * @return whether the visitor accepted all, and there was time for that
   */
  private boolean walk(
      Polyhedron piece,
      List<Polyhedron> union,
      Function<Polyhedron, Optional<Polyhedron>> cutter,
      Consumer<Polyhedron> used,
      BiPredicate<Polyhedron, Map<String, Rational>> visitor) {
    Deque<Part> open = new ArrayDeque<>();
    Simplex whole = new Simplex(piece.rows(), names);
    if (whole.solve()) {
      open.push(new Part(piece, whole));
    }
    while (!open.isEmpty()) {
      if (hurry.getAsBoolean()) {
        return false;
      }
      Part part = open.pop();
      Map<String, Rational> point = part.solved.point();
      Optional<Polyhedron> cutting =
          union.stream()
              .filter(other -> other.contains(point))
              .findFirst()
              .or(() -> cutter.apply(part.rows));
      if (cutting.isPresent()) {
        used.accept(cutting.get());
        cut(part, cutting.get(), open);
      } else if (!visitor.test(part.rows, point)) {
        return false;
      }
    }
    return true;
  }

  private static void cut(Part part, Polyhedron cutter, Deque<Part> open) {
    Part inside = part;
    for (LinearConstraint row : cutter.rows()) {
      for (LinearConstraint side : row.inequalities()) {
        Optional<Part> beyond = inside.and(side.negations().get(0));
        if (beyond.isPresent()) {
          open.push(beyond.get());
          inside = inside.and(side).orElseThrow();
        }
      }
    }
  }
}
