package org.railsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  @TempDir Path folder;

  @Test
  void warningsLeaveAModelValid() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("a.rail"),
            Files.readString(Run.example("impossible")) + "parameter idle");

    Run run = Run.of("check", file);

    assertThat(run.exitCode()).isZero();
    assertThat(run.out()).isEqualTo(file + ": valid, 1 warning\n");
    assertThat(run.err()).contains("parameter idle", "^^^^");
  }

  @Test
  void goesOnAfterABadFile() {
    Path missing = folder.resolve("none.rail");
    Path good = Run.example("junction");

    Run run = Run.of("check", missing, good);

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.out()).isEqualTo(missing + ": 1 error\n" + good + ": valid\n");
  }

  @Test
  void reportsAFaultInACommonImportOnce() throws IOException {
    Files.writeString(folder.resolve("common.rail"), "network {{");
    Path first = Files.writeString(folder.resolve("a.rail"), "import \"common.rail\"");
    Path second = Files.copy(first, folder.resolve("b.rail"));

    Run both = Run.of("check", first, second, "--format", "json");

    assertThat(both.exitCode()).isEqualTo(2);
    assertThat(both).isEqualTo(Run.of("check", first, "--format", "json"));
  }

  @Test
  void aNameThatBeginsWithAnAtSignIsAFile() {
    assertThat(Run.of("check", "@pom.xml").out()).isEqualTo("@pom.xml: 1 error\n");
  }
}
