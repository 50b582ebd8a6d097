package org.railsched.engine.survey;

/**
 * Work that a search has done.
 *
 * @param solving the part that went into its solvers, and not into cutting cells
 */
record Toil(long all, long solving) {
  static final Toil NONE = new Toil(0, 0);

  Toil plus(Toil more) {
    return new Toil(all + more.all, solving + more.solving);
  }
}
