package org.railsched.engine.survey;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.Unknowns;
import org.railsched.model.exact.Interval;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;

/**
 * Makes more cells out of few. Plans and proofs mostly cut slivers off a cell, which leaves too few
 * for a wide round, so the largest are halved across their longest side.
 */
final class Halving {
  /** A cell, the share of the domain that its bounding box has, and where to halve it. */
  private record Sized(Cell cell, double size, Optional<LinearConstraint> lowerHalf) {}

  private record Range(Rational low, Rational high) {}

  /** A cell is left whole if it is so many times smaller than an equal share of the domain. */
  private static final int SMALL = 4;

  private final SearchContext context;
  private final Unknowns unknowns;

  /** Deadlines are not among them, since a search lowers those anyway. */
  private final Map<String, Range> sides = new LinkedHashMap<>();

  Halving(SearchContext context) {
    this.context = context;
    unknowns = context.unknowns();
    unknowns.parameters().stream()
        .filter(name -> unknowns.matters(name) && !unknowns.isDeadline(name))
        .forEach(
            name -> rangeOf(name, unknowns.domain()).ifPresent(range -> sides.put(name, range)));
  }

  /** The lots with at least so many cells in all, as far as those can be halved. */
  List<Lot> of(List<Lot> lots, int count) {
    List<Cell> cells = lots.stream().flatMap(lot -> lot.cells().stream()).toList();
    if (cells.size() >= count) {
      return lots;
    }
    List<Sized> sized = context.threads().map(cells, this::sized);
    int[] parts = new int[cells.size()];
    Arrays.fill(parts, 1);
    for (int more = cells.size(); more < count; more++) {
      IntStream.range(0, parts.length)
          .boxed()
          // Both halves of a small cell would mostly need the same plan or proof.
          .filter(i -> sized.get(i).size / parts[i] * count * SMALL >= 1)
          .max(Comparator.comparingDouble(i -> sized.get(i).size / parts[i]))
          .ifPresent(largest -> parts[largest]++);
    }
    Iterator<List<Cell>> halved =
        context.threads().mapRange(parts.length, i -> cut(sized.get(i), parts[i])).iterator();
    List<Lot> result = new ArrayList<>();
    for (Lot lot : lots) {
      List<Cell> own = new ArrayList<>();
      lot.cells().forEach(cell -> own.addAll(halved.next()));
      result.add(new Lot(lot.guide(), own));
    }
    return result;
  }

  private List<Cell> cut(Sized whole, int parts) {
    if (parts == 1 || whole.lowerHalf.isEmpty()) {
      return List.of(whole.cell);
    }
    LinearConstraint lower = whole.lowerHalf.get();
    List<Cell> cells = new ArrayList<>(cut(halfOf(whole, lower), parts / 2));
    cells.addAll(cut(halfOf(whole, lower.negations().get(0)), parts - parts / 2));
    return cells;
  }

  private Sized halfOf(Sized whole, LinearConstraint side) {
    return sized(Cell.of(whole.cell.valuations().and(side)));
  }

  /** One in which a solver is stuck counts as nothing, since it would be so in both halves. */
  private Sized sized(Cell cell) {
    Polyhedron within = cell.valuations().and(unknowns.domain());
    if (cell.need() > 0 || within.isEmpty()) {
      return new Sized(cell, 0, Optional.empty());
    }
    double size = 1;
    double longest = 0;
    Optional<LinearConstraint> lowerHalf = Optional.empty();
    for (Map.Entry<String, Range> side : sides.entrySet()) {
      String name = side.getKey();
      Range range = rangeOf(name, within).orElseThrow();
      boolean whole = unknowns.wholes().names().contains(name);
      double share =
          lengthOf(range, whole) / Math.max(Double.MIN_NORMAL, lengthOf(side.getValue(), whole));
      size *= share;
      if (share > longest && lengthOf(range, false) >= (whole ? 1 : Double.MIN_NORMAL)) {
        longest = share;
        Rational middle = range.low.plus(range.high).dividedBy(Rational.of(2));
        lowerHalf =
            Optional.of(
                LinearConstraint.of(
                    LinearExpression.variable(name),
                    Relation.AT_MOST,
                    LinearExpression.of(whole ? middle.floor() : roundNear(middle, range))));
      }
    }
    return new Sized(cell, lowerHalf.isPresent() ? size : 0, lowerHalf);
  }

  /** Round numbers keep the solver's ticks coarse. */
  private static Rational roundNear(Rational middle, Range range) {
    Rational step = Rational.ONE;
    while (step.times(Rational.of(4)).compareTo(range.high.minus(range.low)) > 0) {
      step = step.dividedBy(Rational.of(2));
    }
    return middle.dividedBy(step).floor().times(step);
  }

  private static double lengthOf(Range range, boolean whole) {
    return range.high.minus(range.low).toDouble() + (whole ? 1 : 0);
  }

  private static Optional<Range> rangeOf(String name, Polyhedron within) {
    Interval interval = Interval.of(LinearExpression.variable(name), within).orElseThrow();
    return interval
        .high()
        .value()
        .map(high -> new Range(interval.low().value().orElseThrow(), high));
  }
}
