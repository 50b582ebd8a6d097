package org.railsched.api;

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

/** One search for a plan. It keeps the best so far, which is the answer if memory runs out. */
final class DispatchRun implements DispatchListener {
  private Optional<Supplier<DispatchPlan>> plan = Optional.empty();
  private Rational bound = Rational.ZERO;

  private DispatchRun() {}

  static DispatchAnswer answer(DispatchProblem problem, Monitor monitor)
      throws InvalidInputException {
    Dispatcher dispatcher =
        Dispatcher.of(problem.lowering().operations(), Map.of(), CostRule.SUM)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "bad-problem",
                        problem.file()
                            + ": Its times or costs are too large to add up exactly."
                            + " Use a coarser unit, or count time from a later start.",
                        Source.NONE));
    DispatchRun best = new DispatchRun();
    DispatchResult result;
    boolean outOfMemory = false;
    try {
      result = dispatcher.search(monitor, best);
    } catch (OutOfMemoryError full) {
      DispatchPlan plan = best.plan.orElseThrow(() -> full).get();
      result =
          new DispatchResult(
              DispatchResult.Status.STOPPED, Optional.of(plan), best.bound, List.of());
      outOfMemory = true;
    }
    return new DispatchAnswer(problem, result, outOfMemory);
  }

  @Override
  public void improved(Rational cost, Supplier<DispatchPlan> better) {
    plan = Optional.of(better);
  }

  @Override
  public void bounded(Rational higher) {
    bound = higher;
  }
}
