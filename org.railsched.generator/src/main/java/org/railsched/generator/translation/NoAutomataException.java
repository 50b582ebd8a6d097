package org.railsched.generator.translation;

import org.railsched.model.Source;

/** A valid railway has no automata that can be written. The message is for the user. */
public final class NoAutomataException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private NoAutomataException(String message) {
    super(message);
  }

  static NoAutomataException tooLarge(String reason) {
    return new NoAutomataException("The model is too large for IMITATOR: " + reason + ".");
  }

  /** For a construct of the language, and the place where the model uses it. */
  static NoAutomataException refusing(String construct, String use, Source source) {
    return new NoAutomataException(
        "IMITATOR cannot take %s: %s%s. Use the built-in engine."
            .formatted(construct, use, source.line() == 0 ? "" : " (" + source + ")"));
  }
}
