package org.railsched.model.check;

import java.util.List;
import java.util.Optional;
import org.railsched.model.exact.Region;
import org.railsched.model.schedule.Schedule;

/**
 * A checker's answer.
 *
 * @param region simplified, and read inside the railway's domain; every point of it is feasible.
 *     With an optimum it may be only the part that was met on the way.
 * @param schedules one for each piece, or one at the optimum, each replayed; or none if the back
 *     end gives none
 * @param incomplete why other valuations may be feasible too, or better; empty if the answer is
 *     whole
 * @param conflict only if infeasible, and if the back end can tell
 */
public record Verdict(
    Region region,
    List<Schedule> schedules,
    Optional<Incomplete> incomplete,
    Optional<Optimum> optimum,
    Optional<Conflict> conflict) {
  /** Whether a schedule exists. */
  public enum Status {
    FEASIBLE,
    INFEASIBLE,
    UNKNOWN
  }

  /** Why an answer is partial. */
  public enum Incomplete {
    /** The monitor asked to stop: a time limit, or the user. */
    STOPPED,
    OUT_OF_MEMORY,
    /** The back end ended without vouching for the whole answer. */
    INEXACT
  }

  public Verdict {
    schedules = List.copyOf(schedules);
  }

  public static Verdict complete(Region region, List<Schedule> schedules) {
    return new Verdict(region, schedules, Optional.empty(), Optional.empty(), Optional.empty());
  }

  public static Verdict partial(Region region, List<Schedule> schedules, Incomplete why) {
    return new Verdict(region, schedules, Optional.of(why), Optional.empty(), Optional.empty());
  }

  public Verdict withOptimum(Optimum found) {
    return new Verdict(region, schedules, incomplete, Optional.of(found), conflict);
  }

  public Verdict withConflict(Conflict found) {
    return new Verdict(region, schedules, incomplete, optimum, Optional.of(found));
  }

  public boolean complete() {
    return incomplete.isEmpty();
  }

  /** Infeasible only when that is proved. */
  public Status status() {
    if (!region.pieces().isEmpty()) {
      return Status.FEASIBLE;
    }
    return complete() ? Status.INFEASIBLE : Status.UNKNOWN;
  }
}
