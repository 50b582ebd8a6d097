package org.railsched.report.html;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Service;
import org.railsched.model.Source;
import org.railsched.model.Unit;
import org.railsched.model.ValueText;
import org.railsched.model.Visit;
import org.railsched.model.check.Conflict;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.schedule.Replay;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.schedule.TurnRounds;
import org.railsched.report.EnergyOutcome;
import org.railsched.report.FormulaText;
import org.railsched.report.MadeRuns;
import org.railsched.report.PatternTables;
import org.railsched.report.QuantityText;
import org.railsched.report.RemedySentences;
import org.railsched.report.Terminal;
import org.railsched.report.Timetable;
import org.railsched.report.WishOutcome;
import org.railsched.report.WorksOutcome;
import org.railsched.report.clockface.Itemiser;
import org.railsched.report.timetable.RunCourse;
import org.railsched.report.timetable.TimingPoint;

/** The timetable and the constraints of one schedule. */
final class Tables {
  /** Past so many rows, a table has only those that tell most, and says so. */
  private static final int MOST_ROWS = 1000;

  private static final int MOST_TIMES = 8000;

  private final Railway railway;
  private final QuantityText quantities;
  private final List<Constraint> blamed;

  Tables(Railway railway, Optional<Conflict> conflict) {
    this.blamed = conflict.map(Conflict::constraints).orElse(List.of());
    this.railway = railway;
    this.quantities = QuantityText.of(railway);
  }

  Markup of(Schedule schedule, Itemiser itemiser) {
    Timetable times = new Timetable(quantities, schedule);
    Replay replay = Replay.of(itemiser.timed(schedule), schedule);
    Markup html = new Markup();
    MadeRuns made = new MadeRuns(railway, schedule);
    new WorksOutcome(railway, schedule)
        .wrongLineListing()
        .ifPresent(listing -> html.add(listing(listing)));
    new PatternTables(railway, schedule)
        .all(itemiser)
        .forEach(listing -> html.add(listing(listing)));
    EnergyOutcome energy = new EnergyOutcome(railway, schedule);
    energy.listing().ifPresent(listing -> html.add(listing(listing, energy.summary().orElse(""))));
    return html.add(timetable(schedule, times, made))
        .add(
            constraints(
                Markup.of("<th class=time>In this schedule<th class=time>Margin"),
                constraint ->
                    made.measurable(constraint)
                        .map(open -> measured(open, schedule, replay, times))
                        .orElseGet(() -> unmeasured(constraint, schedule)),
                "The margin is how far a constraint is from being broken in this schedule."))
        .add(wishes(schedule, replay, times, itemiser));
  }

  private static Markup listing(PatternTables.Listing listing) {
    return listing(listing, "");
  }

  private static Markup listing(PatternTables.Listing listing, String caption) {
    return Sections.listing(
        listing.title().toLowerCase(Locale.ROOT).replace(' ', '-'), listing, caption);
  }

  private Markup wishes(Schedule schedule, Replay replay, Timetable times, Itemiser itemiser) {
    List<WishOutcome> outcomes = WishOutcome.of(railway, schedule);
    Markup rows = new Markup();
    boolean all = outcomes.size() <= MOST_ROWS;
    List<WishOutcome> listed =
        outcomes.stream()
            .filter(outcome -> all || outcome.isMissed())
            .sorted(Comparator.comparing(outcome -> !outcome.isMissed()))
            .toList();
    for (WishOutcome outcome : listed) {
      Constraint aim = outcome.wish().aim();
      rows.add(
          "<tr><td><code>{}</code><td class=quiet>{}<td class=time>{}<td class=time>{}<td class=time>{}\n",
          labelled(aim),
          place(aim),
          compared(aim.conditions().get(0), schedule, replay, times),
          outcome.isMissed()
              ? Markup.of(
                  "<span class='badge tight'>{}</span>", quantities.delay(outcome.missedBy()))
              : "met",
          outcome.isMissed() ? quantities.delay(outcome.cost()) : "");
    }
    return WishOutcome.summary(railway, schedule, itemiser)
        .map(
            summary ->
                outcomes.isEmpty()
                    ? Markup.of(
                        "<section id=costs><div class=heading><h2>Costs</h2></div><p>{}</p></section>\n",
                        summary)
                    : Markup.of(
                        """
                    <section id=wishes><div class=heading><h2>Wishes</h2></div><p>{}</p>
                    <div class=long><table><thead><tr><th>Wish<th>Source<th class=time>In this schedule\
                    <th class=time>Missed by<th class=time>Cost<tbody>
                    {}</table></div><p class=caption>{}</p></section>
                    """,
                        summary,
                        rows,
                        all ? "" : "Of so many wishes, only those that are missed are listed."))
        .orElseGet(Markup::new);
  }

  Markup withoutSchedule() {
    return constraints(new Markup(), constraint -> new Markup(), "");
  }

  private Markup timetable(Schedule schedule, Timetable times, MadeRuns made) {
    String values = new FormulaText(railway).valuation(schedule.valuation());
    Markup html =
        Markup.of(
            """
            <section id=runs><div class=heading><h2>Exact times{}</h2></div>
            <div class=runs style="--run-width: {}px">
            """,
            values.isEmpty() ? "" : Markup.of(" <small>for {}</small>", values),
            runWidth(schedule));
    List<RunCourse> runs = RunCourse.ofFirstRuns(railway, schedule);
    boolean all = runs.stream().mapToInt(run -> run.waypoints().size()).sum() <= MOST_TIMES;
    runs.forEach(run -> html.add(waypoints(run, times, made, all)));
    return html.add(
        "</div><p class=caption>{} {}</p></section>\n",
        Markup.of(
            all
                ? "<span class=minor>Places, stations and boundaries are in bold.</span>"
                    + "<span class=abridged>Only places, stations and boundaries are listed.</span>"
                : "Of so many times, only those at places, stations and boundaries are listed."
                    + " The CSV and JSON results have them all."),
        times.isRounded() ? Timetable.ROUNDING_NOTE : "");
  }

  private static Markup waypoints(RunCourse run, Timetable times, MadeRuns made, boolean all) {
    Service service = run.train().service();
    Markup html =
        Markup.of(
            "<div><table><caption>{}{}</caption><thead><tr><th>At<th class=time>Arrival"
                + "<th class=time>Departure<th>Track<tbody>\n",
            Timetable.routeName(run.train(), run.run()),
            service.repeats() && service.inStep()
                ? Markup.of(
                    " <small>{}</small>", times.repeats(service, made.of(run.train()).size()))
                : "");
    List<TimingPoint> points = run.waypoints();
    for (int i = 0; i < points.size(); i++) {
      TimingPoint point = points.get(i);
      if (!all && !point.timed()) {
        continue;
      }
      boolean enters = i == 0 && !point.isPlace();
      html.add(point.timed() ? "<tr>" : "<tr class=minor>")
          .add(
              "<th scope=row>{}{}<td class=time>{}<td class=time>{}<td>{}\n",
              point.name(),
              point.halt() == TimingPoint.Halt.REVERSES
                  ? Markup.of(" <small>reverses</small>")
                  : "",
              enters ? "" : times.cell(Optional.of(point.arrival())),
              point.segment().isEmpty() ? "" : times.cell(Optional.of(point.departure())),
              point.segment().orElse(""));
    }
    return html.add("</table></div>\n");
  }

  /** About how many pixels a train's table needs, so that as many as fit stand side by side. */
  private int runWidth(Schedule schedule) {
    int node = 0;
    int segment = 0;
    for (Schedule.Run run : schedule.runs()) {
      for (Schedule.Call call : run.calls()) {
        node = Math.max(node, Terminal.width(call.node()));
        segment = Math.max(segment, Terminal.width(call.segment().orElse("")));
      }
    }
    return (quantities.momentUnit() == Unit.PLAIN ? 190 : 230)
        + 8 * (Math.max(node, 4) + Math.max(segment, 13));
  }

  private Markup constraints(Markup headers, Function<Constraint, Markup> cells, String caption) {
    if (railway.constraints().isEmpty()) {
      return new Markup();
    }
    Markup html =
        Markup.of(
            """
            <section id=constraints><div class=heading><h2>Constraints</h2></div>
            <div class=long><table><thead><tr><th>Constraint<th>Source{}{}<tbody>
            """,
            headers,
            Markup.of(blamed.isEmpty() ? "" : "<th>Conflict"));
    boolean all = railway.constraints().size() <= MOST_ROWS || !blamed.isEmpty();
    for (Constraint constraint : railway.constraints()) {
      if (!all && constraint.origin() == Constraint.Origin.CONNECTION) {
        continue;
      }
      html.add(
          "<tr><td><code>{}</code><td class=quiet>{}{}{}\n",
          labelled(constraint),
          place(constraint),
          cells.apply(constraint),
          Markup.of(
              blamed.contains(constraint)
                  ? "<td><span class='badge no'>✕ in conflict</span>"
                  : blamed.isEmpty() ? "" : "<td>"));
    }
    return html.add(
        "</table></div><p class=caption>{}{}</p></section>\n",
        caption,
        all ? "" : " Of so many, the times and stops of the trains' connections are left out.");
  }

  private static Markup unmeasured(Constraint constraint, Schedule schedule) {
    return Markup.of(
        "<td class='time quiet'>{}<td>",
        constraint.condition().contains(schedule.valuation())
            ? "its run is not made"
            : "not with these choices");
  }

  private Markup measured(
      Constraint constraint, Schedule schedule, Replay replay, Timetable times) {
    Constraint counted = Margin.withSetsCounted(railway, constraint, schedule);
    int side = counted.alternatives().indexOf(Margin.bestSide(counted, schedule, replay));
    Markup html =
        Markup.of(
            "<td class=time>{}",
            compared(constraint.alternatives().get(side).get(0), schedule, replay, times));
    Function<Visit, Rational> time = visit -> replay.timeOf(visit).orElseThrow();
    if (!counted.holds(time, schedule.valuation())) {
      return html.add(
          "<td class=time><span class='badge no'>✕ missed {}</span>",
          new RemedySentences(railway)
              .amount(constraint, counted.missedBy(time, schedule.valuation())));
    }
    Margin margin = Margin.of(railway, constraint, schedule, replay);
    return html.add(
        margin.tight() && blamed.isEmpty()
            ? "<td class=time><span class='badge tight'>{}</span>"
            : "<td class=time>{}",
        margin.text());
  }

  /** The comparison with the schedule's times put in; nothing if it is on parameters alone. */
  private String compared(Condition condition, Schedule schedule, Replay replay, Timetable times) {
    Optional<Rational> plus = condition.plus().flatMap(replay::timeOf);
    Optional<Rational> minus = condition.minus().flatMap(replay::timeOf);
    Rational bound = condition.bound().valueAt(schedule.valuation());
    Relation relation = condition.relation();
    if (!condition.sets().isEmpty()) {
      return "%s %s %s"
          .formatted(
              ValueText.number(Margin.sets(condition, new TurnRounds(railway, schedule))),
              relation.symbol(),
              ValueText.number(bound));
    }
    if (plus.isEmpty() && minus.isEmpty()) {
      return "";
    }
    if (condition.recurrence().isPresent()) {
      return minus.isEmpty()
          ? times.cell(plus)
          : quantities.duration(
              bound.plus(
                  condition.surplus(
                      visit -> replay.timeOf(visit).orElseThrow(), schedule.valuation())));
    }
    if (plus.isEmpty() || minus.isEmpty()) {
      return plus.isPresent()
          ? "%s %s %s".formatted(times.cell(plus), relation.symbol(), quantities.moment(bound))
          : "%s %s %s"
              .formatted(
                  times.cell(minus),
                  relation.mirrored().symbol(),
                  quantities.moment(bound.negate()));
    }
    return bound.isZero()
        ? "%s %s %s".formatted(times.cell(plus), relation.symbol(), times.cell(minus))
        : "%s %s %s"
            .formatted(
                quantities.duration(plus.get().minus(minus.get())),
                relation.symbol(),
                quantities.duration(bound));
  }

  static Markup labelled(Constraint constraint) {
    return constraint
        .label()
        .map(label -> Markup.of("<b>{}:</b> {}", label, constraint.text()))
        .orElseGet(() -> Markup.of("{}", constraint.text()));
  }

  /** Without the folder, which says more about the author's computer than about the model. */
  static String place(Constraint constraint) {
    Source source = constraint.source();
    return source.line() > 0 ? source.file().replaceAll(".*[/\\\\]", "") + ":" + source.line() : "";
  }
}
