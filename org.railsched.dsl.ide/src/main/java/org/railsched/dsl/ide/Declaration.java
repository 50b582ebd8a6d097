package org.railsched.dsl.ide;

import org.eclipse.lsp4j.Location;

/** Where a symbol is declared. */
record Declaration(Document document, Mention mention) {
  Statement statement() {
    return mention.statement();
  }

  Location location() {
    return document.location(mention.span());
  }
}
