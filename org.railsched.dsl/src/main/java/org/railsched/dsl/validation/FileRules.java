package org.railsched.dsl.validation;

import java.util.stream.IntStream;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.Issues;
import org.railsched.dsl.problem.MessageText;
import org.railsched.dsl.problem.RailIssue;
import org.railsched.dsl.rail.ImportDecl;
import org.railsched.dsl.rail.RailPackage;
import org.railsched.dsl.scoping.ModelFiles;
import org.railsched.dsl.scoping.SourceFile;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.text.Span;
import org.railsched.dsl.text.UnreadableException;

/** Files can be read, and follow the grammar. */
public final class FileRules {
  private FileRules() {}

  /** Whether the syntax is sound. */
  static boolean check(ModelFiles files, Issues findings) {
    boolean sound = !findings.hasErrors();
    for (SourceFile file : files.all()) {
      if (file.hasLegacyEncoding()) {
        findings.add(file, legacyEncoding(file.text()));
      }
      for (RailIssue problem : file.syntaxErrors()) {
        findings.add(file, problem);
        sound = false;
      }
    }
    files
        .failedImports()
        .forEach(
            (line, cause) -> {
              // In a broken file the parser may have taken any text for the path.
              if (!files.fileOf(line).hasSyntaxErrors()) {
                failedImport(line, cause, findings);
              }
            });
    return sound;
  }

  /** The problem of a root file that cannot be read. */
  public static RailIssue unreadable(UnreadableException cause) {
    Code code =
        cause.reason() == UnreadableException.Reason.TOO_LARGE
            ? Code.LIMIT_EXCEEDED
            : Code.UNREADABLE_FILE;
    return new RailIssue(code, new Span(0, 0), "Cannot read the file: " + cause.getMessage() + ".");
  }

  private static void failedImport(ImportDecl line, UnreadableException cause, Issues findings) {
    Code code =
        cause.reason() == UnreadableException.Reason.MISSING
            ? Code.MISSING_IMPORT
            : unreadable(cause).code();
    findings.add(
        code,
        line,
        SourceSpans.of(line, RailPackage.Literals.IMPORT_DECL__PATH),
        "Cannot import " + MessageText.quote(line.getPath()) + ": " + cause.getMessage() + ".");
  }

  private static RailIssue legacyEncoding(String text) {
    int first =
        IntStream.range(0, text.length())
            .filter(i -> text.charAt(i) > 127)
            .findFirst()
            .orElseThrow();
    return new RailIssue(
        Code.LEGACY_ENCODING,
        new Span(first, first + 1),
        "This file is not UTF-8, so it was read as Windows-1252, where this character is "
            + MessageText.quote(text.substring(first, first + 1))
            + ". Save it as UTF-8.");
  }
}
