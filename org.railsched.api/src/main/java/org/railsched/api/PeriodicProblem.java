package org.railsched.api;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.railsched.formats.importing.BadProblemException;
import org.railsched.formats.pesp.PespLowering;
import org.railsched.formats.pesp.PespReader;

/** A valid problem in the format of PESPlib, for {@link Solver#periodic}. Immutable. */
public final class PeriodicProblem {
  private final Path file;
  private final PespLowering lowering;
  private final Duration reading;

  private PeriodicProblem(Path file, PespLowering lowering, Duration reading) {
    this.file = file;
    this.lowering = lowering;
    this.reading = reading;
  }

  /**
   * Reads and validates a file.
   *
   * @throws InvalidInputException if it cannot be read, or is no such problem
   */
  public static PeriodicProblem load(Path file) throws InvalidInputException {
    long began = System.nanoTime();
    try {
      PespLowering lowering =
          new PespLowering(PespReader.read(file.toString(), Files.readAllBytes(file)));
      return new PeriodicProblem(file, lowering, Duration.ofNanos(System.nanoTime() - began));
    } catch (IOException problem) {
      throw InvalidInputException.cannotRead(file, problem);
    } catch (BadProblemException problem) {
      throw new InvalidInputException(List.of(problem.diagnostic()));
    }
  }

  Path file() {
    return file;
  }

  PespLowering lowering() {
    return lowering;
  }

  Duration reading() {
    return reading;
  }
}
