package org.railsched.api;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railsched.formats.netzgrafik.export.NetzgrafikWriter;
import org.railsched.formats.railml.export.RailmlTimetableWriter;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Source;
import org.railsched.model.TrackResource;
import org.railsched.model.check.Conflict;
import org.railsched.model.check.NearestTimetable;
import org.railsched.model.check.Verdict;
import org.railsched.model.dynamics.Accuracy;
import org.railsched.model.exact.Interval;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.Rational;
import org.railsched.model.route.RouteAtlas;
import org.railsched.model.schedule.Schedule;
import org.railsched.report.AnswerSentences;
import org.railsched.report.CsvTimetable;
import org.railsched.report.FormulaText;
import org.railsched.report.JsonAnswer;
import org.railsched.report.RangeText;
import org.railsched.report.RunningAccuracy;
import org.railsched.report.TextAnswer;
import org.railsched.report.WorksOutcome;
import org.railsched.report.clockface.ChangeOutcome;
import org.railsched.report.clockface.Itemiser;
import org.railsched.report.clockface.WorkingOutcome;
import org.railsched.report.html.HtmlReport;

/**
 * What a {@link Solver} proved. Immutable. Numbers are exact; times are in seconds if the model has
 * units, and a speed {@code v} is the unknown {@code 1/v}, in seconds per metre.
 */
public final class Answer {
  /** Whether a schedule exists. */
  public enum Status {
    FEASIBLE,
    /** Proved; never the outcome of a time limit or a failure. */
    INFEASIBLE,
    UNKNOWN
  }

  /**
   * The sum of each unknown times its coefficient, compared with a bound.
   *
   * @param op one of {@code < <= = >= >}
   */
  public record Inequality(Map<String, Rational> terms, String op, Rational bound) {}

  /**
   * The best value that was found.
   *
   * @param value empty if there is no end to how good it can be
   * @param attained false if schedules come as close to the value as one likes, but none has it
   * @param bound a value that is proved not to be beaten, if one is known
   */
  public record Optimum(Optional<Rational> value, boolean attained, Optional<Rational> bound) {}

  /** A constraint of the model, as it is written. */
  public record Constraint(Optional<String> label, String text, Source source) {}

  /**
   * A constraint that the nearest timetable breaks; by 0 if it is strict and its sides are equal.
   */
  public record Missed(Constraint constraint, Rational by) {}

  /**
   * The timetable that keeps the trains apart and misses the constraints by the least in all.
   *
   * @param least false if the search was stopped, so that a nearer one may exist
   */
  public record Nearest(Schedule schedule, List<Missed> missed, boolean least) {}

  /**
   * Two runs that block the same track at once. Runs count from 1.
   *
   * @param kind what {@code track} names: a {@code segment}, {@code node} or {@code block}
   */
  public record Overlap(
      String train,
      int run,
      String otherTrain,
      int otherRun,
      String kind,
      String track,
      Rational from,
      Rational until) {}

  /** Values of an objective that have no schedule. An end is empty if there is none. */
  public record FailingValues(
      Optional<Rational> from, boolean fromIncluded, Optional<Rational> to, boolean toIncluded) {}

  /**
   * A change, as two runs make it.
   *
   * @param made false only in a nearest timetable that misses it
   * @param every how often it comes again, if both trains are endless
   * @param cost if it has a weight
   */
  public record Change(
      Constraint constraint,
      String from,
      String to,
      String place,
      Rational arrival,
      Rational departure,
      boolean made,
      Optional<Rational> every,
      Optional<Rational> cost) {}

  /** How long a train with a {@code journey weight} takes, beside its quickest run. */
  public record JourneyTime(String train, Rational time, Rational quickest, Rational cost) {}

  /** A run of one train arrives on a track, and its set leaves as another. */
  public record TurnRound(
      String from,
      int run,
      String to,
      String place,
      String segment,
      Rational arrival,
      Rational departure) {}

  /**
   * Trains that form each other.
   *
   * @param sets empty if trains divide or join, or are endless and form no circle
   * @param turnRounds those of the first run on each route
   */
  public record Working(List<String> trains, Optional<Integer> sets, List<TurnRound> turnRounds) {}

  /**
   * Endless trains that need some track for longer than their period.
   *
   * @param track the names of the segments, nodes and blocks
   */
  public record Overload(
      List<String> trains, List<String> track, Rational needed, Rational period) {}

  private final Railway railway;
  private final Verdict verdict;
  private final Model model;
  private NetzgrafikWriter netzgrafik;

  Answer(Model model, Verdict verdict) {
    this.model = model;
    this.railway = model.railway();
    this.verdict = verdict;
  }

  public Status status() {
    return switch (verdict.status()) {
      case FEASIBLE -> Status.FEASIBLE;
      case INFEASIBLE -> Status.INFEASIBLE;
      case UNKNOWN -> Status.UNKNOWN;
    };
  }

  /** If not, all of the region is feasible, but other valuations may be too, or better. */
  public boolean isComplete() {
    return verdict.complete();
  }

  /**
   * Whether a longer search might show more: the answer is not {@link #isComplete complete}, or a
   * schedule is not proved to have the least cost.
   */
  public boolean endedEarly() {
    return verdict.endedEarly();
  }

  /**
   * A union of pieces, each a conjunction, to be read inside the declared ranges and at the fixed
   * values. With an optimum it may be only the part that was met on the way.
   */
  public List<List<Inequality>> region() {
    return verdict.region().pieces().stream()
        .map(piece -> piece.rows().stream().map(Answer::inequality).toList())
        .toList();
  }

  private static Inequality inequality(LinearConstraint row) {
    return new Inequality(
        row.expression().terms(), row.relation().symbol(), row.expression().constant().negate());
  }

  /** The region in the model's units, such as {@code pR >= 45 or pR >= p2 + 28}. */
  public String formula() {
    return new FormulaText(railway).of(verdict.region());
  }

  /**
   * In words, the values of one parameter that allow a schedule if the others are chosen to suit.
   * Empty if there is no such parameter, or if there is an optimum, whose search tells nothing of
   * ranges. Its wording may change.
   *
   * @param name as declared; for a speed, {@code v} and not {@code 1/v}
   */
  public Optional<String> range(String name) {
    return railway.parameter(name).filter(found -> verdict.optimum().isEmpty()).map(this::range);
  }

  private String range(Parameter parameter) {
    return RangeText.of(railway, verdict, parameter)
        .map(values -> values + (isComplete() ? "" : ", and perhaps more"))
        .orElse(isComplete() ? "no value allows a schedule" : "not known: the check ended early");
  }

  /**
   * Whether a valuation is in range, whole where it must be, and in the region.
   *
   * @param valuation a value for each of {@link Model#parameters}; fixed ones may be left out
   * @throws IllegalArgumentException if it lacks a name, or has another
   */
  public boolean contains(Map<String, Rational> valuation) {
    Map<String, Rational> point = new HashMap<>(railway.fixedValues());
    point.putAll(valuation);
    if (!point.keySet().equals(Set.copyOf(railway.variables()))) {
      throw new IllegalArgumentException(
          "expected values for " + railway.variables() + ", but got " + valuation.keySet());
    }
    return railway.wholes().split(point).isEmpty()
        && railway.domain().contains(point)
        && verdict.region().contains(point);
  }

  /** One for each piece of the region, or one for the optimum. IMITATOR gives none. */
  public List<Schedule> schedules() {
    return verdict.schedules();
  }

  /** How one of this answer's schedules makes each change, in declared order. */
  public List<Change> changes(Schedule schedule) {
    return ChangeOutcome.of(railway, own(schedule)).stream()
        .map(
            each ->
                new Change(
                    written(each.change()),
                    each.from().name(),
                    each.to().name(),
                    each.place(),
                    each.arrival(),
                    each.departure(),
                    each.made(),
                    each.every(),
                    each.cost()))
        .toList();
  }

  /** The weighted journeys of one of this answer's schedules. */
  public List<JourneyTime> journeys(Schedule schedule) {
    return new Itemiser(railway)
        .journeys(own(schedule)).stream()
            .map(each -> new JourneyTime(each.train(), each.time(), each.quickest(), each.cost()))
            .toList();
  }

  /** The workings of one of this answer's schedules, with their sets. */
  public List<Working> workings(Schedule schedule) {
    return WorkingOutcome.of(railway, own(schedule)).stream()
        .map(
            each ->
                new Working(
                    each.names(),
                    each.sets(),
                    each.turnRounds().stream().map(Answer::turnRound).toList()))
        .toList();
  }

  private static TurnRound turnRound(WorkingOutcome.Turn turn) {
    return new TurnRound(
        turn.link().from().name(),
        turn.run(),
        turn.link().to().name(),
        turn.link().place(),
        turn.track(),
        turn.arrival(),
        turn.departure());
  }

  /** Which runs one of this answer's schedules cancels, delays or sends over the wrong line. */
  public Disruption disruption(Schedule schedule) {
    return new Disruption(new WorksOutcome(railway, own(schedule)));
  }

  /** What the trains of one of this answer's schedules draw. */
  public Energy energy(Schedule schedule) {
    return new Energy(railway, own(schedule));
  }

  /** The trains that {@link Solver#keeping} has kept, in declared order. */
  public List<String> keptTrains() {
    return verdict.kept().map(Verdict.Kept::trains).orElse(List.of());
  }

  private Schedule own(Schedule schedule) {
    if (!schedules().contains(schedule)
        && verdict.nearest().filter(found -> found.schedule().equals(schedule)).isEmpty()) {
      throw new IllegalArgumentException("the schedule is not one of this answer's");
    }
    return schedule;
  }

  /** Present after minimising or maximising, if any schedule was found. */
  public Optional<Optimum> optimum() {
    return verdict
        .optimum()
        .map(found -> new Optimum(found.best().value(), found.best().attained(), found.bound()));
  }

  /**
   * If infeasible, constraints that cannot hold together. None can be dropped, unless the solver
   * was stopped while it narrowed them down.
   */
  public List<Constraint> conflict() {
    return verdict.conflict().stream()
        .flatMap(conflict -> conflict.constraints().stream())
        .map(Answer::written)
        .toList();
  }

  /** In words, what the trains of the conflict compete for, if known. Its wording may change. */
  public Optional<String> contention() {
    return verdict.conflict().flatMap(new AnswerSentences(railway, verdict)::contention);
  }

  /** If infeasible because endless trains need some track for longer than their period. */
  public Optional<Overload> overload() {
    return verdict
        .conflict()
        .flatMap(Conflict::overload)
        .map(
            found ->
                new Overload(
                    found.trains(),
                    found.resources().stream().map(TrackResource::name).toList(),
                    found.needed(),
                    found.period()));
  }

  private static Constraint written(org.railsched.model.Constraint constraint) {
    return new Constraint(constraint.label(), constraint.text(), constraint.source());
  }

  /** If infeasible, and if the back end found one. */
  public Optional<Nearest> nearest() {
    return verdict
        .nearest()
        .map(found -> new Nearest(found.schedule(), missed(found), found.least()));
  }

  private static List<Missed> missed(NearestTimetable nearest) {
    return nearest.missed().stream()
        .map(miss -> new Missed(written(miss.constraint()), miss.by()))
        .toList();
  }

  /** If infeasible, every clash of trains whose times the constraints fix, in the order of time. */
  public List<Overlap> clashes() {
    return verdict.draft().stream()
        .flatMap(draft -> draft.clashes().stream())
        .map(
            clash ->
                new Overlap(
                    clash.first().train(),
                    clash.first().run(),
                    clash.second().train(),
                    clash.second().run(),
                    clash.resource().kind().name().toLowerCase(Locale.ROOT),
                    clash.resource().name(),
                    clash.from(),
                    clash.until()))
        .toList();
  }

  /**
   * The values worse than the optimum that are proved to have no schedule either, in rising order.
   */
  public List<FailingValues> optimumGaps() {
    return verdict.optimum().stream()
        .flatMap(found -> found.gaps().stream())
        .map(Answer::failing)
        .toList();
  }

  private static FailingValues failing(Interval gap) {
    return new FailingValues(
        gap.low().value(), gap.low().attained(), gap.high().value(), gap.high().attained());
  }

  /**
   * By how much the time between two stops may be too long; empty unless a train accelerates. With
   * forces it may be 0.05% of that time, if that is more.
   */
  public Optional<Rational> accuracy() {
    return Accuracy.of(railway);
  }

  /**
   * Whether there is no schedule, but the {@link #nearest} timetable misses by no more than the
   * {@link #accuracy}, so that the real trains may just make it.
   */
  public boolean missesWithinAccuracy() {
    return RunningAccuracy.coversTheMiss(railway, verdict);
  }

  /** The trains whose {@code detour} left routes out, each with that detour in metres. */
  public Map<String, Rational> detours() {
    return RouteAtlas.detours(railway);
  }

  /** The answer in one line. Its wording may change. */
  public String summary() {
    return TextAnswer.summary(railway, verdict);
  }

  /** What {@code railsched solve} prints. Its wording may change. */
  public String toText() {
    return TextAnswer.of(railway, verdict);
  }

  /** What {@code --format json} prints. */
  public String toJson() {
    return JsonAnswer.of(railway, verdict);
  }

  /** What {@code --format csv} prints: the first schedule, or only a header if there is none. */
  public String toCsv() {
    return CsvTimetable.of(railway, verdict);
  }

  /** What {@code --format timetable} prints: places down and trains across, as CSV. */
  public String toTimetableCsv() {
    return CsvTimetable.byPlaces(railway, verdict);
  }

  /** What {@code --format railml} prints: the first schedule as a railML 2 timetable. */
  public String toRailml() {
    return RailmlTimetableWriter.write(railway, schedules().stream().findFirst());
  }

  /** In words, what {@link #toRailml} has to leave out of this schedule. Its wording may change. */
  public Optional<String> railmlWarning() {
    return schedules().stream()
        .findFirst()
        .flatMap(first -> RailmlTimetableWriter.omissions(railway, first));
  }

  /**
   * What {@code --format netzgrafik} prints: the repeating trains of the first schedule, as a file
   * of Netzgrafik-Editor.
   */
  public String toNetzgrafik() {
    return netzgrafik()
        .map(NetzgrafikWriter::text)
        .orElseGet(() -> NetzgrafikWriter.blank(railway));
  }

  /** In words, what {@link #toNetzgrafik} has to leave out. Its wording may change. */
  public Optional<String> netzgrafikWarning() {
    return netzgrafik().flatMap(NetzgrafikWriter::omissions);
  }

  /** Made once, since it lays out the network, and the text and the warning both need it. */
  private synchronized Optional<NetzgrafikWriter> netzgrafik() {
    if (netzgrafik == null && !schedules().isEmpty()) {
      netzgrafik = new NetzgrafikWriter(railway, schedules().get(0), model.signage());
    }
    return Optional.ofNullable(netzgrafik);
  }

  /** What {@code --report} writes. */
  public String toHtml() {
    return HtmlReport.of(model.title(), railway, verdict);
  }

  Model model() {
    return model;
  }

  @Override
  public String toString() {
    return summary();
  }
}
