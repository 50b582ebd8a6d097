package org.railsched.generator.translation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import org.railsched.model.Milestone;
import org.railsched.model.Slack;
import org.railsched.model.TravelTime;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.operations.Claim;
import org.railsched.model.operations.StartTerms;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.StepGraph;
import org.railsched.model.operations.TrainOperation;

/** A train's steps, with those that have the same future merged. Visits move to the edges. */
final class StageGraph {
  /**
   * A way into a stage.
   *
   * @param event its number if later runs must repeat it; otherwise 0, so that more stages merge
   * @param stage the one that it leads to
   * @param watched its step, if a train that is linked with this one must know of that
   */
  record Entry(
      List<Milestone> visits,
      Polyhedron condition,
      StartTerms terms,
      int event,
      int stage,
      OptionalInt watched) {}

  /** One or more steps. The last stage has no exits. */
  record Stage(String name, TravelTime least, Slack slack, List<Claim> claims, List<Entry> exits) {
    boolean hasFixedTime() {
      return slack.longest(least).equals(Optional.of(least));
    }
  }

  /** The number of the stage that ends all ways. */
  static final int LAST = 0;

  private final List<Stage> stages = new ArrayList<>();
  private final List<Entry> first;

  StageGraph(TrainOperation train, LinkedRuns links, AutomataNames names) {
    StepGraph graph = train.graph();
    stages.add(
        new Stage(
            "finished", TravelTime.of(LinearExpression.ZERO), Slack.NONE, List.of(), List.of()));
    int[] stageOf = new int[graph.steps().size()];
    Function<List<Step>, List<Entry>> entries =
        steps ->
            steps.stream()
                .map(
                    step ->
                        new Entry(
                            step.visits(),
                            names.rename(step.condition()),
                            step.terms(),
                            train.service().runs() > 1 ? step.start() : 0,
                            stageOf[step.index()],
                            links.isWatched(train.name(), step)
                                ? OptionalInt.of(step.index())
                                : OptionalInt.empty()))
                .distinct()
                .toList();
    Map<Stage, Integer> numbers = new HashMap<>();
    for (Step step : backwards(graph)) {
      Stage stage =
          new Stage(
              names.location(step),
              step.least(),
              step.slack(),
              step.claims(),
              entries.apply(graph.after(step)));
      if (numbers.putIfAbsent(stage, stages.size()) == null) {
        stages.add(stage);
      }
      stageOf[step.index()] = numbers.get(stage);
    }
    first = entries.apply(graph.first());
  }

  private static List<Step> backwards(StepGraph graph) {
    return graph.steps().stream()
        .filter(step -> !step.isLast())
        .sorted(Comparator.comparingInt(graph::end).thenComparingInt(Step::index).reversed())
        .toList();
  }

  List<Entry> first() {
    return first;
  }

  /** By number, which falls along every way. */
  List<Stage> stages() {
    return Collections.unmodifiableList(stages);
  }

  Stage target(Entry entry) {
    return stages.get(entry.stage());
  }
}
