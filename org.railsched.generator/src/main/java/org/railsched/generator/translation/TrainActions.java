package org.railsched.generator.translation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.railsched.generator.translation.StageGraph.Entry;
import org.railsched.model.Milestone;
import org.railsched.model.operations.TrainOperation;

/**
 * The actions of one train's runs. An action stands for the visits of an event, and in a service
 * also for what the later runs must repeat of it.
 */
final class TrainActions {
  /**
   * An event that a run is free to time or to route, and that later runs must therefore copy.
   *
   * @param choice which way it goes, if there are several
   */
  record Cue(int event, Optional<Entry> choice) {}

  private record Action(
      TrainRun run, List<Milestone> visits, Optional<Cue> cue, OptionalInt watched) {}

  private final StageGraph stages;
  private final AutomataNames names;
  private final VisitActions visits;
  private final Set<Integer> timed = new HashSet<>();
  private final Set<Integer> branching = new HashSet<>();
  private final Map<Action, String> actions = new HashMap<>();
  private final Map<Cue, Map<TrainRun, List<String>>> cued = new LinkedHashMap<>();

  TrainActions(TrainOperation train, StageGraph stages, AutomataNames names, VisitActions visits) {
    this.stages = stages;
    this.names = names;
    this.visits = visits;
    if (train.service().runs() > 1) {
      note(stages.first(), false);
      stages.stages().forEach(stage -> note(stage.exits(), stage.hasFixedTime()));
    }
  }

  private void note(List<Entry> exits, boolean fixedTime) {
    for (Entry exit : exits) {
      if (!fixedTime) {
        timed.add(exit.event());
      }
      if (exits.size() > 1) {
        branching.add(exit.event());
      }
    }
  }

  /** For an edge that is made: an observer must know no action that the run lacks. */
  String of(TrainRun run, Entry entry) {
    Optional<Entry> choice = Optional.of(entry).filter(any -> branching.contains(entry.event()));
    Optional<Cue> cue =
        Optional.of(new Cue(entry.event(), choice))
            .filter(any -> choice.isPresent() || isTimed(entry.event()));
    return actions.computeIfAbsent(
        new Action(run, entry.visits(), cue, entry.watched()), this::declare);
  }

  private String declare(Action action) {
    String name =
        names.claim(
            names.event(action.run, action.visits)
                + action
                    .cue
                    .flatMap(Cue::choice)
                    .map(entry -> "_then_" + stages.target(entry).name())
                    .orElse(""));
    visits.add(action.run, action.visits, name);
    action.watched.ifPresent(step -> visits.addEntry(action.run.train(), step, name));
    action.cue.ifPresent(
        cue ->
            cued.computeIfAbsent(cue, key -> new HashMap<>())
                .computeIfAbsent(action.run, key -> new ArrayList<>())
                .add(name));
    return name;
  }

  /** Whether the event's time does not follow from that of the one before. */
  boolean isTimed(int event) {
    return timed.contains(event);
  }

  List<Cue> cues() {
    return List.copyOf(cued.keySet());
  }

  List<String> giving(Cue cue, TrainRun run) {
    return cued.get(cue).get(run);
  }
}
