package org.railsched.formats.importing.network;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.Origin;
import org.railsched.formats.importing.track.Gradients;
import org.railsched.formats.importing.track.Metres;
import org.railsched.formats.importing.track.Track;
import org.railsched.formats.importing.track.TrackEnd;
import org.railsched.formats.importing.track.TrackFeature;
import org.railsched.formats.importing.track.TrackStretch;
import org.railsched.model.Node;

/**
 * Turns the draft's station nodes into berths, from which places are made. The draft has them as
 * nodes since they fix the names that people's connections use.
 */
final class StationNodes {
  private final NamedNetwork network;
  private final ImportWarnings notes;

  private StationNodes(NamedNetwork network, ImportWarnings notes) {
    this.network = network;
    this.notes = notes;
  }

  static void toBerths(NamedNetwork network, ImportWarnings notes) {
    StationNodes stations = new StationNodes(network, notes);
    List.copyOf(network.points.keySet()).forEach(stations::convert);
  }

  private void convert(NetworkDraft.Point point) {
    List<TrackFeature> stops = point.marks().stream().filter(TrackFeature::isStop).toList();
    if (stops.isEmpty()) {
      return;
    }
    List<TrackEnd> ends = point.sides().stream().flatMap(List::stream).toList();
    if (point.kind() != Node.Kind.STATION) {
      if (!point.element().equals(Optional.of(stops.get(0).element()))) {
        ends.forEach(end -> addBerth(end, stops, stops.get(0).element().name()));
      }
      return;
    }
    int wanted = ends.get(0).junction().stationTracks();
    boolean measured = ends.stream().allMatch(end -> end.track().isMeasured());
    if (point.sides().size() == 2 && (wanted > 0 || !measured)) {
      insertTracks(point, stops, Math.max(1, wanted));
    } else if (ends.size() == 2 && stops.size() == point.marks().size() && !closesLoop(ends)) {
      dissolve(point, stops, ends.get(0), ends.get(1));
    } else {
      Comparator<List<TrackEnd>> better =
          Comparator.<List<TrackEnd>>comparingInt(List::size)
              .thenComparing(side -> side.get(0).track().length().negate());
      for (int way = 0; way < point.sides().size(); way += 2) {
        Collections.min(point.sides().subList(way, way + 2), better)
            .forEach(end -> addBerth(end, stops, network.points.get(point)));
      }
    }
  }

  private static boolean closesLoop(List<TrackEnd> ends) {
    return ends.stream().map(end -> end.track().opposite(end).junction()).distinct().count() == 1
        || ends.get(0).track().equals(ends.get(1).track());
  }

  private static String placeOf(List<TrackFeature> stops) {
    return stops.stream().map(TrackFeature::place).filter(p -> !p.isEmpty()).findFirst().orElse("");
  }

  /** The node has to stay, so trains stand beside it. */
  private static void addBerth(TrackEnd end, List<TrackFeature> stops, String name) {
    BigDecimal at = end.isBeginning() ? BigDecimal.ZERO : end.track().length();
    String place = placeOf(stops).isEmpty() ? name : placeOf(stops);
    end.track().marks().add(TrackFeature.berth(stops.get(0).element(), at, at, place));
  }

  private void dissolve(
      NetworkDraft.Point point, List<TrackFeature> stops, TrackEnd before, TrackEnd after) {
    // The node is where its first mark is, and platforms come first.
    BigDecimal shift = before.track().length().subtract(stops.get(0).at());
    BigDecimal from = stops.get(0).from();
    BigDecimal to = stops.get(0).to();
    for (TrackFeature stop : stops) {
      if (stop.reach().signum() > 0) {
        from = from.min(stop.from());
        to = to.max(stop.to());
      }
    }
    Section kept = network.at(before);
    network.remove(network.at(after));
    Track whole = JointRemoval.join(List.of(before.track().opposite(before), after));
    network.replaceTrack(kept, whole);
    whole
        .marks()
        .add(
            TrackFeature.berth(
                    point.element().orElseThrow(),
                    Metres.clamp(from.add(shift), whole.length()),
                    Metres.clamp(to.add(shift), whole.length()),
                    placeOf(stops))
                .withNode(network.points.remove(point)));
  }

  /** The tracks take their length from the lines, so that a run through is as long as before. */
  private void insertTracks(NetworkDraft.Point point, List<TrackFeature> stops, int count) {
    List<TrackEnd> lines = point.sides().stream().flatMap(List::stream).toList();
    BigDecimal half = Metres.half(PlaceTracks.USUAL_LENGTH);
    for (TrackEnd line : lines) {
      BigDecimal spare = line.track().length().movePointLeft(1).multiply(BigDecimal.valueOf(4));
      half = half.min(line.track().isMeasured() ? spare : BigDecimal.ZERO);
    }
    Optional<BigDecimal> limit =
        lines.stream().flatMap(line -> line.limit().stream()).min(Comparator.naturalOrder());
    BigDecimal gradient =
        Metres.half(
            riseAway(point.sides().get(1), half).subtract(riseAway(point.sides().get(0), half)));
    for (TrackEnd line : lines) {
      List.copyOf(line.leadsTo()).forEach(line::unlink);
      Section section = network.at(line);
      network.replaceTrack(section, line.track().shortened(line, half));
    }
    String name = network.points.remove(point);
    Origin origin = point.element().orElseThrow();
    List<TrackEnd> begins = new ArrayList<>();
    List<TrackEnd> ends = new ArrayList<>();
    for (int i = 1; i <= count; i++) {
      TrackStretch stretch =
          new TrackStretch(origin, half.add(half), limit, limit)
              .withGradient(Optional.of(gradient));
      Track track = new Track(origin, List.of(stretch), true, new TrackEnd(), new TrackEnd());
      track.marks().add(TrackFeature.berth(origin, BigDecimal.ZERO, track.length(), name));
      point.sides().get(0).forEach(track.begin()::link);
      point.sides().get(1).forEach(track.end()::link);
      begins.add(track.begin());
      ends.add(track.end());
      network.add(new Section(network.segmentNames.unique(name + " " + i), track));
    }
    addThroat(name + "_begin", point.sides().get(0), begins, stops);
    addThroat(name + "_end", ends, point.sides().get(1), stops);
    notes.add(NetworkTopic.STATION_LENGTH, origin);
  }

  /** The mean gradient of the first metres of the lines, as they leave their station. */
  private static BigDecimal riseAway(List<TrackEnd> lines, BigDecimal metres) {
    BigDecimal sum = BigDecimal.ZERO;
    for (TrackEnd line : lines) {
      Gradients gradients = Gradients.of(line.track());
      BigDecimal length = line.track().length();
      sum =
          line.isBeginning()
              ? sum.add(gradients.mean(BigDecimal.ZERO, metres))
              : sum.subtract(gradients.mean(length.subtract(metres), length));
    }
    return sum.divide(BigDecimal.valueOf(lines.size()), MathContext.DECIMAL64);
  }

  private void addThroat(
      String name, List<TrackEnd> side, List<TrackEnd> other, List<TrackFeature> marks) {
    network.points.put(
        new NetworkDraft.Point(Node.Kind.PLAIN, List.of(side, other), Optional.empty(), marks),
        network.nodeNames.unique(name));
  }
}
