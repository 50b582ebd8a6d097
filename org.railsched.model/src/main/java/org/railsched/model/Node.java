package org.railsched.model;

import java.util.ArrayList;
import java.util.List;
import org.railsched.model.exact.LinearExpression;

/**
 * Where segments meet or end.
 *
 * @param sides the segments on each side. A boundary or buffer has one side; otherwise sides 0 and
 *     1 are one way through, 2 and 3 the next.
 * @param duration the time to cross it
 * @param margins its own, or else its network's
 */
public record Node(
    String name,
    Kind kind,
    List<List<String>> sides,
    LinearExpression duration,
    Margins margins,
    Source source) {

  /** What trains can do at a node. */
  public enum Kind {
    BOUNDARY,
    STATION,
    PLAIN,
    BUFFER
  }

  public Node {
    List<List<String>> copies = new ArrayList<>(sides);
    copies.replaceAll(List::copyOf);
    sides = List.copyOf(copies);
  }

  public boolean isBoundary() {
    return kind == Kind.BOUNDARY;
  }

  /** The side by which a train leaves if it came in by the given one. */
  public static int opposite(int side) {
    return side ^ 1;
  }
}
