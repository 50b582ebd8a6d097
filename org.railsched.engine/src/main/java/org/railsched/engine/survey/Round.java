package org.railsched.engine.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Gets the errands of one round done, on the search's threads or on a cluster. */
final class Round {
  private final Workshop workshop;
  private final Page page;
  private final Ledger ledger;
  private final Deal deal;
  private final List<Errand> errands;
  private final Map<Integer, Harvest> done = new ConcurrentSkipListMap<>();

  /** The findings by errand, also for those that are cut short. */
  private final Map<Integer, List<Finding>> begun = new ConcurrentSkipListMap<>();

  /** The next round of a page. The first errands are the deal's. */
  Round(Workshop workshop, Page page, Deal deal, List<Errand> errands) {
    this.workshop = workshop;
    this.page = page;
    this.deal = deal;
    this.errands = errands;
    ledger = page.ledger();
  }

  /**
   * The harvests in the order of the errands. It notes in the page what has been done, also if it
   * has to leave early, as by {@link SearchStopped}.
   */
  List<Harvest> run() {
    try {
      workshop.learn(ledger.settled());
      while (done.size() < errands.size()) {
        workshop.run(jobs());
      }
      return List.copyOf(done.values());
    } finally {
      noteAll();
    }
  }

  private synchronized void noteAll() {
    done.forEach((place, harvest) -> begun.put(place, harvest.findings()));
    note(begun.values().stream());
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
          () -> keep(place, workshop.search(errands.get(place), found -> begun.put(place, found))));
    }
    return jobs;
  }

  private synchronized void keep(int place, Harvest harvest) {
    done.put(place, harvest);
    if (page.isDue()) {
      note(done.values().stream().map(Harvest::findings));
    }
  }

  private void note(Stream<List<Finding>> findings) {
    page.note(
        ledger.after(findings.flatMap(List::stream).toList(), done.values(), deal.restAfter(done)));
  }
}
