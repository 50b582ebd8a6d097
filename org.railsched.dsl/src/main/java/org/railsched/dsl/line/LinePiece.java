package org.railsched.dsl.line;

import java.util.Optional;
import org.railsched.dsl.lowering.Proviso;
import org.railsched.model.exact.Rational;

/**
 * A segment of a stretch, in one variant.
 *
 * @param where it is there only then
 */
record LinePiece(String name, Shape shape, Proviso where) {
  enum Kind {
    OPEN_LINE,
    PLATFORM,
    /** It has no length, and leads between a station and the wrong line. */
    CONNECTION
  }

  /**
   * Where it lies. Pieces of several chains that lie alike are side by side.
   *
   * @param index of its section, or of its halt
   * @param open the length of its section's open line, by which a duration is shared out
   */
  record Lie(Kind kind, int index, Rational low, Rational high, Rational open) {
    Rational length() {
      return high.minus(low);
    }
  }

  /**
   * All that tells one variant from another.
   *
   * @param first the number of the first part of its section that it covers; 0 if that has only one
   * @param lowEnd the side of a node at its end that comes first in the list
   */
  record Shape(LineChain chain, Lie lie, int first, int last, NodeSide lowEnd, NodeSide highEnd) {
    Optional<String> entry() {
      return chain == LineChain.BOTH
          ? Optional.empty()
          : Optional.of((chain.isBackward() ? highEnd : lowEnd).node());
    }
  }

  LineChain chain() {
    return shape.chain;
  }

  Lie lie() {
    return shape.lie;
  }

  boolean is(Kind kind) {
    return shape.lie.kind == kind;
  }
}
