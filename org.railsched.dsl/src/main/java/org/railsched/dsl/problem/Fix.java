package org.railsched.dsl.problem;

import org.railsched.dsl.text.Span;

/** An edit that mends a problem, in the file that has the problem. */
public record Fix(String title, Span span, String replacement) {
  public static Fix changeTo(Span span, String replacement) {
    return new Fix("Change to " + replacement, span, replacement);
  }

  public String applyTo(String text) {
    return text.substring(0, span.start()) + replacement + text.substring(span.end());
  }
}
