package org.railsched.engine.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.railsched.engine.branching.Doubts;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.valuations.Settled;
import org.railsched.engine.valuations.SettledSet;
import org.railsched.engine.valuations.ValuationSearch;
import org.railsched.model.check.Cluster;
import org.railsched.model.exact.LinearExpression;

/** Where the errands of one search are done: its resident solvers, its threads and its cluster. */
final class Workshop {
  /** So many are kept even when memory is short. */
  static final int FEWEST_RESIDENTS = 2;

  private final SearchContext context;
  private final LinearExpression gain;
  private final Optional<Consignment> consignment;
  private final ValuationSearch reader;
  private final List<SettledSet> settled = new ArrayList<>();
  private final Map<Integer, ValuationSearch> residents = new ConcurrentHashMap<>();

  /** Lowered whenever the heap is too small for so many solvers. */
  private int atOnce = Integer.MAX_VALUE;

  private boolean cramped;

  /** The gain is zero for a region. */
  Workshop(SearchContext context, LinearExpression gain, Optional<Cluster> cluster) {
    this.context = context;
    this.gain = gain;
    consignment = cluster.map(machines -> new Consignment(machines, context, gain));
    reader = newSearch();
  }

  private ValuationSearch newSearch() {
    return new ValuationSearch(context, Doubts.NONE, gain);
  }

  /** Makes a search for the same gain its first resident. */
  void lodge(ValuationSearch warm) {
    residents.put(0, warm);
  }

  /** Before a round. The list begins with the last one. */
  void learn(List<Settled> all) {
    settled.addAll(context.threads().map(all.subList(settled.size(), all.size()), reader::setOf));
  }

  /** Does some of the jobs, and all if there is room. */
  void run(List<Runnable> jobs) {
    context.checkpoint();
    List<Runnable> some = jobs.subList(0, Math.min(atOnce, jobs.size()));
    try {
      context.threads().run(some);
    } catch (OutOfMemoryError full) {
      cramped = true;
      if (!residents.keySet().removeIf(number -> number >= FEWEST_RESIDENTS)) {
        atOnce = Math.min(some.size(), context.threads().count()) / 2;
      }
      if (atOnce == 0) {
        throw full;
      }
    }
  }

  boolean sendsAway(Errand errand) {
    return consignment.isPresent() && errand.resident().isEmpty();
  }

  void send(List<Settled> all, List<Errand> errands, ObjIntConsumer<Harvest> finished) {
    consignment.orElseThrow().run(all, errands, finished);
  }

  /** {@code begun} is given the list in which the findings will be. */
  Harvest search(Errand errand, Consumer<List<Finding>> begun) {
    // A resident is put back only after its errand, since one that has failed is of no more use.
    ValuationSearch valuations =
        errand.resident().map(residents::remove).orElseGet(this::newSearch);
    CellSearch search = new CellSearch(context, gain, valuations, settled, errand);
    begun.accept(search.findings());
    Harvest harvest = search.run();
    errand
        .resident()
        .filter(number -> !cramped || number < FEWEST_RESIDENTS)
        .ifPresent(number -> residents.put(number, valuations));
    return harvest;
  }
}
