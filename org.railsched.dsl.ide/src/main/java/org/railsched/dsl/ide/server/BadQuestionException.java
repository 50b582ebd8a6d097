package org.railsched.dsl.ide.server;

/** What the user gave in a dialog cannot be asked of the model. The message is for that dialog. */
final class BadQuestionException extends Exception {
  private static final long serialVersionUID = 1L;

  BadQuestionException(String message) {
    super(message);
  }
}
