package org.railsched.dsl.ide.feature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokenModifiers;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.Mention;
import org.railsched.dsl.draft.ModelSnapshot;
import org.railsched.dsl.draft.Symbol;
import org.railsched.dsl.ide.workspace.Positions;
import org.railsched.dsl.syntax.Token;
import org.railsched.dsl.syntax.Vocabulary;
import org.railsched.dsl.text.Lines;

/** Semantic tokens. They cover the whole text, for editors that have no grammar of their own. */
public final class SemanticTokenProvider {
  private enum Type {
    KEYWORD,
    COMMENT,
    STRING,
    NUMBER,
    OPERATOR,
    FUNCTION,
    PARAMETER,
    VARIABLE,
    TYPE,
    PROPERTY,
    CLASS,
    LABEL,
    NAMESPACE
  }

  public static final SemanticTokensLegend LEGEND =
      new SemanticTokensLegend(
          Arrays.stream(Type.values()).map(type -> type.name().toLowerCase(Locale.ROOT)).toList(),
          List.of(SemanticTokenModifiers.Declaration, SemanticTokenModifiers.Readonly));

  private static final int DECLARATION = 1;
  private static final int READ_ONLY = 2;

  private final Document document;
  private final List<Integer> data = new ArrayList<>();
  private Position previous = new Position(0, 0);

  private SemanticTokenProvider(Document document) {
    this.document = document;
  }

  public static SemanticTokens of(ModelSnapshot model, Document document) {
    Map<Integer, Mention> mentions = new HashMap<>();
    document.mentions().forEach(mention -> mentions.put(mention.span().start(), mention));
    Set<Token> networks =
        document.statements().stream()
            .filter(statement -> statement.is("network") || statement.is("line"))
            .flatMap(statement -> statement.name().stream())
            .collect(Collectors.toSet());
    SemanticTokenProvider colouring = new SemanticTokenProvider(document);
    for (Token token : document.tokens()) {
      Mention mention = mentions.get(token.start());
      if (mention != null) {
        Type type = typeOf(model, mention.symbol());
        int modifiers =
            (mention.declares() ? DECLARATION : 0) | (type == Type.VARIABLE ? READ_ONLY : 0);
        colouring.add(token, type, modifiers);
      } else if (networks.contains(token)) {
        colouring.add(token, Type.NAMESPACE, DECLARATION);
      } else {
        typeOf(token).ifPresent(type -> colouring.add(token, type, 0));
      }
    }
    return new SemanticTokens(colouring.data);
  }

  private static Type typeOf(ModelSnapshot model, Symbol symbol) {
    return switch (symbol.namespace()) {
      case SEGMENT -> Type.PROPERTY;
      case NODE -> Type.TYPE;
      case TRAIN, TYPE -> Type.CLASS;
      case LABEL, BLOCK, CLOSURE -> Type.LABEL;
      case VALUE ->
          model.declaration(symbol).filter(value -> value.statement().is("constant")).isPresent()
              ? Type.VARIABLE
              : Type.PARAMETER;
    };
  }

  private static Optional<Type> typeOf(Token token) {
    return switch (token.kind()) {
      case KEYWORD ->
          Optional.of(Vocabulary.functions().contains(token.text()) ? Type.FUNCTION : Type.KEYWORD);
      case LINE_COMMENT, BLOCK_COMMENT -> Optional.of(Type.COMMENT);
      case STRING -> Optional.of(Type.STRING);
      case INTEGER, DECIMAL, QUANTITY, CLOCK -> Optional.of(Type.NUMBER);
      case SYMBOL -> Optional.of(Type.OPERATOR).filter(type -> !"{}[](),:".contains(token.text()));
      case INVALID -> Optional.of(Type.COMMENT).filter(type -> token.text().startsWith("/*"));
      case IDENTIFIER, SPACE, END -> Optional.empty();
    };
  }

  /** One entry for each line, since not every editor takes longer ones. */
  private void add(Token token, Type type, int modifiers) {
    Lines lines = document.lines();
    for (int line = lines.line(token.start()); line <= lines.line(token.end()); line++) {
      int start = Math.max(token.start(), lines.start(line));
      int length = Math.min(token.end(), lines.end(line)) - start;
      if (length > 0) {
        Position at = Positions.position(document, start);
        int down = at.getLine() - previous.getLine();
        int across = at.getCharacter() - (down == 0 ? previous.getCharacter() : 0);
        data.addAll(
            List.of(
                down,
                across,
                length,
                LEGEND.getTokenTypes().indexOf(type.name().toLowerCase(Locale.ROOT)),
                modifiers));
        previous = at;
      }
    }
  }
}
