package org.railsched.model.exact;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.model.parallel.Threads;

/** Rewrites a union of pieces as few, large pieces with few rows. Each step keeps the set. */
final class RegionSimplifier {
  private static final Comparator<Polyhedron> SIMPLE_FIRST =
      Comparator.<Polyhedron>comparingInt(piece -> piece.rows().size())
          .thenComparing(piece -> piece.rows().toArray(LinearConstraint[]::new), Arrays::compare);

  private final Map<String, Rational> fixed = new HashMap<>();
  private final Polyhedron domain;
  private final BooleanSupplier hurry;
  private final Threads threads;
  private List<Polyhedron> pieces = List.of();

  /** Those that can lose no more rows. The set is always the same, so that stays true. */
  private final Set<Polyhedron> widest = new HashSet<>();

  /**
   * A point of each piece, which at some time no other had. It settles most questions without a
   * linear program.
   */
  private final Map<Polyhedron, Map<String, Rational>> samples = new ConcurrentHashMap<>();

  private final Set<String> names = new TreeSet<>();

  private final List<Polyhedron> given;
  private final RegionDifference difference;

  RegionSimplifier(
      List<Polyhedron> union, Polyhedron domain, BooleanSupplier hurry, Threads threads) {
    this.threads = threads;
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
    add(
        threads
            .map(
                given,
                free ->
                    Optional.of(free)
                        .filter(piece -> !piece.and(domain).isEmpty())
                        .map(piece -> hurry.getAsBoolean() ? piece : piece.irredundant(domain)))
            .stream()
            .flatMap(Optional::stream)
            .toList());
    if (pieces.size() > 2 && !isPlainlyHollow()) {
      convexUnion(pieces).map(List::of).ifPresent(this::add);
    }
    do {
      widen();
      dropCovered();
    } while (mergePairs());
    return new Region(
        pieces.stream()
            .map(piece -> new Polyhedron(piece.withEquations().rows().stream().sorted().toList()))
            .sorted(SIMPLE_FIRST)
            .toList());
  }

  /** Those that simplifying has needed, with the fixed values. */
  List<Map<String, Rational>> ownPoints() {
    List<Map<String, Rational>> points = new ArrayList<>();
    for (Polyhedron piece : pieces) {
      if (samples.containsKey(piece)) {
        Map<String, Rational> point = new HashMap<>(samples.get(piece));
        point.putAll(fixed);
        points.add(point);
      }
    }
    return points;
  }

  /** The last pieces have the most rows, and so should not keep one thread busy at the end. */
  private <T, R> List<R> mapLastFirst(List<T> items, Function<T, R> job) {
    int last = items.size() - 1;
    List<R> results =
        new ArrayList<>(threads.mapRange(last + 1, i -> job.apply(items.get(last - i))));
    Collections.reverse(results);
    return results;
  }

  private void add(List<Polyhedron> more) {
    pieces = Antichain.joined(pieces, more, this::liesInside, threads);
  }

  private Map<String, Rational> sample(Polyhedron piece) {
    return samples.computeIfAbsent(
        piece, key -> piece.corner(domain, List.copyOf(names)).orElseThrow());
  }

  private boolean liesInside(Polyhedron piece, Polyhedron other) {
    return !hurry.getAsBoolean()
        && other.contains(sample(piece))
        && piece.and(domain).liesInside(other);
  }

  private boolean covered(Polyhedron piece, List<Polyhedron> union) {
    return difference.covers(union, piece.and(domain));
  }

  private void sort() {
    pieces = pieces.stream().sorted(SIMPLE_FIRST).toList();
  }

  private void widen() {
    sort();
    if (pieces.size() > 1) {
      pieces = mapLastFirst(pieces, piece -> widest.contains(piece) ? piece : widened(piece));
      widest.addAll(pieces);
    }
  }

  /** Without each row that only divides it from the rest of the region. */
  private Polyhedron widened(Polyhedron piece) {
    List<LinearConstraint> rows = new ArrayList<>(piece.rows());
    for (int k = rows.size() - 1; k >= 0 && !hurry.getAsBoolean(); k--) {
      LinearConstraint row = rows.remove(k);
      if (!covered(new Polyhedron(rows).and(row.negations().get(0)), pieces)) {
        rows.add(k, row);
      }
    }
    return new Polyhedron(rows);
  }

  /**
   * Drops each piece, from the last to the first, that those left then cover. All are tested at
   * once, and a test is repeated if its cover has a later piece that does not surely stay.
   */
  private void dropCovered() {
    sort();
    pieces = pieces.stream().distinct().toList();
    Set<Polyhedron> dropped = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Integer> open = IntStream.range(0, pieces.size()).boxed().toList();
    while (!open.isEmpty() && !hurry.getAsBoolean()) {
      List<Integer> tested = open;
      List<Cover> covers = mapLastFirst(tested, place -> coverOf(place, dropped));
      Deque<Integer> again = new ArrayDeque<>();
      for (int i = tested.size() - 1; i >= 0 && !hurry.getAsBoolean(); i--) {
        Polyhedron piece = pieces.get(tested.get(i));
        Cover cover = covers.get(i);
        if (cover.own.isPresent()) {
          cover
              .own
              .filter(point -> point.keySet().containsAll(names))
              .ifPresent(point -> samples.put(piece, point));
        } else if (cover.later.stream().anyMatch(dropped::contains)
            || again.stream().map(pieces::get).anyMatch(cover.later::contains)) {
          again.push(tested.get(i));
        } else {
          dropped.add(piece);
        }
      }
      open = List.copyOf(again);
    }
    pieces = pieces.stream().filter(piece -> !dropped.contains(piece)).toList();
  }

  /** A point that only one piece has, or else the later pieces that help to cover it. */
  private record Cover(Optional<Map<String, Rational>> own, Set<Polyhedron> later) {}

  private Cover coverOf(int place, Set<Polyhedron> dropped) {
    Polyhedron piece = pieces.get(place);
    List<Polyhedron> earlier = pieces.subList(0, place);
    List<Polyhedron> others = new ArrayList<>(earlier);
    pieces.stream().skip(place + 1L).filter(other -> !dropped.contains(other)).forEach(others::add);
    Set<Polyhedron> used = Collections.newSetFromMap(new IdentityHashMap<>());
    Optional<Map<String, Rational>> own =
        Optional.ofNullable(samples.get(piece))
            .filter(point -> others.stream().noneMatch(other -> other.contains(point)))
            .or(() -> difference.pointOutside(others, piece.and(domain), used::add));
    earlier.forEach(used::remove);
    return new Cover(own, used);
  }

  /** Joins each piece with the first later one that makes a convex union, unless that is taken. */
  private boolean mergePairs() {
    List<Optional<Merger>> mergers = threads.mapRange(pieces.size(), this::mergerOf);
    Set<Integer> taken = new HashSet<>();
    List<Polyhedron> left = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      if (!taken.contains(i)) {
        Optional<Merger> merger = mergers.get(i).filter(found -> taken.add(found.partner));
        left.add(merger.map(Merger::union).orElse(pieces.get(i)));
      }
    }
    pieces = left;
    return !taken.isEmpty();
  }

  private record Merger(int partner, Polyhedron union) {}

  private Optional<Merger> mergerOf(int place) {
    Polyhedron piece = pieces.get(place);
    for (int k = place + 1; k < pieces.size() && !hurry.getAsBoolean(); k++) {
      Optional<Polyhedron> union =
          areLinked(piece, pieces.get(k))
              ? convexUnion(List.of(piece, pieces.get(k)))
              : Optional.empty();
      if (union.isPresent()) {
        return Optional.of(new Merger(k, union.get()));
      }
    }
    return Optional.empty();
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
   * Whether the middle between some two samples is in no piece, so that the union is not convex.
   */
  private boolean isPlainlyHollow() {
    int count = pieces.size();
    return threads
        .mapRange(
            count,
            i -> {
              if (hurry.getAsBoolean()) {
                return false;
              }
              Map<String, Rational> middle = new HashMap<>(sample(pieces.get(i)));
              Map<String, Rational> far = sample(pieces.get((i + count / 2) % count));
              middle.replaceAll((name, near) -> near.plus(far.get(name)).dividedBy(Rational.of(2)));
              return pieces.stream().noneMatch(piece -> piece.contains(middle));
            })
        .contains(true);
  }

  /**
   * The union as one piece, if it is convex. Its closure is then bounded by the rows that hold on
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
