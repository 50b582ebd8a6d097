package org.railsched.dsl.ide.workspace;

import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.Mention;
import org.railsched.dsl.draft.SymbolDeclaration;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.RailIssue;
import org.railsched.dsl.text.Lines;
import org.railsched.dsl.text.Span;

/** Converts between the offsets of a text and the positions of the language server protocol. */
public final class Positions {
  /** Who an editor says a diagnostic is from. */
  public static final String SOURCE = "railsched";

  private Positions() {}

  /** A place past the end of its line or of the text counts as that end. */
  public static int offset(Document file, Position position) {
    Lines lines = file.lines();
    if (position.getLine() >= lines.line(file.text().length())) {
      return file.text().length();
    }
    int line = Math.max(0, position.getLine()) + 1;
    int length = lines.end(line) - lines.start(line);
    return lines.start(line) + Math.max(0, Math.min(position.getCharacter(), length));
  }

  public static Span span(Document file, Range range) {
    int start = offset(file, range.getStart());
    return new Span(start, Math.max(start, offset(file, range.getEnd())));
  }

  /** The name that the cursor is in, or just after. */
  public static Optional<Mention> mentionAt(Document file, Position position) {
    return file.mentionAt(offset(file, position));
  }

  public static Position position(Document file, int offset) {
    int within = Math.min(offset, file.text().length());
    int line = file.lines().line(within);
    return new Position(line - 1, within - file.lines().start(line));
  }

  public static Range range(Document file, Span span) {
    return new Range(position(file, span.start()), position(file, span.end()));
  }

  public static Location location(Document file, Span span) {
    return new Location(file.uri(), range(file, span));
  }

  public static Location location(SymbolDeclaration declaration) {
    return location(declaration.document(), declaration.mention().span());
  }

  /** A problem of a file, as editors show it. */
  public static Diagnostic diagnostic(Document file, RailIssue problem) {
    Diagnostic diagnostic =
        new Diagnostic(
            range(file, problem.span()),
            problem.message(),
            problem.code().isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
            SOURCE,
            problem.code().id());
    if (problem.code() == Code.UNUSED_VALUE) {
      diagnostic.setTags(List.of(DiagnosticTag.Unnecessary));
    }
    return diagnostic;
  }
}
