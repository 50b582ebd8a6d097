package org.railsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/**
 * Runs shell commands in a folder. They come from a file, so this JVM's locale cannot alter them.
 */
final class Shell {
  private final Path folder;
  private final Map<String, String> variables = new HashMap<>();

  Shell(Path folder) {
    this.folder = folder;
    set("JAVA_HOME", System.getProperty("java.home"));
  }

  Shell set(String name, Object value) {
    variables.put(name, value.toString());
    return this;
  }

  /** Writes a program that stands in for another. */
  static Path program(Path file, String script) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, "#!/bin/sh\n" + script + "\n");
    return Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwx------"));
  }

  Run run(String script) throws IOException, InterruptedException {
    return start(script).finish();
  }

  Started start(String script) throws IOException {
    Path files = Files.createTempDirectory(folder, ".shell");
    ProcessBuilder builder =
        new ProcessBuilder("sh", Files.writeString(files.resolve("script"), script).toString())
            .directory(folder.toFile())
            .redirectOutput(files.resolve("out").toFile())
            .redirectError(files.resolve("err").toFile());
    List.of("RAILSCHED_OPTS", "JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")
        .forEach(builder.environment()::remove);
    builder.environment().putAll(variables);
    Process process = builder.start();
    process.getOutputStream().close();
    return new Started(process, files);
  }

  /** Waits for what another process is to do. */
  static void await(Condition condition) throws IOException, InterruptedException {
    for (int tries = 0; tries < 3600 && !condition.holds(); tries++) {
      Thread.sleep(50);
    }
    assertThat(condition.holds()).as("after three minutes").isTrue();
  }

  interface Condition {
    boolean holds() throws IOException, InterruptedException;
  }

  record Started(Process process, Path files) {
    Run finish() throws IOException, InterruptedException {
      if (!process.waitFor(3, TimeUnit.MINUTES)) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        throw new AssertionError("does not end: " + Files.readString(files.resolve("script")));
      }
      return new Run(
          process.exitValue(),
          Files.readString(files.resolve("out")),
          Files.readString(files.resolve("err")));
    }
  }
}
