package org.railsched.cli.runtime;

import org.railsched.api.InvalidInputException;

/** A command whose options are filled in. */
public interface Action {
  /** Reads a command line. */
  @FunctionalInterface
  interface Parser {
    Action parse(String... arguments) throws Failure;
  }

  /** Does the work, and returns an {@link ExitCode}. */
  int run(Invocation invocation) throws Failure, InvalidInputException;
}
