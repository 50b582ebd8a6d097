package org.railsched.dsl.line;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.railsched.dsl.lowering.Proviso;
import org.railsched.model.WrittenLine;

/** Gathers the segments that lie on one pair of rails. */
final class SurveyedTrack {
  private final List<String> names = new ArrayList<>();
  private final Set<String> segments = new LinkedHashSet<>();
  private final Set<Proviso> where = new LinkedHashSet<>();

  /** The first that is added in this way names the track. */
  void add(String segment, Proviso there) {
    if (names.isEmpty()) {
      name(segment);
    }
    addUnnamed(segment, there);
  }

  /** The track is there where the condition holds, which may be less often than the segment is. */
  void addUnnamed(String segment, Proviso there) {
    segments.add(segment);
    if (!there.isNever()) {
      where.add(there);
    }
  }

  void name(String segment) {
    names.add(segment);
  }

  boolean isNamed() {
    return !names.isEmpty();
  }

  /** Empty if no segment lies on it. */
  Optional<WrittenLine.Track> written() {
    return segments.stream()
        .findFirst()
        .map(
            first ->
                new WrittenLine.Track(
                    isNamed() ? List.copyOf(names) : List.of(first),
                    List.copyOf(segments),
                    where.stream().map(Proviso::polyhedron).toList()));
  }
}
