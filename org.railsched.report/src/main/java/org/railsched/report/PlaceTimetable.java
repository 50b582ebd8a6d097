package org.railsched.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.railsched.model.ClockFace;
import org.railsched.model.Railway;
import org.railsched.model.Service;
import org.railsched.model.Train;
import org.railsched.model.Unit;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.RunName;
import org.railsched.model.schedule.Schedule;
import org.railsched.report.clockface.Dial;
import org.railsched.report.timetable.DirectionTable;
import org.railsched.report.timetable.DirectionTable.Column;
import org.railsched.report.timetable.RunCourse;
import org.railsched.report.timetable.TimingPoint;

/**
 * The cells of the usual timetable: a table for each direction, places down and trains across. The
 * report's {@code timetable.js} makes the same for any point of its plot, and a browser test
 * compares the two.
 */
final class PlaceTimetable {
  /** Two cells that name the row, then one for each column. */
  record Row(String place, String event, List<String> cells) {}

  /** Its columns are headed by the names of their runs. */
  record Sheet(List<String> trains, List<RunName> runs, List<Row> rows) {}

  private record Entry(Column column, int run, Rational offset) {
    Train train() {
      return column.journey().itinerary().train();
    }

    boolean isEndless() {
      return train().service().endless();
    }
  }

  /** The event of a row that holds names of tracks, and no times. */
  static final String TRACK = "track";

  private static final String ELSEWHERE = "|";

  private final Railway railway;
  private final Schedule schedule;
  private final MadeRuns made;
  private final boolean everyRun;
  private final QuantityText quantities;
  private final Dial dial;
  private final TimeRounding rounding;
  private final Map<String, String> trackNames = new HashMap<>();
  private final Map<Rational, String> moments = new HashMap<>();
  private boolean rounded;
  private boolean passing;
  private boolean elsewhere;
  private final List<Sheet> sheets = new ArrayList<>();

  /**
   * Without {@code everyRun}, a service has one column for each route, and further rows say how it
   * repeats.
   */
  PlaceTimetable(Railway railway, Schedule schedule, boolean everyRun) {
    this.railway = railway;
    this.schedule = schedule;
    this.made = new MadeRuns(railway, schedule);
    this.everyRun = everyRun;
    this.quantities = QuantityText.of(railway);
    this.dial = new Dial(quantities, schedule);
    this.rounding = new TimeRounding(railway);
    DirectionTable.of(RunCourse.ofFirstRuns(railway, schedule)).forEach(this::addSheet);
  }

  List<Sheet> sheets() {
    return List.copyOf(sheets);
  }

  /** What a reader needs to know of the cells that are there. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (rounded) {
      notes.add(rounding.rule());
    }
    if (passing) {
      notes.add("A train passes at a time in brackets.");
    }
    if (elsewhere) {
      notes.add("At " + ELSEWHERE + " it goes another way.");
    }
    return notes;
  }

  private void addSheet(DirectionTable table) {
    List<Entry> entries = entries(table);
    List<String> places = table.places();
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < places.size(); i++) {
      int place = i;
      List<Row> own = new ArrayList<>();
      addRow(own, "arr", entries, entry -> arrival(entry, place));
      if (railway.network().place(places.get(i)).filter(p -> p.tracks().size() > 1).isPresent()) {
        addRow(own, TRACK, entries, entry -> track(entry, place));
      }
      addRow(own, "dep", entries, entry -> departure(entry, place));
      own.forEach(row -> rows.add(new Row(places.get(place), row.event, row.cells)));
    }
    if (everyRun) {
      String period = schedule.period().map(quantities::delay).orElse("");
      addRow(rows, "repeats every", entries, entry -> entry.isEndless() ? period : "");
    } else {
      addRepeats(rows, entries);
    }
    List<String> trains =
        entries.stream()
            .map(
                e ->
                    everyRun
                        ? Timetable.runName(railway, e.train(), e.run)
                        : Timetable.routeName(e.train(), e.run))
            .toList();
    List<RunName> runs = entries.stream().map(e -> new RunName(e.train().name(), e.run)).toList();
    sheets.add(new Sheet(trains, runs, rows));
  }

  private List<Entry> entries(DirectionTable table) {
    List<Entry> entries = new ArrayList<>();
    for (Column column : table.columns()) {
      RunCourse first = column.journey().itinerary();
      for (int run : everyRun ? made.onRouteOf(first.train(), first.run()) : List.of(first.run())) {
        entries.add(entry(column, run));
      }
    }
    int busiest = table.busiest();
    entries.sort(Comparator.comparing(entry -> order(entry, busiest)));
    return entries;
  }

  private Rational order(Entry entry, int busiest) {
    Rational time =
        entry
            .column
            .at(busiest)
            .or(() -> entry.column.at(entry.column.first()))
            .orElseThrow()
            .departure()
            .plus(entry.offset);
    return entry.isEndless() && dial.isHourly() ? time.modulo(ClockFace.HOUR) : time;
  }

  /** A run on the column's route. */
  private Entry entry(Column column, int run) {
    RunCourse first = column.journey().itinerary();
    return new Entry(
        column,
        run,
        first.train().service().offset(run - first.run() + 1).valueAt(schedule.valuation()));
  }

  private static void addRow(
      List<Row> rows, String event, List<Entry> entries, Function<Entry, String> cell) {
    List<String> cells = entries.stream().map(cell).toList();
    if (cells.stream().anyMatch(text -> !text.isEmpty())) {
      rows.add(new Row("", event, cells));
    }
  }

  private void addRepeats(List<Row> rows, List<Entry> entries) {
    Predicate<Entry> counted =
        entry -> entry.train().service().runs() > 1 && entry.train().service().inStep();
    addRow(
        rows, "runs", entries, entry -> counted.test(entry) ? "" + runsOnRoute(entry).size() : "");
    addRow(rows, "every", entries, this::every);
    addRow(rows, "last dep", entries, entry -> counted.test(entry) ? lastDeparture(entry) : "");
  }

  private String every(Entry entry) {
    Service service = entry.train().service();
    return service.repeats() && service.inStep()
        ? quantities.delay(service.cycle().valueAt(schedule.valuation()))
        : "";
  }

  private List<Integer> runsOnRoute(Entry entry) {
    return made.onRouteOf(entry.train(), entry.run);
  }

  private String lastDeparture(Entry entry) {
    int last = Collections.max(runsOnRoute(entry));
    return departure(entry(entry.column, last), entry.column.first());
  }

  private String arrival(Entry entry, int place) {
    Optional<TimingPoint> here = entry.column.at(place);
    boolean ends = place == entry.column.last();
    if (here.isEmpty() || place == entry.column.first() || !(ends || here.get().stops())) {
      return "";
    }
    return written(entry, here.get().arrival().plus(entry.offset));
  }

  private String track(Entry entry, int place) {
    return entry
        .column
        .at(place)
        .flatMap(TimingPoint::segment)
        .map(track -> trackNames.computeIfAbsent(track, this::trackName))
        .orElse("");
  }

  private String trackName(String track) {
    return Timetable.trackName(railway.network().placeOf(track).orElseThrow(), track);
  }

  private String departure(Entry entry, int place) {
    Optional<TimingPoint> here = entry.column.at(place);
    if (place < entry.column.first() || place >= entry.column.last()) {
      return "";
    }
    if (here.isEmpty()) {
      elsewhere = true;
      return ELSEWHERE;
    }
    boolean passes = place > entry.column.first() && !here.get().stops();
    passing |= passes;
    Rational time = (passes ? here.get().arrival() : here.get().departure()).plus(entry.offset);
    String text = written(entry, time);
    return passes ? "(" + text + ")" : text;
  }

  private String written(Entry entry, Rational time) {
    Rational shown = rounding.down(time);
    rounded |= !time.equals(shown);
    return entry.isEndless() && dial.isHourly()
        ? dial.moment(shown, true)
        : moments.computeIfAbsent(shown, this::moment);
  }

  private String moment(Rational shown) {
    Unit unit = quantities.momentUnit();
    return rounding.step().isPresent() ? quantities.exact(shown, unit) : quantities.moment(shown);
  }
}
