package org.railsched.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.railsched.benchmarks.cpsat.CpSatChecker;
import org.railsched.generator.imitator.ImitatorChecker;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The benchmark command. */
@Command(
    name = "benchmarks/run",
    description = "Prints time and peak memory beside the peers, as a Markdown table.",
    footer = "Exits with 1 if a solver fails or two answers differ, and with 2 on bad input.",
    sortOptions = false)
public final class Benchmarks implements Callable<Integer> {
  private static final int BAD_INPUT = 2;

  @Parameters(
      paramLabel = "MODEL",
      description =
          "A .rail file, a folder of them, or " + Family.FORMS + ". Default: the standard suite.")
  private List<String> models = Suite.STANDARD;

  @Option(
      names = "--only",
      paramLabel = "REGEX",
      description = "Only models with this in their name.")
  private Pattern only = Pattern.compile("");

  @Option(
      names = "--solvers",
      split = ",",
      paramLabel = "NAME",
      description = "Of railsched, imitator and cpsat. Default: all.")
  private List<Contestant> solvers = List.of(Contestant.values());

  @Option(
      names = "--seconds",
      paramLabel = "N",
      description = "The limit for one run. Default: ${DEFAULT-VALUE}.")
  private int seconds = 60;

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "Take the median of up to N runs. Default: ${DEFAULT-VALUE}.")
  private int runs = 3;

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "CP-SAT's threads. Default: one for each core.")
  private int workers = Runtime.getRuntime().availableProcessors();

  @Option(
      names = "--write",
      paramLabel = "FOLDER",
      description = "Only write the generated models there.")
  private Path folder;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  private final PrintWriter out;
  private final PrintWriter err;

  private Benchmarks(PrintWriter out, PrintWriter err) {
    this.out = out;
    this.err = err;
  }

  public static void main(String[] arguments) {
    System.exit(
        run(
            new PrintWriter(System.out, true, StandardCharsets.UTF_8),
            new PrintWriter(System.err, true, StandardCharsets.UTF_8),
            arguments));
  }

  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    return new CommandLine(new Benchmarks(out, err))
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOut(out)
        .setErr(err)
        .execute(arguments);
  }

  @Override
  public Integer call() throws InterruptedException {
    try {
      if (seconds < 1 || runs < 1 || workers < 1) {
        throw new IOException("--seconds, --runs and --workers must be at least 1");
      }
      if (folder != null) {
        Suite.files(models, only.asPredicate(), folder).forEach(out::println);
        return 0;
      }
      Path scratch = Files.createTempDirectory("railsched-benchmarks-");
      try {
        return compare(load(scratch), scratch) ? 0 : 1;
      } finally {
        delete(scratch);
      }
    } catch (IOException | IllegalArgumentException e) {
      err.println(e.getMessage());
      return BAD_INPUT;
    }
  }

  static void delete(Path scratch) throws IOException {
    try (Stream<Path> files = Files.list(scratch)) {
      files.forEach(file -> file.toFile().delete());
    }
    Files.delete(scratch);
  }

  /** All are loaded first, so that a bad file does not end a long run halfway. */
  private List<BenchmarkModel> load(Path scratch) throws IOException {
    List<BenchmarkModel> loaded = new ArrayList<>();
    for (Path file : Suite.files(models, only.asPredicate(), scratch)) {
      loaded.add(BenchmarkModel.load(file));
    }
    loaded.removeIf(model -> model.railway().trains().isEmpty());
    if (loaded.isEmpty()) {
      throw new IOException("no model with trains was chosen");
    }
    return loaded;
  }

  private boolean compare(List<BenchmarkModel> loaded, Path scratch)
      throws IOException, InterruptedException {
    Stopwatch stopwatch =
        Stopwatch.find(scratch)
            .orElseThrow(() -> new IOException("GNU time is needed: install the package 'time'"));
    Duration limit = Duration.ofSeconds(seconds);
    Path command = Path.of(System.getProperty("railsched.command", "railsched"));
    Trials trials = new Trials(stopwatch, command, limit, workers, err::println);
    List<Contestant> present = new ArrayList<>(EnumSet.copyOf(solvers));
    if (!new ImitatorChecker().isAvailable() && present.remove(Contestant.IMITATOR)) {
      err.println("IMITATOR is left out: it is neither at $IMITATOR nor on PATH.");
    }
    if (present.contains(Contestant.RAILSCHED)) {
      // The launcher's first run builds the program and unpacks its libraries.
      String first = Suite.files(List.of("serial-1-1-nop"), any -> true, scratch).get(0).toString();
      stopwatch.run(List.of(command.toString(), "solve", first), Duration.ofMinutes(20));
    }
    Table table = new Table(present, limit);
    out.print(machine() + "\n\n" + table.header());
    boolean sound = true;
    for (BenchmarkModel model : loaded) {
      Map<Contestant, Measurement> measurements = new EnumMap<>(Contestant.class);
      for (Contestant solver : present) {
        if (solver != Contestant.CPSAT || CpSatChecker.appliesTo(model.railway())) {
          measurements.put(solver, trials.measure(solver, model, runs));
        }
      }
      SolverComparison comparison =
          new SolverComparison(BenchmarkModel.nameOf(model.file()), model.railway(), measurements);
      out.print(table.row(comparison));
      out.flush();
      sound &= comparison.isSound();
    }
    return sound;
  }

  private String machine() {
    return String.format(
        Locale.ROOT,
        "%s %s, %d cores, Java %s, load %.1f at the start. Limit %d s, median of up to %d runs.",
        System.getProperty("os.name"),
        System.getProperty("os.arch"),
        Runtime.getRuntime().availableProcessors(),
        System.getProperty("java.version"),
        ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage(),
        seconds,
        runs);
  }
}
