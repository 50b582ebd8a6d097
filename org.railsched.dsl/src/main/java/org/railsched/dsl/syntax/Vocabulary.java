package org.railsched.dsl.syntax;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.util.Strings;
import org.railsched.dsl.parser.antlr.internal.InternalRailParser;
import org.railsched.model.Unit;

/** The grammar's keywords and symbols, and the words of the units. */
public final class Vocabulary {
  /** Those of the terminal {@code QUANTITY}; each before any that it begins with. */
  public static final List<String> UNITS =
      Stream.of(Unit.values())
          .map(Unit::symbol)
          .filter(symbol -> !symbol.isEmpty())
          .sorted(Comparator.comparing(String::length).reversed())
          .toList();

  /** The parser's token types. */
  private static final Map<String, Integer> KEYWORDS = new HashMap<>();

  private static final Map<Token.Kind, Integer> KINDS = new EnumMap<>(Token.Kind.class);

  static {
    for (int type = 0; type < typeCount(); type++) {
      String name = Strings.convertFromJavaString(InternalRailParser.tokenNames[type], true);
      if (name.startsWith("'")) {
        KEYWORDS.put(name.substring(1, name.length() - 1), type);
      }
    }
    for (Token.Kind kind : Token.Kind.values()) {
      // The end of the text gets the type 0, which no rule takes.
      KINDS.put(kind, kind.terminal().isEmpty() ? 0 : typeOfTerminal(kind.terminal()));
    }
  }

  private Vocabulary() {}

  /** Whether the grammar has this word or symbol. */
  public static boolean isKeyword(String text) {
    return KEYWORDS.containsKey(text);
  }

  /** Whether this keyword must be in quotes to serve as a name. */
  public static boolean isReserved(String word) {
    return isKeyword(word)
        && Character.isLetter(word.charAt(0))
        && !OfGrammar.ALSO_NAMES.contains(word);
  }

  /** The keywords that are words, in alphabetical order. */
  public static List<String> words() {
    return KEYWORDS.keySet().stream()
        .filter(word -> Character.isLetter(word.charAt(0)))
        .sorted()
        .toList();
  }

  /** The keywords that begin a value, such as {@code arrival}. */
  public static List<String> functions() {
    return OfGrammar.FUNCTIONS;
  }

  /** The parts with which an element of the grammar can begin. */
  public static List<Part> first(AbstractElement element) {
    return Recognizer.first(element);
  }

  static List<String> firstWords(AbstractElement element) {
    return first(element).stream().flatMap(part -> part.word().stream()).toList();
  }

  /** Whether the rule {@code Name} or {@code Word} takes a token. */
  static boolean isName(AbstractRule rule, Token token) {
    return switch (token.kind()) {
      case IDENTIFIER, STRING -> true;
      case KEYWORD -> !isReserved(token.text());
      case INTEGER -> rule.equals(TextParser.grammar().getNameRule());
      case SYMBOL, DECIMAL, QUANTITY, CLOCK, LINE_COMMENT, BLOCK_COMMENT, SPACE, INVALID, END ->
          false;
    };
  }

  /** Apart, so that scanning does not wait for the grammar to be loaded. */
  private static final class OfGrammar {
    static final Set<String> ALSO_NAMES =
        GrammarUtil.containedKeywords(TextParser.grammar().getWordRule()).stream()
            .map(Keyword::getValue)
            .collect(Collectors.toUnmodifiableSet());
    static final List<String> FUNCTIONS =
        firstWords(TextParser.grammar().getAtomRule().getAlternatives());
  }

  static int typeCount() {
    return InternalRailParser.tokenNames.length;
  }

  static int typeOf(Token token) {
    Token.Kind kind = token.kind();
    return kind == Token.Kind.KEYWORD || kind == Token.Kind.SYMBOL
        ? typeOfKeyword(token.text())
        : KINDS.get(kind);
  }

  static int typeOfKeyword(String keyword) {
    return KEYWORDS.get(keyword);
  }

  static int typeOfTerminal(String rule) {
    return List.of(InternalRailParser.tokenNames).indexOf("RULE_".concat(rule));
  }
}
