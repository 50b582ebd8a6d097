package org.railsched.dsl.ide;

import org.railsched.dsl.text.Span;

/** A place where a symbol is declared or used. */
record Mention(Symbol symbol, Span span, boolean declares, Statement statement) {
  String name() {
    return symbol.name();
  }
}
