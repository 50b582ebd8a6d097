package org.railsched.dsl.ide.feature;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.TextEdit;
import org.railsched.dsl.RailFormatter;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.formatting.GapEdits;
import org.railsched.dsl.ide.workspace.Positions;
import org.railsched.dsl.syntax.RailScanner;
import org.railsched.dsl.syntax.Token;

/** Formatting, as the protocol's edits. */
public final class FormattingEdits {
  private FormattingEdits() {}

  /** None while the file has syntax errors. */
  public static List<TextEdit> edits(Document file, FormattingOptions options) {
    return RailFormatter.format(file.path(), file.text())
        .text()
        .map(text -> edits(file, ended(indented(text, options), file, options)))
        .orElse(List.of());
  }

  private static List<TextEdit> edits(Document file, String formatted) {
    String text = file.hasByteOrderMark() ? "\uFEFF" + file.text().substring(1) : file.text();
    return GapEdits.between(text, formatted).entrySet().stream()
        .map(edit -> new TextEdit(Positions.range(file, edit.getKey()), edit.getValue()))
        .toList();
  }

  /** The formatter indents with tabs. Those in comments and names are the user's. */
  private static String indented(String formatted, FormattingOptions options) {
    if (!options.isInsertSpaces()) {
      return formatted;
    }
    String level = " ".repeat(Math.max(1, options.getTabSize()));
    return RailScanner.scan(formatted).stream()
        .map(
            token ->
                token.kind() == Token.Kind.SPACE ? token.text().replace("\t", level) : token.text())
        .collect(Collectors.joining());
  }

  /** The formatter ends a file with one line end, which an editor may switch off either way. */
  private static String ended(String formatted, Document file, FormattingOptions options) {
    long given =
        file.text()
            .substring(file.text().stripTrailing().length())
            .chars()
            .filter(letter -> letter == '\n')
            .count();
    boolean kept =
        given == 0 ? isOff(options, "insertFinalNewline") : isOff(options, "trimFinalNewlines");
    return kept ? formatted.stripTrailing() + file.lineEnd().repeat((int) given) : formatted;
  }

  private static boolean isOff(FormattingOptions options, String option) {
    return Boolean.FALSE.equals(options.getBoolean(option));
  }
}
