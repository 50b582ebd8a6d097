package org.railsched.report;

/** A file is not a result that can be read. The message is for the user, and names the place. */
public final class MalformedResultException extends Exception {
  private static final long serialVersionUID = 1L;

  MalformedResultException(String message) {
    super(Terminal.harmless(message));
  }
}
