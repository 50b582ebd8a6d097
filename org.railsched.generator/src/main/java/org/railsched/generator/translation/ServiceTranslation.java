package org.railsched.generator.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railsched.generator.automata.Automaton;
import org.railsched.generator.automata.Automaton.Edge;
import org.railsched.generator.automata.Automaton.Location;
import org.railsched.generator.automata.Automaton.Time;
import org.railsched.generator.automata.Comparison;
import org.railsched.generator.translation.TrainActions.Cue;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Relation;
import org.railsched.model.operations.TrainOperation;

/**
 * The observers that keep the runs of a service in step. There is one for each event at which a run
 * is free to choose its time or its way; all other events follow from those.
 */
final class ServiceTranslation {
  private static final String IDLE = "idle";

  private final TrainOperation train;
  private final TrainActions actions;
  private final AutomataNames names;

  ServiceTranslation(TrainOperation train, TrainActions actions, AutomataNames names) {
    this.train = train;
    this.actions = actions;
    this.names = names;
  }

  List<Automaton> observers() {
    Map<Integer, List<Cue>> events =
        actions.cues().stream()
            .collect(Collectors.groupingBy(Cue::event, TreeMap::new, Collectors.toList()));
    List<Automaton> observers = new ArrayList<>();
    events.forEach((event, cues) -> observers.add(observer(event, cues, observers.size() + 1)));
    return observers;
  }

  /** It is idle before the first run and after the last, and throughout if they go another way. */
  private Automaton observer(int event, List<Cue> cues, int number) {
    String stem = names.trainStem(train.name()) + "_" + number;
    Optional<String> clock =
        actions.isTimed(event) ? Optional.of(names.claim("lag_" + stem)) : Optional.empty();
    List<TrainRun> runs = TrainRun.allOf(train);
    List<Edge> starts = new ArrayList<>();
    List<Location> locations = new ArrayList<>(List.of(Location.idle(IDLE, starts)));
    for (int way = 0; way < cues.size(); way++) {
      String after = cues.size() > 1 ? "way" + (way + 1) + "_after_run" : "after_run";
      for (TrainRun run : runs) {
        boolean leads = run.number() == 1;
        List<Comparison> due = leads ? List.of() : lag(clock, Relation.EQUAL);
        List<Edge> edges =
            actions.giving(cues.get(way), run).stream()
                .flatMap(action -> edges(run, due, action, clock.isPresent(), after + run.number()))
                .toList();
        if (leads) {
          starts.addAll(edges);
        } else {
          locations.add(
              new Location(
                  after + (run.number() - 1), Time.MEASURED, lag(clock, Relation.AT_MOST), edges));
        }
      }
    }
    String rule =
        Stream.concat(
                clock.stream().map(any -> "comes one interval after the one before"),
                Stream.of("goes the same way").filter(any -> cues.get(0).choice().isPresent()))
            .collect(Collectors.joining(", and "));
    return new Automaton(
        names.claim("service_" + stem),
        "at this event each run of " + train.name() + " " + rule,
        clock,
        locations,
        IDLE);
  }

  /** It waits for the next run if there is one, which a count may decide. */
  private Stream<Edge> edges(
      TrainRun run, List<Comparison> due, String action, boolean reset, String waiting) {
    if (run.number() == train.service().runs()) {
      return Stream.of(Edge.observing(due, action, reset, IDLE));
    }
    List<LinearConstraint> rows = new ArrayList<>(train.conditionOf(run.number() + 1).rows());
    rows.removeAll(train.conditionOf(run.number()).rows());
    Polyhedron more = names.rename(new Polyhedron(rows));
    BiFunction<List<Comparison>, String, Edge> edge =
        (guard, target) ->
            Edge.observing(
                Stream.concat(due.stream(), guard.stream()).toList(), action, reset, target);
    return Stream.concat(
        Stream.of(edge.apply(Switches.guard(more), waiting)),
        Switches.failing(more).stream().map(guard -> edge.apply(guard, IDLE)));
  }

  private List<Comparison> lag(Optional<String> clock, Relation relation) {
    LinearExpression interval = names.rename(train.service().interval());
    return clock.stream().map(name -> Comparison.of(name, relation, interval)).toList();
  }
}
