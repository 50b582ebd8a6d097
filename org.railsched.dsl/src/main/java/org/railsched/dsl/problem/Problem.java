package org.railsched.dsl.problem;

import java.util.List;
import org.railsched.dsl.text.Span;

/** Something wrong or doubtful at a place in a text, with the edits that would mend it. */
public record Problem(Code code, Span span, String message, List<Fix> fixes) {
  public Problem {
    fixes = List.copyOf(fixes);
  }

  public Problem(Code code, Span span, String message, Fix... fixes) {
    this(code, span, message, List.of(fixes));
  }
}
