package org.railsched.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.railsched.dsl.ArgumentException;
import org.railsched.dsl.LoadResult;
import org.railsched.dsl.RailArguments;
import org.railsched.dsl.RailLoader;
import org.railsched.dsl.SettingsResult;
import org.railsched.dsl.draft.ModelSnapshot;
import org.railsched.model.Diagnostic;
import org.railsched.model.Railway;
import org.railsched.model.Signage;
import org.railsched.model.Source;
import org.railsched.model.Train;

/** A valid {@code .rail} file with all that it imports. Immutable. */
public final class Model {
  private final Path file;
  private final Railway railway;
  private final List<Diagnostic> warnings;

  private final Signage signage;

  private Model(Path file, Railway railway, List<Diagnostic> warnings, Signage signage) {
    this.signage = signage;
    this.file = file;
    this.railway = railway;
    this.warnings = warnings;
  }

  /**
   * Reads and validates a file.
   *
   * @throws InvalidInputException if it cannot be read, or has an error
   */
  public static Model load(Path file) throws InvalidInputException {
    return of(file, new RailLoader().load(file));
  }

  /**
   * Validates a text as if it stood in the file, which need not exist. Imports are relative to it.
   */
  public static Model load(Path file, String text) throws InvalidInputException {
    return of(file, new RailLoader().load(file, text));
  }

  /**
   * As {@link #load(Path, String)}, for an editor.
   *
   * @param unsaved texts that stand in for imported files
   */
  public static Model load(Path file, String text, Map<Path, String> unsaved)
      throws InvalidInputException {
    ModelSnapshot texts = ModelSnapshot.of(file, text, unsaved);
    return of(
        file,
        new LoadResult(texts.railway(), ModelTexts.diagnostics(texts.findings()), texts.signage()));
  }

  private static Model of(Path file, LoadResult result) throws InvalidInputException {
    Railway railway =
        result.railway().orElseThrow(() -> new InvalidInputException(result.diagnostics()));
    return new Model(file, railway, result.diagnostics(), result.signage());
  }

  String fileName() {
    return String.valueOf(file.getFileName());
  }

  /** About the files, and then about the values given to {@link #with}, which have no place. */
  public List<Diagnostic> warnings() {
    return warnings;
  }

  /**
   * The unknowns of regions and valuations, in declared order. A speed {@code v} appears as {@code
   * 1/v}, in seconds per metre.
   */
  public List<String> parameters() {
    return railway.variables();
  }

  /** Those of the {@link #parameters} that take whole values only. */
  public List<String> wholeParameters() {
    return railway.wholes().names();
  }

  /** The names of the trains, in declared order. A model without any cannot be solved. */
  public List<String> trains() {
    return railway.trains().stream().map(Train::name).toList();
  }

  /**
   * This model with one parameter fixed, in place of any value that it was given before.
   *
   * @param name as declared; for a speed, {@code v} and not {@code 1/v}
   * @param value as the language writes it: {@code 8}, {@code 13/15}, {@code 90s}, {@code 80km/h}
   * @throws InvalidInputException if there is no such parameter, or the value is out of its range
   */
  public Model with(String name, String value) throws InvalidInputException {
    return with(List.of(name + "=" + value));
  }

  /**
   * As {@link #with(String, String)}, for settings such as {@code p=8} that name each parameter
   * once.
   */
  public Model with(List<String> settings) throws InvalidInputException {
    try {
      SettingsResult result = RailArguments.set(railway, settings);
      Railway fixed = result.railway();
      if (!settings.isEmpty() && fixed.domain().isEmpty() && !railway.domain().isEmpty()) {
        throw new ArgumentException(
            "With " + String.join(" and ", settings) + ", a duration or slack would be negative.");
      }
      return new Model(
          file,
          fixed,
          Stream.concat(warnings.stream(), result.warnings().stream()).toList(),
          signage);
    } catch (ArgumentException problem) {
      throw new InvalidInputException("bad-value", problem.getMessage(), Source.NONE);
    }
  }

  Signage signage() {
    return signage;
  }

  Model as(Railway other) {
    return new Model(file, other, warnings, signage);
  }

  /** What a report calls it. */
  String title() {
    return Objects.requireNonNullElse(file.getFileName(), file).toString();
  }

  Path file() {
    return file;
  }

  /** The railway, for work that makes no sense without trains. */
  Railway withTrains() throws InvalidInputException {
    if (railway.trains().isEmpty()) {
      throw new InvalidInputException(
          "no-trains",
          "The model has no trains, so there is nothing to solve. Add one, or solve the file that imports this one.",
          new Source(file.toString(), 1, 1));
    }
    return railway;
  }

  Railway railway() {
    return railway;
  }
}
