package org.railsched.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.railsched.generator.automata.AutomataNetwork;
import org.railsched.generator.automata.Automaton;
import org.railsched.generator.automata.Automaton.Edge;
import org.railsched.generator.automata.Automaton.Location;
import org.railsched.generator.automata.Automaton.Time;
import org.railsched.generator.automata.Comparison;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/** Runs automata at one valuation, by the semantics of timed automata. Knows nothing of trains. */
public final class Interpreter {
  private record Control(List<String> locations, Set<String> cleared) {}

  private final List<Automaton> automata;
  private final List<Comparison> ranges;
  private final Map<String, Rational> valuation = new HashMap<>();
  private final List<String> clocks = new ArrayList<>();
  private final List<Map<String, Location>> locations = new ArrayList<>();
  private final Map<String, List<Integer>> participants = new LinkedHashMap<>();
  private final Map<Comparison, Predicate<ClockZone>> tests = new IdentityHashMap<>();
  private final Map<Control, List<ClockZone>> seen = new HashMap<>();

  private int zonesLeft;

  private Interpreter(AutomataNetwork network, Map<String, Rational> unknowns) {
    automata = network.automata();
    ranges = network.ranges();
    network.parameters().forEach(one -> valuation.put(one.name(), unknowns.get(one.origin())));
    network.absoluteClock().ifPresent(clocks::add);
    network.sharedClocks().forEach(shared -> clocks.add(shared.name()));
    for (Automaton automaton : automata) {
      automaton.clock().ifPresent(clocks::add);
      for (String action : automaton.actions()) {
        participants.computeIfAbsent(action, key -> new ArrayList<>()).add(locations.size());
      }
      Map<String, Location> byName = new HashMap<>();
      automaton.locations().forEach(one -> assertThat(byName.put(one.name(), one)).isNull());
      locations.add(byName);
    }
  }

  /** Whether all automata can be at their goals, with the railway's unknowns as given. */
  public static boolean reachesGoal(AutomataNetwork network, Map<String, Rational> unknowns) {
    return reachesGoal(network, unknowns, Integer.MAX_VALUE).orElseThrow();
  }

  /** The same; empty if it takes more zones than that to tell. */
  public static Optional<Boolean> reachesGoal(
      AutomataNetwork network, Map<String, Rational> unknowns, int mostZones) {
    Interpreter run = new Interpreter(network, unknowns);
    run.zonesLeft = mostZones;
    ClockZone zone = new ClockZone(run.clocks.size());
    network.sharedClocks().forEach(shared -> zone.free(run.index(shared.name())));
    List<String> initial = run.automata.stream().map(one -> one.initial().name()).toList();
    boolean reached =
        run.restrict(zone, run.ranges) && run.enter(new Control(initial, Set.of()), zone);
    return reached || run.zonesLeft >= 0 ? Optional.of(reached) : Optional.empty();
  }

  private boolean enter(Control control, ClockZone zone) {
    List<Comparison> invariant = new ArrayList<>();
    List<Integer> stopped = new ArrayList<>();
    boolean urgent = false;
    boolean goal = true;
    for (int i = 0; i < automata.size(); i++) {
      Location location = location(control, i);
      invariant.addAll(location.invariant());
      urgent |= location.time() == Time.URGENT;
      goal &= location.name().equals(automata.get(i).goal());
      if (location.time() == Time.UNMEASURED) {
        automata.get(i).clock().map(this::index).ifPresent(stopped::add);
      }
    }
    if (!restrict(zone, invariant)) {
      return false;
    }
    // A zone can follow a stopped clock only if that stands at zero.
    assertThat(stopped.stream().allMatch(zone::isZero)).isTrue();
    if (!urgent) {
      zone.letTimePass();
      stopped.forEach(zone::reset);
      restrict(zone, invariant);
    }
    List<ClockZone> known = seen.computeIfAbsent(control, key -> new ArrayList<>());
    if (goal || known.stream().anyMatch(other -> other.includes(zone)) || --zonesLeft < 0) {
      return goal;
    }
    known.add(zone);
    return IntStream.range(0, automata.size())
        .boxed()
        .flatMap(i -> location(control, i).edges().stream())
        .map(Edge::action)
        .distinct()
        .toList()
        .stream()
        .anyMatch(action -> join(control, zone, action, List.of()));
  }

  /** Chooses an edge for each automaton that has the action. */
  private boolean join(Control control, ClockZone zone, String action, List<Edge> chosen) {
    List<Integer> all = participants.get(action);
    if (chosen.size() == all.size()) {
      return fire(control, new ClockZone(zone), all, chosen);
    }
    for (Edge edge : location(control, all.get(chosen.size())).edges()) {
      if (edge.action().equals(action)
          && Collections.disjoint(edge.takes(), control.cleared())
          && Collections.disjoint(edge.needs(), control.cleared())) {
        ClockZone enabled = new ClockZone(zone);
        List<Edge> more = new ArrayList<>(chosen);
        more.add(edge);
        if (restrict(enabled, edge.guard()) && join(control, enabled, action, more)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean fire(Control control, ClockZone zone, List<Integer> movers, List<Edge> edges) {
    List<String> targets = new ArrayList<>(control.locations());
    Set<String> cleared = new HashSet<>(control.cleared());
    for (int i = 0; i < edges.size(); i++) {
      Edge edge = edges.get(i);
      targets.set(movers.get(i), edge.target());
      cleared.addAll(edge.takes());
      edge.frees().forEach(cleared::remove);
      edge.restarts().forEach(shared -> zone.reset(index(shared)));
      if (edge.reset()) {
        zone.reset(index(automata.get(movers.get(i)).clock().orElseThrow()));
      }
    }
    return enter(new Control(targets, cleared), zone);
  }

  private boolean restrict(ClockZone zone, List<Comparison> comparisons) {
    return comparisons.stream().allMatch(one -> tests.computeIfAbsent(one, this::test).test(zone));
  }

  private Predicate<ClockZone> test(Comparison comparison) {
    LinearExpression left = comparison.left().fix(valuation);
    Rational right = comparison.right().valueAt(valuation);
    if (left.isConstant()) {
      return zone -> comparison.relation().holds(left.constant(), right);
    }
    int clock = index(left.toString());
    return zone -> zone.restrict(clock, comparison.relation(), right);
  }

  private Location location(Control control, int automaton) {
    return locations.get(automaton).get(control.locations().get(automaton));
  }

  private int index(String clock) {
    if (!clocks.contains(clock)) {
      throw new AssertionError(clock + " is not a declared clock");
    }
    return clocks.indexOf(clock) + 1;
  }
}
