package org.railsched.dsl.line;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railsched.dsl.line.RailwayLine.Point;
import org.railsched.dsl.lowering.Proviso;
import org.railsched.model.WrittenLine;
import org.railsched.model.WrittenLine.Joining;
import org.railsched.model.WrittenLine.StationEnd;
import org.railsched.model.exact.Rational;

/** Says of a line that has been laid which of its segments lie on which rails. */
final class LineSurvey {
  /** The first of a direction names the track: no wrong line, and of the variants the shortest. */
  private static final Comparator<LinePiece> BEST_NAME_FIRST =
      Comparator.comparing(LinePiece::chain)
          .thenComparingInt(piece -> piece.shape().last() - piece.shape().first());

  private final RailwayLine line;
  private final TrackLengths lengths;
  private final Map<String, StationLayout> stations;
  private final NavigableMap<Rational, List<RailwayLine.Signal>> signals;

  /** By the index of each station or halt, its tracks by their numbers. */
  private final Map<Integer, Map<Integer, SurveyedTrack>> platforms = new HashMap<>();

  LineSurvey(RailwayLine line, TrackLengths lengths, Map<String, StationLayout> stations) {
    this.line = line;
    this.lengths = lengths;
    this.stations = stations;
    signals =
        line.signals().stream()
            .collect(
                Collectors.groupingBy(RailwayLine.Signal::at, TreeMap::new, Collectors.toList()));
  }

  WrittenLine of(List<StretchLayout> stretches) {
    List<WrittenLine.Section> sections = new ArrayList<>();
    for (StretchLayout stretch : stretches) {
      Map<Integer, List<LinePiece>> pieces =
          stretch.pieces().stream()
              .sorted(BEST_NAME_FIRST)
              .collect(Collectors.groupingBy(piece -> piece.lie().index()));
      for (int index = stretch.course().first(); index < stretch.course().last(); index++) {
        sections.add(section(stretch, index, pieces.get(index)));
      }
    }
    List<WrittenLine.Stop> stops = new ArrayList<>();
    for (int index = 0; index < line.points().size(); index++) {
      stops.add(stop(index));
    }
    return new WrittenLine(line.name(), List.copyOf(stops), List.copyOf(sections));
  }

  /** It is given the platforms of the halt where it begins as well. */
  private WrittenLine.Section section(StretchLayout stretch, int index, List<LinePiece> all) {
    List<Proviso> doubled = TrackScheme.where(scheme -> stretch.course().isDouble(index, scheme));
    Predicate<LinePiece> isPlatform = piece -> piece.is(LinePiece.Kind.PLATFORM);
    lay(all.stream().filter(isPlatform).toList(), doubled, platformsOf(index), false);

    Rational start = lengths.end(line.points().get(index));
    Rational end = lengths.start(line.points().get(index + 1));
    NavigableSet<Rational> starts = new TreeSet<>(List.of(start));
    List<LinePiece> open = all.stream().filter(isPlatform.negate()).toList();
    open.stream()
        .flatMap(piece -> Stream.of(piece.lie().low(), piece.lie().high()))
        .filter(cut -> start.compareTo(cut) < 0 && cut.compareTo(end) < 0)
        .forEach(starts::add);
    Map<Rational, List<LinePiece>> along = new HashMap<>();
    for (LinePiece piece : open) {
      // Where a station is only a halt, the line reaches into the room of its tracks.
      Rational first = starts.floor(piece.lie().low().max(start));
      Stream.concat(
              Stream.of(first),
              starts.subSet(first, false, piece.lie().high().max(first), false).stream())
          .forEach(low -> along.computeIfAbsent(low, key -> new ArrayList<>()).add(piece));
    }
    List<WrittenLine.Piece> pieces = new ArrayList<>();
    for (Rational low : starts) {
      Map<Integer, SurveyedTrack> tracks = new HashMap<>();
      lay(along.get(low), doubled, tracks, true);
      Stream<Rational> cut = Stream.ofNullable(starts.higher(low));
      pieces.add(new WrittenLine.Piece(written(tracks), signalsAt(cut)));
    }
    return new WrittenLine.Section(
        joining(stretch, index, true),
        joining(stretch, index + 1, false),
        all.stream().anyMatch(piece -> piece.chain().isWrong()),
        List.copyOf(pieces));
  }

  /**
   * Puts pieces that lie side by side on the first track, or on the second where there is one.
   *
   * @param openLine it is always there, and has a name for each direction; a platform has one
   */
  private static void lay(
      List<LinePiece> pieces,
      List<Proviso> doubled,
      Map<Integer, SurveyedTrack> tracks,
      boolean openLine) {
    Set<LineChain> named = EnumSet.of(LineChain.FORWARD_WRONG, LineChain.BACKWARD_WRONG);
    for (LinePiece piece : pieces) {
      boolean second = !doubled.isEmpty() && piece.chain().isOnSecondTrack();
      SurveyedTrack track = tracks.computeIfAbsent(second ? 1 : 0, key -> new SurveyedTrack());
      if (named.add(piece.chain()) && (openLine || !track.isNamed())) {
        track.name(piece.name());
      }
      for (Proviso where : second ? doubled : List.of(Proviso.ALWAYS)) {
        track.addUnnamed(piece.name(), openLine ? where : where.and(piece.where()));
      }
    }
  }

  private static Joining joining(StretchLayout stretch, int point, boolean onward) {
    return stretch
        .approach(point, onward)
        .map(Throat.Approach::joining)
        .orElse(new Joining(onward, true));
  }

  private Optional<StationLayout> station(int index) {
    return Optional.of(line.points().get(index))
        .filter(point -> point.kind() == RailwayLine.Kind.STATION)
        .map(point -> stations.get(point.name()));
  }

  private Map<Integer, SurveyedTrack> platformsOf(int index) {
    return platforms.computeIfAbsent(
        index, key -> station(index).map(StationLayout::surveyed).orElseGet(HashMap::new));
  }

  private WrittenLine.Stop stop(int index) {
    Point point = line.points().get(index);
    return new WrittenLine.Stop(
        WrittenLine.Kind.valueOf(point.kind().name()),
        point.name(),
        written(platformsOf(index)),
        signalsAt(
            signals.subMap(lengths.start(point), true, lengths.end(point), true).keySet().stream()),
        station(index).map(own -> own.end(false).written()).orElse(StationEnd.PLAIN),
        station(index).map(own -> own.end(true).written()).orElse(StationEnd.PLAIN));
  }

  private List<WrittenLine.Signal> signalsAt(Stream<Rational> positions) {
    return positions
        .flatMap(at -> signals.getOrDefault(at, List.of()).stream())
        .map(
            signal ->
                new WrittenLine.Signal(
                    RailwayLine.kilometre(signal.at()), signal.condition().polyhedron()))
        .toList();
  }

  private static List<WrittenLine.Track> written(Map<Integer, SurveyedTrack> tracks) {
    return new TreeMap<>(tracks)
        .values().stream().flatMap(track -> track.written().stream()).toList();
  }
}
