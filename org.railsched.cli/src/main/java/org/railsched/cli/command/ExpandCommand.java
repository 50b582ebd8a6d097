package org.railsched.cli.command;

import java.nio.file.Path;
import org.railsched.api.Expansion;
import org.railsched.api.InvalidInputException;
import org.railsched.cli.runtime.Action;
import org.railsched.cli.runtime.ExitCode;
import org.railsched.cli.runtime.Failure;
import org.railsched.cli.runtime.Invocation;
import org.railsched.cli.runtime.Messages;
import org.railsched.cli.runtime.OutputFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "expand",
    description = "Prints a model with plain networks for its lines.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  railsched expand examples/valley-line.rail",
      "  railsched expand line.rail --output plain.rail"
    })
final class ExpandCommand implements Action {
  @Parameters(paramLabel = "FILE", description = "The model. What it imports is included.")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.rail",
      description = "The file to write or replace. Without it, the model is printed.")
  private Path output;

  @Override
  public int run(Invocation invocation) throws Failure, InvalidInputException {
    Expansion plain = Expansion.of(file);
    invocation.endIfStopped();
    invocation.tell(plain.warnings());
    if (output == null) {
      invocation.streams().print(plain.text());
      return ExitCode.YES;
    }
    for (Path source : plain.files()) {
      if (OutputFiles.isSameFile(output, source)) {
        throw Failure.cannotWrite(output, "it is a file of the model that is being expanded");
      }
    }
    OutputFiles.write(output, plain.text());
    invocation.streams().print(Messages.line("Wrote " + output));
    return ExitCode.YES;
  }
}
