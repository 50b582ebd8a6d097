package org.railsched.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.railsched.formats.displib.DisplibLowering;
import org.railsched.formats.displib.DisplibReader;
import org.railsched.formats.importing.BadProblemException;

/** A valid problem in the DISPLIB format, for {@link Solver#dispatch}. Immutable. */
public final class DispatchProblem {
  private final Path file;
  private final DisplibLowering lowering;
  private final Duration reading;

  private DispatchProblem(Path file, DisplibLowering lowering, Duration reading) {
    this.file = file;
    this.lowering = lowering;
    this.reading = reading;
  }

  /**
   * Reads and validates a file.
   *
   * @throws InvalidInputException if it cannot be read, or is no such problem
   */
  public static DispatchProblem load(Path file) throws InvalidInputException {
    long began = System.nanoTime();
    try {
      DisplibLowering lowering =
          new DisplibLowering(DisplibReader.read(file.toString(), Files.readAllBytes(file)));
      return new DispatchProblem(file, lowering, Duration.ofNanos(System.nanoTime() - began));
    } catch (IOException problem) {
      throw InvalidInputException.cannotRead(file, problem);
    } catch (BadProblemException problem) {
      throw new InvalidInputException(List.of(problem.diagnostic()));
    }
  }

  Path file() {
    return file;
  }

  DisplibLowering lowering() {
    return lowering;
  }

  Duration reading() {
    return reading;
  }
}
