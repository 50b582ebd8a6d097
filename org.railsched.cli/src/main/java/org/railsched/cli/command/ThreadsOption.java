package org.railsched.cli.command;

import org.railsched.api.Analyser;
import org.railsched.api.Solver;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** The option {@code --threads}. */
final class ThreadsOption {
  private static final int MOST = 4096;

  /** Reads its value. */
  static final class Count implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      int count = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
      if (count < 1 || count > MOST) {
        throw new TypeConversionException("'" + text + "' is not a number from 1 to " + MOST);
      }
      return count;
    }
  }

  @Option(
      names = "--threads",
      order = 1,
      paramLabel = "N",
      converter = Count.class,
      description = "Works on up to N threads. Default: one for each core.")
  private Integer count;

  boolean isGiven() {
    return count != null;
  }

  Solver limit(Solver solver) {
    return count == null ? solver : solver.withThreads(count);
  }

  Analyser limit(Analyser analyser) {
    return count == null ? analyser : analyser.withThreads(count);
  }
}
