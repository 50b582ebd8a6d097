package org.railsched.dsl.ide.feature.completion;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.Position;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.DraftCall;
import org.railsched.dsl.draft.Slot;
import org.railsched.dsl.draft.Statement;
import org.railsched.dsl.draft.Statements;
import org.railsched.dsl.ide.workspace.Positions;
import org.railsched.dsl.syntax.RailScanner;
import org.railsched.dsl.syntax.Token;
import org.railsched.dsl.text.Lines;
import org.railsched.dsl.text.Span;

/**
 * A place at which something is being typed.
 *
 * @param typed the word or unfinished string that ends at the cursor, which a proposal replaces; an
 *     empty space if there is none
 * @param block the network or train that it is in
 * @param statement what stands before that word, since the last keyword that begins a statement
 */
public record Cursor(
    Document document, Token typed, Optional<Statement> block, Optional<Statement> statement) {
  /** Empty within a comment. */
  public static Optional<Cursor> at(Document document, Position position) {
    int offset = Positions.offset(document, position);
    List<Token> tokens = new ArrayList<>(RailScanner.scan(document.text().substring(0, offset)));
    Token typed = new Token(Token.Kind.SPACE, offset, "");
    if (!tokens.isEmpty()) {
      Token last = tokens.get(tokens.size() - 1);
      boolean openComment = last.kind() == Token.Kind.INVALID && last.text().startsWith("/*");
      if (openComment || last.kind() == Token.Kind.LINE_COMMENT) {
        return Optional.empty();
      }
      if (!last.isHidden() && last.kind() != Token.Kind.SYMBOL) {
        typed = tokens.remove(tokens.size() - 1);
      }
    }
    Statements before = Statements.of(document.text().substring(0, typed.start()), tokens);
    return Optional.of(new Cursor(document, typed, before.openBlock(), before.open()));
  }

  Slot wanted() {
    return statement.map(Statement::wanted).orElse(Slot.NOTHING);
  }

  boolean isInString() {
    return typed.text().startsWith("\"");
  }

  /** What a proposal replaces: the whole word, or the string with its closing quote. */
  Span replaced() {
    return document.tokens().stream()
        .filter(token -> !typed.text().isEmpty() && token.start() == typed.start())
        .filter(token -> token.kind() != Token.Kind.INVALID)
        .map(Token::span)
        .findFirst()
        .orElse(typed.span());
  }

  boolean beginsLine() {
    Lines lines = document.lines();
    return document
        .text()
        .substring(lines.start(lines.line(typed.start())), typed.start())
        .isBlank();
  }

  /** The statement as it stands in the whole text, with what follows the cursor. */
  Optional<Statement> whole(Statement cut) {
    return document.statements().stream()
        .filter(other -> other.span().start() == cut.span().start())
        .findFirst();
  }

  /** What a connection names after the next arrow. */
  List<DraftCall> callsAhead() {
    int end = replaced().end();
    return statement
        .flatMap(this::whole)
        .map(
            connection -> {
              int arrow =
                  connection.tokens().stream()
                      .filter(token -> token.start() >= end && token.is("->"))
                      .mapToInt(Token::start)
                      .findFirst()
                      .orElse(Integer.MAX_VALUE);
              long behind =
                  DraftCall.mentions(connection).stream()
                      .filter(name -> name.span().start() < arrow)
                      .count();
              return DraftCall.of(connection).stream().skip(behind).toList();
            })
        .orElse(List.of());
  }
}
