package org.railsched.dsl.draft;

/** Where a symbol is declared. */
public record SymbolDeclaration(Document document, Mention mention) {
  public Statement statement() {
    return mention.statement();
  }
}
