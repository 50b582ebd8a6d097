package org.railsched.engine.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.railsched.engine.core.Clock;
import org.railsched.engine.problem.HoldTracer;
import org.railsched.engine.problem.Problem;
import org.railsched.engine.problem.TickPlan;
import org.railsched.engine.problem.TickProblem;
import org.railsched.engine.problem.TickWay;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.TimedWay;
import org.railsched.model.operations.TrainOperation;

/** Converts between plans in ticks and timed ways. */
public final class PlanConversion {
  private PlanConversion() {}

  /** Empty unless there is a way for each train, with times that fit. It need not be legal. */
  public static Optional<TickPlan> guide(
      Operations operations, TickProblem problem, List<TimedWay> ways) {
    Map<String, TimedWay> byTrain =
        ways.stream().collect(Collectors.toMap(TimedWay::train, way -> way));
    HoldTracer tracer = new HoldTracer(problem.resources());
    List<TickWay> all = new ArrayList<>();
    for (int train = 0; train < problem.trains(); train++) {
      TimedWay way = byTrain.get(operations.trains().get(train).name());
      Problem.Runner runner = problem.runner(train);
      int[] steps = way == null ? new int[0] : way.steps().stream().mapToInt(Step::index).toArray();
      if (way == null || !runner.course().hasWay(steps)) {
        return Optional.empty();
      }
      long[] starts = new long[steps.length * runner.runs()];
      try {
        for (int i = 0; i < starts.length; i++) {
          starts[i] =
              i < steps.length
                  ? problem.clock().down(way.starts().get(i))
                  : starts[i - steps.length] + problem.down(runner.interval());
        }
      } catch (ArithmeticException tooLate) {
        return Optional.empty();
      }
      all.add(
          new TickWay(
              problem, train, steps, starts, run -> way.absent().contains(run + 1), tracer));
    }
    return Optional.of(TickPlan.empty(problem).with(all));
  }

  /** Where the ticks are rounded, so are these times. */
  public static List<TimedWay> ways(Operations operations, TickPlan plan) {
    List<TimedWay> ways = new ArrayList<>();
    Clock clock = plan.problem().clock();
    for (int train = 0; train < plan.problem().trains(); train++) {
      TrainOperation operation = operations.trains().get(train);
      TickWay way = plan.of(train);
      ways.add(
          new TimedWay(
              operation.name(),
              Arrays.stream(way.steps).mapToObj(operation.graph().steps()::get).toList(),
              IntStream.range(0, way.steps.length)
                  .mapToObj(position -> clock.time(way.start(0, position)))
                  .toList(),
              IntStream.rangeClosed(1, operation.service().runs())
                  .filter(run -> way.isAbsent(run - 1))
                  .boxed()
                  .collect(Collectors.toSet())));
    }
    return ways;
  }
}
