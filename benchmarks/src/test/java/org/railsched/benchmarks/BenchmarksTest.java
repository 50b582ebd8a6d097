package org.railsched.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BenchmarksTest {
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();
  @TempDir Path folder;

  private int run(String... arguments) {
    return Benchmarks.run(new PrintWriter(out, true), new PrintWriter(err, true), arguments);
  }

  private Stopwatch stopwatch() throws InterruptedException {
    Optional<Stopwatch> found = Stopwatch.find(folder);
    assumeTrue(found.isPresent(), "GNU time is not installed");
    return found.orElseThrow();
  }

  @Test
  void writesTheChosenModelsToAFolder() {
    Path models = folder.resolve("new");
    assertThat(run("--write", models.toString(), "--only", "double-4-8-[01]")).isZero();
    assertThat(models.toFile().list())
        .containsExactlyInAnyOrder("double-4-8-0.rail", "double-4-8-1.rail");
  }

  @Test
  void measuresTheModelsOfAFolder() throws InterruptedException {
    stopwatch();
    Path models = folder.resolve("my models");
    run("--write", models.toString(), "serial-2-2-nop", "serial-2-2-last");
    assertThat(run("--solvers", "cpsat", "--runs", "1", models.toString())).as("%s", err).isZero();
    assertThat(out.toString())
        .containsPattern("serial-2-2-nop \\| 2 \\| 1( \\| [0-9.]+){3} \\|")
        .contains("serial-2-2-last | 2 | 2 | – | – | – |");
  }

  @Test
  void refusesWhatItCannotRun() throws IOException {
    Path broken = Files.writeString(folder.resolve("broken.rail"), "train {");
    assertThat(
            List.of(
                run("nothing"), run("single-2-2-9"), run("--runs", "0"), run(broken.toString())))
        .containsOnly(2);
    assertThat(err.toString())
        .contains("nothing is not a file", "only 3 blocks", "at least 1", "broken.rail:1:");
  }

  @Test
  void killsAProgramThatOverstaysItsLimit() throws IOException, InterruptedException {
    Stopwatch.Run run = stopwatch().run(List.of("sleep", "600"), Duration.ofSeconds(1));
    assertThat(run.exitCode()).isEmpty();
  }

  @Test
  void reportsALauncherThatCrashesAsFailed() throws IOException, InterruptedException {
    List<String> log = new ArrayList<>();
    Trials trials = new Trials(stopwatch(), Path.of("false"), Duration.ofHours(1), 1, log::add);
    BenchmarkModel model =
        new BenchmarkModel(Path.of("any.rail"), FamilyTest.railway("serial-1-1-nop"));
    assertThat(trials.measure(Contestant.RAILSCHED, model, 1).outcome())
        .isEqualTo(Measurement.Outcome.FAILED);
    assertThat(log).singleElement().asString().startsWith("exit code 1");
  }
}
