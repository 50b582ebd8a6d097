package org.railsched.dsl.line;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.dsl.line.RailwayLine.Point;
import org.railsched.dsl.lowering.Proviso;
import org.railsched.dsl.rail.LineMember;
import org.railsched.model.exact.Rational;

/**
 * The tracks of a station, and its two ends. Odd tracks lie in the direction of its line's list.
 */
final class StationLayout {
  private static final List<Proviso> USUAL_TRACKS = List.of(Proviso.ALWAYS, Proviso.ALWAYS);

  /** All that tells one variant of a track from another. */
  private record TrackShape(NodeSide before, NodeSide after, Optional<LineSettings.Speed> speed) {}

  private final RailwayLine line;
  private final int index;
  private final Point station;
  private final TrackLengths lengths;
  private final LineParts parts;
  private final List<Proviso> conditions;
  private final List<String> tracks = new ArrayList<>();
  private final Map<Integer, SurveyedTrack> surveyed = new HashMap<>();
  private final List<PlainStatement> segments = new ArrayList<>();
  private final Throat before;
  private final Throat after;

  /** In the order of its own list, on the half of a terminus that lies on another line. */
  private Optional<Rational> riseBeyond = Optional.empty();

  StationLayout(RailwayLine line, int index, TrackLengths lengths, LineParts parts) {
    this.line = line;
    this.index = index;
    this.lengths = lengths;
    this.parts = parts;
    station = line.points().get(index);
    conditions = station.settings().tracks().orElse(USUAL_TRACKS);
    before = new Throat(this, parts);
    after = new Throat(this, parts);
  }

  LineMember written() {
    return station.written();
  }

  boolean isOptional() {
    return station.isOptional();
  }

  /** Tracks count from 0 here. */
  boolean hasTrack(int track, TrackScheme scheme) {
    return track < conditions.size()
        && scheme.has(station.condition())
        && scheme.has(conditions.get(track));
  }

  /** The end towards the later points of its own line, or the other. */
  Throat end(boolean later) {
    return later ? after : before;
  }

  /** Whether a point lies later on its own line; empty if it is not on it, or is the station. */
  Optional<Boolean> isLater(String point) {
    return line.points().stream()
        .filter(other -> other.name().equals(point) && !point.equals(station.name()))
        .map(other -> other.at().compareTo(station.at()) > 0)
        .findFirst();
  }

  /** If its own line ends here, whether the end that it leaves free is the later one. */
  Optional<Boolean> freeEnd() {
    return index == 0 || index == line.sections().size()
        ? Optional.of(index > 0)
        : Optional.empty();
  }

  /** Tells it the gradient, away from its kilometre, of a line that joins at one end. */
  void goesOn(boolean later, Rational outward) {
    if (riseBeyond.isEmpty() && freeEnd().equals(Optional.of(later))) {
      riseBeyond = Optional.of(later ? outward : outward.negate());
    }
  }

  List<String> neighbours() {
    return IntStream.of(index - 1, index + 1)
        .filter(i -> i >= 0 && i < line.points().size())
        .mapToObj(i -> line.points().get(i).name())
        .toList();
  }

  String lineName() {
    return line.name();
  }

  /** Works out and names its tracks. Call it when all lines have met their stations. */
  void cut() {
    // A duration would let a train of any length fit, so a track of a given length has none.
    boolean timeless = isTimed() && station.settings().length().isEmpty();
    for (int i = 0; i < conditions.size(); i++) {
      int track = i;
      for (TrackScheme.Variant<TrackShape> variant :
          TrackScheme.variants(scheme -> shape(track, scheme))) {
        String name = parts.segment(DerivedName.of("%s " + (track + 1), station.name()), station);
        variant.value().before.segments().add(name);
        variant.value().after.segments().add(name);
        tracks.add(name);
        surveyed.computeIfAbsent(track, key -> new SurveyedTrack()).add(name, variant.where());
        parts.count(variant.where());
        segments.add(
            segment(name, lengths.of(station), variant.value().speed, timeless)
                .gradient(
                    before.isDeadEnd() ? rise().negate() : rise(),
                    before.isDeadEnd() ? variant.value().after : variant.value().before)
                .onlyIf(variant.where()));
      }
    }
    for (String track : tracks) {
      parts.extend(DerivedName.of("%s", station.name()), new LineParts.Share(track, Rational.ONE));
    }
  }

  /** By their numbers, from 0. */
  Map<Integer, SurveyedTrack> surveyed() {
    return surveyed;
  }

  /** The mean gradient of its tracks, in the order of the list. */
  private Rational rise() {
    Rational own = line.riseOn(lengths.start(station), lengths.end(station));
    return riseBeyond.map(other -> own.plus(other).dividedBy(Rational.of(2))).orElse(own);
  }

  private Optional<TrackShape> shape(int track, TrackScheme scheme) {
    if (!hasTrack(track, scheme)) {
      return Optional.empty();
    }
    boolean through =
        track == 0
            || loopSpeed().equals(speed())
            || (track == 1 && (before.hasTwoNodes(scheme) || after.hasTwoNodes(scheme)));
    return Optional.of(
        new TrackShape(
            before.sideOf(track % 2 == 0, scheme),
            after.sideOf(track % 2 == 1, scheme),
            through ? speed() : loopSpeed()));
  }

  /** Call it when all lines have been cut. It has the platforms where it is only a halt. */
  List<PlainStatement> lay(List<String> platforms) {
    List<PlainStatement> statements = new ArrayList<>(segments);
    statements.add(
        new PlainStatement(station.written(), "place", station.name())
            .on(Stream.concat(tracks.stream(), platforms.stream()).toList()));
    statements.addAll(before.lay(after.isDeadEnd()));
    statements.addAll(after.lay(before.isDeadEnd()));
    return statements;
  }

  private Optional<LineSettings.Speed> speed() {
    return line.speedAt(index, lengths.reach(station));
  }

  private Optional<LineSettings.Speed> loopSpeed() {
    return slower(station.settings().loopSpeed().or(line.settings()::loopSpeed), speed());
  }

  private boolean isTimed() {
    return speed().isEmpty() && line.isTimedAt(index);
  }

  /** One that has no speed of its own is as fast as the loops. */
  PlainStatement crossover(String name, Optional<LineSettings.Speed> own) {
    return segment(name, Rational.ZERO, own.or(this::loopSpeed), own.isEmpty() && isTimed());
  }

  /** A segment that only leads straight on from one node to another. */
  PlainStatement straight(String name) {
    return segment(name, Rational.ZERO, speed(), isTimed());
  }

  PlainStatement node(String name, List<String> outside, List<String> inside) {
    return new PlainStatement(station.written(), "node", name)
        .joins(outside, inside)
        .margins(station.settings());
  }

  /** The speed of a loop, unless that of the through track is known to be lower. */
  private static Optional<LineSettings.Speed> slower(
      Optional<LineSettings.Speed> loop, Optional<LineSettings.Speed> through) {
    return loop.filter(
            own ->
                through
                    .map(other -> other.pace().minus(own.pace()))
                    .filter(excess -> excess.isConstant() && excess.constant().signum() > 0)
                    .isEmpty())
        .or(() -> through);
  }

  private PlainStatement segment(
      String name, Rational length, Optional<LineSettings.Speed> speed, boolean timeless) {
    return new PlainStatement(station.written(), "segment", name)
        .length(length)
        .speed(speed)
        .takesNoTime(timeless)
        .margins(station.settings());
  }
}
