package org.railsched.cli.runtime;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.railsched.model.Diagnostic;
import org.railsched.model.Source;
import org.railsched.model.check.CheckerException;
import org.railsched.model.io.TextFiles;

/** Ends a command without an answer, and tells the user why. */
public final class Failure extends Exception {
  private static final long serialVersionUID = 1L;

  private final int exitCode;
  private final transient List<Diagnostic> diagnostics;

  public Failure(int exitCode, List<Diagnostic> diagnostics) {
    super(null, null, false, false);
    this.exitCode = exitCode;
    this.diagnostics = List.copyOf(diagnostics);
  }

  public Failure(int exitCode, String code, String message) {
    this(exitCode, List.of(error(code, message)));
  }

  public static Failure usage(String message) {
    return new Failure(ExitCode.BAD_INPUT, "usage", message);
  }

  public static Failure backend(CheckerException cause) {
    Invocation.trace(cause);
    return new Failure(ExitCode.FAILED, "backend-failed", cause.getMessage());
  }

  static Failure stopped() {
    return new Failure(ExitCode.STOPPED, "stopped", "Stopped before there was an answer.");
  }

  public static Failure cannotRead(Path file, IOException cause) {
    return new Failure(
        ExitCode.BAD_INPUT,
        "cannot-read",
        "Cannot read " + file + ": " + TextFiles.reason(cause) + ".");
  }

  public static Failure cannotWrite(Path file, IOException cause) {
    return cannotWrite(file, TextFiles.reason(cause));
  }

  public static Failure cannotWrite(Path file, String reason) {
    return new Failure(
        ExitCode.BAD_INPUT, "cannot-write", "Cannot write " + file + ": " + reason + ".");
  }

  /** What nobody foresaw. It is never taken for an answer. */
  static Failure unexpected(Throwable problem) {
    Throwable cause = problem;
    for (int depth = 0; cause != null && depth < 20; depth++, cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError error) {
        return new Failure(
            ExitCode.STOPPED,
            "out-of-memory",
            "Memory ran out before there was an answer. " + MemoryAdvice.after(error));
      }
    }
    return new Failure(
        ExitCode.FAILED,
        "internal-error",
        "Railsched failed, through no fault of the input ("
            + problem.toString().lines().findFirst().orElse("")
            + "). For a bug report, run it again with RAILSCHED_OPTS=-Drailsched.trace=true.");
  }

  /** An error that has no place in a file. */
  public static Diagnostic error(String code, String message) {
    return new Diagnostic(Diagnostic.Severity.ERROR, code, message, Source.NONE, 0, "");
  }

  public int exitCode() {
    return exitCode;
  }

  public List<Diagnostic> diagnostics() {
    return diagnostics;
  }
}
