package org.railsched.spark;

import java.nio.file.Path;
import org.railsched.api.InvalidInputException;
import org.railsched.api.Model;
import org.railsched.api.Solver;
import org.railsched.model.check.CheckerException;

/** A study that is just large enough to be sent to a cluster, and its answer on one machine. */
final class BusyLine {
  static final Path FILE = Path.of("src/test/resources/busy-line.rail");
  static final String JSON = solved();

  private BusyLine() {}

  private static String solved() {
    try {
      return Solver.builtin().solve(Model.load(FILE)).toJson();
    } catch (InvalidInputException | CheckerException failure) {
      throw new AssertionError(failure);
    }
  }
}
