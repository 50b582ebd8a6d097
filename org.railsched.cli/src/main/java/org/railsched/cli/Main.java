package org.railsched.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.railsched.cli.command.RailschedCommand;
import org.railsched.cli.runtime.Deadline;
import org.railsched.cli.runtime.ExitCode;
import org.railsched.cli.runtime.Invocation;
import org.railsched.cli.runtime.Streams;
import org.railsched.cli.runtime.WindowsArguments;
import org.railsched.model.check.Cluster;

/** The {@code railsched} process: its streams, its signals and its exit code. */
public final class Main {
  private static final Duration GRACE =
      Duration.ofSeconds(Integer.getInteger("railsched.grace", 4));

  /** Added to the exit code for a launcher, which can then tell it from the JVM's own. */
  private static final int LAUNCHER_OFFSET = 100;

  private Main() {}

  public static void main(String[] arguments) {
    run(Optional.empty(), () -> {}, WindowsArguments.restored(arguments));
  }

  /**
   * The same process, for a program that brings a cluster.
   *
   * @param leave is run before the process ends
   */
  public static void runOn(Cluster cluster, Runnable leave, String... arguments) {
    run(Optional.of(cluster), leave, arguments);
  }

  private static void run(Optional<Cluster> cluster, Runnable leave, String... arguments) {
    Deadline deadline = new Deadline(GRACE);
    Locale.setDefault(Locale.ROOT);
    // Spares picocli the loading of converters that no option needs.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    PrintStream err =
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    System.setErr(err);
    Streams streams = new Streams(new FileOutputStream(FileDescriptor.out), err, columns());
    Invocation invocation = new Invocation(streams, deadline, cluster);
    Long launcher = Long.getLong("railsched.launcher");
    int offset = launcher == null ? 0 : LAUNCHER_OFFSET;
    if (arguments.length > 0 && arguments[0].equals("lsp")) {
      // The language server has standard output, and ends in its own way.
      System.exit(invocation.run(RailschedCommand::parse, arguments) + offset);
    }
    System.setOut(err);
    Thread.setDefaultUncaughtExceptionHandler((thread, problem) -> Invocation.trace(problem));
    WarmUp.start(arguments);

    CompletableFuture<Integer> exitCode = new CompletableFuture<>();
    // Ctrl-C begins the JVM's shutdown, which this holds up until the answer is printed.
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> {
                  deadline.interrupt();
                  // At an ordinary end, a cluster's own hooks are left to clear up.
                  if (cluster.isEmpty() || !exitCode.isDone()) {
                    Runtime.getRuntime().halt(exitCode.join());
                  }
                }));
    if (launcher != null && launcher > 0 && !System.getProperty("os.name").startsWith("Windows")) {
      WarmUp.inBackground("launcher watch", () -> stopWhenOrphaned(launcher, deadline));
    }
    // If not even a message can be made, the code stays unmarked, and the launcher speaks for us.
    int ending = ExitCode.FAILED;
    try {
      ending = invocation.run(RailschedCommand::parse, arguments) + offset;
      leave.run();
    } finally {
      exitCode.complete(ending);
      System.exit(ending);
    }
  }

  /** The width of the screen that standard error is, or 0. The Unix launcher measures it. */
  private static int columns() {
    if (System.getProperty("railsched.columns") != null) {
      int measured = Integer.getInteger("railsched.columns", 0);
      return measured > 0 ? measured : 80;
    }
    // Java 17 sets this only if standard error is a terminal.
    boolean screen = System.getProperty("sun.stderr.encoding") != null;
    return screen && Long.getLong("railsched.launcher", 0) == 0 ? 80 : 0;
  }

  /** A launcher that is killed outright cannot pass that on, and a search may run for hours. */
  private static void stopWhenOrphaned(long launcher, Deadline deadline) {
    Optional<ProcessHandle> parent;
    do {
      LockSupport.parkNanos(Duration.ofSeconds(1).toNanos());
      parent = ProcessHandle.current().parent();
    } while (parent.isEmpty()
        || Stream.iterate(parent, Optional::isPresent, one -> one.flatMap(ProcessHandle::parent))
            .anyMatch(ancestor -> ancestor.orElseThrow().pid() == launcher));
    deadline.interrupt();
  }
}
