package org.railsched.cli.command;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import org.railsched.cli.runtime.Invocation;
import org.railsched.cli.runtime.Messages;
import org.railsched.cli.runtime.Streams;
import org.railsched.model.check.Monitor;

/** Connects a search to the command's deadline, progress line and statistics. */
final class SolveMonitor implements Monitor {
  private record Tally(Duration time, long count) {
    Tally plus(Tally other) {
      return new Tally(time.plus(other.time), count + other.count);
    }
  }

  /** An explanation that takes longer than this is not waited for in silence. */
  private static final Duration PATIENCE = Duration.ofSeconds(2);

  private final Monitor command;
  private final Streams streams;
  private final Executor later;
  private final Map<String, Tally> tallies = new LinkedHashMap<>();
  private boolean answered;

  SolveMonitor(Invocation invocation) {
    this(invocation, task -> whenPatienceEnds().execute(task));
  }

  /** The executor runs a task once the user has waited long enough to be told the verdict. */
  SolveMonitor(Invocation invocation, Executor later) {
    this.later = later;
    command = invocation.monitor();
    streams = invocation.streams();
  }

  @Override
  public boolean stopRequested() {
    return command.stopRequested();
  }

  @Override
  public void progress(String message) {
    command.progress(message);
  }

  @Override
  public void warning(String message) {
    streams.warn(message);
  }

  @Override
  public void provedInfeasible() {
    later.execute(this::tellVerdict);
  }

  private static Executor whenPatienceEnds() {
    return CompletableFuture.delayedExecutor(PATIENCE.toMillis(), TimeUnit.MILLISECONDS);
  }

  private synchronized void tellVerdict() {
    if (!answered) {
      streams.tell(Messages.EARLY_VERDICT);
    }
  }

  synchronized void answered() {
    answered = true;
  }

  @Override
  public synchronized void spent(String task, Duration time) {
    tallies.merge(task, new Tally(time, 1), Tally::plus);
  }

  /** What {@code --stats} prints. */
  synchronized String statistics() {
    StringBuilder text = new StringBuilder("Where the time went, summed over threads:\n");
    tallies.forEach(
        (task, tally) ->
            text.append(
                String.format(
                    Locale.ROOT,
                    "  %-24s %9.2f s %9d x%n",
                    task,
                    tally.time.toMillis() / 1000.0,
                    tally.count)));
    return text.toString();
  }
}
