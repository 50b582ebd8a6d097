package org.railsched.model.movement;

import org.railsched.model.Train;

/** A train's steps cannot be worked out. The message says where, and what to do. */
public final class UnrunnableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What stands in the way. */
  public enum Cause {
    TOO_MANY_WAYS,
    /** On each of its routes, the train would stall or could not start. */
    STALLS,
    /** It would do if some parameter had a value, or a narrower range. */
    UNKNOWN_VALUE
  }

  private final Cause reason;
  private final String fault;

  /** The fault continues a sentence that begins with the train. */
  public UnrunnableException(Cause reason, Train train, String fault) {
    super(
        (train.source().line() > 0 ? train.source() + ": " : "")
            + "the train '"
            + train.name()
            + "' "
            + fault);
    this.reason = reason;
    this.fault = fault;
  }

  public Cause reason() {
    return reason;
  }

  public String fault() {
    return fault;
  }
}
