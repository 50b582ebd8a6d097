package org.railsched.cli.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.railsched.api.Analyser;
import org.railsched.api.Analysis;
import org.railsched.api.Answer;
import org.railsched.api.InvalidInputException;
import org.railsched.api.Model;
import org.railsched.api.Solver;
import org.railsched.cli.runtime.Action;
import org.railsched.cli.runtime.ExitCode;
import org.railsched.cli.runtime.Failure;
import org.railsched.cli.runtime.Invocation;
import org.railsched.cli.runtime.OutputFiles;
import org.railsched.model.check.CheckerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "analyse",
    description = "Says how well a timetable holds when trains are late.",
    abbreviateSynopsis = true,
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  railsched analyse line.rail",
      "  railsched analyse line.rail --schedule result.json --delay up=5min",
      "  railsched analyse line.rail --random 1min --hours 6-9"
    })
final class AnalyseCommand implements Action {

  @Option(
      names = "--schedule",
      paramLabel = "RESULT.json",
      description = "The timetable: the first of that result. Default: the one that solve shows.")
  private Path result;

  @Mixin private final ModelArguments input = new ModelArguments();

  @Option(
      names = "--delay",
      paramLabel = "RUN=TIME",
      description = "Follows a delay, as in up=5min or up[3]@Birch=5min. May be repeated.")
  private List<String> delays = new ArrayList<>();

  @Option(
      names = "--random",
      paramLabel = "MEAN",
      description = "Simulates days on which each run starts late, by this much on average.")
  private String mean;

  @Option(names = "--days", paramLabel = "N", description = "How many such days. Default: 1000.")
  private Integer days;

  @Option(names = "--seed", paramLabel = "S", description = "Which days. Default: 1.")
  private Long seed;

  @Option(
      names = "--punctual",
      paramLabel = "TIME",
      description = "The most that a punctual run is late. Default: 3min.")
  private String punctual;

  @Option(
      names = "--hours",
      paramLabel = "FROM-TO",
      description = "The hours for the occupancy and the punctuality, as in 6-9.")
  private String hours;

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      converter = TimeLimit.class,
      description = "Ends the search for the timetable after such a time, with the best so far.")
  private Duration timeout;

  @Mixin private final ThreadsOption threads = new ThreadsOption();

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also writes a report, in which any delay can be tried.")
  private Path report;

  @Mixin private final FormatOption format = new FormatOption();

  @Override
  public int run(Invocation invocation) throws Failure, InvalidInputException {
    if (mean == null && (days != null || seed != null || punctual != null)) {
      throw Failure.usage("--days, --seed and --punctual belong to --random, as in --random 1min.");
    }
    checkReport();
    if (timeout != null) {
      invocation.deadline().limit(timeout);
    }
    Model model = input.load(invocation, invocation.monitor());
    Analyser analyser = analyser(model);
    if (result != null) {
      invocation.deadline().answered();
      show(analyser.analyse(result), invocation);
      return ExitCode.YES;
    }
    Answer answer = solved(model, invocation);
    if (answer.schedules().isEmpty()) {
      invocation.streams().printResult(format.isJson() ? answer.toJson() : answer.toText());
      if (report != null) {
        OutputFiles.write(report, answer.toHtml());
      }
    } else {
      show(analyser.analyse(answer), invocation);
    }
    return SolveCommand.exitCodeOf(answer);
  }

  /** Before the search, which may be long. */
  private void checkReport() throws Failure {
    String advice = "give the report one that ends in .html";
    if (report != null) {
      OutputFiles.checkPlace(report, input.file(), advice);
      if (result != null && OutputFiles.isSameFile(report, result)) {
        throw Failure.cannotWrite(report, "that is the schedule's name; " + advice);
      }
    }
  }

  private Analyser analyser(Model model) throws InvalidInputException {
    Analyser analyser = threads.limit(Analyser.of(model));
    for (String delay : delays) {
      analyser = analyser.withDelay(delay);
    }
    if (mean != null) {
      int count = Objects.requireNonNullElse(days, Analyser.DEFAULT_DAYS);
      long first = Objects.requireNonNullElse(seed, Analyser.DEFAULT_SEED);
      analyser =
          punctual == null
              ? analyser.withRandomDays(mean, count, first)
              : analyser.withRandomDays(mean, count, first, punctual);
    }
    return hours == null ? analyser : analyser.withHours(hours);
  }

  private Answer solved(Model model, Invocation invocation) throws Failure, InvalidInputException {
    invocation.streams().progress("solving");
    try {
      Answer answer =
          threads.limit(Solver.builtin()).monitoredBy(invocation.monitor()).solve(model);
      invocation.deadline().answered();
      return answer;
    } catch (CheckerException problem) {
      throw Failure.backend(problem);
    }
  }

  private void show(Analysis analysis, Invocation invocation) throws Failure {
    analysis.warnings().forEach(invocation.streams()::warn);
    invocation.streams().printResult(format.isJson() ? analysis.toJson() : analysis.toText());
    if (report != null) {
      OutputFiles.write(report, analysis.toHtml());
    }
  }
}
