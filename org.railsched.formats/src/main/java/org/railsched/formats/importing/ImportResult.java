package org.railsched.formats.importing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.railsched.model.Diagnostic;
import org.railsched.model.Source;
import org.railsched.model.io.TextFiles;

/**
 * What became of an imported file.
 *
 * @param text the .rail file; empty if the file was refused
 * @param summary what it holds, on one line; empty if the file was refused
 * @param diagnostics why it was refused, or else what was left out or assumed
 */
public record ImportResult(Optional<String> text, String summary, List<Diagnostic> diagnostics) {
  /** A .rail file that has passed {@link ImportedText#checked}, and what it holds. */
  public record Text(String text, String summary) {}

  /** The work of one importer, which may throw an {@link ImportRefusal}. */
  @FunctionalInterface
  public interface Conversion {
    Text run(ImportWarnings notes) throws IOException;
  }

  public ImportResult {
    diagnostics = List.copyOf(diagnostics);
  }

  /**
   * Runs a conversion. A file that cannot be read or converted gives an error in the result.
   *
   * @param format what the codes of the diagnostics begin with, such as {@code railml}
   */
  public static ImportResult of(Path file, String format, Conversion conversion) {
    ImportWarnings notes = new ImportWarnings(format);
    try {
      Text done = conversion.run(notes);
      return new ImportResult(
          Optional.of(done.text), done.summary, notes.warnings(file.toString()));
    } catch (ImportRefusal refusal) {
      return refused(refusal.in(file.toString(), format));
    } catch (IOException failure) {
      String message = NamePool.clean("the file cannot be read: " + TextFiles.reason(failure));
      Source source = new Source(file.toString(), 0, 0);
      return refused(
          new Diagnostic(Diagnostic.Severity.ERROR, "unreadable-file", message, source, 0, ""));
    }
  }

  private static ImportResult refused(Diagnostic error) {
    return new ImportResult(Optional.empty(), "", List.of(error));
  }
}
