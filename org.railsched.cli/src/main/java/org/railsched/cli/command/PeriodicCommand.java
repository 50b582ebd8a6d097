package org.railsched.cli.command;

import java.nio.file.Path;
import java.util.Optional;
import org.railsched.api.InvalidInputException;
import org.railsched.api.PeriodicAnswer;
import org.railsched.api.PeriodicProblem;
import org.railsched.api.Solver;
import org.railsched.model.check.CheckerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "periodic",
    description = "Finds a periodic timetable with the least slack for a PESPlib problem.",
    abbreviateSynopsis = true,
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  railsched periodic examples/two-lines.txt",
      "  railsched periodic R1L1.txt --output timetable.txt --timeout 60s"
    })
final class PeriodicCommand extends LeastCostCommand<PeriodicProblem, PeriodicAnswer> {
  @Parameters(paramLabel = "FILE", description = "The problem, in the format of PESPlib.")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      order = 0,
      paramLabel = "TIMETABLE",
      description = "The file to write or replace. Without it, the timetable is printed.")
  private Path output;

  @Override
  Path file() {
    return file;
  }

  @Override
  Optional<Path> output() {
    return Optional.ofNullable(output);
  }

  @Override
  PeriodicProblem load() throws InvalidInputException {
    return PeriodicProblem.load(file);
  }

  @Override
  PeriodicAnswer solve(Solver solver, PeriodicProblem problem)
      throws InvalidInputException, CheckerException {
    return solver.periodic(problem);
  }

  @Override
  Optional<String> textOf(PeriodicAnswer answer) {
    return answer.toText();
  }
}
