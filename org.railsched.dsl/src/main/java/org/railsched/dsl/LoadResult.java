package org.railsched.dsl;

import java.util.List;
import java.util.Optional;
import org.railsched.model.Diagnostic;
import org.railsched.model.Railway;

/**
 * What came of loading a model.
 *
 * @param railway present exactly if no diagnostic is an error
 * @param diagnostics by file, as they are imported, and then by place
 */
public record LoadResult(Optional<Railway> railway, List<Diagnostic> diagnostics) {
  public LoadResult {
    diagnostics = List.copyOf(diagnostics);
  }
}
