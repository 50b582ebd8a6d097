package org.railsched.api;

import java.nio.file.Path;
import java.util.List;
import org.railsched.dsl.RailLoader;
import org.railsched.dsl.problem.FileIssue;
import org.railsched.dsl.text.DecodedText;
import org.railsched.dsl.text.UnreadableException;
import org.railsched.model.Diagnostic;

/** Reads a model's text, and reports on it, in the API's terms. */
final class ModelTexts {
  private ModelTexts() {}

  static DecodedText read(Path file) throws InvalidInputException {
    try {
      return DecodedText.read(file);
    } catch (UnreadableException problem) {
      throw new InvalidInputException(List.of(RailLoader.unreadable(file, problem)));
    }
  }

  static List<Diagnostic> diagnostics(List<FileIssue> findings) {
    return findings.stream().map(FileIssue::toDiagnostic).toList();
  }
}
