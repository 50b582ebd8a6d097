package org.railsched.engine.core;

/** Where all literals of the guard hold, so must one of the options, with all its edges. */
public final class Disjunction {
  public final int[] guard;
  public final int[] options;

  /** Whether an option must be decided even if the times happen to keep one. */
  boolean forced;

  boolean suspected;

  Disjunction(int[] guard, int[] options) {
    this.guard = guard;
    this.options = options;
  }
}
