package org.railsched.report.clockface;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Place;
import org.railsched.model.TrackResource;
import org.railsched.report.Terminal;

/** What a planner calls some track: a place, or the plain line between two of them. */
final class SectionName {
  private final Network network;
  private final Set<String> line = new HashSet<>();

  private SectionName(Network network) {
    this.network = network;
  }

  /**
   * Empty unless the resources are all at one place, or on one line without a switch and at its
   * ends.
   */
  static Optional<String> of(Network network, List<TrackResource> resources) {
    List<String> segments =
        resources.stream()
            .filter(resource -> resource.kind() == TrackResource.Kind.SEGMENT)
            .map(TrackResource::name)
            .toList();
    if (segments.isEmpty()) {
      return Optional.empty();
    }
    Optional<Place> place =
        network.placeOf(segments.get(0)).filter(one -> one.tracks().containsAll(segments));
    return place
        .map(Place::name)
        .or(() -> new SectionName(network).between(segments))
        .map(Terminal::harmless);
  }

  private Optional<String> between(List<String> segments) {
    String first =
        segments.stream()
            .min(Comparator.comparing(name -> network.placeOf(name).isPresent()))
            .orElseThrow();
    line.add(first);
    List<String> ends =
        network.ends(first).stream().flatMap(end -> follow(first, end).stream()).toList();
    ends.forEach(end -> network.place(end).ifPresent(place -> line.addAll(place.tracks())));
    return ends.size() == 2 && !ends.get(0).equals(ends.get(1)) && line.containsAll(segments)
        ? Optional.of(String.join(" - ", ends))
        : Optional.empty();
  }

  /** The name of the place or boundary at which the line ends that way. */
  private Optional<String> follow(String from, Network.End towards) {
    String segment = from;
    Network.End end = towards;
    Optional<String> halt = network.placeOf(segment).map(Place::name);
    while (true) {
      Node node = network.node(end.node());
      if (node.sides().size() == 1) {
        return node.isBoundary() ? Optional.of(node.name()) : halt;
      }
      List<String> ahead = node.sides().get(Node.opposite(end.side()));
      Optional<Place> place =
          ahead.stream().flatMap(next -> network.placeOf(next).stream()).findFirst();
      if (ahead.size() > 1 || place.filter(one -> one.tracks().size() > 1).isPresent()) {
        return place.map(Place::name);
      }
      segment = ahead.get(0);
      if (!line.add(segment)) {
        return Optional.empty();
      }
      halt = place.map(Place::name);
      end = network.farEnd(segment, node.name());
    }
  }
}
