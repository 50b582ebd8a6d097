package org.railsched.formats.importing.network;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railsched.formats.importing.Origin;
import org.railsched.formats.importing.track.Track;
import org.railsched.formats.importing.track.TrackEnd;
import org.railsched.formats.importing.track.TrackFeature;
import org.railsched.model.Node;

/** The track between two switches, signals or ends. It is written as one or more segments. */
final class Section {
  /** Where the trains of a place stand, in metres from the section's beginning. */
  record Berth(String place, TrackFeature mark, BigDecimal from, BigDecimal to) {
    BigDecimal length() {
      return to.subtract(from);
    }

    Berth between(BigDecimal first, BigDecimal last) {
      return new Berth(place, mark, first, last);
    }
  }

  /**
   * A segment of the network.
   *
   * @param gradient its mean rise towards the section's end, in per mille
   * @param place the place that it is a track of; otherwise empty
   * @param origins what the file makes it of
   */
  record Piece(
      String name,
      BigDecimal length,
      Optional<BigDecimal> limit,
      BigDecimal gradient,
      String place,
      List<Origin> origins) {}

  /** The node between two pieces. */
  record Joint(Node.Kind kind, String name, Optional<Origin> origin) {}

  final String name;
  Track track;
  final List<Berth> berths = new ArrayList<>();
  final List<Piece> pieces = new ArrayList<>();
  final List<Joint> joints = new ArrayList<>();

  Section(String name, Track track) {
    this.name = name;
    this.track = track;
  }

  Piece pieceAt(TrackEnd end) {
    return pieces.get(end.isBeginning() ? 0 : pieces.size() - 1);
  }
}
