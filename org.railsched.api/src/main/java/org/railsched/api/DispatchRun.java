package org.railsched.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.railsched.engine.dispatch.DispatchListener;
import org.railsched.engine.dispatch.DispatchPlan;
import org.railsched.engine.dispatch.DispatchResult;
import org.railsched.engine.dispatch.Dispatcher;
import org.railsched.engine.problem.CostRule;
import org.railsched.model.Source;
import org.railsched.model.check.Monitor;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.Operations;
import org.railsched.model.parallel.Threads;

/** One search for the least cost of a benchmark problem. */
record DispatchRun(DispatchResult result, Duration reading, boolean outOfMemory) {
  /** The best so far, which is the answer if memory runs out. */
  private static final class Best implements DispatchListener {
    private Optional<Supplier<DispatchPlan>> plan = Optional.empty();
    private Rational bound = Rational.ZERO;

    @Override
    public void improved(Rational cost, Supplier<DispatchPlan> better) {
      plan = Optional.of(better);
    }

    @Override
    public void bounded(Rational higher) {
      bound = higher;
    }
  }

  static DispatchRun of(
      Path file, Operations operations, Duration reading, Monitor monitor, Threads threads)
      throws InvalidInputException {
    Dispatcher dispatcher =
        Dispatcher.of(operations, Map.of(), CostRule.SUM)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "bad-problem",
                        file
                            + ": Its times or costs are too large to add up exactly."
                            + " Use a coarser unit, or count time from a later start.",
                        Source.NONE));
    Best best = new Best();
    try {
      return new DispatchRun(dispatcher.on(threads).search(monitor, best), reading, false);
    } catch (OutOfMemoryError full) {
      DispatchPlan plan = best.plan.orElseThrow(() -> full).get();
      return new DispatchRun(
          new DispatchResult(
              DispatchResult.Status.STOPPED, Optional.of(plan), best.bound, List.of()),
          reading,
          true);
    }
  }
}
