package org.railsched.model.route;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.railsched.model.Node;
import org.railsched.model.route.RouteRulebook.Exit;
import org.railsched.model.route.RouteRulebook.Option;

/** Why a connection has no route: how far a train gets, and which rule it would have to break. */
final class DeadEndSearch {
  /** An exit, and the first name at which a rule was broken on the way there. */
  private record Reached(Exit exit, Optional<String> breach) {}

  private final RouteRulebook rules;
  private final int leg;
  private final List<Exit> stuck;

  private DeadEndSearch(RouteRulebook rules, List<Exit> reached) {
    this.rules = rules;
    leg = rules.furthestLeg();
    stuck = reached.stream().filter(exit -> exit.leg() == leg).toList();
  }

  static RouteGraph.DeadEnd of(RouteRulebook rules, List<Exit> reached) {
    DeadEndSearch search = new DeadEndSearch(rules, reached);
    return new RouteGraph.DeadEnd(
        search.leg, search.firstBreach(search::reversing), search.firstBreach(search::outOfTurn));
  }

  private List<Reached> reversing(Exit exit) {
    return exit.site().isPlace() || exit.site().kind() == Node.Kind.BOUNDARY
        ? List.of()
        : List.of(
            new Reached(
                new Exit(leg, exit.site(), Node.opposite(exit.side())),
                Optional.of(exit.site().name())));
  }

  private List<Reached> outOfTurn(Exit exit) {
    return rules.lenient(exit).stream()
        .filter(option -> option.outOfTurn().isPresent())
        .map(option -> new Reached(option.to(), option.outOfTurn()))
        .toList();
  }

  /** Goes on from where the train is stuck, with as few breaches as there can be. */
  private Optional<String> firstBreach(Function<Exit, List<Reached>> breaches) {
    Set<Exit> seen = new HashSet<>();
    Deque<Reached> open = new ArrayDeque<>();
    stuck.forEach(exit -> open.addFirst(new Reached(exit, Optional.empty())));
    while (!open.isEmpty()) {
      Reached here = open.removeFirst();
      if (here.exit.leg() > leg || here.exit.side() < 0 || rules.reachesPlace(here.exit)) {
        return here.breach;
      }
      if (seen.add(here.exit)) {
        for (Option option : rules.legal(here.exit)) {
          open.addFirst(new Reached(option.to(), here.breach));
        }
        for (Reached next : breaches.apply(here.exit)) {
          open.addLast(new Reached(next.exit, here.breach.or(next::breach)));
        }
      }
    }
    return Optional.empty();
  }
}
