package org.railsched.formats.importing;

import org.railsched.model.Diagnostic;
import org.railsched.model.Source;

/** A file is not a problem in the format of the benchmark library that it was read as. */
public final class BadProblemException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Source source;

  public BadProblemException(Source source, String message) {
    super(message);
    this.source = source;
  }

  public Diagnostic diagnostic() {
    return new Diagnostic(Diagnostic.Severity.ERROR, "bad-problem", getMessage(), source, 0, "");
  }
}
