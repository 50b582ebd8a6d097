package org.railsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options {@code --threads} and {@code --checkpoint}. */
class StudyOptionsTest {
  private static final Path MODEL = Run.example("junction-speeds");

  @TempDir Path folder;

  private Path study() {
    return folder.resolve("study.json");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve junction-speeds",
        "solve valley-line",
        "solve terminus --set layover=20min",
        "analyse spare-time --random 1min --days 3000"
      })
  void theOutputIsTheSameOnAnyNumberOfThreads(String command) {
    List<Object> words = new ArrayList<>(List.of(command.split(" ")));
    words.set(1, Run.example((String) words.get(1)));
    words.addAll(List.of("--format", "json"));
    Run usual = Run.of(words.toArray());
    assertThat(usual.exitCode()).as(usual.err()).isIn(0, 1);
    for (int threads : List.of(1, 7)) {
      assertThat(Run.of(Stream.concat(words.stream(), Stream.of("--threads", threads)).toArray()))
          .isEqualTo(usual);
    }
  }

  @ParameterizedTest
  @CsvSource({"solve,0", "analyse,-1", "dispatch,two", "periodic,99999999999"})
  void aBadNumberOfThreadsIsNamed(String command, String count) {
    Run run = Run.of(command, MODEL, "--threads", count);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("--threads", "'" + count + "' is not a number from 1 to 4096");
  }

  @Test
  void aFinishedStudyIsNotSearchedAgainEvenAfterCommentsAreAdded() throws IOException {
    Run first = Run.of("solve", MODEL, "--checkpoint", study(), "--stats");
    assertThat(first.out()).isEqualTo(Run.of("solve", MODEL).out());
    assertThat(first.err()).contains("projecting plans");
    Path copy =
        Files.writeString(
            folder.resolve("copy.rail"), "// A remark.\n\n" + Files.readString(MODEL));
    Run again = Run.of("solve", copy, "--checkpoint", study(), "--stats");
    assertThat(again.out()).isEqualTo(first.out());
    assertThat(again.err()).doesNotContain("projecting plans");
  }

  private void assertRefused(String message, Object... arguments) throws IOException {
    byte[] before = Files.readAllBytes(study());
    Run run =
        Run.of(
            Stream.of(
                    List.of("solve"),
                    List.of(arguments),
                    List.of("--checkpoint", study(), "--format", "json"))
                .flatMap(List::stream)
                .toArray());
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.codes()).containsExactly("bad-checkpoint");
    assertThat(run.err()).contains(study().toString(), message);
    assertThat(study()).hasBinaryContent(before);
  }

  @Test
  void theCheckpointOfAnotherModelOrQuestionIsRefusedByName() throws IOException {
    Run.of("solve", MODEL, "--checkpoint", study());
    assertRefused(
        "another model, junction-speeds.rail, and not of terminus.rail", Run.example("terminus"));
    assertRefused("another form of junction-speeds.rail", MODEL, "--set", "p7=3");
    assertRefused(
        "the whole answer of junction-speeds.rail, and not for the least p7",
        MODEL,
        "--minimize",
        "p7");
  }

  @Test
  void aFileThatIsNoSoundCheckpointIsRefusedAndLeftAlone() throws IOException {
    Run.of("solve", MODEL, "--checkpoint", study());
    String text = Files.readString(study());
    Map<String, String> faults =
        Map.of(
            text.substring(0, text.length() / 2), "is damaged",
            text.replaceFirst("AT_LEAST", "GREATER"), "is damaged",
            text.replace("\"model\"", "\"muddle\""), "is damaged",
            text.replace("\"formatVersion\": 1", "\"formatVersion\": 2"),
                "has format 2, and this Railsched reads format 1",
            Run.of("solve", MODEL, "--format", "json").out(), "is no checkpoint");
    for (Map.Entry<String, String> fault : faults.entrySet()) {
      Files.writeString(study(), fault.getKey());
      assertRefused(fault.getValue(), MODEL);
    }
  }

  @Test
  void aCheckpointNeedsAPlaceOfItsOwnAndTheBuiltInEngine() {
    assertThat(Run.of("solve", MODEL, "--checkpoint", MODEL).err())
        .contains("that is a model's name");
    assertThat(Run.of("solve", MODEL, "--checkpoint", folder.resolve("no/study")).err())
        .contains("folder does not exist");
    assertThat(Run.of("solve", MODEL, "--checkpoint", study(), "-o", study()).err())
        .contains("different files");
    assertThat(Run.of("solve", MODEL, "--checkpoint", study(), "--backend", "imitator").err())
        .contains("--checkpoint needs the built-in engine");
    assertThat(study()).doesNotExist();
  }
}
