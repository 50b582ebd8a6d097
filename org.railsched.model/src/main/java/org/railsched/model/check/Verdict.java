package org.railsched.model.check;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.railsched.model.exact.Region;
import org.railsched.model.operations.ParametricPlan;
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
 * @param plans those that the region was found from, if the back end gives any. Trains that share
 *     nothing have plans of their own; at each point of the region, every train has one whose piece
 *     holds it, and the first such plans of all trains fit together. They are large, so each is
 *     made only when it is asked for
 * @param draft only if infeasible, and if trains with fixed times clash
 * @param nearest only if infeasible, and if one was found
 * @param kept if the question was what fits around a stored timetable
 */
public record Verdict(
    Region region,
    List<Schedule> schedules,
    Optional<Incomplete> incomplete,
    Optional<Optimum> optimum,
    Optional<Conflict> conflict,
    List<Supplier<ParametricPlan>> plans,
    Optional<ClashingDraft> draft,
    Optional<NearestTimetable> nearest,
    Optional<Kept> kept) {

  /**
   * The trains of a stored timetable.
   *
   * @param trains those that keep their routes and times
   * @param strangers those that the model does not have
   */
  public record Kept(List<String> trains, List<String> strangers) {}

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
    plans = List.copyOf(plans);
  }

  public static Verdict of(
      Region region, List<Schedule> schedules, Optional<Incomplete> incomplete) {
    return new Verdict(
        region,
        schedules,
        incomplete,
        Optional.empty(),
        Optional.empty(),
        List.of(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  public static Verdict complete(Region region, List<Schedule> schedules) {
    return of(region, schedules, Optional.empty());
  }

  public static Verdict partial(Region region, List<Schedule> schedules, Incomplete why) {
    return of(region, schedules, Optional.of(why));
  }

  public Verdict withOptimum(Optimum found) {
    return new Verdict(
        region, schedules, incomplete, Optional.of(found), conflict, plans, draft, nearest, kept);
  }

  public Verdict withConflict(Conflict found) {
    return new Verdict(
        region, schedules, incomplete, optimum, Optional.of(found), plans, draft, nearest, kept);
  }

  public Verdict withPlans(List<Supplier<ParametricPlan>> found) {
    return new Verdict(
        region, schedules, incomplete, optimum, conflict, found, draft, nearest, kept);
  }

  public Verdict keeping(Kept trains) {
    return new Verdict(
        region,
        schedules,
        incomplete,
        optimum,
        conflict,
        plans,
        draft,
        nearest,
        Optional.of(trains));
  }

  public Verdict withRemedies(
      Optional<ClashingDraft> clashing, Optional<NearestTimetable> closest) {
    return new Verdict(
        region, schedules, incomplete, optimum, conflict, plans, clashing, closest, kept);
  }

  public boolean complete() {
    return incomplete.isEmpty();
  }

  /** Whether a longer search might show more: other values, a better one, or a cheaper schedule. */
  public boolean endedEarly() {
    return !complete() || schedules.stream().anyMatch(each -> each.costBound().isPresent());
  }

  /** Infeasible only when that is proved. */
  public Status status() {
    if (!region.pieces().isEmpty()) {
      return Status.FEASIBLE;
    }
    return complete() ? Status.INFEASIBLE : Status.UNKNOWN;
  }
}
