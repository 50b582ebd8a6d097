package org.railsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrawCommandTest {
  @TempDir Path folder;

  @Test
  void drawsImportedTrackWithTheRoutesOfATrain() {
    Run run = Run.of("draw", Run.example("junction"), "--train", "blue");
    assertThat(run.exitCode()).isZero();
    assertThat(run.out())
        .startsWith("<svg")
        .contains(
            "\"segment route\" data-part=\"segment:5\"", "\"segment\" data-part=\"segment:2\"");
    assertThat(Run.of("draw", Run.example("junction"), "--train", "pink").err())
        .contains("no train 'pink'");
  }

  @Test
  void optionalTrackIsDashedAndASettingChoosesAVariant() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("m.rail"),
            """
      option x
      network n {
        segment a duration 1 if x segment b duration 2 if not x
        boundary A joins a, b boundary B joins a, b
      }
      """);
    assertThat(Run.of("draw", model).out())
        .contains("\"segment optional\" data-part=\"segment:a\"");
    assertThat(Run.of("draw", model, "--set", "x=1").out())
        .contains(
            "optional chosen\" data-part=\"segment:a\"",
            "optional left-out\" data-part=\"segment:b\"");
    Run refused = Run.of("draw", model, "--set", "x=2");
    assertThat(refused.exitCode()).isEqualTo(2);
    assertThat(refused.err()).contains("outside the range of 'x'");
  }

  @Test
  void aModelWithErrorsIsDrawnAndReported() throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("m.rail"), "network n { segment a duration 1 boundary A joins a }");
    Run run = Run.of("draw", model, "-o", folder.resolve("m.svg"));
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("[segment-ends]");
    assertThat(folder.resolve("m.svg")).content().contains("\"segment error\"");
  }

  @Test
  void nothingIsWrittenWithoutTrackOrOverAModel() throws IOException {
    Path model = Files.writeString(folder.resolve("m.txt"), "parameter p");
    assertThat(Run.of("draw", model, "-o", folder.resolve("m.svg")).err())
        .contains("no track to draw");
    assertThat(Run.of("draw", model, "-o", model).err()).contains("a model's name");
    assertThat(Run.of("draw", Run.example("junction"), "-o", folder.resolve("x.rail")).exitCode())
        .isEqualTo(2);
    assertThat(Run.of("draw", folder.resolve("missing.rail")).err()).contains("[unreadable-file]");
    assertThat(folder.toFile().list()).containsExactly("m.txt");
  }
}
