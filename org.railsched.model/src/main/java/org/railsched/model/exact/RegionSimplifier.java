package org.railsched.model.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Rewrites a union of pieces as few, large pieces with few rows. Each step keeps the set. */
final class RegionSimplifier {
  private static final Comparator<Polyhedron> SIMPLE_FIRST =
      Comparator.<Polyhedron>comparingInt(piece -> piece.rows().size())
          .thenComparing(piece -> piece.rows().toArray(LinearConstraint[]::new), Arrays::compare);

  private final Map<String, Rational> fixed = new HashMap<>();
  private final Polyhedron domain;
  private final BooleanSupplier hurry;
  private final List<Polyhedron> pieces = new ArrayList<>();

  /**
   * A point of each piece, which at some time no other had. It settles most questions without a
   * linear program.
   */
  private final Map<Polyhedron, Map<String, Rational>> samples = new HashMap<>();

  private final Set<String> names = new TreeSet<>();

  private final List<Polyhedron> given;
  private final RegionDifference difference;

  RegionSimplifier(List<Polyhedron> union, Polyhedron domain, BooleanSupplier hurry) {
    for (LinearConstraint row : domain.rows()) {
      if (row.relation() == Relation.EQUAL && row.expression().terms().size() == 1) {
        fixed.put(row.expression().terms().firstKey(), row.expression().constant().negate());
      }
    }
    this.domain = domain.fix(fixed);
    this.hurry = hurry;
    given = union.stream().map(piece -> piece.fix(fixed)).toList();
    List<Polyhedron> all = Stream.concat(given.stream(), Stream.of(this.domain)).toList();
    difference = new RegionDifference(all, hurry);
    all.forEach(piece -> names.addAll(piece.names()));
  }

  Region simplify() {
    for (Polyhedron free : given) {
      if (!free.and(domain).isEmpty()) {
        add(free.irredundant(domain));
      }
    }
    if (pieces.size() > 2) {
      convexUnion(pieces).ifPresent(this::add);
    }
    do {
      widen();
      dropCovered();
    } while (mergeTwo());
    return new Region(
        pieces.stream()
            .map(piece -> new Polyhedron(piece.withEquations().rows().stream().sorted().toList()))
            .sorted(SIMPLE_FIRST)
            .toList());
  }

  private void add(Polyhedron piece) {
    if (hurry.getAsBoolean()) {
      pieces.add(piece);
    } else if (pieces.stream().noneMatch(other -> liesInside(piece, other))) {
      pieces.removeIf(other -> liesInside(other, piece));
      pieces.add(piece);
    }
  }

  private Map<String, Rational> sample(Polyhedron piece) {
    return samples.computeIfAbsent(
        piece, key -> piece.corner(domain, List.copyOf(names)).orElseThrow());
  }

  private boolean liesInside(Polyhedron piece, Polyhedron other) {
    return other.contains(sample(piece)) && piece.and(domain).liesInside(other);
  }

  private boolean covered(Polyhedron piece, List<Polyhedron> union) {
    return difference.covers(union, piece.and(domain));
  }

  /** Drops each row that only divides its piece from the rest of the region. */
  private void widen() {
    pieces.sort(SIMPLE_FIRST);
    for (int i = 0; i < pieces.size() && pieces.size() > 1; i++) {
      List<LinearConstraint> rows = new ArrayList<>(pieces.get(i).rows());
      for (int k = rows.size() - 1; k >= 0; k--) {
        LinearConstraint row = rows.remove(k);
        if (!covered(new Polyhedron(rows).and(row.negations().get(0)), pieces)) {
          rows.add(k, row);
        }
      }
      pieces.set(i, new Polyhedron(rows));
    }
  }

  private void dropCovered() {
    pieces.sort(SIMPLE_FIRST);
    for (int i = pieces.size() - 1; i >= 0; i--) {
      Polyhedron piece = pieces.remove(i);
      Optional<Map<String, Rational>> own = difference.pointOutside(pieces, piece.and(domain));
      if (own.isPresent() || hurry.getAsBoolean()) {
        pieces.add(i, piece);
        own.filter(point -> point.keySet().containsAll(names))
            .ifPresent(point -> samples.put(piece, point));
      }
    }
  }

  private boolean mergeTwo() {
    for (int i = 0; i < pieces.size(); i++) {
      for (int k = i + 1; k < pieces.size() && !hurry.getAsBoolean(); k++) {
        Optional<Polyhedron> union =
            areLinked(pieces.get(i), pieces.get(k))
                ? convexUnion(List.of(pieces.get(i), pieces.get(k)))
                : Optional.empty();
        if (union.isPresent()) {
          pieces.remove(k);
          pieces.set(i, union.get());
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Whether the line between their samples stays in their closures, as it must if their union is
   * convex.
   */
  private boolean areLinked(Polyhedron one, Polyhedron other) {
    return reach(one, sample(other)).plus(reach(other, sample(one))).compareTo(Rational.ONE) >= 0;
  }

  /** How much of the line from a piece's sample to a point lies in its closure. */
  private Rational reach(Polyhedron piece, Map<String, Rational> point) {
    Rational share = Rational.ONE;
    for (LinearConstraint row : piece.rows()) {
      Rational far = row.expression().valueAt(point);
      if (far.signum() < 0) {
        Rational near = row.expression().valueAt(sample(piece));
        share = share.min(near.dividedBy(near.minus(far)));
      }
    }
    return share;
  }

  /**
   * * The union as one piece, if it is convex. Its closure is then bounded by the rows that hold on
   * all parts, and whatever the parts leave of that closure is made of whole faces.
   */
  private Optional<Polyhedron> convexUnion(List<Polyhedron> parts) {
    Polyhedron hull =
        new Polyhedron(
            parts.stream()
                .flatMap(part -> part.rows().stream())
                .map(LinearConstraint::closed)
                .distinct()
                .filter(row -> !hurry.getAsBoolean() && holdsOnAll(row, parts))
                .toList());
    Polyhedron within = hull.and(domain);
    List<LinearConstraint> openFaces = new ArrayList<>();
    Predicate<Polyhedron> isOpenFace =
        gap -> {
          LinearConstraint without = withoutFace(within, gap);
          openFaces.add(without);
          return holdsOnAll(without, parts);
        };
    return difference.visit(within, parts, isOpenFace)
        ? Optional.of(hull.and(new Polyhedron(openFaces)).irredundant(domain))
        : Optional.empty();
  }

  private boolean holdsOnAll(LinearConstraint row, List<Polyhedron> parts) {
    return parts.stream().allMatch(part -> row.holdsAt(sample(part)))
        && parts.stream().allMatch(part -> part.and(domain).implies(row));
  }

  /** The strict row that takes from the hull just its smallest face around the gap. */
  private static LinearConstraint withoutFace(Polyhedron hull, Polyhedron gap) {
    List<LinearExpression> sides = new ArrayList<>();
    hull.rows().forEach(row -> sides.add(row.expression()));
    gap.rows().stream()
        .flatMap(row -> row.expression().terms().keySet().stream())
        .distinct()
        .forEach(name -> sides.add(LinearExpression.variable(name)));
    return new LinearConstraint(
        sides.stream()
            .distinct()
            .filter(side -> gap.implies(new LinearConstraint(side, Relation.AT_MOST)))
            .reduce(LinearExpression.ZERO, LinearExpression::plus),
        Relation.GREATER);
  }
}
