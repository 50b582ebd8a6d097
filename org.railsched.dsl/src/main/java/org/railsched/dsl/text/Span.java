package org.railsched.dsl.text;

/** A stretch of a text, from {@code start} up to but without {@code end}, in UTF-16 units. */
public record Span(int start, int end) {
  public int length() {
    return end - start;
  }

  /** From the start of this one to the end of the other. */
  public Span to(Span other) {
    return new Span(start, other.end);
  }

  public String in(String text) {
    return text.substring(start, end);
  }
}
