package org.railsched.engine.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.SearchStopped;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.StepGraph;
import org.railsched.model.operations.TrainOperation;

/**
 * A plan in little memory, and in plain values that can be stored or sent: the steps and times of
 * the timing that it was made from.
 *
 * @param paths one for each train of the operations
 * @param times by variable of the routing
 */
public record ShelvedPlan(
    Map<String, Rational> valuation, List<StepPath> paths, List<Rational> times) {
  /**
   * A train's steps, as ranges of their numbers, and the runs that it does not make.
   *
   * @param ranges the first and last number of each range in turn
   */
  public record StepPath(List<Integer> ranges, Set<Integer> absent) {
    static StepPath of(Itinerary itinerary) {
      List<Integer> ranges = new ArrayList<>();
      for (Step step : itinerary.steps()) {
        if (!ranges.isEmpty() && ranges.get(ranges.size() - 1) == step.index() - 1) {
          ranges.remove(ranges.size() - 1);
        } else {
          ranges.add(step.index());
        }
        ranges.add(step.index());
      }
      return new StepPath(List.copyOf(ranges), itinerary.absent());
    }

    Routing.Way in(StepGraph graph) {
      List<Step> steps = new ArrayList<>();
      for (int i = 0; i < ranges.size(); i += 2) {
        steps.addAll(graph.steps().subList(ranges.get(i), ranges.get(i + 1) + 1));
      }
      return new Routing.Way(steps, absent);
    }
  }

  public static ShelvedPlan of(Plan plan) {
    Timing origin = plan.origin();
    return new ShelvedPlan(
        origin.valuation(),
        origin.routing().itineraries().stream().map(StepPath::of).toList(),
        origin.times());
  }

  /** The context is about the operations that it was found for. */
  public Timing timing(SearchContext context) {
    List<TrainOperation> trains = context.operations().trains();
    List<Routing.Way> ways =
        IntStream.range(0, trains.size())
            .mapToObj(train -> paths.get(train).in(trains.get(train).graph()))
            .toList();
    return new Timing(Routing.along(context, valuation, ways).orElseThrow(), valuation, times);
  }

  /** The plan again, even after a request to stop. */
  public Plan plan(SearchContext context) {
    return SearchStopped.regardless(() -> new Sequencer(timing(context)).plan().orElseThrow());
  }
}
