package org.railsched.generator.imitator;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.railsched.generator.automata.AutomataNetwork;
import org.railsched.generator.translation.Translation;
import org.railsched.model.Railway;
import org.railsched.model.io.AtomicFiles;

/** A railway as input for IMITATOR 3.3 or 3.4. The same railway always gives the same text. */
public final class ImitatorModel {
  public static final String MODEL_EXTENSION = ".imi";
  public static final String PROPERTY_EXTENSION = ".imiprop";

  private final AutomataNetwork automata;

  ImitatorModel(AutomataNetwork automata) {
    this.automata = automata;
  }

  /**
   * Translates a valid railway; an {@link IllegalArgumentException} if it has no trains, and a
   * {@link NoAutomataException} if it is too large, or uses what they cannot say.
   */
  public static ImitatorModel of(Railway railway) {
    if (railway.trains().isEmpty()) {
      throw new IllegalArgumentException("a railway without trains has no automata");
    }
    return new ImitatorModel(Translation.of(railway));
  }

  /** The text of the {@code .imi} file. */
  public String model() {
    return ImitatorPrinter.model(automata);
  }

  /** The text of the {@code .imiprop} file. */
  public String property() {
    return ImitatorPrinter.property(automata);
  }

  /**
   * Writes {@code NAME.imi} and {@code NAME.imiprop}, and returns them in that order. The folder is
   * made if need be.
   */
  public List<Path> write(Path folder, String name) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path model = folder.resolve(name + MODEL_EXTENSION);
    Path property = folder.resolve(name + PROPERTY_EXTENSION);
    AtomicFiles.write(model, model());
    AtomicFiles.write(property, property());
    return List.of(model, property);
  }

  AutomataNetwork automata() {
    return automata;
  }
}
