package org.railsched.generator.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.railsched.generator.automata.Automaton;
import org.railsched.generator.automata.Automaton.Edge;
import org.railsched.generator.automata.Automaton.Location;
import org.railsched.generator.automata.Automaton.Time;
import org.railsched.model.operations.Handover;
import org.railsched.model.operations.Step;

/**
 * The observer of one train's forming another. The second appears while the first stands, with a
 * step that suits it. The first is gone as the second leaves, or as it appears if it is a portion.
 */
final class HandoverTranslation {
  private static final String MET = ObserverTranslation.MET;
  private static final String BOTH = "both_there";
  private static final String MISSED = "missed";

  private final LinkedRuns links;
  private final VisitActions actions;
  private final AutomataNames names;

  HandoverTranslation(LinkedRuns links, VisitActions actions, AutomataNames names) {
    this.links = links;
    this.actions = actions;
    this.names = names;
  }

  Automaton observer(Handover handover) {
    String first = LinkedRuns.trainOf(handover.first());
    String second = LinkedRuns.trainOf(handover.second());
    Identifiers locationNames = new Identifiers();
    List<Edge> arrivals = new ArrayList<>();
    List<Location> locations = new ArrayList<>(List.of(Location.idle("waiting", arrivals)));
    for (Step standing : links.standing(handover.first())) {
      String name = locationNames.claim(names.location(standing));
      arrivals.addAll(edges(actions.entering(first, standing), name));
      List<Edge> starts = new ArrayList<>();
      for (Step start : links.standing(handover.second())) {
        boolean suits = handover.fits().get(start.index()).contains(standing.index());
        starts.addAll(edges(actions.entering(second, start), suits ? BOTH : MISSED));
      }
      locations.add(Location.idle(name, starts));
    }
    Set<String> gone = actions.making(handover.first().meeting().madeBy(first, 1));
    Set<String> leaves = actions.making(handover.second().meeting().madeBy(second, 1));
    if (handover.second().meeting().equals(handover.second().arrival())) {
      locations.add(urgent(BOTH, edges(gone, MET)));
    } else {
      // The two events of that instant may come in either order.
      locations.add(
          Location.idle(
              BOTH,
              Stream.concat(
                      edges(gone, "first_gone").stream(), edges(leaves, "second_gone").stream())
                  .toList()));
      locations.add(urgent("first_gone", edges(leaves, MET)));
      locations.add(urgent("second_gone", edges(gone, MET)));
    }
    if (locations.stream()
        .flatMap(location -> location.edges().stream())
        .anyMatch(edge -> edge.target().equals(MISSED))) {
      locations.add(urgent(MISSED, List.of()));
    }
    locations.add(Location.idle(MET, List.of()));
    return Automaton.reachingLast(
        names.claim("forms_" + names.trainStem(first) + "_" + names.trainStem(second)),
        "train " + first + " forms " + second,
        Optional.empty(),
        locations);
  }

  private static Location urgent(String name, List<Edge> edges) {
    return new Location(name, Time.URGENT, List.of(), edges);
  }

  private static List<Edge> edges(Set<String> some, String target) {
    return some.stream().map(action -> Edge.observing(List.of(), action, false, target)).toList();
  }
}
