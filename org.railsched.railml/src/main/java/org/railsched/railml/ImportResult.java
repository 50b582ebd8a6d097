package org.railsched.railml;

import java.util.List;
import java.util.Optional;
import org.railsched.model.Diagnostic;

/**
 * What became of a railML file.
 *
 * @param text the network as a .rail file; empty if the file was refused
 * @param summary what the network holds, on one line; empty if the file was refused
 * @param diagnostics why it was refused, or else what was left out or assumed
 */
public record ImportResult(Optional<String> text, String summary, List<Diagnostic> diagnostics) {
  public ImportResult {
    diagnostics = List.copyOf(diagnostics);
  }
}
