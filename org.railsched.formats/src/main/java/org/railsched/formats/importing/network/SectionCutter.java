package org.railsched.formats.importing.network;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.Origin;
import org.railsched.formats.importing.network.Section.Berth;
import org.railsched.formats.importing.network.Section.Joint;
import org.railsched.formats.importing.network.Section.Piece;
import org.railsched.formats.importing.track.Gradients;
import org.railsched.formats.importing.track.Metres;
import org.railsched.formats.importing.track.Track;
import org.railsched.formats.importing.track.TrackEnd;
import org.railsched.formats.importing.track.TrackFeature;
import org.railsched.formats.importing.track.TrackStretch;
import org.railsched.model.Node;

/**
 * Cuts a section into segments where its limit or gradient changes, and round the tracks of places.
 */
final class SectionCutter {
  /** No cut for a gradient leaves a segment of fewer metres. The mean keeps the heights right. */
  private static final BigDecimal SHORTEST_SLOPE = BigDecimal.TEN;

  /** A train starts inside a boundary's segment, so a cut there would move its start. */
  private static final BigDecimal LONGEST_TRAIN = BigDecimal.valueOf(1000);

  private final Section section;
  private final NamedNetwork network;
  private final ImportWarnings notes;
  private final SectionLimits limits;
  private final Gradients gradients;

  /** By where they begin. */
  private final NavigableMap<BigDecimal, Berth> berths = new TreeMap<>();

  private final NavigableMap<BigDecimal, TrackFeature> stations = new TreeMap<>();
  private final NavigableMap<BigDecimal, Origin> origins = new TreeMap<>();

  SectionCutter(Section section, NamedNetwork network, ImportWarnings notes) {
    this.section = section;
    this.network = network;
    this.notes = notes;
    limits = new SectionLimits(section.track);
    gradients = Gradients.of(section.track);
    section.berths.forEach(berth -> berths.put(berth.from(), berth));
    BigDecimal at = BigDecimal.ZERO;
    for (TrackStretch stretch : section.track.stretches()) {
      origins.put(at, stretch.origin());
      at = at.add(stretch.length());
    }
  }

  void cut(Set<String> places) {
    Track track = section.track;
    if (!track.isMeasured() || track.length().signum() == 0) {
      addPiece(section.name, BigDecimal.ZERO, track.length());
      return;
    }
    limits.warn(notes);
    track.marks().stream()
        .filter(mark -> !mark.node().isEmpty() && !places.contains(mark.node()))
        .sorted(Comparator.comparing(TrackFeature::at))
        .forEach(this::keepStationNode);
    NavigableSet<BigDecimal> cuts = new TreeSet<>(limits.changes());
    berths.values().forEach(berth -> cuts.subSet(berth.from(), berth.to()).clear());
    berths.values().forEach(berth -> cuts.addAll(List.of(berth.from(), berth.to())));
    cuts.addAll(stations.keySet());
    cuts.addAll(List.of(BigDecimal.ZERO, track.length()));
    gradients.changes().forEach(at -> cutForGradient(at, cuts));
    for (BigDecimal from : cuts.headSet(track.length())) {
      if (from.signum() > 0) {
        section.joints.add(joint(from));
      }
      addPiece(name(from, cuts.size() == 2), from, cuts.higher(from));
    }
  }

  private void cutForGradient(BigDecimal at, NavigableSet<BigDecimal> cuts) {
    BigDecimal before = cuts.floor(at);
    BigDecimal after = cuts.ceiling(at);
    BigDecimal room = at.subtract(before).min(after.subtract(at));
    Track track = section.track;
    if (room.compareTo(SHORTEST_SLOPE) < 0) {
      return;
    }
    if (berths.containsKey(before)) {
      notes.add(NetworkTopic.PLATFORM_GRADIENT, berths.get(before).mark().element());
    } else if ((before.signum() == 0 && isWithinStart(track.begin(), at))
        || (after.compareTo(track.length()) == 0
            && isWithinStart(track.end(), after.subtract(at)))) {
      notes.add(NetworkTopic.BOUNDARY_GRADIENT, origins.floorEntry(at).getValue());
    } else {
      cuts.add(at);
    }
  }

  private static boolean isWithinStart(TrackEnd end, BigDecimal metres) {
    return end.isDead() && !end.isBuffer() && metres.compareTo(LONGEST_TRAIN) < 0;
  }

  /** A place's track is one segment, so the node that stands for this very track is at its end. */
  private void keepStationNode(TrackFeature mark) {
    BigDecimal at = mark.at();
    Optional<Berth> around =
        Optional.ofNullable(berths.floorEntry(at))
            .map(Map.Entry::getValue)
            .filter(berth -> berth.to().compareTo(mark.at()) >= 0)
            .or(
                () ->
                    berths.values().stream()
                        .filter(berth -> berth.place().equals(mark.place()))
                        .findFirst());
    if (around.isPresent()) {
      Berth berth = berths.remove(around.get().from());
      BigDecimal step = BigDecimal.ONE.min(Metres.half(berth.length()));
      // A stub at a boundary would be the first segment, in which a train starts.
      if (berth.from().signum() == 0 && section.track.begin().isDead()) {
        at = isFree(berth.to()) ? berth.to() : berth.to().subtract(step);
        berth = berth.between(berth.from(), at);
      } else {
        at = isFree(berth.from()) ? berth.from() : berth.from().add(step);
        berth = berth.between(at, berth.to());
      }
      berths.put(berth.from(), berth);
    }
    stations.put(at, mark);
  }

  private boolean isFree(BigDecimal at) {
    return at.signum() > 0 && at.compareTo(section.track.length()) < 0 && !stations.containsKey(at);
  }

  private Joint joint(BigDecimal at) {
    TrackFeature station = stations.get(at);
    if (station != null) {
      return new Joint(Node.Kind.STATION, station.node(), Optional.of(station.element()));
    }
    String before = section.pieces.get(section.pieces.size() - 1).name();
    return new Joint(Node.Kind.PLAIN, network.nodeNames.unique(before + "_end"), Optional.empty());
  }

  private String name(BigDecimal from, boolean whole) {
    Berth berth = berths.get(from);
    if (berth != null && !berth.mark().element().hasOwnName()) {
      String name = berth.mark().element().name();
      // A track without a number gets a letter, which nobody will take for the railway's own.
      return name.equals(berth.place())
          ? network.segmentNames.lettered(name)
          : network.segmentNames.unique(name);
    }
    int index = section.pieces.size();
    String suffix = index < 26 ? String.valueOf((char) ('a' + index)) : "z" + (index - 24);
    boolean afterDigit = Character.isDigit(section.name.charAt(section.name.length() - 1));
    return whole
        ? section.name
        : network.segmentNames.unique(section.name + (afterDigit ? "" : "_") + suffix);
  }

  private void addPiece(String name, BigDecimal from, BigDecimal to) {
    NavigableSet<BigDecimal> within = limits.between(from, to);
    Optional<Berth> berth = Optional.ofNullable(berths.get(from));
    if (within.size() > 1 && berth.isPresent()) {
      notes.add(NetworkTopic.PLATFORM_SPEED, berth.get().mark().element());
    }
    BigDecimal start = Objects.requireNonNullElse(origins.floorKey(from), from);
    section.pieces.add(
        new Piece(
            name,
            to.subtract(from),
            within.stream().findFirst(),
            gradients.mean(from, to),
            berth.map(Berth::place).orElse(""),
            List.copyOf(origins.subMap(start, to).values())));
  }
}
