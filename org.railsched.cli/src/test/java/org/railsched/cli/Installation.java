package org.railsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The distribution, unpacked once, with a cache of its own. */
final class Installation {
  static final String NAME = "railsched-" + System.getProperty("railsched.version");
  static final Path TARGET = Path.of("target").toAbsolutePath();
  private static final Path FOLDER = TARGET.resolve("installed");
  static final Path HOME = FOLDER.resolve(NAME);
  static final Path CACHE = FOLDER.resolve("the cache");

  private static boolean installed;

  private Installation() {}

  /** A shell that has {@code railsched} on its PATH. */
  static synchronized Shell shell(Path folder) throws IOException, InterruptedException {
    if (!installed) {
      Run first =
          configured(TARGET)
              .set("FOLDER", FOLDER)
              .run(
                  """
                  rm -rf "$FOLDER" && mkdir "$FOLDER" && tar -xzf %s.tar.gz -C "$FOLDER" && railsched --version
                  """
                      .formatted(NAME));
      assertThat(first).isEqualTo(new Run(0, NAME.replaceFirst("-", " ") + "\n", ""));
      Shell.await(() -> archives().size() == 1 && archives().get(0).toString().endsWith(".jsa"));
      installed = true;
    }
    return configured(folder);
  }

  private static Shell configured(Path folder) {
    return new Shell(folder)
        .set("RAILSCHED_HOME", HOME)
        .set("XDG_CACHE_HOME", CACHE)
        .set(
            "PATH",
            HOME.resolve("bin")
                + ":"
                + System.getProperty("java.home")
                + "/bin:"
                + System.getenv("PATH"));
  }

  /** The class-data archives, made or being made. */
  static List<Path> archives() throws IOException {
    try (Stream<Path> files = Files.list(Files.createDirectories(CACHE.resolve("railsched")))) {
      return files.filter(file -> file.getFileName().toString().startsWith("classes-")).toList();
    }
  }
}
