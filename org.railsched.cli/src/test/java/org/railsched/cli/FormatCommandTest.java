package org.railsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatCommandTest {
  private static final String UNTIDY = "// Zürich\nconstant   a=unknown+1\n";
  private static final String TIDY = "// Zürich\nconstant a = unknown + 1\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, false",
    "windows-1252, false"
  })
  void keepsTheWayThatAFileWasSaved(String encoding, boolean marked) throws IOException {
    Charset charset = Charset.forName(encoding);
    String mark = marked ? "\uFEFF" : "";
    Path file =
        Files.writeString(folder.resolve("a.rail"), mark + UNTIDY.replace("\n", "\r\n"), charset);

    assertThat(Run.of("format", file)).isEqualTo(new Run(0, file + ": formatted\n", ""));

    assertThat(file).hasBinaryContent((mark + TIDY.replace("\n", "\r\n")).getBytes(charset));
    assertThat(Run.of("format", "--check", file)).isEqualTo(new Run(0, "", ""));
  }

  @Test
  void checkChangesNothing() throws IOException {
    Path file = Files.writeString(folder.resolve("a.rail"), UNTIDY);

    assertThat(Run.of("format", "--check", file))
        .isEqualTo(new Run(1, file + ": would change\n", ""));
    assertThat(Files.readString(file)).isEqualTo(UNTIDY);
  }

  @Test
  void leavesAFileWithASyntaxErrorAndFormatsTheRest() throws IOException {
    Path bad = Files.writeString(folder.resolve("bad.rail"), UNTIDY + "train {");
    Path good = Files.writeString(folder.resolve("good.rail"), UNTIDY);

    assertThat(Run.of("format", "--check", bad, good).exitCode()).isEqualTo(2);
    Run run = Run.of("format", bad, good);

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("bad.rail:3:");
    assertThat(Files.readString(bad)).isEqualTo(UNTIDY + "train {");
    assertThat(Files.readString(good)).isEqualTo(TIDY);
  }

  @Test
  void leavesAFileWhoseBytesItCouldNotWriteBack() throws IOException {
    // Windows-1252 has no character 0x81; in the DOS code pages it is a u with an umlaut.
    byte[] bytes = UNTIDY.replace('ü', (char) 0x81).getBytes(StandardCharsets.ISO_8859_1);
    Path file = Files.write(folder.resolve("a.rail"), bytes);

    Run run = Run.of("format", file);

    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("UTF-8");
    assertThat(file).hasBinaryContent(bytes);
  }

  @Test
  void theExamplesAreValidAndLaidOut() throws IOException {
    try (Stream<Path> files = Files.list(Run.ROOT.resolve("examples"))) {
      assertThat(files.filter(file -> file.toString().endsWith(".rail")))
          .isNotEmpty()
          .allSatisfy(
              file -> {
                assertThat(Run.of("check", file).exitCode()).isZero();
                assertThat(Run.of("format", "--check", file)).isEqualTo(new Run(0, "", ""));
              });
    }
  }
}
