package org.railsched.cli;

/** What a command's ending means. Scripts rely on these numbers. */
final class ExitCode {
  /** Valid; a schedule exists and the answer is complete. */
  static final int YES = 0;

  /** Proved: no schedule exists, a schedule is illegal, or a file would change. */
  static final int NO = 1;

  static final int BAD_INPUT = 2;

  /** The answer is partial or unknown. */
  static final int STOPPED = 3;

  /** A back end is missing or failed, or this program did. */
  static final int FAILED = 4;

  private ExitCode() {}
}
