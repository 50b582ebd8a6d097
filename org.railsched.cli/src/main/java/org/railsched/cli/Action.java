package org.railsched.cli;

/** A command whose options picocli has filled in. {@link RailschedCommand} lists them all. */
interface Action {
  /** Does the work, and returns an {@link ExitCode}. */
  int run(Invocation invocation) throws Failure;
}
