package org.railsched.dsl.ide.feature.keyword;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.railsched.dsl.draft.Statement;
import org.railsched.dsl.syntax.Level;
import org.railsched.dsl.syntax.RailScanner;
import org.railsched.dsl.syntax.Token;

/**
 * A keyword, with as much of its surroundings as decides its meaning.
 *
 * @param level where its statement stands; the settings in a heading count as within the braces
 * @param words the keywords of the statement, with {@link #GAP} for whatever stands between them
 * @param index which of them it is
 */
public record KeywordUse(Level level, List<String> words, int index) {
  static final String GAP = "…";

  /** Empty if that token of the statement is no keyword, or serves as a name. */
  public static Optional<KeywordUse> of(Statement statement, Token token) {
    Predicate<Token> keyword = keywordsOf(statement);
    if (!keyword.test(token)) {
      return Optional.empty();
    }
    List<Token> tokens = statement.tokens();
    int index = words(tokens.subList(0, tokens.indexOf(token)), keyword).size();
    return Optional.of(within(levelOf(statement.block()), words(tokens, keyword), index));
  }

  /** Of a keyword that would be typed next in a statement. */
  public static KeywordUse continuing(Statement statement, String keyword) {
    List<String> words = words(statement.tokens(), keywordsOf(statement));
    words.add(keyword);
    return within(levelOf(statement.block()), words, words.size() - 1);
  }

  /**
   * Of the last of these keywords that a new statement has, whose text has no keyword as a name.
   */
  public static KeywordUse inNew(Level level, String statement, List<String> keywords) {
    List<String> words =
        words(
            RailScanner.scan(statement).stream().filter(token -> !token.isHidden()).toList(),
            token -> token.kind() == Token.Kind.KEYWORD);
    return within(level, words, keywords.stream().mapToInt(words::indexOf).max().orElseThrow());
  }

  private static KeywordUse within(Level level, List<String> words, int index) {
    return new KeywordUse(
        level
            .form(words.get(0))
            .flatMap(form -> form.members())
            .filter(inner -> index > 0)
            .orElse(level),
        List.copyOf(words),
        index);
  }

  private static Level levelOf(Optional<Statement> block) {
    return block.flatMap(Statement::memberLevel).orElse(Level.FILE);
  }

  private static Predicate<Token> keywordsOf(Statement statement) {
    return token -> token.kind() == Token.Kind.KEYWORD && statement.readsAsKeyword(token);
  }

  private static List<String> words(List<Token> tokens, Predicate<Token> keyword) {
    List<String> words = new ArrayList<>();
    for (Token token : tokens) {
      if (keyword.test(token)) {
        words.add(token.text());
      } else if (words.isEmpty() || !words.get(words.size() - 1).equals(GAP)) {
        words.add(GAP);
      }
    }
    return words;
  }

  String keyword() {
    return words.get(index);
  }

  String statement() {
    return words.get(0);
  }

  /**
   * How many words of a phrase such as {@code loop speed} stand around the keyword; 0 if others do.
   * The statement may be unfinished, so the phrase may reach past its end.
   */
  int wordsOf(List<String> phrase) {
    int start = index - phrase.indexOf(keyword());
    if (start < 0 || start > index) {
      return 0;
    }
    List<String> written = words.subList(start, Math.min(words.size(), start + phrase.size()));
    return written.equals(phrase.subList(0, written.size()))
        ? (int) written.stream().filter(word -> !word.equals(GAP)).count()
        : 0;
  }
}
