package org.railsched.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.Unit;
import org.railsched.model.schedule.RunName;
import org.railsched.model.schedule.Schedule;
import org.railsched.report.timetable.RunCourse;

/** A schedule as lines of text: by places, and by nodes if the model has no places. */
final class TimetableText {
  private static final String MOVED = "*";

  private final Railway railway;
  private final List<MissedTimes> missed;
  private final Schedule schedule;
  private final QuantityText quantities;
  private final List<String> lines = new ArrayList<>();

  private TimetableText(Railway railway, Schedule schedule, List<MissedTimes> missed) {
    this.missed = missed;
    this.railway = railway;
    this.schedule = schedule;
    this.quantities = QuantityText.of(railway);
  }

  /** The runs that miss some constraints are marked. */
  static List<String> of(Railway railway, Schedule schedule, List<MissedTimes> missed) {
    if (schedule.runs().isEmpty()) {
      return List.of("  No train runs.");
    }
    TimetableText text = new TimetableText(railway, schedule, missed);
    Network network = railway.network();
    boolean places = !network.places().isEmpty();
    boolean stations = network.nodes().stream().anyMatch(node -> node.kind() == Node.Kind.STATION);
    // With bare numbers nothing is rounded, so the table of nodes says it all.
    if (places
        || text.quantities.momentUnit() == Unit.CLOCK
        || (stations && new TimeRounding(railway).step().isPresent())) {
      text.addPlaces();
    }
    if (!places) {
      text.addNodes();
    }
    if (missed.stream().anyMatch(each -> !each.runs().isEmpty())) {
      text.lines.addAll(
          List.of("", MOVED + " marks a train that has been moved off a constraint."));
    }
    return text.lines;
  }

  private String marked(String name, RunName run) {
    return missed.stream().anyMatch(each -> each.concerns(run)) ? name + MOVED : name;
  }

  private PlaceTimetable.Sheet marked(PlaceTimetable.Sheet sheet) {
    return new PlaceTimetable.Sheet(
        IntStream.range(0, sheet.runs().size())
            .mapToObj(i -> marked(sheet.trains().get(i), sheet.runs().get(i)))
            .toList(),
        sheet.runs(),
        sheet.rows());
  }

  private void addPlaces() {
    PlaceTimetable timetable = new PlaceTimetable(railway, schedule, false);
    for (PlaceTimetable.Sheet sheet : timetable.sheets().stream().map(this::marked).toList()) {
      int from = 0;
      while (from < sheet.trains().size()) {
        int to = endOfPage(sheet, from);
        lines.add("");
        lines.addAll(columns(sheet, from, to));
        from = to;
      }
    }
    if (!timetable.notes().isEmpty()) {
      lines.add("");
      lines.addAll(timetable.notes());
    }
  }

  /** The first train that does not fit on the line any more. The one at the start always does. */
  private static int endOfPage(PlaceTimetable.Sheet sheet, int from) {
    int places = TextTable.widthOf("");
    int events = places;
    int trains = 0;
    for (int train = from; train < sheet.trains().size(); train++) {
      int width = TextTable.widthOf(sheet.trains().get(train));
      for (PlaceTimetable.Row row : sheet.rows()) {
        String cell = row.cells().get(train);
        if (!cell.isEmpty()) {
          places = Math.max(places, TextTable.widthOf(row.place()));
          events = Math.max(events, TextTable.widthOf(row.event()));
          width = Math.max(width, TextTable.widthOf(cell));
        }
      }
      trains += width;
      if (train > from && places + events + trains > TextAnswer.LINE_WIDTH) {
        return train;
      }
    }
    return sheet.trains().size();
  }

  private static List<String> columns(PlaceTimetable.Sheet sheet, int from, int to) {
    TextTable table = new TextTable("ll" + "r".repeat(to - from));
    table.add(row("", "", sheet.trains().subList(from, to)));
    String above = "";
    for (PlaceTimetable.Row row : sheet.rows()) {
      List<String> cells = row.cells().subList(from, to);
      if (Collections.frequency(cells, "") < cells.size()) {
        table.add(row(row.place().equals(above) ? "" : row.place(), row.event(), cells));
        above = row.place();
      }
    }
    return table.lines();
  }

  private static String[] row(String place, String event, List<String> cells) {
    List<String> all = new ArrayList<>(List.of(place, event));
    all.addAll(cells);
    return all.toArray(new String[0]);
  }

  private void addNodes() {
    if (!lines.isEmpty()) {
      lines.addAll(List.of("", "At each node:"));
    }
    Timetable times = new Timetable(quantities, schedule);
    TextTable table = new TextTable("llrrl");
    List<String> repeats = new ArrayList<>();
    MadeRuns made = new MadeRuns(railway, schedule);
    table.add("train", "node", "arrival", "departure", "next segment");
    for (Schedule.Run run : RunCourse.firstRuns(railway, schedule)) {
      Train own = railway.train(run.train()).orElseThrow();
      String train =
          marked(Timetable.routeName(own, run.run()), new RunName(run.train(), run.run()));
      if (own.service().repeats() && run.run() == made.of(own).get(0)) {
        repeats.add(
            Terminal.harmless(own.name())
                + " "
                + times.repeats(own.service(), made.of(own).size())
                + ".");
      }
      table.add();
      for (Schedule.Call call : run.calls()) {
        table.add(
            train,
            call.node(),
            times.cell(call.arrival()),
            times.cell(call.departure()),
            call.segment().orElse(""));
        train = "";
      }
    }
    List<String> rows = table.lines();
    rows.subList(1, Math.min(2, rows.size())).clear();
    lines.addAll(rows);
    if (times.isRounded()) {
      repeats.add(Timetable.ROUNDING_NOTE);
    }
    if (!repeats.isEmpty()) {
      lines.add("");
      lines.addAll(repeats);
    }
  }
}
