package org.railsched.model.route;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import org.railsched.model.exact.Rational;
import org.railsched.model.route.RouteRulebook.Exit;
import org.railsched.model.route.RouteRulebook.Option;

/**
 * The track that a train can use without running more than a detour further than it must, by
 * Dijkstra's algorithm from the start and back from the ends. Each segment is judged by itself, so
 * routes still share their points; a bound on the sum of their detours would part them.
 */
final class DetourBand {
  /** These cost much less than the stops of a route graph, which are lowered to steps. */
  private static final int MOST_EXITS = 5 * RouteGraph.MOST_STOPS;

  private record Reached(Exit exit, Rational metres) {}

  private final RouteRulebook rules;
  private final Map<Exit, Rational> fromStart = new HashMap<>();
  private final Map<Exit, Rational> toEnd = new HashMap<>();
  private final Map<Exit, List<Option>> options = new HashMap<>();

  /** The exits from which each is reached, and how far that is. */
  private final Map<Exit, List<Reached>> before = new HashMap<>();

  /** Empty if there is no route. */
  private Optional<Rational> longest = Optional.empty();

  DetourBand(RouteRulebook rules, Rational detour) {
    this.rules = rules;
    measureForwards(detour);
    measureBackwards();
  }

  boolean hasRoute() {
    return longest.isPresent();
  }

  /** Every exit that a train can reach, if it has no route. */
  List<Exit> reached() {
    return Graphs.postOrder(
        List.of(rules.start()), exit -> options.get(exit).stream().map(Option::to).toList());
  }

  /** The exits that are within the detour. */
  List<Exit> exits() {
    return List.copyOf(toEnd.keySet());
  }

  /** The legal options that are within the detour. */
  List<Option> from(Exit exit) {
    return options.get(exit).stream().filter(option -> isWithin(exit, option)).toList();
  }

  /** Whether some way leaves the band and still gets to an end. */
  boolean leavesOut() {
    Deque<Exit> open = new ArrayDeque<>();
    options.forEach(
        (exit, all) ->
            all.stream()
                .filter(option -> !isWithin(exit, option))
                .forEach(option -> open.push(option.to())));
    if (open.stream().anyMatch(toEnd::containsKey)) {
      return true;
    }
    Set<Exit> seen = new HashSet<>();
    while (!open.isEmpty()) {
      Exit exit = open.pop();
      if (exit.side() < 0 || toEnd.containsKey(exit)) {
        return true;
      }
      if (seen.add(exit)) {
        rules.legal(exit).forEach(option -> open.push(option.to()));
      }
    }
    return false;
  }

  private boolean isWithin(Exit exit, Option option) {
    Rational rest = toEnd.get(option.to());
    return rest != null && !isTooLong(fromStart.get(exit).plus(metres(option)).plus(rest));
  }

  private boolean isTooLong(Rational metres) {
    return longest.filter(most -> metres.compareTo(most) > 0).isPresent();
  }

  private static Rational metres(Option option) {
    return option.segment().length().orElse(Rational.ZERO);
  }

  private static Queue<Reached> nearestFirst() {
    return new PriorityQueue<>(Comparator.comparing(Reached::metres));
  }

  private void measureForwards(Rational detour) {
    Queue<Reached> open = nearestFirst();
    open.add(new Reached(rules.start(), Rational.ZERO));
    while (!open.isEmpty() && !isTooLong(open.element().metres)) {
      Reached here = open.remove();
      if (fromStart.putIfAbsent(here.exit, here.metres) != null) {
        continue;
      }
      if (fromStart.size() > MOST_EXITS) {
        throw new RouteGraph.TooLargeException();
      }
      if (here.exit.side() < 0 && longest.isEmpty()) {
        longest = Optional.of(here.metres.plus(detour));
      }
      options.put(here.exit, rules.legal(here.exit));
      for (Option option : options.get(here.exit)) {
        Rational metres = metres(option);
        open.add(new Reached(option.to(), here.metres.plus(metres)));
        before
            .computeIfAbsent(option.to(), key -> new ArrayList<>(2))
            .add(new Reached(here.exit, metres));
      }
    }
  }

  private void measureBackwards() {
    Queue<Reached> open = nearestFirst();
    fromStart.keySet().stream()
        .filter(exit -> exit.side() < 0)
        .forEach(end -> open.add(new Reached(end, Rational.ZERO)));
    while (!open.isEmpty()) {
      Reached here = open.remove();
      if (!isTooLong(fromStart.get(here.exit).plus(here.metres))
          && toEnd.putIfAbsent(here.exit, here.metres) == null) {
        for (Reached earlier : before.getOrDefault(here.exit, List.of())) {
          open.add(new Reached(earlier.exit, here.metres.plus(earlier.metres)));
        }
      }
    }
  }
}
