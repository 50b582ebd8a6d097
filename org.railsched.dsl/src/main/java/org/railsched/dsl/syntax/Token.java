package org.railsched.dsl.syntax;

import org.railsched.dsl.text.Span;

/** A word, number, symbol, comment or gap. A text's tokens cover it without overlap. */
public record Token(Kind kind, int start, String text) {
  /** The sorts of token. */
  public enum Kind {
    /** Also where it serves as a name, as {@code length} may. */
    KEYWORD(""),
    SYMBOL(""),
    IDENTIFIER("ID"),
    STRING("STRING"),
    INTEGER("INT"),
    DECIMAL("DECIMAL"),
    QUANTITY("QUANTITY"),
    CLOCK("CLOCK"),
    LINE_COMMENT("SL_COMMENT"),
    BLOCK_COMMENT("ML_COMMENT"),
    SPACE("WS"),
    INVALID("ANY_OTHER"),
    /** Stands for the end of the text; the scanner makes none. */
    END("");

    private final String terminal;

    Kind(String terminal) {
      this.terminal = terminal;
    }

    /** The grammar's terminal rule; empty if there is none. */
    public String terminal() {
      return terminal;
    }
  }

  public int end() {
    return start + text.length();
  }

  public Span span() {
    return new Span(start, end());
  }

  public boolean isComment() {
    return kind == Kind.LINE_COMMENT || kind == Kind.BLOCK_COMMENT;
  }

  /** Whether the parser skips it. */
  public boolean isHidden() {
    return isComment() || kind == Kind.SPACE;
  }

  public boolean isNumber() {
    return kind == Kind.INTEGER
        || kind == Kind.DECIMAL
        || kind == Kind.QUANTITY
        || kind == Kind.CLOCK;
  }

  /** Whether it is this keyword or symbol. */
  public boolean is(String keyword) {
    return (kind == Kind.KEYWORD || kind == Kind.SYMBOL) && text.equals(keyword);
  }
}
