package org.railsched.dsl.draft;

import org.railsched.dsl.text.Span;

/** A place where a symbol is declared or used. */
public record Mention(Symbol symbol, Span span, boolean declares, Statement statement) {
  public String name() {
    return symbol.name();
  }
}
