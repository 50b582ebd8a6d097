package org.railsched.dsl.draft;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railsched.dsl.scoping.Namespace;
import org.railsched.dsl.syntax.Level;
import org.railsched.dsl.syntax.NameSyntax;
import org.railsched.dsl.syntax.Part;
import org.railsched.dsl.syntax.Phrase;
import org.railsched.dsl.syntax.Token;
import org.railsched.dsl.syntax.Vocabulary;
import org.railsched.dsl.text.Span;

/**
 * A declaration or a member of one, finished or not, with the names that the grammar finds in it.
 */
public final class Statement {
  /** Worked out when first needed: most edits need only the imports. */
  private record Content(
      Map<Token, Mention> mentions,
      List<Mention> inOrder,
      Set<Token> keywords,
      Optional<Token> name,
      List<Part> next) {}

  private final Phrase phrase;
  private final Statement block;
  private final List<Statement> members = new ArrayList<>();
  private Content content;

  /** The block is the statement in whose braces it stands, or null. */
  Statement(Phrase phrase, Statement block) {
    this.phrase = phrase;
    this.block = block;
    if (block != null) {
      block.members.add(this);
    }
  }

  private Content content() {
    if (content == null) {
      content = read();
    }
    return content;
  }

  private Content read() {
    Phrase.Reading reading = phrase.read();
    Map<Token, Mention> mentions = new LinkedHashMap<>();
    Set<Token> keywords = new HashSet<>();
    Token name = null;
    for (Token token : tokens()) {
      Part part = reading.parts().get(token);
      if (part == null) {
        continue;
      }
      boolean declares = part.declares().isPresent();
      if (declares || part.isFileName()) {
        name = token;
      } else if (part.keyword().isPresent()) {
        keywords.add(token);
      }
      part.refersTo()
          .or(part::declares)
          .flatMap(Namespace::ofType)
          .map(namespace -> new Symbol(namespace, NameSyntax.read(token.text())))
          .ifPresent(
              symbol -> mentions.put(token, new Mention(symbol, token.span(), declares, this)));
    }
    return new Content(
        mentions,
        List.copyOf(mentions.values()),
        keywords,
        Optional.ofNullable(name),
        reading.next());
  }

  public StatementKind kind() {
    return StatementKind.of(phrase.form());
  }

  public String keyword() {
    return phrase.keyword();
  }

  public boolean is(String keyword) {
    return keyword().equals(keyword);
  }

  public boolean isNode() {
    return kind() == StatementKind.NODE_DECL;
  }

  /** Whether it is a constraint, a wish or a change. */
  public boolean isDemand() {
    return kind() == StatementKind.CONSTRAINT_DECL
        || kind() == StatementKind.WISH_DECL
        || kind() == StatementKind.CHANGE_DECL;
  }

  public boolean isBufferWish() {
    return kind() == StatementKind.WISH_DECL && keywords().contains("of");
  }

  /** Whether a token of it is this keyword or symbol, and does not serve as a name. */
  public boolean isKeyword(Token token, String keyword) {
    return token.is(keyword) && mentionAt(token).isEmpty();
  }

  /** Whether the grammar takes this token of it for a keyword or symbol. */
  public boolean readsAsKeyword(Token token) {
    return content().keywords.contains(token);
  }

  public Optional<Statement> block() {
    return Optional.ofNullable(block);
  }

  /** What may stand between its braces, if it has any. */
  public Optional<Level> memberLevel() {
    return phrase.form().members();
  }

  /** Without comments, and without the braces and members of a block. */
  public List<Token> tokens() {
    return phrase.tokens();
  }

  /** The keywords and symbols among its tokens, in order: not those that serve as names. */
  public List<String> keywords() {
    return tokens().stream().filter(content().keywords::contains).map(Token::text).toList();
  }

  /** The name that it declares, its label, or the file that it imports. */
  public Optional<Token> name() {
    return content().name;
  }

  public List<Mention> mentions() {
    return content().inOrder;
  }

  public Optional<Mention> mentionAt(Token token) {
    return Optional.ofNullable(content().mentions.get(token));
  }

  /** The names of one kind that it uses, in order. */
  public List<String> uses(Namespace namespace) {
    return mentions().stream()
        .filter(mention -> !mention.declares() && mention.symbol().namespace() == namespace)
        .map(Mention::name)
        .toList();
  }

  public List<Statement> members() {
    return members;
  }

  /** What must come after its last token. */
  public Slot wanted() {
    return content().next.stream()
        .map(Slot::of)
        .min(Comparator.naturalOrder())
        .orElse(Slot.NOTHING);
  }

  /** Where a name after its last token is looked up. */
  public Optional<Namespace> wantedNamespace() {
    return content().next.stream()
        .flatMap(part -> part.refersTo().flatMap(Namespace::ofType).stream())
        .findFirst();
  }

  /** The keywords that the grammar allows after its last token. */
  public List<String> nextWords() {
    return content().next.stream().flatMap(part -> part.word().stream()).distinct().toList();
  }

  /** With its members and its closing brace. */
  public Span span() {
    return phrase.span();
  }

  /**
   * From the keyword at an offset up to the next one or the next arrow, as in {@code stop 2min}.
   */
  public Span clauseAt(int offset) {
    int end =
        tokens().stream()
            .dropWhile(token -> token.start() <= offset)
            .takeWhile(
                token ->
                    !token.is("->")
                        && !(token.kind() == Token.Kind.KEYWORD
                            && content().keywords.contains(token)
                            && !token.is("in")
                            && !Vocabulary.functions().contains(token.text())))
            .mapToInt(Token::end)
            .max()
            .orElse(offset);
    return new Span(offset, end);
  }

  /** Its tokens from one of them on, on one line. */
  public String text(int from) {
    List<Token> tokens = tokens();
    StringBuilder text = new StringBuilder();
    for (int i = from; i < tokens.size(); i++) {
      boolean gap = i > from && tokens.get(i - 1).end() < tokens.get(i).start();
      text.append(gap ? " " : "").append(tokens.get(i).text());
    }
    return text.toString();
  }
}
