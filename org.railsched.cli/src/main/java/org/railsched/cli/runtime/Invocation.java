package org.railsched.cli.runtime;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.railsched.api.InvalidInputException;
import org.railsched.model.Diagnostic;
import org.railsched.model.check.Cluster;
import org.railsched.model.check.Monitor;

/** One run of one command. Whatever the command does, it ends in a message and a true exit code. */
public final class Invocation {
  private static final long STACK_BYTES = 256L << 20;
  private static final long WATCH_MILLIS = 50;

  private final Streams streams;
  private final Deadline deadline;
  private final Optional<Cluster> cluster;

  public Invocation(Streams streams, Deadline deadline) {
    this(streams, deadline, Optional.empty());
  }

  public Invocation(Streams streams, Deadline deadline, Optional<Cluster> cluster) {
    this.cluster = cluster;
    this.streams = streams;
    this.deadline = deadline;
  }

  public Streams streams() {
    return streams;
  }

  /** The machines that a search is to use beside this one. */
  public Optional<Cluster> cluster() {
    return cluster;
  }

  public Deadline deadline() {
    return deadline;
  }

  /** Stops a search at the deadline, and shows its progress. */
  public Monitor monitor() {
    return new Monitor() {
      @Override
      public boolean stopRequested() {
        deadline.searching();
        return deadline.stopRequested();
      }

      @Override
      public void progress(String message) {
        streams.progress(message);
      }
    };
  }

  /** Writes errors and warnings to standard error. */
  public void tell(Collection<Diagnostic> diagnostics) {
    streams.tell(Messages.text(diagnostics));
  }

  /** For commands that have nothing partial to show. */
  public void endIfStopped() throws Failure {
    if (deadline.stopRequested()) {
      throw Failure.stopped();
    }
  }

  /** Runs the action that the parser makes of the command line, and returns its exit code. */
  public int run(Action.Parser parser, String... arguments) {
    int exitCode;
    try {
      exitCode = supervise(() -> parser.parse(arguments).run(this));
    } catch (Failure failure) {
      tell(failure.diagnostics());
      if (asksForJson(arguments)) {
        streams.printResult(Messages.json(failure));
      }
      exitCode = failure.exitCode();
    }
    return streams.outputLost() ? ExitCode.FAILED : exitCode;
  }

  /** Runs a command on a thread of its own, and leaves it behind if it does not stop when asked. */
  public int supervise(Callable<Integer> command) throws Failure {
    FutureTask<Integer> task = new FutureTask<>(command);
    try {
      Thread worker = new Thread(null, task, "command", STACK_BYTES);
      worker.setDaemon(true);
      worker.start();
      while (!task.isDone() && worker.isAlive()) {
        if (deadline.overdue()) {
          throw Failure.stopped();
        }
        worker.join(WATCH_MILLIS);
        showProgress();
      }
      if (!task.isDone()) {
        // Only a full heap keeps a task from recording how it ended.
        throw Failure.unexpected(new OutOfMemoryError());
      }
      return task.get();
    } catch (InterruptedException interruption) {
      Thread.currentThread().interrupt();
      throw Failure.stopped();
    } catch (ExecutionException ending) {
      if (ending.getCause() instanceof Failure failure) {
        throw failure;
      }
      if (ending.getCause() instanceof InvalidInputException invalid) {
        throw new Failure(ExitCode.BAD_INPUT, invalid.diagnostics());
      }
      trace(ending.getCause());
      throw Failure.unexpected(ending.getCause());
    } catch (OutOfMemoryError error) {
      throw Failure.unexpected(error);
    }
  }

  private void showProgress() {
    try {
      streams.refreshProgress(deadline.elapsed());
    } catch (OutOfMemoryError error) {
      // The search meets the full heap too, and then still has a partial answer to give.
      streams.progress("");
    }
  }

  /** Read from the raw arguments, so that a mistake in the others is answered in JSON too. */
  private static boolean asksForJson(String... arguments) {
    List<String> words =
        Arrays.stream(arguments).map(word -> word.toLowerCase(Locale.ROOT)).toList();
    return words.contains("--format=json")
        || Collections.indexOfSubList(words, List.of("--format", "json")) >= 0;
  }

  /** Shows a stack trace to those who asked for one. */
  public static void trace(Throwable problem) {
    if (Boolean.getBoolean("railsched.trace")) {
      StringWriter trace = new StringWriter();
      problem.printStackTrace(new PrintWriter(trace));
      System.err.print(trace);
    }
  }
}
