package org.railsched.model.check;

/** The back end is missing or failed. The message is for the user, and says what to do. */
public final class CheckerException extends Exception {
  private static final long serialVersionUID = 1L;

  public CheckerException(String message) {
    super(message);
  }

  public CheckerException(String message, Throwable cause) {
    super(message, cause);
  }
}
