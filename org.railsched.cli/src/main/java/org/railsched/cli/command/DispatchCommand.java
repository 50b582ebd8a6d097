package org.railsched.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.railsched.cli.runtime.Action;
import org.railsched.cli.runtime.ExitCode;
import org.railsched.cli.runtime.Failure;
import org.railsched.cli.runtime.Invocation;
import org.railsched.cli.runtime.Messages;
import org.railsched.cli.runtime.OutputFiles;
import org.railsched.engine.dispatch.CostRule;
import org.railsched.engine.dispatch.DispatchListener;
import org.railsched.engine.dispatch.DispatchPlan;
import org.railsched.engine.dispatch.DispatchResult;
import org.railsched.engine.dispatch.DispatchResult.Activity;
import org.railsched.engine.dispatch.DispatchResult.Status;
import org.railsched.engine.dispatch.Dispatcher;
import org.railsched.formats.displib.DisplibException;
import org.railsched.formats.displib.DisplibLowering;
import org.railsched.formats.displib.DisplibReader;
import org.railsched.model.exact.Rational;
import org.railsched.model.io.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "dispatch",
    description = "Finds the plan with the least delay for a DISPLIB problem.",
    abbreviateSynopsis = true,
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  railsched dispatch examples/late-express.json --output plan.json",
      "  railsched dispatch problem.json --output plan.json --timeout 60s --stats"
    })
final class DispatchCommand implements Action {
  /** For the start of Java, which the deadline does not see, and for writing a small plan. */
  private static final Duration RESERVE = Duration.ofMillis(700);

  @Parameters(paramLabel = "PROBLEM.json", description = "The problem, in the DISPLIB format.")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "SOLUTION.json",
      description = "The file to write or replace. Without it, the solution is printed.")
  private Path output;

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      converter = TimeLimit.class,
      description =
          "Ends within a time such as 90s or 5min, with the best plan so far. Ctrl-C does the same.")
  private Duration timeout;

  @Option(names = "--stats", description = "Also says where the time went, on standard error.")
  private boolean stats;

  @Override
  public int run(Invocation invocation) throws Failure {
    long began = System.nanoTime();
    if (output != null) {
      OutputFiles.checkPlace(output);
      if (OutputFiles.isSameFile(output, file)) {
        throw Failure.cannotWrite(output, "it is the problem's own file");
      }
    }
    if (timeout != null) {
      invocation.deadline().limit(timeout);
    }
    invocation.streams().progress("reading the problem");
    DisplibLowering lowering = read();
    Duration reading = Duration.ofNanos(System.nanoTime() - began);
    Dispatcher dispatcher =
        Dispatcher.of(lowering.operations(), Map.of(), CostRule.SUM)
            .orElseThrow(
                () ->
                    new Failure(
                        ExitCode.BAD_INPUT,
                        "bad-problem",
                        file
                            + ": Its times or costs are too large to add up exactly."
                            + " Use a coarser unit, or count time from a later start."));
    if (timeout != null) {
      // Checking and writing a plan takes less time than reading its problem.
      Duration early = timeout.minus(RESERVE).minus(reading.dividedBy(2));
      Duration half = timeout.dividedBy(2);
      invocation.deadline().limit(early.compareTo(half) > 0 ? early : half);
    }
    DispatchResult result = search(dispatcher, invocation);
    invocation.deadline().answered();
    publish(result, lowering, invocation);
    if (stats) {
      invocation.streams().tell(statistics(reading, result));
    }
    return switch (result.status()) {
      case OPTIMAL -> ExitCode.YES;
      case INFEASIBLE -> ExitCode.NO;
      case GAP_LEFT, STOPPED -> ExitCode.STOPPED;
    };
  }

  private DisplibLowering read() throws Failure {
    try {
      return new DisplibLowering(DisplibReader.read(file.toString(), Files.readAllBytes(file)));
    } catch (IOException problem) {
      throw Failure.cannotRead(file, problem);
    } catch (DisplibException problem) {
      throw new Failure(ExitCode.BAD_INPUT, List.of(problem.diagnostic()));
    }
  }

  private static DispatchResult search(Dispatcher dispatcher, Invocation invocation) {
    BestSoFar best = new BestSoFar();
    try {
      return dispatcher.search(invocation.monitor(), best);
    } catch (OutOfMemoryError full) {
      DispatchPlan plan = best.plan.orElseThrow(() -> full).get();
      invocation.streams().tell("warning: Memory ran out. RAILSCHED_OPTS=-Xmx4g allows more.\n");
      return new DispatchResult(Status.STOPPED, Optional.of(plan), best.bound, List.of());
    }
  }

  private static final class BestSoFar implements DispatchListener {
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

  private void publish(DispatchResult result, DisplibLowering lowering, Invocation invocation)
      throws Failure {
    Optional<String> json = result.plan().map(plan -> lowering.solution(plan).toJson());
    if (output == null) {
      json.ifPresent(invocation.streams()::print);
      invocation.streams().tell(Messages.line(summary(result)));
      return;
    }
    if (json.isPresent()) {
      try {
        AtomicFiles.write(output, json.get());
      } catch (IOException problem) {
        throw Failure.cannotWrite(output, problem);
      }
    }
    String written = json.isPresent() ? " Wrote " + output + "." : " Nothing was written.";
    invocation.streams().print(Messages.line(summary(result) + written));
  }

  private static String summary(DispatchResult result) {
    return switch (result.status()) {
      case OPTIMAL -> "The least cost is " + result.bound() + ".";
      case INFEASIBLE -> "No plan exists.";
      case GAP_LEFT, STOPPED ->
          result
              .plan()
              .map(
                  plan ->
                      "Stopped: the best plan found costs %s, and none costs less than %s."
                          .formatted(plan.cost(), result.bound()))
              .orElse("Stopped before a plan was found.");
    };
  }

  private static String statistics(Duration reading, DispatchResult result) {
    String timed = "%-13s %8.2f";
    StringBuilder table =
        new StringBuilder("               seconds   searches  dead ends           work\n");
    table.append(String.format(Locale.ROOT, timed + "\n", "reading", reading.toMillis() / 1e3));
    for (Activity activity : result.activities()) {
      table.append(
          String.format(
              Locale.ROOT,
              timed + (activity.searches() == 0 ? "\n" : " %10d %10d %14d\n"),
              activity.name(),
              activity.time().toMillis() / 1e3,
              activity.searches(),
              activity.deadEnds(),
              activity.work()));
    }
    return table.toString();
  }
}
