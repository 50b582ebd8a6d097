package org.railsched.cli.command;

import java.nio.file.Path;
import org.railsched.api.InvalidInputException;
import org.railsched.api.Model;
import org.railsched.api.Verification;
import org.railsched.cli.runtime.Action;
import org.railsched.cli.runtime.ExitCode;
import org.railsched.cli.runtime.Failure;
import org.railsched.cli.runtime.Invocation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = "Replays the schedules of a result, and names each rule broken.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  railsched solve line.rail --format json > result.json",
      "  railsched verify line.rail result.json"
    })
final class VerifyCommand implements Action {
  @Parameters(index = "0", paramLabel = "FILE", description = "The model.")
  private Path file;

  @Parameters(
      index = "1",
      paramLabel = "RESULT.json",
      description = "Schedules, in the form that solve --format json prints.")
  private Path result;

  @Mixin private final FormatOption format = new FormatOption();

  @Override
  public int run(Invocation invocation) throws Failure, InvalidInputException {
    Model model = Model.load(file);
    invocation.endIfStopped();
    Verification verification = Verification.of(model, result);
    if (format.isJson()) {
      invocation.streams().printResult(verification.toJson());
    } else {
      invocation.tell(model.warnings());
      invocation.streams().printResult(verification.toText());
    }
    return verification.isLegal() ? ExitCode.YES : ExitCode.NO;
  }
}
