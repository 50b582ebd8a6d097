package org.railsched.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.TrackResource;
import org.railsched.model.ValueText;
import org.railsched.model.Visit;
import org.railsched.model.check.ClashingDraft;
import org.railsched.model.check.NearestTimetable;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Clash;
import org.railsched.model.schedule.RunName;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.schedule.VisitTimes;
import org.railsched.report.choice.Scheme;
import org.railsched.report.timetable.RunCourse;
import org.railsched.report.timetable.TimingPoint;

/**
 * What is wrong with a draft and what would mend it, in words that the text and the report share.
 */
public final class RemedySentences {
  /** So many clashes are listed; the JSON result has them all. */
  private static final int MOST_LISTED = 200;

  /** A clash as the cells of a table. */
  public record ClashRow(String when, String who, String where, String overlap) {
    public String sentence() {
      return "%s clash %s, %s: an overlap of %s".formatted(who, where, when, overlap);
    }
  }

  private final Railway railway;
  private final QuantityText quantities;

  public RemedySentences(Railway railway) {
    this.railway = railway;
    this.quantities = QuantityText.of(railway);
  }

  /** What leads up to the {@link #rows}. */
  public String clashes(ClashingDraft draft) {
    int count = Collision.of(draft).size();
    String values = new FormulaText(railway).briefValuation(draft.schedule().valuation());
    return "At the times that the constraints fix%s, there %s%s:"
        .formatted(
            values.isEmpty() ? "" : ", with " + values,
            count == 1 ? "is one clash" : "are " + count + " clashes",
            count > MOST_LISTED ? ". These are the first " + MOST_LISTED : "");
  }

  public List<ClashRow> rows(ClashingDraft draft) {
    return Collision.of(draft).stream().limit(MOST_LISTED).map(one -> row(draft, one)).toList();
  }

  public ClashRow row(ClashingDraft draft, Collision collision) {
    Clash first = collision.clashes().get(0);
    return new ClashRow(
        quantities.moment(collision.from()) + " to " + quantities.moment(collision.until()),
        name(first.first()) + " and " + name(first.second()),
        between(draft.schedule(), collision).map(places -> places + ", ").orElse("")
            + ConflictSentences.track(railway, collision.resources()),
        quantities.delay(collision.overlap()));
  }

  private String name(RunName run) {
    return Terminal.harmless(
        Timetable.runName(railway, railway.train(run.train()).orElseThrow(), run.run()));
  }

  /** The places on either side of the open track where a clash begins, if the model has places. */
  private Optional<String> between(Schedule draft, Collision collision) {
    Clash clash = collision.clashes().get(0);
    if (railway.network().places().isEmpty()) {
      return Optional.empty();
    }
    List<TimingPoint> points =
        draft.runs().stream()
            .filter(run -> run.train().equals(clash.first().train()))
            .sorted(Comparator.comparing(run -> run.run() != clash.first().run()))
            .findFirst()
            .map(run -> RunCourse.of(railway, run).waypoints())
            .orElseThrow();
    return IntStream.range(0, points.size() - 1)
        .filter(i -> leadsInto(points.get(i), clash.resource()) && !points.get(i).isPlace())
        .filter(i -> !points.get(i + 1).isPlace())
        .mapToObj(i -> "between " + timed(points, i, -1) + " and " + timed(points, i + 1, 1))
        .findFirst();
  }

  private static boolean leadsInto(TimingPoint point, TrackResource resource) {
    return point.segment().map(TrackResource::segment).filter(resource::equals).isPresent();
  }

  private static String timed(List<TimingPoint> points, int from, int step) {
    TimingPoint point = points.get(from);
    return point.timed() ? Terminal.harmless(point.name()) : timed(points, from + step, step);
  }

  /** What leads up to the list of the constraints that the nearest timetable misses. */
  public String nearest(NearestTimetable nearest) {
    int count = nearest.missed().size();
    Rational sum =
        nearest.missed().stream()
            .map(NearestTimetable.Miss::by)
            .reduce(Rational.ZERO, Rational::plus);
    return "The nearest timetable%s%s keeps the trains apart, and misses %s:"
        .formatted(
            nearest.least() ? "" : " found (a nearer one may exist)",
            Scheme.of(railway, nearest.schedule().valuation())
                .map(words -> ", " + words + ",")
                .orElse(""),
            count == 1
                ? "one constraint"
                : count + " constraints, by " + quantities.delay(sum) + " in all");
  }

  /** For each missed constraint by how much, and the time instead if it is on one visit. */
  public List<String> misses(NearestTimetable nearest) {
    VisitTimes times = new VisitTimes(railway, nearest.schedule());
    return nearest.missed().stream()
        .map(
            miss -> {
              List<Visit> visits = miss.constraint().visits();
              Optional<Rational> time =
                  visits.size() == 1 ? times.timeOf(visits.get(0)) : Optional.empty();
              return amount(miss.constraint(), miss.by())
                  + time.map(at -> ", at " + quantities.moment(at)).orElse("");
            })
        .toList();
  }

  /** Such as {@code by 5min}. */
  public String amount(Constraint constraint, Rational by) {
    if (!by.isZero() && constraint.allConditions().allMatch(each -> !each.sets().isEmpty())) {
      return "by " + ValueText.number(by);
    }
    return by.isZero() ? "only just" : "by " + quantities.delay(by);
  }
}
