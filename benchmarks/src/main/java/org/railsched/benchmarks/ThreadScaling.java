package org.railsched.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.railsched.engine.BuiltinChecker;
import org.railsched.engine.Facilities;
import org.railsched.model.Railway;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Verdict;

/** How much quicker a region is found on more threads. */
public final class ThreadScaling {
  private static final int[] CORES = {2, 8, 64};
  private static final Duration LIMIT = Duration.ofHours(2);

  private ThreadScaling() {}

  public static void main(String[] words)
      throws CheckerException, IOException, InterruptedException {
    if (words.length < 2 || !List.of("measure", "compute").contains(words[0])) {
      System.err.println("Usage: benchmarks/threads measure|compute MODEL...");
      System.exit(2);
    }
    Path scratch = Files.createTempDirectory("railsched-benchmarks-");
    try {
      List<Path> files = Suite.files(List.of(words).subList(1, words.length), any -> true, scratch);
      if (words[0].equals("measure")) {
        measure(
            files,
            Stopwatch.find(scratch).orElseThrow(() -> new IOException("GNU time is needed")));
      } else {
        compute(files);
      }
    } finally {
      Benchmarks.delete(scratch);
    }
  }

  private static void measure(List<Path> files, Stopwatch stopwatch)
      throws IOException, InterruptedException {
    String command = System.getProperty("railsched.command", "railsched");
    // The launcher's first run builds the program.
    stopwatch.run(List.of(command, "check", files.get(0).toString()), LIMIT);
    System.out.println("| model | one thread (s) | MB | two (s) | MB | speed-up |");
    System.out.println("| --- | ---: | ---: | ---: | ---: | ---: |");
    for (Path file : files) {
      List<Stopwatch.Run> runs = new ArrayList<>();
      for (String threads : List.of("1", "2")) {
        runs.add(
            stopwatch.run(
                List.of(
                    command, "solve", file.toString(), "--format", "json", "--threads", threads),
                LIMIT));
      }
      if (runs.stream().anyMatch(run -> run.exitCode().orElse(-1) != 0)
          || !runs.get(0).output().equals(runs.get(1).output())) {
        throw new IOException("the two runs of " + file + " have not given one complete answer");
      }
      StringBuilder row = new StringBuilder("| " + BenchmarkModel.nameOf(file) + " |");
      runs.forEach(
          run ->
              row.append(
                  String.format(
                      Locale.ROOT,
                      " %.1f | %d |",
                      run.seconds(),
                      run.kilobytes().orElse(0) / 1024)));
      System.out.printf(
          Locale.ROOT, "%s %.2f× |%n", row, runs.get(0).seconds() / runs.get(1).seconds());
    }
  }

  private static void compute(List<Path> files) throws CheckerException, IOException {
    System.out.println(
        "| model | cases | one thread (s) | on 2, computed | on 8, computed | on 64, computed |");
    System.out.println("| --- | ---: | ---: | ---: | ---: | ---: |");
    for (Path file : files) {
      Railway railway = BenchmarkModel.load(file).railway();
      LongSupplier clock = ManagementFactory.getThreadMXBean()::getCurrentThreadCpuTime;
      RecordedThreads threads = new RecordedThreads(clock);
      long began = clock.getAsLong();
      Verdict verdict =
          new BuiltinChecker()
              .using(
                  new Facilities(() -> threads, Optional.empty(), Optional.empty()),
                  BenchmarkModel.nameOf(file))
              .solve(railway, Monitor.NONE);
      long whole = clock.getAsLong() - began;
      System.out.printf(
          Locale.ROOT,
          "| %s | %d | %.1f |%s%n",
          BenchmarkModel.nameOf(file),
          verdict.region().pieces().size(),
          whole / 1e9,
          IntStream.of(CORES)
              .mapToObj(
                  cores ->
                      String.format(
                          Locale.ROOT, " %.1f× |", (double) whole / threads.timeOn(cores, whole)))
              .collect(Collectors.joining()));
    }
  }
}
