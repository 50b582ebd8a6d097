package org.railsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What users of the first release have keeps working. */
class FirstReleaseTest extends FrozenRelease {
  FirstReleaseTest() {
    super("first-release", "FirstReleaseClient", List.of("conflict"));
  }

  @Test
  void theFilesThatItGeneratedAreStillKnownAsOurs(@TempDir Path folder) throws IOException {
    for (String file : List.of("slack.imi", "slack.imiprop")) {
      Files.copy(frozen("generated/" + file), folder.resolve(file));
    }
    Run run = Run.of("generate", frozen("models/slack.rail"), "--output", folder);
    assertThat(run.exitCode()).as(run.err()).isZero();
  }
}
