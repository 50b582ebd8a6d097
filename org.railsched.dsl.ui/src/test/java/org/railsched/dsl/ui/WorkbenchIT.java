package org.railsched.dsl.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * Starts the workbench into which p2 has installed the update site. The driver in it plays a user,
 * and leaves a file with the outcome of each step.
 */
class WorkbenchIT {
  private static final Path TARGET = Path.of("target").toAbsolutePath();
  private static final long MINUTES = 15;

  @TestFactory
  Stream<DynamicTest> planner() throws Exception {
    Path run = Files.createTempDirectory(TARGET.resolve("workbench"), "run ");
    Path steps = Files.createDirectory(run.resolve("steps"));
    Path console = run.resolve("console.txt");
    Process eclipse =
        eclipse(run).redirectErrorStream(true).redirectOutput(console.toFile()).start();
    boolean ended = eclipse.waitFor(MINUTES, TimeUnit.MINUTES);
    eclipse.descendants().forEach(ProcessHandle::destroy);

    List<DynamicTest> tests = new ArrayList<>();
    for (Path step : list(steps)) {
      String outcome = Files.readString(step);
      tests.add(
          DynamicTest.dynamicTest(
              step.getFileName().toString(),
              () -> {
                Assumptions.assumeFalse(outcome.startsWith("skipped"), outcome);
                assertThat(outcome)
                    .withFailMessage("%s: %s%nSee %s", step.getFileName(), outcome, run)
                    .isEqualTo("passed");
              }));
    }
    String output = new String(Files.readAllBytes(console), StandardCharsets.UTF_8);
    tests.add(
        DynamicTest.dynamicTest(
            "Eclipse closes, and leaves no server behind",
            () -> {
              assertThat(ended).as(output).isTrue();
              assertThat(run.resolve("finished")).as(output).exists();
              for (String server : Files.readAllLines(run.resolve("finished"))) {
                assertThat(ends(Long.parseLong(server))).as("the server has ended").isTrue();
              }
            }));
    return tests.stream();
  }

  /** By its command, since a dead process that nobody has reaped still counts as alive. */
  private static boolean ends(long pid) throws InterruptedException {
    for (int second = 0; second < 60; second++) {
      if (ProcessHandle.of(pid).flatMap(process -> process.info().command()).isEmpty()) {
        return true;
      }
      Thread.sleep(1000);
    }
    return false;
  }

  private static ProcessBuilder eclipse(Path run) throws IOException {
    Path launcher =
        list(TARGET.resolve("workbench/plugins")).stream()
            .filter(jar -> jar.getFileName().toString().startsWith("org.eclipse.equinox.launcher_"))
            .findFirst()
            .orElseThrow();
    ProcessBuilder command =
        new ProcessBuilder(
            "xvfb-run",
            "--auto-servernum",
            "--server-args=-screen 0 1280x1024x24 -noreset",
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:+UseSerialGC",
            "-XX:TieredStopAtLevel=1",
            "-Drailsched.run=" + run,
            "-Drailsched.examples=" + Path.of("../examples").toAbsolutePath(),
            "-jar",
            launcher.toString(),
            "-data",
            run.resolve("workspace").toString(),
            "-nosplash",
            "-consoleLog");
    command
        .environment()
        .putAll(
            Map.of(
                "GDK_BACKEND",
                "x11",
                "NO_AT_BRIDGE",
                "1",
                "LC_ALL",
                "C.UTF-8",
                "WEBKIT_DISABLE_COMPOSITING_MODE",
                "1"));
    return command;
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }
}
