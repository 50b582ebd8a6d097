package org.railsched.formats.displib;

import org.railsched.model.Diagnostic;
import org.railsched.model.Source;

/** A file is not a DISPLIB problem. */
public final class DisplibException extends Exception {
  private static final long serialVersionUID = 1L;

  private final transient Source source;

  DisplibException(Source source, String message) {
    super(message);
    this.source = source;
  }

  public Diagnostic diagnostic() {
    return new Diagnostic(Diagnostic.Severity.ERROR, "bad-problem", getMessage(), source, 0, "");
  }
}
