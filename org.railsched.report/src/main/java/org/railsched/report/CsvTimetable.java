package org.railsched.report;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.railsched.model.Railway;
import org.railsched.model.Unit;
import org.railsched.model.ValueText;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Schedule;
import org.railsched.report.timetable.RunCourse;
import org.railsched.report.timetable.TimingPoint;

/** The first schedule of a verdict, as RFC 4180 CSV for a spreadsheet, to be written as UTF-8. */
public final class CsvTimetable {
  /** What a spreadsheet would run as a formula, full-width signs included. */
  private static final Pattern FORMULA = Pattern.compile("[\\s\\p{Z}]*[=+\\-@＝＋－＠].*");

  /** What it would turn into a date or another number: {@code 007}, {@code 1-2}, {@code 1e5}. */
  private static final Pattern REWRITTEN =
      Pattern.compile("(?!(0|[1-9][0-9]{0,10})$)[0-9]([0-9/.:,\\-]*%?|[0-9.]*[eE][+-]?[0-9]+)");

  private CsvTimetable() {}

  /**
   * A row for each node and each named place of each run; only the header without a schedule. With
   * endless trains, a further column says after how long each of their rows comes again. With
   * forces, the last column has each run's energy in its last row.
   */
  public static String of(Railway railway, Verdict verdict) {
    Unit unit = QuantityText.of(railway).momentUnit();
    String suffix = unit.symbol().isEmpty() ? "" : " (" + unit.symbol() + ")";
    StringBuilder csv = new StringBuilder();
    List<String> heads =
        new ArrayList<>(
            List.of(
                "train",
                "node",
                "arrival" + suffix,
                "departure" + suffix,
                "segment",
                "rounded",
                "run",
                "place"));
    railway.period().ifPresent(any -> heads.add("period" + suffix));
    boolean forces = EnergyOutcome.appliesTo(railway);
    if (forces) {
      heads.add("energy (kWh)");
    }
    addRow(csv, heads.toArray(String[]::new));
    for (Schedule schedule : verdict.schedules().stream().limit(1).toList()) {
      EnergyOutcome energy = new EnergyOutcome(railway, schedule);
      for (Schedule.Run run : schedule.runs()) {
        Iterator<Schedule.Call> calls = run.calls().iterator();
        RunCourse course = RunCourse.of(railway, run);
        Optional<Rational> period =
            schedule.period().filter(any -> course.train().service().endless());
        boolean exact = isExact(period, unit);
        for (Iterator<TimingPoint> points = course.waypoints().iterator(); points.hasNext(); ) {
          TimingPoint point = points.next();
          List<String> more = new ArrayList<>();
          schedule.period().ifPresent(any -> more.add(time(period, unit)));
          if (forces) {
            more.add(
                energy
                    .of(run)
                    .filter(any -> !points.hasNext())
                    .map(EnergyOutcome::figure)
                    .orElse(""));
          }
          if (!point.isPlace()) {
            addCall(csv, run, calls.next(), "", unit, more, exact);
          } else if (point.halt() != TimingPoint.Halt.NEVER) {
            Schedule.Call stop =
                new Schedule.Call(
                    "",
                    Optional.of(point.arrival()),
                    Optional.of(point.departure()),
                    point.segment());
            addCall(csv, run, stop, point.name(), unit, more, exact);
          }
        }
      }
    }
    return marked(csv);
  }

  /**
   * Places down and runs across, with an empty row between directions; empty without a schedule.
   */
  public static String byPlaces(Railway railway, Verdict verdict) {
    StringBuilder csv = new StringBuilder();
    for (Schedule schedule : verdict.schedules().stream().limit(1).toList()) {
      for (PlaceTimetable.Sheet sheet : new PlaceTimetable(railway, schedule, true).sheets()) {
        csv.append(csv.isEmpty() ? "" : "\r\n");
        addRow(csv, "place", "event", sheet.trains().stream().map(CsvTimetable::name));
        for (PlaceTimetable.Row row : sheet.rows()) {
          boolean names = row.event().equals(PlaceTimetable.TRACK);
          addRow(
              csv,
              name(row.place()),
              row.event(),
              row.cells().stream().map(cell -> names ? name(cell) : timeCell(cell)));
        }
      }
    }
    return marked(csv);
  }

  /** A spreadsheet would take {@code 3/2} for a date, and {@code (5)} for minus five. */
  private static String timeCell(String time) {
    return time.contains("/") || time.startsWith("(") ? "'" + time : time;
  }

  /** Excel misreads UTF-8 that has no byte-order mark. */
  private static String marked(StringBuilder csv) {
    return (csv.chars().allMatch(letter -> letter < 0x80) ? "" : "\uFEFF") + csv;
  }

  private static void addCall(
      StringBuilder csv,
      Schedule.Run run,
      Schedule.Call call,
      String place,
      Unit unit,
      List<String> more,
      boolean exactPeriod) {
    boolean exact = exactPeriod && isExact(call.arrival(), unit) && isExact(call.departure(), unit);
    Stream<String> cells =
        Stream.of(
            time(call.arrival(), unit),
            time(call.departure(), unit),
            call.segment().map(CsvTimetable::name).orElse(""),
            exact ? "" : "yes",
            String.valueOf(run.run()),
            name(place));
    addRow(csv, name(run.train()), name(call.node()), Stream.concat(cells, more.stream()));
  }

  private static void addRow(StringBuilder csv, String first, String second, Stream<String> cells) {
    addRow(csv, Stream.concat(Stream.of(first, second), cells).toArray(String[]::new));
  }

  private static void addRow(StringBuilder csv, String... cells) {
    csv.append(String.join(",", cells)).append("\r\n");
  }

  /** Always a decimal: a spreadsheet would take {@code 3/2} for a date. */
  private static String time(Optional<Rational> time, Unit unit) {
    return time.map(value -> nearest(value, unit))
        .map(near -> unit == Unit.CLOCK ? ValueText.clockWithSeconds(near) : ValueText.number(near))
        .orElse("");
  }

  private static Rational nearest(Rational time, Unit unit) {
    return ValueText.rounded(time.dividedBy(unit.size()), unit == Unit.CLOCK ? 0 : 6);
  }

  private static boolean isExact(Optional<Rational> time, Unit unit) {
    return time.isEmpty() || nearest(time.get(), unit).times(unit.size()).equals(time.get());
  }

  private static String name(String name) {
    String text = Terminal.harmless(name);
    if (FORMULA.matcher(text).matches() || REWRITTEN.matcher(text).matches()) {
      text = "'" + text;
    }
    // Some spreadsheets split at semicolons, wherever the quotes are; what follows one is a cell.
    text = text.replaceAll(";(?=[\\s\\p{Z}]*[=+\\-@＝＋－＠])", ";'");
    return text.matches("[^\",;\\s]*") ? text : '"' + text.replace("\"", "\"\"") + '"';
  }
}
