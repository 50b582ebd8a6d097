package org.railsched.cli.command;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.railsched.api.Answer;
import org.railsched.api.GtfsExport;
import org.railsched.api.InvalidInputException;
import org.railsched.api.Model;
import org.railsched.api.Solver;
import org.railsched.cli.runtime.Action;
import org.railsched.cli.runtime.ExitCode;
import org.railsched.cli.runtime.Failure;
import org.railsched.cli.runtime.Invocation;
import org.railsched.cli.runtime.Messages;
import org.railsched.cli.runtime.OutputFiles;
import org.railsched.cli.runtime.Streams;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Monitor;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    description = "Finds the parameter values for which a schedule exists.",
    abbreviateSynopsis = true,
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  railsched solve line.rail",
      "  railsched solve line.rail --set dwell=2min --minimize deadline",
      "  railsched solve line.rail --timeout 90s --format json > result.json",
      "  railsched solve line.rail --report line.html"
    })
final class SolveCommand implements Action {
  private enum Backend {
    BUILTIN,
    IMITATOR
  }

  private enum Format {
    TEXT,
    JSON,
    CSV,
    TIMETABLE,
    RAILML,
    GTFS,
    NETZGRAFIK
  }

  @Mixin private final ModelArguments input = new ModelArguments();

  @Option(
      names = "--minimize",
      parameterConsumer = SignedExpression.class,
      paramLabel = "EXPR",
      description = "Finds the least value of a linear expression of parameters, with a schedule.")
  private String minimize;

  @Option(
      names = "--maximize",
      parameterConsumer = SignedExpression.class,
      paramLabel = "EXPR",
      description = "Finds its greatest value.")
  private String maximize;

  @Option(
      names = "--keep",
      paramLabel = "RESULT.json",
      description = "The trains of that result keep their routes and times. Others are fitted in.")
  private Path keep;

  @Option(
      names = "--timeout",
      paramLabel = "TIME",
      converter = TimeLimit.class,
      description =
          "Stops after a time such as 90s or 5min, with what is proved so far. Ctrl-C does the same.")
  private Duration timeout;

  @Mixin private final ThreadsOption threads = new ThreadsOption();

  @Option(
      names = "--checkpoint",
      paramLabel = "FILE",
      description = "Keeps the progress there, and goes on from it if the file exists.")
  private Path checkpoint;

  @Option(
      names = "--format",
      paramLabel = "text|json|csv|timetable|railml|gtfs|netzgrafik",
      description =
          "Default: text. csv is the first schedule with a row for each node and stop; timetable is CSV too, with places down and trains across; railml is a railML 2 timetable; gtfs is a feed, and needs --output; netzgrafik is a file of Netzgrafik-Editor.")
  private Format format = Format.TEXT;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Writes the answer there, in place of printing it.")
  private Path output;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also writes a report with diagrams.")
  private Path report;

  @Option(names = "--backend", paramLabel = "builtin|imitator", description = "Default: builtin.")
  private Backend backend = Backend.BUILTIN;

  @Option(
      names = "--imitator",
      paramLabel = "PATH",
      description = "The program for --backend imitator. Default: $IMITATOR, then the PATH.")
  private Path imitator;

  @Option(names = "--stats", description = "Also says where the time went, on standard error.")
  private boolean stats;

  @Mixin private FeedArguments feed = new FeedArguments();

  @Override
  public int run(Invocation invocation) throws Failure, InvalidInputException {
    if (minimize != null && maximize != null) {
      throw Failure.usage("Give either --minimize or --maximize, not both.");
    }
    checkBackend(invocation);
    checkFormat();
    checkPlaces();
    if (timeout != null) {
      invocation.deadline().limit(timeout);
    }

    SolveMonitor monitor = new SolveMonitor(invocation);
    Answer answer = answer(invocation, monitor);
    invocation.deadline().answered();
    monitor.answered();
    print(answer, invocation.streams());
    if (stats) {
      invocation.streams().tell(monitor.statistics());
    }
    if (report != null) {
      OutputFiles.write(report, answer.toHtml());
    }
    return exitCodeOf(answer);
  }

  static int exitCodeOf(Answer answer) {
    if (answer.endedEarly()) {
      return ExitCode.STOPPED;
    }
    return answer.status() == Answer.Status.INFEASIBLE ? ExitCode.NO : ExitCode.YES;
  }

  private void checkBackend(Invocation invocation) throws Failure {
    if (backend == Backend.BUILTIN) {
      if (imitator != null) {
        invocation.streams().warn("--imitator has no effect without --backend imitator.");
      }
      return;
    }
    if (keep != null || checkpoint != null || invocation.cluster().isPresent()) {
      String user = checkpoint != null ? "--checkpoint" : "A cluster";
      throw Failure.usage(
          (keep != null ? "--keep" : user)
              + " needs the built-in engine, and not --backend imitator.");
    }
    if (threads.isGiven()) {
      invocation.streams().warn("--threads has no effect with --backend imitator.");
    }
  }

  private void checkFormat() throws Failure {
    if (format == Format.GTFS && output == null) {
      throw Failure.usage("A feed is a zip file, so --format gtfs needs --output FEED.zip.");
    }
    if (format != Format.GTFS && feed.isAnyGiven()) {
      throw Failure.usage(
          "--agency, --agency-url, --timezone, --dates, --weekdays, --hours and --mode are for --format gtfs.");
    }
  }

  /** Before the search, which may be long. */
  private void checkPlaces() throws Failure {
    if (report != null) {
      checkPlace(report, "give the report one that ends in .html");
    }
    if (output != null) {
      checkPlace(output, "give the answer another");
    }
    if (checkpoint != null) {
      checkPlace(checkpoint, "give the checkpoint another");
    }
    checkApart(output, report, "--output and --report");
    checkApart(output, checkpoint, "--output and --checkpoint");
    checkApart(report, checkpoint, "--report and --checkpoint");
  }

  private static void checkApart(Path one, Path other, String options) throws Failure {
    if (one != null
        && other != null
        && (one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize())
            || OutputFiles.isSameFile(one, other))) {
      throw Failure.usage("Give " + options + " different files.");
    }
  }

  private void checkPlace(Path written, String advice) throws Failure {
    OutputFiles.checkPlace(written, input.file(), advice);
    if (keep != null && OutputFiles.isSameFile(written, keep)) {
      throw Failure.cannotWrite(written, "that is the result to keep; " + advice);
    }
  }

  private Answer answer(Invocation invocation, Monitor monitor)
      throws Failure, InvalidInputException {
    try {
      Model model = input.load(invocation, monitor);
      if (format == Format.GTFS) {
        feed.export().check(model);
      }
      Solver solver = solver(invocation).monitoredBy(monitor);
      invocation.streams().progress("solving");
      if (minimize != null) {
        return solver.minimize(model, minimize);
      }
      return maximize != null ? solver.maximize(model, maximize) : solver.solve(model);
    } catch (CheckerException problem) {
      throw Failure.backend(problem);
    }
  }

  private Solver solver(Invocation invocation) throws InvalidInputException {
    if (backend == Backend.IMITATOR) {
      return imitator == null ? Solver.imitator() : Solver.imitator(imitator);
    }
    Solver solver = threads.limit(Solver.builtin());
    solver = invocation.cluster().map(solver::on).orElse(solver);
    solver = checkpoint == null ? solver : solver.withCheckpoint(checkpoint);
    return keep == null ? solver : solver.keeping(keep);
  }

  private void emit(String text, Streams streams) throws Failure {
    if (output == null) {
      streams.printResult(text);
    } else {
      OutputFiles.write(output, text);
    }
  }

  private void writeFeed(Answer answer, Streams streams) throws Failure, InvalidInputException {
    Optional<GtfsExport.Result> made = feed.export().convert(answer);
    if (made.isEmpty()) {
      streams.warn("There is no schedule to put in a feed, so " + output + " was not written.");
      return;
    }
    OutputFiles.write(output, made.get().zip());
    made.get().warnings().forEach(streams::warn);
    streams.tell(Messages.line("Wrote " + output + ": " + made.get().summary()));
  }

  private void print(Answer answer, Streams streams) throws Failure, InvalidInputException {
    switch (format) {
      case TEXT -> emit(answer.toText(), streams);
      case JSON -> emit(answer.toJson(), streams);
      case CSV -> emit(answer.toCsv(), streams);
      case TIMETABLE -> emit(answer.toTimetableCsv(), streams);
      case RAILML -> {
        emit(answer.toRailml(), streams);
        answer.railmlWarning().ifPresent(streams::warn);
      }
      case NETZGRAFIK -> {
        emit(answer.toNetzgrafik(), streams);
        answer.netzgrafikWarning().ifPresent(streams::warn);
      }
      case GTFS -> writeFeed(answer, streams);
    }
    // A timetable cannot say that it is missing, or that better ones may exist.
    boolean table = format != Format.TEXT && format != Format.JSON;
    if (table && (answer.schedules().isEmpty() || !answer.isComplete())) {
      streams.tell(Messages.line(answer.summary()));
      if (answer.schedules().isEmpty() && answer.status() == Answer.Status.FEASIBLE) {
        streams.warn("The timetable is empty, since this back end gives no schedules.");
      }
    }
  }
}
