package org.railsched.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.railsched.model.Diagnostic;
import org.railsched.model.Source;
import org.railsched.model.io.TextFiles;
import org.railsched.report.Diagnostics;

/** A file, a value or an objective cannot be used. The message is fit to show to the user. */
public final class InvalidInputException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient List<Diagnostic> diagnostics;

  InvalidInputException(List<Diagnostic> diagnostics) {
    super(Diagnostics.text(diagnostics).stripTrailing());
    this.diagnostics = List.copyOf(diagnostics);
  }

  InvalidInputException(String code, String message, Source source) {
    this(List.of(new Diagnostic(Diagnostic.Severity.ERROR, code, message, source, 0, "")));
  }

  static InvalidInputException cannotRead(Path file, IOException cause) {
    return new InvalidInputException(
        "cannot-read", "Cannot read " + file + ": " + TextFiles.reason(cause) + ".", Source.NONE);
  }

  /** At least one error, with the warnings that were found beside it. */
  public List<Diagnostic> diagnostics() {
    return diagnostics == null ? List.of() : diagnostics;
  }
}
