package org.railsched.formats.importing.network;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.railsched.formats.importing.NamePool;
import org.railsched.formats.importing.track.Track;
import org.railsched.formats.importing.track.TrackEnd;

/** A draft with its names, while its stations become places and its sections segments. */
final class NamedNetwork {
  private final Set<Section> sections = new LinkedHashSet<>();
  private final Map<Track, Section> byTrack = new HashMap<>();

  final Map<NetworkDraft.Point, String> points = new LinkedHashMap<>();
  final NamePool segmentNames = new NamePool();
  final NamePool nodeNames = new NamePool();

  NamedNetwork(NetworkDraft draft) {
    Naming names = new Naming(draft);
    for (Track track : draft.segments()) {
      add(new Section(segmentNames.unique(names.of(track)), track));
    }
    draft.points().forEach(point -> points.put(point, nodeNames.unique(names.of(point))));
  }

  Collection<Section> sections() {
    return sections;
  }

  Section at(TrackEnd end) {
    return byTrack.get(end.track());
  }

  void add(Section section) {
    sections.add(section);
    byTrack.put(section.track, section);
  }

  void remove(Section section) {
    sections.remove(section);
    byTrack.remove(section.track);
  }

  void replaceTrack(Section section, Track track) {
    byTrack.remove(section.track);
    section.track = track;
    byTrack.put(track, section);
  }
}
