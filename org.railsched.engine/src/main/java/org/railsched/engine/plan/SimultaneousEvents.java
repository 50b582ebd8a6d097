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
import org.railsched.model.exact.Rational;

/**
 * The resources that change hands at one time. These events still happen one after another, so "is
 * freed before it is taken" and each train's own order must not make a cycle. An endless train's
 * event stands for that of all its runs, so then all times are taken together.
 */
final class SimultaneousEvents {
  /** A run at one time. */
  private record Instant(int run, Rational time) {}

  /** The instant has a number here. */
  private record Event(int instant, int number) {}

  /**
   * One event comes before another: mostly, one train frees a resource and then another takes it.
   */
  private record Need(Event first, Event second, Optional<Lesson.Turn> handover) {}

  /** Both trains hold the resource for no time, so either may go first. */
  private record Either(Need one, Need other) {}

  private final List<Need> forced = new ArrayList<>();
  private final List<Either> optional = new ArrayList<>();
  private final Map<Instant, Integer> instants = new HashMap<>();
  private final SortedMap<Integer, SortedSet<Integer>> events = new TreeMap<>();
  private final Map<Event, Integer> ranks = new HashMap<>();

  /** The first frees the resource when the second takes it. */
  void add(Use first, Use second) {
    if (first.from().equals(second.until())) {
      optional.add(new Either(handover(first, second), handover(second, first)));
    } else {
      forced.add(handover(first, second));
    }
  }

  void add(Multiples.Bond bond) {
    forced.add(new Need(noted(bond.first()), noted(bond.second()), Optional.empty()));
  }

  private Need handover(Use giver, Use taker) {
    return new Need(
        noted(giver.freeing()),
        noted(taker.taking()),
        Optional.of(new Lesson.Turn(giver.hold(), taker.hold())));
  }

  private Event noted(RunEvent given) {
    int instant =
        instants.computeIfAbsent(new Instant(given.run(), given.ownTime()), key -> instants.size());
    events.computeIfAbsent(instant, key -> new TreeSet<>()).add(given.number());
    return new Event(instant, given.number());
  }

  /** The place of a use's taking in the order found. */
  int rank(Use use) {
    return ranks.get(noted(use.taking()));
  }

  /**
   * Finds an order. If there is none, returns the lesson: on these routes, one of the forced
   * handovers that were to blame goes the other way.
   */
  Optional<Lesson> order(SearchContext context) {
    Set<Need> blamed = new LinkedHashSet<>();
    Deque<List<Need>> open = new ArrayDeque<>(List.of(forced));
    while (!open.isEmpty()) {
      context.checkpoint();
      List<Need> decided = open.pop();
      List<Need> cycle = rankEvents(decided);
      blamed.addAll(cycle);
      if (cycle.isEmpty()) {
        Optional<Either> tangled =
            optional.stream().filter(pair -> !isKept(pair.one) && !isKept(pair.other)).findFirst();
        if (tangled.isEmpty()) {
          return Optional.empty();
        }
        for (Need way : List.of(tangled.get().other, tangled.get().one)) {
          open.push(Stream.concat(decided.stream(), Stream.of(way)).toList());
        }
      }
    }
    return Optional.of(
        new Lesson(
            blamed.stream()
                .flatMap(need -> need.handover.stream())
                .flatMap(turn -> Stream.of(turn.first(), turn.second()))
                .toList(),
            blamed.stream()
                .filter(forced::contains)
                .flatMap(need -> need.handover.stream())
                .map(Lesson.Turn::reversed)
                .toList()));
  }

  private boolean isKept(Need need) {
    return ranks.get(need.first) < ranks.get(need.second);
  }

  /** Lets each train go as far as it can in turn. Returns the needs of a cycle, if they stick. */
  private List<Need> rankEvents(List<Need> decided) {
    Map<Event, List<Need>> needs = decided.stream().collect(Collectors.groupingBy(Need::second));
    SortedMap<Integer, Need> waiting = new TreeMap<>();
    ranks.clear();
    int before = -1;
    while (before != ranks.size()) {
      before = ranks.size();
      waiting.clear();
      events.forEach(
          (instant, numbers) -> {
            for (int number : numbers) {
              Event event = new Event(instant, number);
              Optional<Need> unmet =
                  needs.getOrDefault(event, List.of()).stream()
                      .filter(need -> !ranks.containsKey(need.first))
                      .findFirst();
              if (unmet.isPresent()) {
                waiting.put(instant, unmet.get());
                return;
              }
              ranks.putIfAbsent(event, ranks.size());
            }
          });
    }
    if (waiting.isEmpty()) {
      return List.of();
    }
    List<Need> chain = new ArrayList<>();
    Need next = waiting.get(waiting.firstKey());
    while (!chain.contains(next)) {
      chain.add(next);
      next = waiting.get(next.first.instant);
    }
    return chain.subList(chain.indexOf(next), chain.size());
  }
}
