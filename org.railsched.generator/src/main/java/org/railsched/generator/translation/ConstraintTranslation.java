package org.railsched.generator.translation;

import static org.railsched.generator.translation.ObserverTranslation.MET;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railsched.generator.automata.Automaton;
import org.railsched.generator.automata.Automaton.Edge;
import org.railsched.generator.automata.Automaton.Location;
import org.railsched.generator.automata.Automaton.Time;
import org.railsched.generator.automata.Comparison;
import org.railsched.generator.translation.ObserverTranslation.Title;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Visit;
import org.railsched.model.exact.Polyhedron;

/** The observers that make up a constraint. */
final class ConstraintTranslation {
  private final VisitOrder order;
  private final ObserverTranslation single;
  private final RunConditions made;
  private final Switches switches;
  private final Polyhedron domain;
  private final AutomataNames names;
  private Polyhedron atStart;

  /** The domain is over the parameters' identifiers. */
  ConstraintTranslation(
      VisitOrder order,
      VisitActions actions,
      RunConditions made,
      Switches switches,
      Polyhedron domain,
      AutomataNames names) {
    this.made = made;
    this.switches = switches;
    this.order = order;
    this.single = new ObserverTranslation(order, actions, domain, names);
    this.domain = domain;
    this.names = names;
    this.atStart = domain;
  }

  /** The number names the observers of a constraint that has no label. */
  List<Automaton> observers(Constraint constraint, Polyhedron inForce, int number) {
    Title title =
        new Title(
            constraint.label().map(Identifiers::stem).orElse(Integer.toString(number)),
            "constraint "
                + constraint.label().map(label -> label + ": ").orElse("")
                + constraint.text()
                + AutomataNames.place(constraint.source()));
    List<Automaton> observers = new ArrayList<>();
    List<Observation> demanded = new ArrayList<>();
    if (constraint.hasAlternatives()) {
      oneOf(constraint.alternatives(), title)
          .forEach(part -> observers.add(switches.observer(part, inForce)));
    } else {
      demanded.addAll(Observation.of(constraint.conditions()));
    }
    int compared = demanded.size();
    // A visit that cancels out, or is in a side that is not chosen, must still happen.
    for (Visit visit : constraint.visits()) {
      if (demanded.stream().noneMatch(observation -> observation.visits().contains(visit))
          && !order.alwaysHappensOnce(visit)) {
        demanded.add(Observation.happening(visit));
      }
    }
    for (int i = 0; i < demanded.size(); i++) {
      Observation observation = demanded.get(i);
      // A change is in force even if some of the runs that it could lead to are not made.
      Polyhedron condition =
          i < compared
              ? inForce
              : inForce.and(
                  made.of(observation.visits().get(0).train(), observation.visits().get(0).run()));
      String name = claimName(title);
      observers.add(
          switches.observer(
              single
                  .observer(name, title, observation)
                  .filter(observer -> !switches.alwaysHolds(condition) || canStart(observer))
                  .orElseGet(() -> impossible(name, title)),
              condition));
    }
    return observers;
  }

  private String claimName(Title title) {
    return names.claim("constraint_" + title.stem());
  }

  private static Automaton impossible(String name, Title title) {
    return Automaton.impossible(name, title.comment() + ", which cannot be met");
  }

  /**
   * Adds an initial location's invariant to those so far, unless that leaves no initial state:
   * IMITATOR would report an error, where the answer is that no schedule exists.
   */
  private boolean canStart(Automaton observer) {
    List<Comparison> invariant =
        ObserverTranslation.atZero(AutomataNames.ABSOLUTE_CLOCK, observer.initial().invariant())
            .stream()
            .filter(one -> !domain.implies(one.row()))
            .toList();
    Polyhedron narrowed = atStart.and(Comparison.allOf(invariant));
    if (narrowed.isEmpty()) {
      return false;
    }
    atStart = narrowed;
    return true;
  }

  /** The observers of all sides begin with one joint action, which chooses the side to check. */
  private List<Automaton> oneOf(List<List<Condition>> alternatives, Title title) {
    if (alternatives.stream().anyMatch(List::isEmpty)) {
      return List.of();
    }
    Map<String, List<Automaton>> sides = new LinkedHashMap<>();
    for (int i = 0; i < alternatives.size(); i++) {
      Title side =
          new Title(title.stem() + "_side" + (i + 1), "side " + (i + 1) + " of " + title.comment());
      List<Optional<Automaton>> parts =
          Observation.of(alternatives.get(i)).stream()
              .map(observation -> single.observer(claimName(side), side, observation))
              .toList();
      if (parts.stream().allMatch(Optional::isPresent)) {
        sides.put(
            names.claim("choose_" + side.stem()),
            parts.stream().flatMap(Optional::stream).toList());
      }
    }
    List<Automaton> observers = new ArrayList<>();
    sides.forEach(
        (choice, parts) ->
            parts.forEach(part -> observers.add(ifChosen(part, choice, sides.keySet()))));
    return sides.isEmpty() ? List.of(impossible(claimName(title), title)) : observers;
  }

  /** Where another side is chosen, it is met at once and lets all visits pass. */
  private static Automaton ifChosen(Automaton observer, String own, Set<String> choices) {
    List<Edge> starts = new ArrayList<>();
    for (String choice : choices) {
      starts.add(
          choice.equals(own)
              ? Edge.observing(
                  observer.initial().invariant(), choice, false, observer.initial().name())
              : Edge.observing(List.of(), choice, false, MET));
    }
    List<Location> locations = new ArrayList<>();
    locations.add(new Location("choosing", Time.URGENT, List.of(), starts));
    observer.locations().stream().filter(one -> !one.name().equals(MET)).forEach(locations::add);
    locations.add(
        Location.idle(
            MET,
            observer.actions().stream()
                .map(action -> Edge.observing(List.of(), action, false, MET))
                .toList()));
    return Automaton.reachingLast(observer.name(), observer.comment(), observer.clock(), locations);
  }
}
