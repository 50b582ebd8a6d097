package org.railsched.cli.command;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.railsched.api.Formatting;
import org.railsched.api.InvalidInputException;
import org.railsched.cli.runtime.Action;
import org.railsched.cli.runtime.ExitCode;
import org.railsched.cli.runtime.Failure;
import org.railsched.cli.runtime.Invocation;
import org.railsched.cli.runtime.Messages;
import org.railsched.model.Diagnostic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "format",
    description = "Lays files out in place, keeping comments.",
    footerHeading = "%nExamples:%n",
    footer = {"  railsched format line.rail", "  railsched format --check models/*.rail"})
final class FormatCommand implements Action {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "A file with a syntax error is left as it is.")
  private List<Path> files = List.of();

  @Option(
      names = "--check",
      description = "Changes nothing, and exits with 1 if a file would change.")
  private boolean check;

  @Mixin private final FormatOption format = new FormatOption();

  @Override
  public int run(Invocation invocation) throws Failure {
    List<Diagnostic> errors = new ArrayList<>();
    List<Path> changed = new ArrayList<>();
    int exitCode = ExitCode.YES;
    for (Path file : new LinkedHashSet<>(files)) {
      invocation.endIfStopped();
      try {
        if (layOut(file)) {
          changed.add(file);
          exitCode = Math.max(exitCode, check ? ExitCode.NO : ExitCode.YES);
          if (!format.isJson()) {
            invocation
                .streams()
                .print(Messages.line(file + (check ? ": would change" : ": formatted")));
          }
        }
      } catch (Failure failure) {
        errors.addAll(failure.diagnostics());
        exitCode = Math.max(exitCode, failure.exitCode());
      }
    }
    if (format.isJson()) {
      invocation.streams().printResult(Messages.json(errors, changed));
    } else {
      invocation.tell(errors);
    }
    return exitCode;
  }

  /** Returns whether the file's layout was not the standard one. */
  private boolean layOut(Path file) throws Failure {
    try {
      Formatting formatting = Formatting.of(file);
      if (!check) {
        save(formatting, file);
      }
      return formatting.changesFile();
    } catch (InvalidInputException invalid) {
      throw new Failure(ExitCode.BAD_INPUT, invalid.diagnostics());
    }
  }

  private static void save(Formatting formatting, Path file) throws Failure {
    try {
      formatting.save();
    } catch (IOException problem) {
      throw Failure.cannotWrite(file, problem);
    } catch (IllegalStateException fault) {
      throw new Failure(ExitCode.FAILED, "internal-error", fault.getMessage());
    }
  }
}
