package org.railsched.engine.survey;

/** A checkpoint cannot be taken up or written. The message is for the user. */
public final class CheckpointException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  CheckpointException(String message, Throwable cause) {
    super(message, cause);
  }

  CheckpointException(String message) {
    super(message);
  }
}
