package org.railsched.report.schematic;

import java.util.Set;
import java.util.regex.Pattern;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Segment;

/**
 * The track to draw, finished or not, and what its plain parts are called in the picture.
 *
 * @param looseEnds the nodes that stand in for an end which is not joined yet
 */
public record TrackSketch(Network network, Set<String> looseEnds) {
  private static final Pattern NUMBERED_THING = Pattern.compile("(?!to )\\p{Ll}\\D*\\d.*");

  /** One that is finished. */
  public TrackSketch(Network network) {
    this(network, Set.of());
  }

  /** A track that is named after its place keeps only the rest of its name. */
  Caption caption(Segment segment) {
    String name = segment.name();
    String prefix = network.placeOf(name).map(place -> place.name() + " ").orElse("");
    return Caption.of(
        !prefix.isEmpty() && name.startsWith(prefix)
            ? name.substring(prefix.length())
            : withoutPlace(name),
        Caption.Rank.PART);
  }

  Caption caption(Node node) {
    return isLandmark(node)
        ? Caption.of(node.name(), Caption.Rank.LANDMARK)
        : Caption.of(
            looseEnds.contains(node.name()) ? "" : withoutPlace(node.name()), Caption.Rank.PART);
  }

  /** Importers name things as in "Erfurt Hbf switch 12", and the place is named close by. */
  private String withoutPlace(String name) {
    for (int end = name.lastIndexOf(' '); end > 0; end = name.lastIndexOf(' ', end - 1)) {
      String rest = name.substring(end + 1);
      if (network.place(name.substring(0, end)).isPresent()
          && NUMBERED_THING.matcher(rest).matches()) {
        return rest;
      }
    }
    return name;
  }

  /** Whether a planner finds the way by its name. */
  static boolean isLandmark(Node node) {
    return node.isBoundary() || node.kind() == Node.Kind.STATION;
  }

  Footprint footprint(Node node) {
    return Footprint.plain(caption(node).width());
  }

  /** With room for the name of its place. */
  Footprint footprint(Segment segment) {
    return Footprint.plain(
        Math.max(
            caption(segment).width(),
            network
                .placeOf(segment.name())
                .map(place -> Math.max(40, Caption.of(place.name(), Caption.Rank.STATION).width()))
                .orElse(0)));
  }
}
