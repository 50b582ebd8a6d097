package org.railsched.model.route;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.railsched.model.Network;
import org.railsched.model.exact.Rational;
import org.railsched.model.route.RouteGraph.Hop;
import org.railsched.model.route.RouteGraph.Passage;
import org.railsched.model.route.RouteGraph.PlaceCall;
import org.railsched.model.route.RouteRulebook.Exit;
import org.railsched.model.route.RouteRulebook.Option;

/**
 * Works out a connection's route graph: first where a train can go at all, or within its detour;
 * then, only inside cycles that lie on a route, which sides it has already left by.
 */
public final class RouteFinder {
  /** An exit that can lead to an end, with its options that can. */
  private static final class Useful {
    private final Exit exit;
    private final int number;
    private final List<Option> options = new ArrayList<>(2);
    private final List<Useful> next = new ArrayList<>(2);
    private int entries;

    /** The cycle that it lies on, and its number within that. */
    private int cycle;

    private int inCycle;

    /** For a train that has passed no other exit of the cycle. */
    private Progress fresh;

    Useful(Exit exit, int number) {
      this.exit = exit;
      this.number = number;
      cycle = -1 - number;
    }
  }

  /** An exit, with the exits of its cycle that the train has passed. There is one of each. */
  private static final class Progress {
    private final Useful at;
    private final BitSet passed;
    private final List<Option> options = new ArrayList<>(2);
    private final List<Progress> next = new ArrayList<>(2);
    private boolean alive;
    private Passage passage;

    Progress(Useful at, BitSet passed) {
      this.at = at;
      this.passed = passed;
    }
  }

  private record InCycle(int exit, BitSet passed) {}

  private final Network network;
  private final RouteDemand demand;
  private final RouteRulebook rules;
  private final Map<InCycle, Progress> inCycles = new HashMap<>();
  private int advanced;

  public RouteFinder(Network network, RouteDemand demand) {
    this.network = network;
    this.demand = demand;
    rules = new RouteRulebook(network, demand);
  }

  public RouteGraph find() {
    Optional<Rational> detour = demand.detour().or(network::detour);
    if (detour.isEmpty()) {
      List<Exit> exits = leadingToAnEnd();
      return exits.isEmpty()
          ? deadEnd(
              Graphs.postOrder(
                  List.of(rules.start()),
                  exit -> rules.legal(exit).stream().map(Option::to).toList()))
          : find(exits, rules::legal, Optional.empty());
    }
    DetourBand band = new DetourBand(rules, detour.get());
    return band.hasRoute()
        ? find(band.exits(), band::from, detour.filter(metres -> band.leavesOut()))
        : deadEnd(band.reached());
  }

  /** Whether a train can get to each name in turn. Unlike {@link #find}, cycles do not slow it. */
  public boolean reachesEveryName() {
    return !leadingToAnEnd().isEmpty() || rules.furthestLeg() >= demand.connection().size();
  }

  private List<Exit> leadingToAnEnd() {
    return new ExitSearch(rules).leadingToAnEnd();
  }

  private RouteGraph deadEnd(List<Exit> reached) {
    return new RouteGraph(DeadEndSearch.of(rules, reached));
  }

  private RouteGraph find(
      List<Exit> exits, Function<Exit, List<Option>> allowed, Optional<Rational> narrowedTo) {
    Useful start = link(exits, allowed);
    findCycles(start);
    List<Progress> forward = new ArrayList<>();
    for (Progress progress : Graphs.postOrder(List.of(fresh(start)), this::advance)) {
      progress.alive = progress.at.exit.side() < 0;
      for (Progress next : progress.next) {
        progress.alive |= next.alive;
      }
      if (progress.alive) {
        forward.add(progress);
      }
    }
    Collections.reverse(forward);
    return graph(forward, narrowedTo);
  }

  /** Returns the start. */
  private Useful link(List<Exit> exits, Function<Exit, List<Option>> allowed) {
    Map<Exit, Useful> useful = new HashMap<>(2 * exits.size());
    for (Exit exit : exits) {
      useful.put(exit, new Useful(exit, useful.size()));
    }
    for (Useful from : useful.values()) {
      for (Option option : allowed.apply(from.exit)) {
        Useful to = useful.get(option.to());
        if (to != null) {
          from.options.add(option);
          from.next.add(to);
          to.entries++;
        }
      }
    }
    return useful.get(rules.start());
  }

  /** What comes before every cycle is peeled off first, and that is usually all there is. */
  private static void findCycles(Useful start) {
    List<Useful> reached = new ArrayList<>(List.of(start));
    Deque<Useful> open = new ArrayDeque<>(start.entries == 0 ? reached : List.of());
    while (!open.isEmpty()) {
      for (Useful next : open.remove().next) {
        reached.add(next);
        if (--next.entries == 0) {
          open.add(next);
        }
      }
    }
    reached.removeIf(exit -> exit.entries == 0);
    Map<Integer, Integer> sizes = new HashMap<>();
    Graphs.strongComponents(reached, exit -> exit.next)
        .forEach(
            (exit, cycle) -> {
              exit.cycle = cycle;
              exit.inCycle = sizes.merge(cycle, 1, Integer::sum);
            });
  }

  private static Progress fresh(Useful exit) {
    if (exit.fresh == null) {
      exit.fresh = new Progress(exit, new BitSet(0));
    }
    return exit.fresh;
  }

  private List<Progress> advance(Progress progress) {
    if (++advanced > RouteGraph.MOST_STOPS) {
      throw new RouteGraph.TooLargeException();
    }
    Useful from = progress.at;
    for (int i = 0; i < from.next.size(); i++) {
      Useful to = from.next.get(i);
      // A train that leaves a cycle cannot come back to it, so its past there is forgotten.
      Optional<Progress> next =
          to.cycle == from.cycle ? round(progress, to) : Optional.of(fresh(to));
      if (next.isPresent()) {
        progress.options.add(from.options.get(i));
        progress.next.add(next.get());
      }
    }
    return progress.next;
  }

  /** Further round a cycle; empty if the train has been there. */
  private Optional<Progress> round(Progress from, Useful to) {
    BitSet passed = (BitSet) from.passed.clone();
    passed.set(from.at.inCycle);
    return passed.get(to.inCycle)
        ? Optional.empty()
        : Optional.of(
            inCycles.computeIfAbsent(
                new InCycle(to.number, passed), key -> new Progress(to, passed)));
  }

  private RouteGraph graph(List<Progress> forward, Optional<Rational> narrowedTo) {
    List<String> connection = demand.connection();
    int[] turns = new int[connection.size()];
    Map<String, Integer> mentions = new HashMap<>();
    for (int i = 0; i < turns.length; i++) {
      turns[i] = mentions.merge(connection.get(i), 1, Integer::sum);
    }
    List<Passage> passages = new ArrayList<>();
    for (Progress progress : forward) {
      Exit exit = progress.at.exit;
      String name = exit.site().name();
      int turn = exit.side() >= 0 && mentions.containsKey(name) ? turns[exit.leg() - 1] : 1;
      progress.passage =
          new Passage(
              passages.size(), name, exit.leg(), exit.side(), exit.site().isPlace() ? 0 : turn);
      passages.add(progress.passage);
    }
    List<Hop> hops = new ArrayList<>();
    for (Progress progress : forward) {
      for (int i = 0; i < progress.next.size(); i++) {
        Passage to = progress.next.get(i).passage;
        Option by = progress.options.get(i);
        if (to != null) {
          hops.add(
              new Hop(hops.size(), progress.passage, by.segment().name(), to, call(by, turns)));
        }
      }
    }
    return new RouteGraph(passages, hops, Optional.empty(), narrowedTo);
  }

  private Optional<PlaceCall> call(Option by, int[] turns) {
    int named = by.named();
    if (named < 0) {
      return Optional.empty();
    }
    boolean reverses = named > 0 && !by.to().site().isPlace() && demand.reversals().contains(named);
    return Optional.of(
        new PlaceCall(demand.connection().get(named), named, turns[named], reverses));
  }
}
