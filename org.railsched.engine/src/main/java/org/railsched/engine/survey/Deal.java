package org.railsched.engine.survey;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.engine.plan.ShelvedPlan;
import org.railsched.model.exact.LinearConstraint;

/**
 * The errands of one round, and the cells that wait for a later one.
 *
 * @param resident whether the errands are the residents', or else all get new solvers
 */
record Deal(List<Lot> lots, boolean resident, long length, List<Lot> waiting) {
  private record Placed(Cell cell, Optional<ShelvedPlan> guide) {}

  /** Residents join one by one as the work grows, between these numbers. */
  static Deal of(List<Lot> open, Pace pace, int fewest, int most) {
    List<Placed> cells =
        open.stream()
            .flatMap(lot -> lot.cells().stream().map(cell -> new Placed(cell, lot.guide())))
            .toList();
    int residents = Math.max(fewest, Math.min(most, pace.width(pace.errand())));
    return wide(cells, pace)
        .orElseGet(
            () -> {
              int count = Math.min(residents, cells.size());
              return new Deal(
                  lotsOf(begunFirst(cells, count), count), true, pace.turn(), List.of());
            });
  }

  /**
   * With new solvers, if there is work for enough of them. Hard cells wait while there are enough
   * others, whose results may settle them.
   */
  private static Optional<Deal> wide(List<Placed> cells, Pace pace) {
    for (long length = pace.errand(); pace.width(length) >= pace.narrowest(); length *= 2) {
      long allowed = length;
      Map<Boolean, List<Placed>> due =
          cells.stream().collect(Collectors.partitioningBy(each -> each.cell.need() <= allowed));
      int ready = due.get(true).size();
      int width = Math.min(pace.width(length), ready);
      if (width >= pace.narrowest() && (ready > width || ready >= due.get(false).size())) {
        List<Lot> waiting = due.get(false).stream().map(each -> lotOf(List.of(each))).toList();
        return Optional.of(new Deal(lotsOf(due.get(true), width), false, length, waiting));
      }
    }
    return Optional.empty();
  }

  /** A resident goes on with the cell that it has begun. */
  private static List<Placed> begunFirst(List<Placed> cells, int residents) {
    List<Placed> ordered = new ArrayList<>(cells);
    for (int resident = 0; resident < residents; resident++) {
      Optional<Integer> number = Optional.of(resident);
      int first = resident * cells.size() / residents;
      IntStream.range(0, cells.size())
          .filter(i -> ordered.get(i).cell.begunBy().equals(number))
          .findFirst()
          .ifPresent(begun -> Collections.swap(ordered, first, begun));
    }
    return ordered;
  }

  /** Cells that were cut from one stay together, since one plan or proof often settles several. */
  private static List<Lot> lotsOf(List<Placed> cells, int count) {
    List<Lot> lots = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      lots.add(
          lotOf(
              cells.subList(
                  (int) (i * cells.size() / count), (int) ((i + 1) * cells.size() / count))));
    }
    return lots;
  }

  private static Lot lotOf(List<Placed> cells) {
    return new Lot(cells.get(0).guide, cells.stream().map(Placed::cell).toList());
  }

  /** One for each lot. */
  List<Errand> errands(Optional<LinearConstraint> floor) {
    return IntStream.range(0, lots.size())
        .mapToObj(
            i -> new Errand(lots.get(i), length, Optional.of(i).filter(any -> resident), floor))
        .toList();
  }

  /** What is open once some errands are done, by their places. */
  List<Lot> restAfter(Map<Integer, Harvest> done) {
    return Stream.concat(
            IntStream.range(0, lots.size())
                .mapToObj(i -> done.containsKey(i) ? done.get(i).rest() : lots.get(i)),
            waiting.stream())
        .filter(lot -> !lot.cells().isEmpty())
        .toList();
  }
}
