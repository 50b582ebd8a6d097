package org.railsched.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.railsched.dsl.LoadResult;
import org.railsched.dsl.RailLoader;

/** Which model files are valid. The command line's tests check their answers. */
class CasesTest {
  static List<Path> invalid() {
    return Models.cases("invalid");
  }

  @ParameterizedTest
  @MethodSource("invalid")
  void isRefusedOnExactlyTheMarkedLines(Path file) {
    List<String> lines = Models.read(file).lines().toList();
    List<Integer> marked =
        IntStream.rangeClosed(1, lines.size())
            .filter(line -> lines.get(line - 1).endsWith("// error"))
            .boxed()
            .toList();

    LoadResult result = new RailLoader().load(file);

    assertThat(result.railway()).isEmpty();
    assertThat(result.diagnostics()).map(found -> found.source().line()).isEqualTo(marked);
  }

  static List<Path> valid() {
    return Models.cases(
        "meaning",
        "paper",
        "generated",
        Models.OPERATION,
        "clockface",
        "workings",
        "choices",
        "physics");
  }

  @ParameterizedTest
  @MethodSource("valid")
  void isAccepted(Path file) {
    assertThat(new RailLoader().load(file).railway()).isPresent();
  }
}
