package org.railsched.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The packed jar, started as {@code spark-submit} does it, beside Spark's own libraries. */
class SparkSubmitIT {
  private static final Path TERMINUS = Path.of("../examples/terminus.rail");

  @TempDir Path folder;

  private int submit(Object... arguments) throws IOException, InterruptedException {
    String sparks =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(
                entry ->
                    !Path.of(entry)
                        .getFileName()
                        .toString()
                        .matches("org\\.(railsched|eclipse).*|.*classes|guice.*|picocli.*"))
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "--add-opens=java.base/sun.nio.ch=ALL-UNNAMED",
                "-XX:+UseSerialGC",
                "-cp",
                sparks,
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                "local[2]",
                "--conf",
                "spark.ui.enabled=false",
                "target/railsched-spark.jar"));
    Stream.of(arguments).map(Object::toString).forEach(command::add);
    return new ProcessBuilder(command)
        .redirectOutput(folder.resolve("out").toFile())
        .redirectError(folder.resolve("err").toFile())
        .start()
        .waitFor();
  }

  private String printed(String stream) throws IOException {
    return Files.readString(folder.resolve(stream));
  }

  @Test
  void itPrintsTheAnswerOfOneMachineAndNothingElse() throws Exception {
    int exitCode =
        submit(BusyLine.FILE, "--format", "json", "--checkpoint", folder.resolve("study.json"));
    assertThat(exitCode).as(printed("err")).isZero();
    assertThat(printed("out")).isEqualTo(BusyLine.JSON);
    assertThat(folder.resolve("study.json")).content().contains("busy-line.rail");
  }

  @Test
  void itHasTheExitCodesOfSolve() throws Exception {
    assertThat(submit(TERMINUS, "--set", "layover=20min")).isEqualTo(1);
    assertThat(printed("out")).startsWith("With layover = 20min, no schedule exists.");
    Path bad = Files.writeString(folder.resolve("bad.rail"), "line { station");
    assertThat(submit(bad)).isEqualTo(2);
    assertThat(printed("err")).contains("bad.rail:1:");
  }
}
