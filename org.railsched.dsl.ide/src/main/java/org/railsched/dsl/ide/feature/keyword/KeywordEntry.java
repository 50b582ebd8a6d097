package org.railsched.dsl.ide.feature.keyword;

import java.util.List;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.railsched.dsl.syntax.Level;

/**
 * One meaning of a keyword: a row of the manual's table.
 *
 * @param phrases the words that have this meaning, such as {@code loop speed}
 * @param statements the keywords of the statements in which they have it; none for any
 * @param meaning in Markdown, without links
 */
public record KeywordEntry(
    Level level,
    List<List<String>> phrases,
    List<String> statements,
    String meaning,
    String example) {

  /** The first sentence, for the one line that a list of proposals has. */
  public String gist() {
    return plain().split("\\.( |$)", 2)[0];
  }

  public MarkupContent content(boolean markdown) {
    return markdown
        ? new MarkupContent(MarkupKind.MARKDOWN, meaning + "\n\n```rail\n" + example + "\n```")
        : new MarkupContent(MarkupKind.PLAINTEXT, plain() + "\n\nExample: " + example);
  }

  private String plain() {
    return meaning.replace('`', '\'');
  }

  boolean has(String keyword) {
    return phrases.stream().anyMatch(phrase -> phrase.contains(keyword));
  }

  /** How many of its words stand there. */
  int wordsAt(KeywordUse use) {
    return phrases.stream().mapToInt(use::wordsOf).max().orElse(0);
  }

  /** The file's entries, such as those of conditions, also hold within braces. */
  boolean appliesTo(KeywordUse use) {
    return wordsAt(use) > 0
        && (level.equals(use.level()) || level.equals(Level.FILE))
        && (statements.isEmpty() || statements.contains(use.statement()));
  }
}
