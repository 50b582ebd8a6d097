package org.railsched.dsl;

/** A value or objective that does not fit the model. The message is a sentence for the user. */
public final class ArgumentException extends Exception {
  private static final long serialVersionUID = 1L;

  public ArgumentException(String message) {
    super(message);
  }
}
