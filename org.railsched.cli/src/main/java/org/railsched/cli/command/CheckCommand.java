package org.railsched.cli.command;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.railsched.api.InvalidInputException;
import org.railsched.api.Model;
import org.railsched.cli.runtime.Action;
import org.railsched.cli.runtime.ExitCode;
import org.railsched.cli.runtime.Failure;
import org.railsched.cli.runtime.Invocation;
import org.railsched.cli.runtime.Messages;
import org.railsched.model.Diagnostic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Validates models.",
    footerHeading = "%nExamples:%n",
    footer = {"  railsched check line.rail", "  railsched check models/*.rail --format json"})
final class CheckCommand implements Action {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Each is a model of its own, with what it imports.")
  private List<Path> files = List.of();

  @Mixin private final FormatOption format = new FormatOption();

  @Override
  public int run(Invocation invocation) throws Failure {
    // A set, since several models may import one faulty file.
    Set<Diagnostic> all = new LinkedHashSet<>();
    for (Path file : new LinkedHashSet<>(files)) {
      invocation.endIfStopped();
      List<Diagnostic> found = diagnostics(file);
      List<Diagnostic> fresh = found.stream().filter(one -> !all.contains(one)).toList();
      all.addAll(fresh);
      if (!format.isJson()) {
        invocation.tell(fresh);
        invocation.streams().print(Messages.line(file + ": " + outcome(found)));
      }
    }
    if (format.isJson()) {
      invocation.streams().printResult(Messages.json(all));
    }
    return all.stream().anyMatch(Diagnostic::isError) ? ExitCode.BAD_INPUT : ExitCode.YES;
  }

  private static List<Diagnostic> diagnostics(Path file) {
    try {
      return Model.load(file).warnings();
    } catch (InvalidInputException invalid) {
      return invalid.diagnostics();
    }
  }

  private static String outcome(List<Diagnostic> diagnostics) {
    long errors = diagnostics.stream().filter(Diagnostic::isError).count();
    long warnings = diagnostics.size() - errors;
    return (errors == 0 ? "valid" : Messages.count(errors, "error"))
        + (warnings == 0 ? "" : ", " + Messages.count(warnings, "warning"));
  }
}
