package org.railsched.railml;

import java.math.BigDecimal;
import java.util.Set;

/**
 * Something at a place on a track that may become a node.
 *
 * @param at metres from the beginning of the track
 * @param reach how far it extends to either side: half the length of a platform
 * @param place the name of the station that it belongs to; empty if there is none
 */
record Mark(Kind kind, Element element, BigDecimal at, BigDecimal reach, String place) {
  /** Where several share a node, the earliest kind names it. */
  enum Kind {
    PLATFORM,
    /** Where an operational point meets the track. */
    PLACE,
    STOP,
    SWITCH,
    CROSSING,
    SIGNAL
  }

  Mark(Kind kind, Element element, BigDecimal at) {
    this(kind, element, at, BigDecimal.ZERO, "");
  }

  /** A platform between two positions. */
  static Mark platform(Element element, BigDecimal from, BigDecimal to, String place) {
    BigDecimal reach = Metres.half(to.subtract(from));
    return new Mark(Kind.PLATFORM, element, from.add(reach), reach, place);
  }

  /** Whether an operational point of this railML type is one where trains stop. */
  static boolean isStoppingPoint(String operationalType) {
    return !Set.of("block", "blockPost", "blockSignal", "junction", "crossover", "borderPoint")
        .contains(operationalType);
  }

  boolean isStation() {
    return kind == Kind.PLATFORM || kind == Kind.PLACE || kind == Kind.STOP;
  }

  Mark movedTo(BigDecimal position) {
    return new Mark(kind, element, position, reach, place);
  }
}
