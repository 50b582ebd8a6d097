package org.railsched.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs programs under GNU time, which reports the kernel's own count of their peak memory. */
final class Stopwatch {
  /**
   * A program that has ended.
   *
   * @param exitCode empty if it had to be killed
   */
  record Run(
      OptionalInt exitCode, String output, String errors, double seconds, OptionalLong kilobytes) {}

  /** One line of GNU time's report. */
  record Reading(double seconds, long kilobytes) {}

  private final String program;
  private final Path folder;

  private Stopwatch(String program, Path folder) {
    this.program = program;
    this.folder = folder;
  }

  /** One that keeps its files in the folder; empty if GNU time is not installed. */
  static Optional<Stopwatch> find(Path folder) throws InterruptedException {
    for (String program : List.of("time", "gtime")) {
      Stopwatch stopwatch = new Stopwatch(program, folder);
      if (stopwatch.works()) {
        return Optional.of(stopwatch);
      }
    }
    return Optional.empty();
  }

  private boolean works() throws InterruptedException {
    try {
      return run(List.of("true"), Duration.ofMinutes(1)).kilobytes.isPresent();
    } catch (IOException missing) {
      return false;
    }
  }

  private Path report() {
    return folder.resolve("time.txt").toAbsolutePath();
  }

  private List<String> timed(List<String> command) throws IOException {
    Files.writeString(report(), "");
    List<String> words = List.of(program, "-a", "-o", report().toString(), "-f", "%e %M");
    return Stream.concat(words.stream(), command.stream()).toList();
  }

  Run run(List<String> command, Duration limit) throws IOException, InterruptedException {
    Path output = folder.resolve("output.txt");
    Path errors = folder.resolve("errors.txt");
    ProcessBuilder builder =
        new ProcessBuilder(timed(command))
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile());
    long began = System.nanoTime();
    Process process = builder.start();
    boolean ended;
    try {
      process.getOutputStream().close();
      ended = process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
    } finally {
      // GNU time itself is left to write its report, and ends with its child.
      if (process.isAlive()) {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
      }
    }
    int exitCode = process.waitFor();
    double seconds = (System.nanoTime() - began) / 1e9;
    return new Run(
        ended ? OptionalInt.of(exitCode) : OptionalInt.empty(),
        new String(Files.readAllBytes(output), StandardCharsets.UTF_8),
        new String(Files.readAllBytes(errors), StandardCharsets.UTF_8),
        seconds,
        peak());
  }

  /** A script that stands in for a program that someone else starts; see {@link #readings}. */
  Path wrap(String other) throws IOException {
    String words =
        timed(List.of(other)).stream()
            .map(word -> "'" + word.replace("'", "'\\''") + "'")
            .collect(Collectors.joining(" "));
    Path script = folder.resolve("timed");
    Files.writeString(script, "#!/bin/sh\nexec " + words + " \"$@\"\n");
    if (!script.toFile().setExecutable(true)) {
      throw new IOException(script + " cannot be made executable");
    }
    return script;
  }

  /** One for each time that the last program has ended. */
  List<Reading> readings() throws IOException {
    return Files.readAllLines(report()).stream()
        .filter(line -> line.matches("[0-9]+\\.[0-9]+ [0-9]+"))
        .map(line -> line.split(" "))
        .map(words -> new Reading(Double.parseDouble(words[0]), Long.parseLong(words[1])))
        .toList();
  }

  OptionalLong peak() throws IOException {
    return readings().stream().mapToLong(Reading::kilobytes).max();
  }
}
