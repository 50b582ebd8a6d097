package org.railsched.dsl.ui.server;

import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;

/** A request got no answer. The message is written for the user. */
public final class ServerException extends Exception {
  private static final long serialVersionUID = 1;

  ServerException(String message) {
    super(message);
  }

  /** Words whatever a request's future failed with. */
  public static ServerException of(Throwable failure) {
    if (failure instanceof ExecutionException || failure instanceof CompletionException) {
      return of(failure.getCause());
    }
    if (failure instanceof ServerException known) {
      return known;
    }
    if (failure instanceof TimeoutException) {
      return new ServerException("The Railsched language server is busy. Please try again.");
    }
    if (failure instanceof ResponseErrorException refusal) {
      return new ServerException(refusal.getMessage());
    }
    return new ServerException("The Railsched language server did not answer: " + failure);
  }
}
