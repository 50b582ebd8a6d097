package org.railsched.dsl.text;

import java.io.IOException;

/** A file that cannot be read as a model. The message completes "Cannot read the file: ". */
public final class UnreadableException extends IOException {
  private static final long serialVersionUID = 1L;

  /** Why a file cannot be read. */
  public enum Reason {
    MISSING,
    TOO_LARGE,
    OTHER
  }

  private final Reason reason;

  public UnreadableException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  public static UnreadableException missing() {
    return new UnreadableException(Reason.MISSING, "there is no such file");
  }

  public static UnreadableException tooLarge() {
    return new UnreadableException(
        Reason.TOO_LARGE, "it is larger than the limit of " + (Limits.FILE_SIZE >> 20) + " MB");
  }

  public Reason reason() {
    return reason;
  }
}
