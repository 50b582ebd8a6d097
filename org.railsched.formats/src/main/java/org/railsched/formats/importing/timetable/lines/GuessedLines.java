package org.railsched.formats.importing.timetable.lines;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.railsched.dsl.syntax.NameSyntax;
import org.railsched.formats.importing.ImportRefusal;
import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.ImportedText;
import org.railsched.formats.importing.NamePool;
import org.railsched.formats.importing.timetable.lines.LineDivision.Chain;
import org.railsched.formats.importing.timetable.trip.TimetableClock;
import org.railsched.formats.importing.timetable.trip.TimetableTopic;
import org.railsched.formats.importing.timetable.trip.Trip;
import org.railsched.formats.importing.timetable.trip.TripCall;
import org.railsched.formats.importing.timetable.trip.TripCall.Activity;
import org.railsched.formats.importing.timetable.trip.TripPlan;
import org.railsched.formats.importing.timetable.trip.TripStation;
import org.railsched.formats.importing.timetable.trip.WarningSubject;

/** Writes the lines that a timetable suggests, and puts its trips on them. */
public final class GuessedLines {
  /** Each becomes many segments and nodes, which must fit into the usual heap. */
  private static final int MOST_STATIONS = 10_000;

  private final ImportWarnings notes;
  private final StationGraph graph;
  private final List<Trip> trips;
  private final StationSides sides;
  private final SectionTimes times;
  private final TrackGuess guess;
  private final LineDivision division;
  private final Map<TripStation, String> names;
  private final Map<Trip.Kind, List<String>> settings = new LinkedHashMap<>();

  private GuessedLines(List<Trip> published, ImportWarnings notes) {
    this.notes = notes;
    StationGraph first = new StationGraph(published, Set.of());
    StationSides firstSides =
        new StationSides(first, published.stream().map(first::inFull).toList());
    graph = new StationGraph(published, first.turningBack(firstSides));
    List<Trip> full = published.stream().map(graph::inFull).toList();
    sides = new StationSides(graph, full);
    trips = full.stream().map(this::withReversals).toList();
    times = new SectionTimes(graph, trips);
    guess = new TrackGuess(graph, sides, times, trips);
    division = new LineDivision(graph, sides, guess);
    names = new NamePool().assign(graph.stations(), station -> NamePool.wishes(station.origin()));
    times.kinds().forEach(kind -> settings.put(kind, new ArrayList<>()));
  }

  public static TripPlan place(List<Trip> trips, ImportWarnings notes) {
    if (trips.stream().flatMap(trip -> trip.stations().stream()).distinct().count()
        > MOST_STATIONS) {
      throw new ImportRefusal(
          "too-large",
          0,
          "the trips call at over %d stations; choose fewer with --route or --hours"
              .formatted(MOST_STATIONS));
    }
    notes.add(TimetableTopic.GUESSED_TRACKS, WarningSubject.TIMETABLE);
    GuessedLines lines = new GuessedLines(trips, notes);
    String network = lines.write();
    boolean nameAll = lines.graph.hasCycle();
    List<TripPlan.Placed> placed =
        lines.trips.stream().map(trip -> lines.place(trip, nameAll)).toList();
    return new TripPlan(network, placed, lines.names, Set.of(), lines.settings, Set.of(), "");
  }

  private Trip withReversals(Trip trip) {
    List<TripCall> calls = new ArrayList<>(trip.calls());
    for (int i = 1; i < calls.size() - 1; i++) {
      TripCall call = calls.get(i);
      boolean through =
          sides.areOpposite(
              call.station(), graph.sectionAfter(trip, i - 1), graph.sectionAfter(trip, i));
      if (through == (call.activity() == Activity.REVERSES)) {
        calls.set(i, call.doing(through ? Activity.STOPS : Activity.REVERSES));
        if (!through) {
          notes.add(TimetableTopic.REVERSAL, trip.origin());
        }
      }
    }
    return trip.with(calls);
  }

  /** Where there is a choice of ways, the stations that a train runs through say which it takes. */
  private TripPlan.Placed place(Trip trip, boolean nameAll) {
    List<TripCall> calls = trip.calls();
    int last = calls.size() - 1;
    long longest = 0;
    for (int i = 0; i <= last; i++) {
      longest = Math.max(longest, Math.max(calls.get(i).stop(), calls.get(i).publishedStop()));
      if (i < last) {
        Link section = graph.sectionAfter(trip, i);

        longest = Math.max(longest, times.least(section, trip.kind()) / guess.blocks(section));
      }
    }
    // A station that a connection names once must be named each time.
    Set<TripStation> needed =
        IntStream.rangeClosed(0, last)
            .filter(i -> nameAll || i == 0 || i == last || matters(calls.get(i)))
            .mapToObj(i -> calls.get(i).station())
            .collect(Collectors.toSet());
    List<TripCall> named = calls.stream().filter(call -> needed.contains(call.station())).toList();
    long appears = Math.max(0, calls.get(0).first().orElse(times.departures(trip)[0]));
    return new TripPlan.Placed(trip.with(named), appears, longest + TrackGuess.RELEASE);
  }

  private static boolean matters(TripCall call) {
    return call.isTimed() || call.activity() != Activity.PASSES;
  }

  private String write() {
    boolean measured =
        graph.stations().stream()
            .flatMap(at -> graph.sectionsAt(at).stream())
            .allMatch(Link::hasLength);
    StringBuilder text =
        new StringBuilder(
            ImportedText.comment(
                "The track is guessed. Every line is double, with the station tracks and signals"
                    + " that the published times need. A section's duration is the least that any"
                    + " train is given; a type has its own where its trains are slower. Kilometres"
                    + (measured
                        ? " are as the file gives them, or as the crow flies,"
                        : " are rough,")
                    + " and do not change the durations."));
    Map<Chain, String> lineNames =
        new NamePool()
            .assign(
                division.lines(),
                line ->
                    List.of(
                        names.get(line.stations().get(0))
                            + " to "
                            + names.get(line.stations().get(line.stations().size() - 1))));
    for (Chain line : division.lines()) {
      text.append(
          "\nline %s double track release %s {\n%s}\n"
              .formatted(
                  NameSyntax.write(lineNames.get(line)),
                  TimetableClock.duration(TrackGuess.RELEASE),
                  statements(line)));
    }
    return text.toString();
  }

  private String statements(Chain line) {
    List<TripStation> stations = line.stations();
    StringBuilder text = new StringBuilder();
    long metres = 0;
    for (int i = 0; i < stations.size(); i++) {
      TripStation station = stations.get(i);
      Link section = graph.between(station, stations.get(i == 0 ? 1 : i - 1));
      if (i > 0) {
        text.append(section(section, names.get(stations.get(i - 1)) + " - " + names.get(station)));
        for (BigDecimal signal : guess.signals(section, stations.get(i - 1))) {
          text.append("signal").append(at(signal.add(BigDecimal.valueOf(metres)))).append('\n');
        }
        metres += section.metres();
      }
      String where = NameSyntax.write(names.get(station)) + at(BigDecimal.valueOf(metres));
      if (division.isJunction(line, station)) {
        text.append("junction ").append(where);
        division
            .towards(station, section)
            .ifPresent(
                other -> text.append(" towards ").append(NameSyntax.write(names.get(other))));
      } else {
        text.append("station ").append(where).append(" tracks ").append(guess.tracks(station));
      }
      text.append('\n');
    }
    return text.toString();
  }

  private String section(Link section, String name) {
    settings.forEach(
        (kind, own) -> {
          if (times.least(section, kind) > times.least(section)) {
            own.add(
                "segment %s duration %s"
                    .formatted(
                        NameSyntax.write(name),
                        TimetableClock.duration(times.least(section, kind))));
          }
        });
    if (!times.isKnown(section)) {
      notes.add(TimetableTopic.UNTIMED_SECTION, new WarningSubject("section \"" + name + "\""));
    }
    return "section duration "
        + TimetableClock.duration(times.least(section))
        + (guess.hasMeeting(section) ? "\n" : " // no trains meet here\n");
  }

  private static String at(BigDecimal metres) {
    return " at " + metres.movePointLeft(3).stripTrailingZeros().toPlainString() + "km";
  }
}
