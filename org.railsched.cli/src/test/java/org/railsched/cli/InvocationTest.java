package org.railsched.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railsched.cli.command.RailschedCommand;
import org.railsched.cli.command.TimeLimit;
import org.railsched.cli.runtime.Deadline;
import org.railsched.cli.runtime.Failure;
import org.railsched.cli.runtime.Invocation;
import org.railsched.cli.runtime.MemoryAdvice;
import org.railsched.cli.runtime.Messages;
import org.railsched.cli.runtime.Streams;
import org.railsched.model.check.Monitor;

class InvocationTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final Deadline deadline = new Deadline(Duration.ZERO);

  private Failure failureOf(Callable<Integer> command) {
    Invocation invocation =
        new Invocation(new Streams(OutputStream.nullOutputStream(), err, 0), deadline);
    return catchThrowableOfType(Failure.class, () -> invocation.supervise(command));
  }

  @Test
  void aCrashIsAFailureOfOneLine() {
    Failure failure =
        failureOf(
            () -> {
              throw new StackOverflowError("deep\n\tat somewhere");
            });

    assertThat(failure.exitCode()).isEqualTo(4);
    assertThat(Messages.text(failure.diagnostics())).hasLineCount(1).contains("deep");
  }

  @Test
  void runningOutOfMemoryIsAnEarlyStop() {
    Failure failure =
        failureOf(
            () -> {
              throw new IllegalStateException(new OutOfMemoryError());
            });

    assertThat(failure.exitCode()).isEqualTo(3);
    assertThat(Messages.json(failure)).contains("out-of-memory", "\"status\": \"unknown\"");
  }

  @ParameterizedTest
  @CsvSource({
    "1979, 1000000, -Xmx4g allows more",
    "7916, 1000000, -Xmx16g allows more",
    "1979, 3100, -Xmx3100m allows more",
    "1160, 1200, no room for a larger heap"
  })
  void advisesOnlyAHeapThatFits(long heap, long largest, String advice) {
    assertThat(MemoryAdvice.forFullHeap(heap, largest)).contains(advice);
  }

  @Test
  void aLargerHeapIsNoCureForALackOfThreads() {
    Failure failure =
        failureOf(
            () -> {
              throw new OutOfMemoryError("unable to create native thread");
            });

    assertThat(Messages.text(failure.diagnostics()))
        .contains("ulimit")
        .doesNotContain("allows more");
  }

  @Test
  void aCommandThatDoesNotStopIsLeftBehind() {
    CompletableFuture<Integer> stuck = new CompletableFuture<>();
    deadline.limit(Duration.ZERO);

    assertThat(failureOf(stuck::join).exitCode()).isEqualTo(3);
    stuck.complete(0);
  }

  @ParameterizedTest
  @CsvSource({"false, 3300, false", "false, 3500, true", "true, 6900, false", "true, 7000, true"})
  void onlyASearchIsWaitedFor(boolean searching, long millis, boolean overdue) {
    AtomicLong clock = new AtomicLong();
    Deadline limited = new Deadline(Duration.ofSeconds(4), clock::get);
    limited.limit(Duration.ofSeconds(3));
    Monitor monitor = new Invocation(new Streams(err, err, 0), limited).monitor();
    if (searching) {
      assertThat(monitor.stopRequested()).isFalse();
    }

    clock.set(Duration.ofMillis(millis).toNanos());

    assertThat(limited.overdue()).isEqualTo(overdue);
  }

  @Test
  void onlyTheUserCutsOffThePrintingOfAnAnswer() {
    deadline.limit(Duration.ZERO);
    deadline.answered();
    assertThat(deadline.overdue()).isFalse();

    deadline.interrupt();
    assertThat(deadline.overdue()).isTrue();
  }

  @ParameterizedTest
  @CsvSource({"Broken pipe, 0, 0", "No space left on device, 4, 1"})
  void lostOutputIsAFailureUnlessTheReaderLeft(String reason, int exitCode, int messages) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int one) throws IOException {
            throw new IOException(reason);
          }
        };

    assertThat(
            new Invocation(new Streams(failing, err, 0), deadline)
                .run(RailschedCommand::parse, "--version"))
        .isEqualTo(exitCode);
    assertThat(err.toString(StandardCharsets.UTF_8)).hasLineCount(messages);
  }

  @Test
  void progressFitsTheScreenAndGivesWayToTheResult() {
    Streams streams = new Streams(err, err, 12);
    streams.progress("3 cases found");

    streams.refreshProgress(Duration.ofMillis(500));
    assertThat(err.size()).isZero();
    streams.refreshProgress(Duration.ofSeconds(2));
    streams.print("done");
    streams.refreshProgress(Duration.ofSeconds(3));

    assertThat(err.toString(StandardCharsets.UTF_8))
        .isEqualTo("\r  \r2 s: 3 case\r           \rdone");
  }

  @ParameterizedTest
  @ValueSource(strings = {"check", "solve", "verify", "generate", "format", "lsp"})
  void eachCommandHasHelpWithExamples(String command) {
    Run run = Run.of(command, "--help");

    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).startsWith("Usage: railsched " + command).contains("Examples:");
    assertThat(Run.of("help", command)).isEqualTo(run);
    assertThat(Run.of("--help").out()).contains("\n  " + command + " ");
  }

  @ParameterizedTest
  @CsvSource({
    "slove, Did you mean 'solve'?",
    "line.rail, railsched solve line.rail",
    "solve, FILE"
  })
  void aMistakeGetsAHint(String word, String hint) {
    Run run = Run.of(word);

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(hint, "--help");
  }

  @ParameterizedTest
  @CsvSource({
    "90s, PT1M30S",
    "90, PT1M30S",
    "1.5min, PT1M30S",
    "2m, PT2M",
    "250ms, PT0.25S",
    "1H, PT1H",
    "99999999999999999999h, PT876000H"
  })
  void readsATimeLimit(String text, Duration expected) {
    assertThat(new TimeLimit().convert(text)).isEqualTo(expected);
  }
}
