package org.railsched.dsl.validation;

import java.util.stream.IntStream;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.Findings;
import org.railsched.dsl.problem.Problem;
import org.railsched.dsl.problem.Wording;
import org.railsched.dsl.rail.ImportDecl;
import org.railsched.dsl.rail.RailPackage;
import org.railsched.dsl.scoping.ModelFiles;
import org.railsched.dsl.scoping.SourceFile;
import org.railsched.dsl.syntax.Places;
import org.railsched.dsl.text.Span;
import org.railsched.dsl.text.UnreadableException;

/** Files can be read, and follow the grammar. */
public final class FileRules {
  private FileRules() {}

  /** Whether the syntax is sound. */
  static boolean check(ModelFiles files, Findings findings) {
    boolean sound = !findings.hasErrors();
    for (SourceFile file : files.all()) {
      if (file.hasLegacyEncoding()) {
        findings.add(file, legacyEncoding(file.text()));
      }
      for (Problem problem : file.syntaxErrors()) {
        findings.add(file, problem);
        sound = false;
      }
    }
    files
        .failedImports()
        .forEach(
            (line, cause) -> {
              // In a broken file the parser may have taken any text for the path.
              if (!files.fileOf(line).parsed().hasSyntaxErrors()) {
                failedImport(line, cause, findings);
              }
            });
    return sound;
  }

  /** The problem of a root file that cannot be read. */
  public static Problem unreadable(UnreadableException cause) {
    Code code =
        cause.reason() == UnreadableException.Reason.TOO_LARGE
            ? Code.LIMIT_EXCEEDED
            : Code.UNREADABLE_FILE;
    return new Problem(code, new Span(0, 0), "Cannot read the file: " + cause.getMessage() + ".");
  }

  private static void failedImport(ImportDecl line, UnreadableException cause, Findings findings) {
    Code code =
        cause.reason() == UnreadableException.Reason.MISSING
            ? Code.MISSING_IMPORT
            : unreadable(cause).code();
    findings.add(
        code,
        line,
        Places.of(line, RailPackage.Literals.IMPORT_DECL__PATH),
        "Cannot import " + Wording.quote(line.getPath()) + ": " + cause.getMessage() + ".");
  }

  private static Problem legacyEncoding(String text) {
    int first =
        IntStream.range(0, text.length())
            .filter(i -> text.charAt(i) > 127)
            .findFirst()
            .orElseThrow();
    return new Problem(
        Code.LEGACY_ENCODING,
        new Span(first, first + 1),
        "This file is not UTF-8, so it was read as Windows-1252, where this character is "
            + Wording.quote(text.substring(first, first + 1))
            + ". Save it as UTF-8.");
  }
}
