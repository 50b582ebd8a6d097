package org.railsched.dsl.ide.feature.completion;

import java.util.Optional;
import org.eclipse.lsp4j.CompletionItemKind;
import org.railsched.dsl.ide.feature.keyword.KeywordEntry;
import org.railsched.dsl.ide.feature.keyword.KeywordManual;
import org.railsched.dsl.ide.feature.keyword.KeywordUse;

/**
 * Something that can be typed at the cursor.
 *
 * @param snippet the text with placeholders, if it is more than the label
 * @param help what the manual says of it, if it is or has a keyword
 */
record Proposal(
    String label,
    CompletionItemKind kind,
    String detail,
    Optional<String> snippet,
    Optional<KeywordEntry> help) {
  static Proposal of(String label, CompletionItemKind kind, String detail) {
    return new Proposal(label, kind, detail, Optional.empty(), Optional.empty());
  }

  static Proposal keyword(String word) {
    return of(word, CompletionItemKind.Keyword, "");
  }

  static Proposal snippet(String label, String detail, String snippet) {
    return new Proposal(
        label, CompletionItemKind.Snippet, detail, Optional.of(snippet), Optional.empty());
  }

  Proposal explainedAs(KeywordUse use) {
    KeywordEntry entry = KeywordManual.of(use);
    return new Proposal(
        label, kind, detail.isEmpty() ? entry.gist() : detail, snippet, Optional.of(entry));
  }
}
