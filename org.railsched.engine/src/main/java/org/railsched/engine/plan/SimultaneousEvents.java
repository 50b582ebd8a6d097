package org.railsched.engine.plan;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railsched.engine.plan.Sequencer.Use;
import org.railsched.engine.support.SearchContext;

/**
 * The resources that change hands at one time. These events still happen one after another, so "is
 * freed before it is taken" and each train's own order must not make a cycle.
 */
final class SimultaneousEvents {
  private record Event(int run, int number) {}

  /** One train frees a resource, and then another takes it. */
  private record Handover(Use giver, Use taker) {
    Event freeing() {
      return new Event(giver.run(), giver.freeing());
    }

    Event taking() {
      return new Event(taker.run(), taker.taking());
    }

    Handover reversed() {
      return new Handover(taker, giver);
    }
  }

  private final List<Handover> forced = new ArrayList<>();

  /** Both trains hold the resource for no time, so either may go first. */
  private final List<Handover> optional = new ArrayList<>();

  private final SortedMap<Integer, SortedSet<Integer>> events = new TreeMap<>();
  private final Map<Event, Integer> ranks = new HashMap<>();

  /** The first frees the resource when the second takes it. */
  void add(Use first, Use second) {
    Handover handover = new Handover(first, second);
    note(handover);
    if (first.from().equals(second.until())) {
      note(handover.reversed());
      optional.add(handover);
    } else {
      forced.add(handover);
    }
  }

  private void note(Handover handover) {
    for (Event event : List.of(handover.freeing(), handover.taking())) {
      events.computeIfAbsent(event.run, key -> new TreeSet<>()).add(event.number);
    }
  }

  /** The place of a use's taking in the order found. */
  int rank(Use use) {
    return ranks.get(new Event(use.run(), use.taking()));
  }

  /**
   * Finds an order. If there is none, returns the lesson: on these routes, one of the forced
   * handovers that were to blame goes the other way.
   */
  Optional<Lesson> order(SearchContext context) {
    Set<Handover> blamed = new LinkedHashSet<>();
    Deque<List<Handover>> open = new ArrayDeque<>(List.of(forced));
    while (!open.isEmpty()) {
      context.checkpoint();
      List<Handover> decided = open.pop();
      List<Handover> cycle = rankEvents(decided);
      blamed.addAll(cycle);
      if (cycle.isEmpty()) {
        Optional<Handover> tangled =
            optional.stream().filter(pair -> !isKept(pair) && !isKept(pair.reversed())).findFirst();
        if (tangled.isEmpty()) {
          return Optional.empty();
        }
        for (Handover way : List.of(tangled.get().reversed(), tangled.get())) {
          open.push(Stream.concat(decided.stream(), Stream.of(way)).toList());
        }
      }
    }
    return Optional.of(
        new Lesson(
            blamed.stream()
                .flatMap(pair -> Stream.of(pair.giver.hold(), pair.taker.hold()))
                .toList(),
            blamed.stream()
                .filter(forced::contains)
                .map(pair -> new Lesson.Turn(pair.taker.hold(), pair.giver.hold()))
                .toList()));
  }

  private boolean isKept(Handover handover) {
    return ranks.get(handover.freeing()) < ranks.get(handover.taking());
  }

  /**
   * Lets each train go as far as it can in turn. Returns the handovers of a cycle, if they stick.
   */
  private List<Handover> rankEvents(List<Handover> handovers) {
    Map<Event, List<Handover>> needs =
        handovers.stream().collect(Collectors.groupingBy(Handover::taking));
    SortedMap<Integer, Handover> waiting = new TreeMap<>();
    ranks.clear();
    int before = -1;
    while (before != ranks.size()) {
      before = ranks.size();
      waiting.clear();
      events.forEach(
          (run, numbers) -> {
            for (int number : numbers) {
              Event event = new Event(run, number);
              Optional<Handover> unmet =
                  needs.getOrDefault(event, List.of()).stream()
                      .filter(need -> !ranks.containsKey(need.freeing()))
                      .findFirst();
              if (unmet.isPresent()) {
                waiting.put(run, unmet.get());
                return;
              }
              ranks.putIfAbsent(event, ranks.size());
            }
          });
    }
    if (waiting.isEmpty()) {
      return List.of();
    }
    List<Handover> chain = new ArrayList<>();
    Handover next = waiting.get(waiting.firstKey());
    while (!chain.contains(next)) {
      chain.add(next);
      next = waiting.get(next.giver.run());
    }
    return chain.subList(chain.indexOf(next), chain.size());
  }
}
