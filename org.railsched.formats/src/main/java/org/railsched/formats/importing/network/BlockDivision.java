package org.railsched.formats.importing.network;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.track.Metres;
import org.railsched.formats.importing.track.Track;
import org.railsched.formats.importing.track.TrackFeature;

/** Divides a track at its stations and main signals. */
final class BlockDivision {
  /** A signal this close to a node shares it, which spares a tiny segment. */
  private static final BigDecimal SIGNAL_RANGE = BigDecimal.TEN;

  /** Stop posts this close to a platform, or to each other, are one station. */
  private static final BigDecimal STATION_RANGE = BigDecimal.valueOf(400);

  private final Track track;
  private final ImportWarnings notes;
  private final NavigableSet<BigDecimal> signals = new TreeSet<>();
  private final NavigableMap<BigDecimal, List<TrackFeature>> nodes = new TreeMap<>();

  private BlockDivision(Track track, ImportWarnings notes) {
    this.track = track;
    this.notes = notes;
  }

  static List<Track> divide(List<Track> tracks, ImportWarnings notes) {
    return tracks.stream()
        .flatMap(track -> new BlockDivision(track, notes).divide().stream())
        .toList();
  }

  private List<Track> divide() {
    List<TrackFeature> marks =
        track.marks().stream()
            .filter(mark -> mark.kind() != TrackFeature.Kind.BERTH)
            .sorted(Comparator.comparing(TrackFeature::kind).thenComparing(TrackFeature::at))
            .toList();
    marks.stream().filter(mark -> !mark.isStation()).forEach(mark -> signals.add(mark.at()));
    marks.stream().filter(TrackFeature::isStation).forEach(this::placeStation);
    nodeAt(BigDecimal.ZERO);
    nodeAt(track.length());
    marks.stream().filter(mark -> !mark.isStation()).forEach(this::placeSignal);
    track.marks().removeIf(mark -> mark.kind() != TrackFeature.Kind.BERTH);

    track.begin().junction().marks().addAll(nodes.pollFirstEntry().getValue());
    if (!nodes.isEmpty()) {
      track.end().junction().marks().addAll(nodes.pollLastEntry().getValue());
    }
    if (nodes.isEmpty() && track.begin().junction().equals(track.end().junction())) {
      notes.add(NetworkTopic.LOOP, track.origin());
      nodeAt(Metres.half(track.length()));
    }
    List<Track> pieces = track.divide(nodes.navigableKeySet());
    int piece = 0;
    for (List<TrackFeature> node : nodes.values()) {
      pieces.get(piece++).end().junction().marks().addAll(node);
    }
    return pieces;
  }

  private List<TrackFeature> nodeAt(BigDecimal position) {
    return nodes.computeIfAbsent(position, key -> new ArrayList<>());
  }

  /** The nodes just before and after a mark, the nearer first. */
  private Stream<BigDecimal> neighbours(TrackFeature mark) {
    return Stream.of(nodes.floorKey(mark.at()), nodes.higherKey(mark.at()))
        .filter(Objects::nonNull)
        .sorted(Comparator.comparing(position -> Metres.between(position, mark.at())));
  }

  private void placeStation(TrackFeature mark) {
    nodeAt(neighbours(mark).filter(node -> belongs(mark, node)).findFirst().orElse(mark.at()))
        .add(mark);
  }

  private boolean belongs(TrackFeature mark, BigDecimal node) {
    List<TrackFeature> station = nodes.get(node);
    boolean elsewhere =
        !mark.place().isEmpty()
            && station.stream()
                .anyMatch(other -> !other.place().isEmpty() && !other.place().equals(mark.place()));
    boolean signalBetween =
        !signals.subSet(node.min(mark.at()), false, node.max(mark.at()), false).isEmpty();
    BigDecimal range = mark.kind() == TrackFeature.Kind.PLATFORM ? mark.reach() : STATION_RANGE;
    return !elsewhere
        && !signalBetween
        && station.stream()
            .filter(
                other -> other.kind() == TrackFeature.Kind.PLATFORM || other.equals(station.get(0)))
            .anyMatch(
                other ->
                    Metres.between(other.at(), mark.at()).compareTo(range.add(other.reach())) <= 0);
  }

  private void placeSignal(TrackFeature mark) {
    Optional<BigDecimal> close =
        neighbours(mark)
            .filter(node -> Metres.between(node, mark.at()).compareTo(SIGNAL_RANGE) <= 0)
            .findFirst();
    close.ifPresent(node -> notes.add(NetworkTopic.MERGED, mark.element()));
    nodeAt(close.orElse(mark.at())).add(mark);
  }
}
