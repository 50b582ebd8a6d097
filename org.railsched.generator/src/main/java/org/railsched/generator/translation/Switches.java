package org.railsched.generator.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.railsched.generator.automata.Automaton;
import org.railsched.generator.automata.Automaton.Edge;
import org.railsched.generator.automata.Automaton.Location;
import org.railsched.generator.automata.Automaton.Time;
import org.railsched.generator.automata.Comparison;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.Polyhedron;

/**
 * Automata that are there only for some choices. Each first tests its condition, and is at its goal
 * at once if that fails. They do so in turn, which spares IMITATOR the other orders.
 */
final class Switches {
  private final Polyhedron domain;
  private final AutomataNames names;
  private final List<String> turns = new ArrayList<>();

  /** The domain is over the parameters' identifiers, as are all conditions here. */
  Switches(Polyhedron domain, AutomataNames names) {
    this.domain = domain;
    this.names = names;
  }

  boolean alwaysHolds(Polyhedron condition) {
    return condition.rows().stream().allMatch(domain::implies);
  }

  static List<Comparison> guard(Polyhedron condition) {
    return condition.rows().stream().distinct().map(Comparison::of).toList();
  }

  /** Guards of which exactly one holds where the condition fails. */
  static List<List<Comparison>> failing(Polyhedron condition) {
    List<List<Comparison>> guards = new ArrayList<>();
    Polyhedron earlier = Polyhedron.EVERYTHING;
    for (LinearConstraint row : condition.rows().stream().distinct().toList()) {
      for (LinearConstraint negation : row.negations()) {
        guards.add(guard(earlier.and(negation)));
      }
      earlier = earlier.and(row);
    }
    return guards;
  }

  /** A run that is not there does nothing. */
  Automaton run(Automaton run, Polyhedron condition) {
    return switched(run, condition, List.of());
  }

  /** An observer that is not there lets all pass. */
  Automaton observer(Automaton observer, Polyhedron condition) {
    return switched(observer, condition, observer.actions());
  }

  private Automaton switched(Automaton automaton, Polyhedron condition, List<String> passing) {
    if (alwaysHolds(condition)) {
      return automaton;
    }
    String turn = names.claim("decide_" + automaton.name());
    turns.add(turn);
    Location initial = automaton.initial();
    List<Comparison> holds = new ArrayList<>(guard(condition));
    holds.addAll(initial.invariant());
    List<Edge> starts =
        new ArrayList<>(List.of(Edge.observing(holds, turn, false, initial.name())));
    List<Edge> loops = new ArrayList<>();
    for (List<Comparison> fails : failing(condition)) {
      starts.add(Edge.observing(fails, turn, false, automaton.goal()));
      passing.forEach(action -> loops.add(Edge.observing(fails, action, false, automaton.goal())));
    }
    List<Location> locations =
        new ArrayList<>(List.of(new Location("deciding", Time.URGENT, List.of(), starts)));
    for (Location location : automaton.locations()) {
      locations.add(
          location.name().equals(automaton.goal())
              ? Location.idle(
                  location.name(),
                  Stream.concat(location.edges().stream(), loops.stream()).toList())
              : location);
    }
    return new Automaton(
        automaton.name(),
        automaton.comment() + ", if " + condition,
        automaton.clock(),
        locations,
        automaton.goal());
  }

  /** The automaton that gives each its turn; empty if there are none. */
  Optional<Automaton> turns() {
    if (turns.isEmpty()) {
      return Optional.empty();
    }
    List<Location> locations = new ArrayList<>();
    for (int i = 0; i < turns.size(); i++) {
      String next = i + 1 < turns.size() ? "turn" + (i + 2) : ObserverTranslation.MET;
      locations.add(
          new Location(
              "turn" + (i + 1),
              Time.URGENT,
              List.of(),
              List.of(Edge.observing(List.of(), turns.get(i), false, next))));
    }
    locations.add(Location.idle(ObserverTranslation.MET, List.of()));
    return Optional.of(
        Automaton.reachingLast(
            names.claim("choices"),
            "the automata that depend on choices test them in turn",
            Optional.empty(),
            locations));
  }
}
