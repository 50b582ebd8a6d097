package org.railsched.report;

import java.util.List;
import java.util.Optional;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.check.NearestTimetable;
import org.railsched.model.check.Verdict;
import org.railsched.model.dynamics.Accuracy;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Schedule;
import org.railsched.report.timetable.RunCourse;
import org.railsched.report.timetable.TimingPoint;

/** What it means for an answer that the times of accelerating trains are a little too long. */
public final class RunningAccuracy {
  private RunningAccuracy() {}

  /** The share by which a long time may be too long; empty unless a train runs by forces. */
  static Optional<Rational> share(Railway railway) {
    return Optional.of(Accuracy.INTEGRATED_SHARE).filter(any -> EnergyOutcome.appliesTo(railway));
  }

  /**
   * Whether there is no schedule, but the nearest timetable misses by no more than the accuracy.
   */
  public static boolean coversTheMiss(Railway railway, Verdict verdict) {
    return verdict.nearest().filter(nearest -> covers(railway, nearest)).isPresent();
  }

  private static boolean covers(Railway railway, NearestTimetable nearest) {
    return Accuracy.of(railway)
        .map(
            seconds ->
                nearest.schedule().runs().stream()
                    .filter(run -> railway.train(run.train()).orElseThrow().forces().isPresent())
                    .map(run -> runningTime(railway, run).times(Accuracy.INTEGRATED_SHARE))
                    .reduce(seconds, Rational::max))
        .filter(
            most ->
                nearest.missed().stream()
                    .allMatch(
                        miss -> isOnTimes(miss.constraint()) && miss.by().compareTo(most) <= 0))
        .isPresent();
  }

  /** Others are missed by sets or counts, which no rounding of seconds explains. */
  private static boolean isOnTimes(Constraint constraint) {
    return !constraint.visits().isEmpty()
        && constraint.allConditions().allMatch(each -> each.sets().isEmpty());
  }

  private static Rational runningTime(Railway railway, Schedule.Run run) {
    List<TimingPoint> points = RunCourse.of(railway, run).waypoints();
    return points.stream()
        .filter(TimingPoint::isPlace)
        .map(stop -> stop.departure().minus(stop.arrival()))
        .reduce(
            points.get(points.size() - 1).departure().minus(points.get(0).arrival()),
            Rational::minus);
  }
}
