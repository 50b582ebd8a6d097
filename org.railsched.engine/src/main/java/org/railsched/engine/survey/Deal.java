package org.railsched.engine.survey;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.railsched.engine.plan.ShelvedPlan;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.SolverSize;
import org.railsched.engine.support.Threshold;
import org.railsched.model.exact.LinearConstraint;

/**
 * The errands of one round, and the cells that wait for a later one. It depends on the work done so
 * far, and never on the number of threads or machines, so the answer does not either.
 *
 * @param lots the first are the residents'
 */
record Deal(List<Lot> lots, int residents, long length, List<Lot> waiting) {
  static final int RESIDENTS = 2;

  /** A round has no more errands than this; past that, they get longer. */
  private static final int WIDEST = 256;

  /** For fewer errands than this, new solvers are not worth their start. */
  private static final int NARROWEST = 4;

  /**
   * A round does about one part in so many of the work so far. Errands of one round cannot learn
   * from each other, so wider rounds would repeat more.
   */
  private static final int SHARE = 3;

  /** The same for each resident, while there are no other errands. */
  private static final int RESIDENTS_SHARE = 64;

  /** With so many steps in a model, setting a solver up takes as long as a short errand should. */
  private static final int MANY_STEPS = 5_000;

  private record Placed(Cell cell, Optional<ShelvedPlan> guide) {}

  /**
   * @param residents how many of them are to have errands
   * @param valuations a new solver is given the work that so many have taken on average
   */
  static Deal of(Ledger ledger, int residents, long valuations, SearchContext context) {

    long first = 1L + context.limit(Threshold.FIRST_TURN);
    long share = ledger.work() / SHARE;
    long length =
        LongStream.of(
                first * (MANY_STEPS + SolverSize.stepsOf(context.operations())) / MANY_STEPS,
                valuations * ledger.work() / (1 + ledger.settled().size()),
                share / WIDEST)
            .max()
            .orElseThrow();
    int wanted = (int) Math.min(WIDEST, share / length);
    List<Placed> all =
        (wanted < NARROWEST ? ledger.open() : new Halving(context).of(ledger.open(), wanted))
            .stream()
                .flatMap(lot -> lot.cells().stream().map(cell -> new Placed(cell, lot.guide())))
                .toList();
    // Hard cells wait while there are enough others, whose results may settle them.
    long[] needs = all.stream().mapToLong(placed -> placed.cell.need()).sorted().toArray();
    for (; Math.min(share / length, needs.length) >= NARROWEST; length *= 2) {
      int width = (int) Math.min(Math.min(WIDEST, share / length), needs.length);
      if (needs[width - 1] <= length) {
        long allowed = length;
        Map<Boolean, List<Placed>> due =
            all.stream()
                .collect(Collectors.partitioningBy(placed -> placed.cell.need() <= allowed));
        List<Lot> waiting = due.get(false).stream().map(placed -> lotOf(List.of(placed))).toList();
        return new Deal(lotsOf(due.get(true), width, residents), residents, length, waiting);
      }
    }
    return new Deal(
        lotsOf(all, Math.min(residents, all.size()), residents),
        residents,
        Math.max(1 + first / 2, ledger.work() / RESIDENTS_SHARE),
        List.of());
  }

  /**
   * Cells that were cut from one stay together, since one plan or proof often settles several. A
   * resident goes on with the cell that it has begun.
   */
  private static List<Lot> lotsOf(List<Placed> cells, int count, int residents) {
    List<Placed> ordered = new ArrayList<>(cells);
    for (int resident = 0; resident < Math.min(residents, count); resident++) {
      Optional<Integer> number = Optional.of(resident);
      int first = resident * cells.size() / count;
      IntStream.range(0, cells.size())
          .filter(i -> ordered.get(i).cell.begunBy().equals(number))
          .findFirst()
          .ifPresent(begun -> Collections.swap(ordered, first, begun));
    }
    List<Lot> lots = new ArrayList<>();
    for (long i = 0; i < count; i++) {
      lots.add(
          lotOf(
              ordered.subList(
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
            i ->
                new Errand(lots.get(i), length, Optional.of(i).filter(any -> i < residents), floor))
        .toList();
  }
}
