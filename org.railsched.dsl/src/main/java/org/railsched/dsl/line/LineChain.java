package org.railsched.dsl.line;

/** A row of segments from one end of a stretch to the other, by the trains that it carries. */
enum LineChain {
  /** Single track on which trains neither follow each other nor ever pass. */
  BOTH,
  FORWARD,
  BACKWARD,
  /** In the order of the list, on the rails of {@link #BACKWARD}. */
  FORWARD_WRONG,
  BACKWARD_WRONG;

  boolean isBackward() {
    return this == BACKWARD || this == BACKWARD_WRONG;
  }

  boolean isWrong() {
    return this == FORWARD_WRONG || this == BACKWARD_WRONG;
  }

  /** Where there are two. */
  boolean isOnSecondTrack() {
    return this == BACKWARD || this == FORWARD_WRONG;
  }

  /** What ends the names of its parts. */
  String suffix() {
    return isWrong() ? " wrong line" : "";
  }

  /** Its name between two points, which are given in the order of the list. */
  DerivedName between(String first, String last) {
    return switch (this) {
      case BOTH -> DerivedName.of("%s - %s", first, last);
      case FORWARD, FORWARD_WRONG -> DerivedName.of("%s to %s", first, last);
      case BACKWARD, BACKWARD_WRONG -> DerivedName.of("%s to %s", last, first);
    };
  }

  /** Its track at a halt. */
  DerivedName platform(String halt) {
    return DerivedName.of(isOnSecondTrack() ? "%s 2" : "%s 1", halt).plus(suffix());
  }
}
