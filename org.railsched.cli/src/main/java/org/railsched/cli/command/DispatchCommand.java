package org.railsched.cli.command;

import java.nio.file.Path;
import java.util.Optional;
import org.railsched.api.DispatchAnswer;
import org.railsched.api.DispatchProblem;
import org.railsched.api.InvalidInputException;
import org.railsched.api.Solver;
import org.railsched.model.check.CheckerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "dispatch",
    description = "Finds the plan with the least delay for a DISPLIB problem.",
    abbreviateSynopsis = true,
    sortOptions = false,
    footerHeading = "%nExamples:%n",
    footer = {
      "  railsched dispatch examples/late-express.json --output plan.json",
      "  railsched dispatch problem.json --output plan.json --timeout 60s --stats"
    })
final class DispatchCommand extends LeastCostCommand<DispatchProblem, DispatchAnswer> {

  @Parameters(paramLabel = "PROBLEM.json", description = "The problem, in the DISPLIB format.")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      order = 0,
      paramLabel = "SOLUTION.json",
      description = "The file to write or replace. Without it, the solution is printed.")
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
  DispatchProblem load() throws InvalidInputException {
    return DispatchProblem.load(file);
  }

  @Override
  DispatchAnswer solve(Solver solver, DispatchProblem problem)
      throws InvalidInputException, CheckerException {
    return solver.dispatch(problem);
  }

  @Override
  Optional<String> textOf(DispatchAnswer answer) {
    return answer.toJson();
  }
}
