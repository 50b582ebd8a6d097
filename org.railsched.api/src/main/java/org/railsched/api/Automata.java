package org.railsched.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.railsched.generator.imitator.GeneratedFiles;
import org.railsched.generator.imitator.ImitatorModel;
import org.railsched.generator.translation.NoAutomataException;
import org.railsched.model.check.CheckerException;

/** A model as input for IMITATOR, as {@code railsched generate} writes it. Immutable. */
public final class Automata {
  private final ImitatorModel translated;

  private Automata(ImitatorModel translated) {
    this.translated = translated;
  }

  /**
   * Translates a model.
   *
   * @throws InvalidInputException if it has no trains
   * @throws CheckerException if its automata would be too large, or IMITATOR cannot take a part of
   *     it
   */
  public static Automata of(Model model) throws InvalidInputException, CheckerException {
    try {
      return new Automata(ImitatorModel.of(model.withTrains()));
    } catch (NoAutomataException refusal) {
      throw new CheckerException(refusal.getMessage(), refusal);
    }
  }

  /**
   * Writes {@code NAME.imi} and {@code NAME.imiprop}, and returns them in that order. The folder is
   * made if need be, and files of those names are replaced.
   */
  public List<Path> write(Path folder, String name) throws IOException {
    return translated.write(folder, name);
  }

  /** The files that {@link #write} would replace, and whose text Railsched did not write. */
  public static List<Path> handWritten(Path folder, String name) throws IOException {
    return GeneratedFiles.handWritten(folder, name);
  }
}
