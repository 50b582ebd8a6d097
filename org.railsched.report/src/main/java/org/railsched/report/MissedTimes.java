package org.railsched.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Service;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.check.NearestTimetable;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.RunName;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.schedule.VisitTimes;

/**
 * What one run misses of the wishes, or in a nearest timetable of the constraints. Those that tie
 * several runs together are gathered under those runs.
 *
 * @param misses the one to tell first: the greatest delay, if there is any
 */
public record MissedTimes(List<Subject> runs, List<Miss> misses) {
  /** On which side of its aim a time lies. An aim on several times has none. */
  public enum Side {
    LATE,
    EARLY,
    NEITHER
  }

  /** A run; with {@code wholeRoute}, the first on a route, which stands for all on it. */
  public record Subject(Train train, int run, boolean wholeRoute) {
    String name(Railway railway) {
      return wholeRoute ? Timetable.routeName(train, run) : Timetable.runName(railway, train, run);
    }

    private boolean covers(RunName other) {
      return other.train().equals(train.name())
          && (wholeRoute
              ? (other.run() - run) % train.service().routes() == 0
              : other.run() == run);
    }
  }

  /** A wish or constraint that is missed. */
  public record Miss(Constraint aim, Side side, Rational by, Rational cost) {
    /** The one visit that it is about. */
    public Optional<Visit> visit() {
      return aim.visits().stream().findFirst().filter(any -> aim.visits().size() == 1);
    }
  }

  /** The late runs first, and of each side the dearest. */
  public static List<MissedTimes> ofWishes(Railway railway, Schedule schedule) {
    return gathered(railway, missedWishes(railway, schedule), false);
  }

  /** In declared order. */
  static Stream<Miss> missedWishes(Railway railway, Schedule schedule) {
    VisitTimes times = new VisitTimes(railway, schedule);
    return WishOutcome.of(railway, schedule).stream()
        .filter(WishOutcome::isMissed)
        .map(each -> miss(each.wish().aim(), each.missedBy(), each.cost(), times, schedule));
  }

  /** The runs that a nearest timetable has moved; the runs of a service move together. */
  public static List<MissedTimes> ofNearest(Railway railway, NearestTimetable nearest) {
    VisitTimes times = new VisitTimes(railway, nearest.schedule());
    return gathered(
        railway,
        nearest.missed().stream()
            .map(each -> miss(each.constraint(), each.by(), each.by(), times, nearest.schedule())),
        true);
  }

  private static Miss miss(
      Constraint aim, Rational by, Rational cost, VisitTimes times, Schedule schedule) {
    Optional<Rational> time =
        aim.visits().size() == 1 && by.signum() > 0 && aim.canBeMissed()
            ? times.timeOf(aim.visits().get(0))
            : Optional.empty();
    Side side =
        time.map(at -> aim.missedBy(visit -> at.minus(by), schedule.valuation()))
            .map(rest -> rest.isZero() ? Side.LATE : Side.EARLY)
            .orElse(Side.NEITHER);
    return new Miss(aim, side, by, cost);
  }

  private static List<MissedTimes> gathered(
      Railway railway, Stream<Miss> misses, boolean together) {
    Map<List<Subject>, List<Miss>> groups = new LinkedHashMap<>();
    misses.forEach(
        miss ->
            groups
                .computeIfAbsent(subjects(railway, miss.aim, together), any -> new ArrayList<>())
                .add(miss));
    List<MissedTimes> all = new ArrayList<>();
    groups.forEach(
        (runs, own) -> {
          // Of equal delays the last is told, which is the one that a train ends with.
          List<Miss> sorted = new ArrayList<>();
          own.forEach(miss -> sorted.add(0, miss));
          sorted.sort(
              Comparator.comparing(Miss::side).thenComparing(Miss::by, Comparator.reverseOrder()));
          all.add(new MissedTimes(runs, List.copyOf(sorted)));
        });
    all.sort(
        Comparator.comparing((MissedTimes each) -> each.worst().side)
            .thenComparing(MissedTimes::cost, Comparator.reverseOrder()));
    return all;
  }

  private static List<Subject> subjects(Railway railway, Constraint aim, boolean together) {
    return aim.visits().stream()
        .map(
            visit -> {
              Train train = railway.train(visit.train()).orElseThrow();
              Service service = train.service();
              return service.endless() || (together && service.repeats() && service.inStep())
                  ? new Subject(train, (visit.run() - 1) % service.routes() + 1, true)
                  : new Subject(train, visit.run(), false);
            })
        .distinct()
        .sorted(Comparator.comparing((Subject one) -> one.train.name()).thenComparing(Subject::run))
        .toList();
  }

  public Miss worst() {
    return misses.get(0);
  }

  public Rational cost() {
    return misses.stream().map(Miss::cost).reduce(Rational.ZERO, Rational::plus);
  }

  boolean concerns(RunName run) {
    return runs.stream().anyMatch(subject -> subject.covers(run));
  }

  /** The name of each of its runs. */
  public List<String> names(Railway railway) {
    return runs.stream().map(subject -> Terminal.harmless(subject.name(railway))).toList();
  }

  /** Such as {@code 5min late}. */
  public String amount(QuantityText quantities) {
    String by = quantities.delay(worst().by);
    return switch (worst().side) {
      case LATE -> by + " late";
      case EARLY -> by + " early";
      case NEITHER -> worst().by.isZero() ? "only just off" : by + " off";
    };
  }

  /** Where it is that much off, if that is at one place or node. */
  public String place() {
    return worst().visit().map(Visit::node).orElse("");
  }

  /** Such as {@code and 3 more}; empty if only the worst is missed. */
  public String others() {
    return misses.size() > 1 ? "and " + (misses.size() - 1) + " more" : "";
  }
}
