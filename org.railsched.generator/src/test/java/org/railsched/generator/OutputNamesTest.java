package org.railsched.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutputNamesTest {
  @ParameterizedTest
  @CsvSource({
    "src, src/x src/a/x src/b/x, x a/x b/x",
    "src/a src/b, src/a/x src/b/y, x y",
    "src/a src/b, src/a/x src/b/x src/b/y, a/x b/x y",
    "src/a src/b, src/a/x src/b/x src/b/a/x, a/x b/x b/a/x",
    "src/a src, src/x src/a/x, x a/x"
  })
  void noTwoModelsShareAName(String roots, String files, String names, @TempDir Path project)
      throws IOException {
    List<Path> sources = paths(project, files);
    for (Path source : sources) {
      Files.createDirectories(source.getParent());
      Files.createFile(source);
    }
    assertThat(sources.stream().map(source -> OutputNames.below(source, paths(project, roots))))
        .containsExactlyElementsOf(paths(Path.of(""), names));
  }

  private static List<Path> paths(Path base, String words) {
    return Stream.of(words.split(" ")).map(base::resolve).toList();
  }
}
