package org.railsched.dsl.draft;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.dsl.syntax.Phrase;
import org.railsched.dsl.syntax.Token;
import org.railsched.dsl.syntax.TolerantReader;

/**
 * The statements of a text.
 *
 * @param all in order, each block followed by its members
 * @param openBlock the one whose braces are open after the last token
 * @param open the one of the last token, unless that is a brace
 */
public record Statements(
    List<Statement> all, Optional<Statement> openBlock, Optional<Statement> open) {
  public static Statements of(String text, List<Token> tokens) {
    TolerantReader reader = new TolerantReader(text, tokens);
    Map<Phrase, Statement> made = new LinkedHashMap<>();
    for (Phrase phrase : reader.phrases()) {
      made.put(phrase, new Statement(phrase, phrase.block().map(made::get).orElse(null)));
    }
    return new Statements(
        List.copyOf(made.values()),
        reader.openBlock().map(made::get),
        reader.openPhrase().map(made::get));
  }
}
