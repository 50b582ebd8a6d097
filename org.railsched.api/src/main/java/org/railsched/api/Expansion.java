package org.railsched.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.railsched.dsl.RailModel;
import org.railsched.model.Diagnostic;

/** A model as one text without lines or imports, as {@code railsched expand} prints it. */
public final class Expansion {
  private final String text;
  private final List<Diagnostic> warnings;
  private final List<Path> files;

  private Expansion(String text, List<Diagnostic> warnings, List<Path> files) {
    this.text = text;
    this.warnings = warnings;
    this.files = files;
  }

  /**
   * Reads and validates a file.
   *
   * @throws InvalidInputException if it cannot be read, or has an error
   */
  public static Expansion of(Path file) throws InvalidInputException {
    RailModel model = RailModel.of(file, ModelTexts.read(file), Map.of());
    List<Diagnostic> diagnostics = ModelTexts.diagnostics(model.findings());
    return new Expansion(
        model.plainText().orElseThrow(() -> new InvalidInputException(diagnostics)),
        diagnostics,
        model.files().all().stream().map(source -> Path.of(source.name())).toList());
  }

  public String text() {
    return text;
  }

  public List<Diagnostic> warnings() {
    return warnings;
  }

  /** The file, and all that it imports. */
  public List<Path> files() {
    return files;
  }
}
