package org.railsched.cli.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.railsched.api.Answer;
import org.railsched.api.DispatchAnswer;
import org.railsched.api.DispatchProblem;
import org.railsched.api.InvalidInputException;
import org.railsched.api.Solver;
import org.railsched.cli.runtime.Action;
import org.railsched.cli.runtime.ExitCode;
import org.railsched.cli.runtime.Failure;
import org.railsched.cli.runtime.Invocation;
import org.railsched.cli.runtime.MemoryAdvice;
import org.railsched.cli.runtime.Messages;
import org.railsched.cli.runtime.OutputFiles;
import org.railsched.model.check.CheckerException;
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
  public int run(Invocation invocation) throws Failure, InvalidInputException {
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
    DispatchProblem problem = DispatchProblem.load(file);
    Duration reading = Duration.ofNanos(System.nanoTime() - began);
    if (timeout != null) {
      // Checking and writing a plan takes less time than reading its problem.
      Duration early = timeout.minus(RESERVE).minus(reading.dividedBy(2));
      Duration half = timeout.dividedBy(2);
      invocation.deadline().limit(early.compareTo(half) > 0 ? early : half);
    }
    DispatchAnswer answer;
    try {
      answer = Solver.builtin().monitoredBy(invocation.monitor()).dispatch(problem);
    } catch (CheckerException failed) {
      throw Failure.backend(failed);
    }
    invocation.deadline().answered();
    if (answer.ranOutOfMemory()) {
      invocation.streams().tell("warning: Memory ran out. " + MemoryAdvice.forFullHeap() + "\n");
    }
    publish(answer, invocation);
    if (stats) {
      invocation.streams().tell(answer.statistics());
    }
    if (!answer.isComplete()) {
      return ExitCode.STOPPED;
    }
    return answer.status() == Answer.Status.INFEASIBLE ? ExitCode.NO : ExitCode.YES;
  }

  private void publish(DispatchAnswer answer, Invocation invocation) throws Failure {
    Optional<String> json = answer.toJson();
    if (output == null) {
      json.ifPresent(invocation.streams()::print);
      invocation.streams().tell(Messages.line(answer.summary()));
      return;
    }
    if (json.isPresent()) {
      OutputFiles.write(output, json.get());
    }
    String written = json.isPresent() ? " Wrote " + output + "." : " Nothing was written.";
    invocation.streams().print(Messages.line(answer.summary() + written));
  }
}
