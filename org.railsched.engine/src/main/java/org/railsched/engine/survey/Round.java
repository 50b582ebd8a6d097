package org.railsched.engine.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Gets the errands of one round done, on the search's threads or on a cluster. */
final class Round {
  private final Workshop workshop;
  private final Page page;
  private final Ledger ledger;
  private final List<Errand> errands;
  private final Map<Integer, Harvest> done;

  /** By errand, also for those that are cut short. */
  private final Map<Integer, List<Finding>> findings = new ConcurrentSkipListMap<>();

  /** The next round of a page. */
  Round(Workshop workshop, Page page, List<Errand> errands) {
    this.workshop = workshop;
    this.page = page;
    this.errands = errands;
    ledger = page.ledger();
    done = new ConcurrentSkipListMap<>(ledger.early());
  }

  /**
   * The harvests in the order of the errands. If it has to leave without them all, as by {@link
   * SearchStopped}, the findings so far go to {@code salvage}.
   */
  List<Harvest> run(Consumer<List<Finding>> salvage) {
    try {
      workshop.learn(ledger.settled());
      while (done.size() < errands.size()) {
        workshop.run(jobs());
      }
      return List.copyOf(done.values());
    } finally {
      if (done.size() < errands.size()) {
        done.forEach((place, harvest) -> findings.put(place, harvest.findings()));
        salvage.accept(findings.values().stream().flatMap(List::stream).toList());
      }
    }
  }

  private List<Runnable> jobs() {
    Map<Boolean, List<Integer>> due =
        IntStream.range(0, errands.size())
            .boxed()
            .filter(place -> !done.containsKey(place))
            .collect(Collectors.partitioningBy(place -> workshop.sendsAway(errands.get(place))));
    List<Integer> away = due.get(true);
    List<Runnable> jobs = new ArrayList<>();
    if (!away.isEmpty()) {
      jobs.add(
          () ->
              workshop.send(
                  ledger.settled(),
                  away.stream().map(errands::get).toList(),
                  (harvest, i) -> keep(away.get(i), harvest)));
    }
    for (int place : due.get(false)) {
      jobs.add(
          () ->
              keep(
                  place, workshop.search(errands.get(place), found -> findings.put(place, found))));
    }
    return jobs;
  }

  private synchronized void keep(int place, Harvest harvest) {
    done.put(place, harvest);
    if (page.isKept()) {
      page.note(ledger.withEarly(done));
    }
  }
}
