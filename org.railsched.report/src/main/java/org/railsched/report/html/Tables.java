package org.railsched.report.html;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.railsched.model.Constraint;
import org.railsched.model.Node;
import org.railsched.model.Railway;
import org.railsched.model.Source;
import org.railsched.model.Visit;
import org.railsched.model.check.Conflict;
import org.railsched.model.schedule.Replay;
import org.railsched.model.schedule.Schedule;
import org.railsched.report.Formulas;
import org.railsched.report.Quantities;
import org.railsched.report.Timetable;

/** The timetable and the constraints of one schedule. */
final class Tables {
  private final Railway railway;
  private final Quantities quantities;

  Tables(Railway railway) {
    this.railway = railway;
    this.quantities = new Quantities(railway.notation());
  }

  Markup of(Schedule schedule) {
    Timetable times = new Timetable(quantities, schedule);
    Replay replay = Replay.of(railway, schedule);
    return timetable(schedule, times)
        .add(
            constraints(
                Markup.of("<th>In this schedule<th class=time>Margin"),
                constraint -> measured(constraint, schedule, replay, times),
                "The margin is how far a constraint is from being broken in this schedule."));
  }

  Markup withoutSchedule(Optional<Conflict> conflict) {
    List<Constraint> blamed = conflict.map(Conflict::constraints).orElse(List.of());
    return constraints(
        Markup.of(blamed.isEmpty() ? "" : "<th>Conflict"),
        constraint ->
            Markup.of(
                blamed.contains(constraint)
                    ? "<td><span class='badge no'>✕ in conflict</span>"
                    : blamed.isEmpty() ? "" : "<td>"),
        "");
  }

  private Markup timetable(Schedule schedule, Timetable times) {
    String values = new Formulas(railway).valuation(schedule.valuation());
    Markup html =
        Markup.of(
            """
            <section id=timetable><div class=heading><h2>Timetable{}</h2></div>
            <div class=runs>
            """,
            values.isEmpty() ? "" : Markup.of(" <small>for {}</small>", values));
    for (Schedule.Run run : schedule.runs()) {
      html.add(
          "<table><caption>{}</caption><thead><tr><th>Node<th class=time>Arrival"
              + "<th class=time>Departure<th>Next segment<tbody>\n",
          run.train());
      for (Schedule.Call call : run.calls()) {
        boolean plain = railway.network().node(call.node()).kind() == Node.Kind.PLAIN;
        html.add(plain ? "<tr class=minor>" : "<tr>")
            .add(
                "<th scope=row>{}<td class=time>{}<td class=time>{}<td>{}\n",
                call.node(),
                times.cell(call.arrival()),
                times.cell(call.departure()),
                call.segment().orElse(""));
      }
      html.add("</table>\n");
    }
    return html.add(
        "</div><p class=caption>Stations and boundaries are in bold. {}</p></section>\n",
        times.isRounded() ? Timetable.ROUNDING_NOTE : "");
  }

  private Markup constraints(Markup headers, Function<Constraint, Markup> cells, String caption) {
    if (railway.constraints().isEmpty()) {
      return new Markup();
    }
    Markup html =
        Markup.of(
            """
            <section id=constraints><div class=heading><h2>Constraints</h2></div>
            <div class=long><table><thead><tr><th>Constraint<th>Source{}<tbody>
            """,
            headers);
    for (Constraint constraint : railway.constraints()) {
      html.add(
          "<tr><td><code>{}</code><td class=quiet>{}{}\n",
          labelled(constraint),
          place(constraint),
          cells.apply(constraint));
    }
    return html.add("</table></div><p class=caption>{}</p></section>\n", caption);
  }

  private Markup measured(
      Constraint constraint, Schedule schedule, Replay replay, Timetable times) {
    Markup html = Markup.of("<td>");
    for (Visit visit : constraint.visits()) {
      html.add(
          "<div>{} {} {}: <b>{}</b></div>",
          visit.train(),
          visit.kind() == Visit.Kind.ARRIVAL ? "arrives at" : "leaves",
          visit.node(),
          times.cell(replay.timeOf(visit)));
    }
    Margin margin = Margin.of(railway, constraint, schedule, replay);
    return html.add(
        margin.tight() ? "<td class=time><span class='badge tight'>{}</span>" : "<td class=time>{}",
        margin.text());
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
