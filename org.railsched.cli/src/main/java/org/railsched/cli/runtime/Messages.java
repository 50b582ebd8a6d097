package org.railsched.cli.runtime;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import org.railsched.model.Diagnostic;
import org.railsched.model.Source;
import org.railsched.report.CommandJson;
import org.railsched.report.Diagnostics;
import org.railsched.report.Terminal;

/** What the commands say besides an answer, as text and as JSON. */
public final class Messages {
  /** Said only if the explanation is slow to come. */
  public static final String EARLY_VERDICT =
      "No schedule exists. Looking for the reason and the nearest timetable; Ctrl-C ends that.\n";

  private Messages() {}

  public static String text(Collection<Diagnostic> diagnostics) {
    return diagnostics.stream().map(Messages::text).collect(Collectors.joining());
  }

  /** A message that has no place, such as a back end's, may run to several lines. */
  private static String text(Diagnostic diagnostic) {
    if (!diagnostic.source().equals(Source.NONE)) {
      return Diagnostics.text(diagnostic);
    }
    return (diagnostic.isError() ? "error: " : "warning: ")
        + diagnostic.message().lines().map(Messages::line).collect(Collectors.joining());
  }

  /** A line that may hold a user's text. */
  public static String line(String text) {
    return Terminal.harmless(text) + "\n";
  }

  public static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  public static String json(Collection<Diagnostic> diagnostics) {
    return Diagnostics.json(List.copyOf(diagnostics));
  }

  /** With the files that were written, or would be. */
  public static String json(Collection<Diagnostic> diagnostics, List<Path> files) {
    return CommandJson.withFiles(diagnostics, files);
  }

  public static String json(Failure failure) {
    if (failure.exitCode() == ExitCode.BAD_INPUT) {
      return Diagnostics.json(failure.diagnostics());
    }
    return failure.exitCode() == ExitCode.STOPPED
        ? CommandJson.stopped(failure.diagnostics())
        : CommandJson.failed(failure.diagnostics());
  }
}
