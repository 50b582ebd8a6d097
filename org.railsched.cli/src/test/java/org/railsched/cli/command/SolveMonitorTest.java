package org.railsched.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.railsched.cli.runtime.Deadline;
import org.railsched.cli.runtime.Invocation;
import org.railsched.cli.runtime.Streams;

class SolveMonitorTest {
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();
  private final List<Runnable> waiting = new ArrayList<>();
  private final SolveMonitor monitor =
      new SolveMonitor(
          new Invocation(
              new Streams(OutputStream.nullOutputStream(), err, 0), new Deadline(Duration.ZERO)),
          waiting::add);

  @Test
  void tellsTheVerdictWhileASlowExplanationIsSought() {
    monitor.provedInfeasible();
    assertThat(err.size()).isZero();

    waiting.forEach(Runnable::run);

    assertThat(err.toString(StandardCharsets.UTF_8)).startsWith("No schedule exists. Looking for");
  }

  @Test
  void saysNothingIfTheAnswerComesFirst() {
    monitor.provedInfeasible();
    monitor.answered();

    assertThat(waiting).hasSize(1).first().satisfies(Runnable::run);

    assertThat(err.size()).isZero();
  }
}
