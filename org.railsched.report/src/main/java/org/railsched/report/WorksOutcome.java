package org.railsched.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.RunName;
import org.railsched.model.schedule.Schedule;
import org.railsched.report.timetable.RunCourse;
import org.railsched.report.timetable.TimingPoint;

/**
 * What a schedule does to each train: whether it is late, cancelled or sent over the wrong line.
 */
public final class WorksOutcome {
  /**
   * A run that is later than its wishes.
   *
   * @param by at the place or node where it is latest
   * @param cost of all the wishes for which it is late
   */
  public record Late(Train train, int run, Rational by, String at, Rational cost) {}

  /** A run takes the wrong line between two places or boundaries. */
  public record WrongLine(Train train, int run, String from, String to) {}

  private record Line(Rational cost, List<String> cells) {}

  private final Railway railway;
  private final Schedule schedule;
  private final MadeRuns made;
  private final QuantityText quantities;

  public WorksOutcome(Railway railway, Schedule schedule) {
    this.railway = railway;
    this.schedule = schedule;
    this.made = new MadeRuns(railway, schedule);
    this.quantities = QuantityText.of(railway);
  }

  /** Whether the model is about works: it closes track, or trains may give way. */
  public static boolean appliesTo(Railway railway) {
    return !railway.closures().isEmpty() || mayCancel(railway) || hasWrongLine(railway);
  }

  public static boolean mayCancel(Railway railway) {
    return railway.trains().stream().anyMatch(train -> train.booking().cancelling().isPresent());
  }

  private static boolean hasWrongLine(Railway railway) {
    return railway.network().segments().stream().anyMatch(Segment::fallback);
  }

  public List<MadeRuns.Cancelled> cancelled() {
    return made.cancelled();
  }

  /** The dearest first. A run is late for a wish on one visit that an earlier time would meet. */
  public List<Late> late() {
    Map<RunName, Late> runs = new LinkedHashMap<>();
    for (MissedTimes.Miss miss : MissedTimes.missedWishes(railway, schedule).toList()) {
      if (miss.side() == MissedTimes.Side.LATE) {
        Visit visit = miss.visit().orElseThrow();
        Train train = railway.train(visit.train()).orElseThrow();
        runs.merge(
            new RunName(visit.train(), visit.run()),
            new Late(train, visit.run(), miss.by(), visit.node(), miss.cost()),
            WorksOutcome::both);
      }
    }
    return runs.values().stream().sorted(Comparator.comparing(Late::cost).reversed()).toList();
  }

  private static Late both(Late one, Late other) {
    Late worse = other.by.compareTo(one.by) >= 0 ? other : one;
    return new Late(one.train, one.run, worse.by, worse.at, one.cost.plus(other.cost));
  }

  /** In the order of the schedule's runs, and then along each. */
  public List<WrongLine> wrongLine() {
    return hasWrongLine(railway)
        ? schedule.runs().stream()
            .flatMap(run -> wrongLine(RunCourse.of(railway, run)).stream())
            .toList()
        : List.of();
  }

  private List<WrongLine> wrongLine(RunCourse course) {
    List<WrongLine> stretches = new ArrayList<>();
    String from = course.waypoints().get(0).name();
    boolean wrong = false;
    for (TimingPoint point : course.waypoints()) {
      if (point.timed()) {
        if (wrong) {
          stretches.add(new WrongLine(course.train(), course.run(), from, point.name()));
        }
        from = point.name();
        wrong = false;
      }
      wrong |=
          !point.isPlace()
              && point
                  .segment()
                  .map(railway.network()::segment)
                  .filter(Segment::fallback)
                  .isPresent();
    }
    return stretches;
  }

  /** Those that have rows; none unless it {@link #appliesTo} the model. */
  public List<PatternTables.Listing> listings() {
    return appliesTo(railway)
        ? Stream.of(byTrain(), byStretch())
            .filter(listing -> !listing.rows().isEmpty())
            .map(PatternTables.Listing::trimmed)
            .toList()
        : List.of();
  }

  /** The one of the {@link #listings} that is about the wrong line, if it has rows. */
  public Optional<PatternTables.Listing> wrongLineListing() {
    return Optional.of(byStretch()).filter(listing -> !listing.rows().isEmpty());
  }

  private PatternTables.Listing byTrain() {
    List<Line> lines = new ArrayList<>();
    cancelled()
        .forEach(run -> lines.add(line(run.train(), run.run(), "cancelled", "", run.cost())));
    for (Late run : late()) {
      lines.add(line(run.train, run.run, quantities.delay(run.by) + " late", run.at, run.cost));
    }
    lines.sort(Comparator.comparing(Line::cost).reversed());
    return new PatternTables.Listing(
        "Delays and cancellations",
        "lllr",
        List.of("train", "is", "at", "cost"),
        lines.stream().map(Line::cells).toList());
  }

  private Line line(Train train, int run, String what, String at, Rational cost) {
    return new Line(cost, List.of(name(train, run), what, at, quantities.delay(cost)));
  }

  /** Of an endless train, a run stands for all on its route. */
  public String name(Train train, int run) {
    return train.service().endless()
        ? Timetable.routeName(train, (run - 1) % train.service().routes() + 1)
        : Timetable.runName(railway, train, run);
  }

  private PatternTables.Listing byStretch() {
    Map<List<String>, Set<String>> trains = new LinkedHashMap<>();
    for (WrongLine run : wrongLine()) {
      trains
          .computeIfAbsent(List.of(run.from, run.to), any -> new LinkedHashSet<>())
          .add(run.train.service().routes() == 1 ? run.train.name() : name(run.train, run.run));
    }
    List<List<String>> rows = new ArrayList<>();
    trains.forEach(
        (ends, names) -> rows.add(List.of(ends.get(0), ends.get(1), String.join(", ", names))));
    return new PatternTables.Listing(
        "On the wrong line", "lll", List.of("from", "to", "trains"), rows);
  }

  /** Which trains the schedule does not have; empty if it has all. */
  public Optional<String> missing() {
    List<String> sentences = new ArrayList<>();
    List<String> absent = made.absent().stream().map(Train::name).toList();
    List<String> cancelled = cancelled().stream().map(run -> name(run.train(), run.run())).toList();
    if (!absent.isEmpty()) {
      sentences.add("Not running with these choices: " + AnswerSentences.list(absent) + ".");
    }
    if (!cancelled.isEmpty()) {
      sentences.add("Cancelled: " + AnswerSentences.list(cancelled) + ".");
    }
    return sentences.stream().reduce((one, other) -> one + " " + other);
  }
}
