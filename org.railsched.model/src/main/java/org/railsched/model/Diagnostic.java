package org.railsched.model;

/**
 * Something wrong or doubtful in a user's file.
 *
 * @param code stable, for scripts
 * @param length how many characters from the source's column are at fault
 * @param sourceLine the text of that line; empty if there is none
 */
public record Diagnostic(
    Severity severity, String code, String message, Source source, int length, String sourceLine) {
  /** An error makes a model unusable; a warning does not. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }
}
