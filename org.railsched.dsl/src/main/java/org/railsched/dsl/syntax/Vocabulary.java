package org.railsched.dsl.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.util.Strings;
import org.railsched.dsl.parser.antlr.internal.InternalRailParser;

/** The grammar's keywords and symbols, and the words of the units. */
public final class Vocabulary {
  /** As they follow a number; each before any that it begins with. */
  public static final List<String> UNITS =
      List.of("km/h", "m/s", "min", "mph", "km", "s", "h", "m", "%");

  /** The parser's token types, by {@code RULE_ID} or {@code 'train'}. */
  private static final Map<String, Integer> TYPES = new HashMap<>();

  private static final Set<String> KEYWORDS = new TreeSet<>();

  static {
    for (int type = 0; type < InternalRailParser.tokenNames.length; type++) {
      String name = Strings.convertFromJavaString(InternalRailParser.tokenNames[type], true);
      TYPES.put(name, type);
      if (name.startsWith("'")) {
        KEYWORDS.add(name.substring(1, name.length() - 1));
      }
    }
  }

  private Vocabulary() {}

  /** Whether the grammar has this word or symbol. */
  public static boolean isKeyword(String text) {
    return KEYWORDS.contains(text);
  }

  /** Whether this keyword must be in quotes to serve as a name. */
  public static boolean isReserved(String word) {
    if (!isKeyword(word) || !Character.isLetter(word.charAt(0))) {
      return false;
    }
    return GrammarUtil.containedKeywords(TextParser.grammar().getWordRule()).stream()
        .map(Keyword::getValue)
        .noneMatch(word::equals);
  }

  static int typeOf(Token token) {
    String terminal = token.kind().terminal();
    return TYPES.get(terminal.isEmpty() ? "'" + token.text() + "'" : "RULE_" + terminal);
  }
}
