package org.railsched.engine.support;

/**
 * A size past which the engine changes to the method for large models. None changes the answer,
 * which the tests hold by lowering them.
 */
public enum Threshold {
  /** Past this many dead ends at one valuation, the search looks for overloads and like tracks. */
  DEAD_ENDS_UNAIDED(32),
  /** Past this much work, a search takes turns with another, or shares out its cells. */
  FIRST_TURN(20_000_000),
  /** A new solver gets quicker as it learns, so it is given the work of so many valuations. */
  VALUATIONS_PER_ERRAND(32),
  /** Until a study has done the work of so many errands, it keeps to the solvers that it has. */
  ERRANDS_BEFORE_NEW_SOLVERS(64),
  /** It does so too while there is work for fewer errands than these. */
  NARROWEST_ROUND(24),
  /** Where times must be rounded, they have up to this many ticks in 60. */
  TICKS_PER_MINUTE(21_600_000),
  /**
   * A box has twice as many corners with each parameter; past this, linear programs are quicker.
   */
  CORNERS(200),
  /** A set that began with few corners goes on with up to so many, as they show its idle rows. */
  MOST_CORNERS(2_000),
  /**
   * With more parameters than this in an objective, a plan's best value is found without its piece.
   */
  PARAMETERS_TO_PROJECT(4),
  /**
   * Up to this many parallel edges are only compared in pairs; more are worth a linear program
   * each.
   */
  PARALLEL_EDGES(12),
  /** Past this many constraints, a conflict first does without those that join trains. */
  CONSTRAINTS_IN_ORDER(16),
  /**
   * Past this many trains, the nearest timetable is first sought by moving few, or only delaying
   * them.
   */
  TRAINS_TO_MOVE_FREELY(12),
  /** Past this much work on the least delays, they are shared out evenly. */
  WORK_FOR_DELAYS(100_000_000),
  /** Past so many milliseconds after a stop, a region is left as it is, and not called complete. */
  TIME_TO_SIMPLIFY(400);

  private final int usual;

  Threshold(int usual) {
    this.usual = usual;
  }

  int usual() {
    return usual;
  }
}
