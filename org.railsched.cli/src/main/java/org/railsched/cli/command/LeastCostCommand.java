package org.railsched.cli.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.railsched.api.Answer;
import org.railsched.api.CostAnswer;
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
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the commands for benchmark problems share: the time limit, the output and the exit code. */
abstract class LeastCostCommand<P, A extends CostAnswer> implements Action {
  /** For the start of Java, which the deadline does not see, and for writing a small solution. */
  private static final Duration RESERVE = Duration.ofMillis(700);

  @Option(
      names = "--timeout",
      order = 1,
      paramLabel = "TIME",
      converter = TimeLimit.class,
      description =
          "Ends within a time such as 90s or 5min, with the best solution so far. Ctrl-C does the same.")
  private Duration timeout;

  @Mixin private final ThreadsOption threads = new ThreadsOption();

  @Option(
      names = "--stats",
      order = 2,
      description = "Also says where the time went, on standard error.")
  private boolean stats;

  abstract Path file();

  abstract Optional<Path> output();

  abstract P load() throws InvalidInputException;

  abstract A solve(Solver solver, P problem) throws InvalidInputException, CheckerException;

  abstract Optional<String> textOf(A answer);

  @Override
  public int run(Invocation invocation) throws Failure, InvalidInputException {
    long began = System.nanoTime();
    if (output().isPresent()) {
      OutputFiles.checkPlace(output().get());
      if (OutputFiles.isSameFile(output().get(), file())) {
        throw Failure.cannotWrite(output().get(), "it is the problem's own file");
      }
    }
    if (timeout != null) {
      invocation.deadline().limit(timeout);
    }
    invocation.streams().progress("reading the problem");
    P problem = load();
    Duration reading = Duration.ofNanos(System.nanoTime() - began);
    if (timeout != null) {
      // Checking and writing a solution takes less time than reading its problem.
      Duration early = timeout.minus(RESERVE).minus(reading.dividedBy(2));
      Duration half = timeout.dividedBy(2);
      invocation.deadline().limit(early.compareTo(half) > 0 ? early : half);
    }
    A answer;
    try {
      answer = solve(threads.limit(Solver.builtin()).monitoredBy(invocation.monitor()), problem);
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

  private void publish(A answer, Invocation invocation) throws Failure {
    Optional<String> text = textOf(answer);
    if (output().isEmpty()) {
      text.ifPresent(invocation.streams()::print);
      invocation.streams().tell(Messages.line(answer.summary()));
      return;
    }
    if (text.isPresent()) {
      OutputFiles.write(output().get(), text.get());
    }
    String written = text.isPresent() ? " Wrote " + output().get() + "." : " Nothing was written.";
    invocation.streams().print(Messages.line(answer.summary() + written));
  }
}
