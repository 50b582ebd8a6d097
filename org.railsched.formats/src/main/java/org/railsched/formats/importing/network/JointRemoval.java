package org.railsched.formats.importing.network;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.railsched.formats.importing.track.Junction;
import org.railsched.formats.importing.track.Track;
import org.railsched.formats.importing.track.TrackEnd;
import org.railsched.formats.importing.track.TrackFeature;
import org.railsched.formats.importing.track.TrackStretch;

/** Removes the joints that only say how the file was written, and nothing about the railway. */
final class JointRemoval {
  private JointRemoval() {}

  /** Tracks of no length vanish, and what they connected is connected directly. */
  static List<Track> contract(List<Track> tracks) {
    List<Track> kept = new ArrayList<>();
    for (Track track : tracks) {
      if (track.length().signum() > 0 || isBoundary(track.begin()) || isBoundary(track.end())) {
        kept.add(track);
        continue;
      }
      track.begin().unlink(track.end());
      for (TrackEnd before : List.copyOf(track.begin().leadsTo())) {
        List.copyOf(track.end().leadsTo()).forEach(before::link);
      }
      track.begin().meet(track.end());
      track.marks().stream()
          .filter(mark -> mark.kind() != TrackFeature.Kind.BERTH)
          .forEach(track.begin().junction().marks()::add);
      track.begin().remove();
      track.end().remove();
    }
    kept.removeIf(
        track -> track.length().signum() == 0 && track.begin().isDead() && track.end().isDead());
    return kept;
  }

  private static boolean isBoundary(TrackEnd end) {
    return end.isDead() && end.terminal().isPresent();
  }

  /** Tracks that simply continue each other become one, as no signal parts two trains there. */
  static List<Track> dissolve(List<Track> tracks) {
    Set<Track> done = new HashSet<>();
    List<Track> joined = new ArrayList<>();
    for (Track track : tracks) {
      if (!done.contains(track)) {
        List<TrackEnd> entries = run(farthest(track));
        entries.forEach(entry -> done.add(entry.track()));
        joined.add(join(entries));
      }
    }
    return joined;
  }

  /** The end at which the run through a track starts; on a ring, any end. */
  private static TrackEnd farthest(Track track) {
    List<TrackEnd> backwards = run(track.end());
    TrackEnd last = backwards.get(backwards.size() - 1);
    return last.track().opposite(last);
  }

  /** The ends by which a train enters each track, up to the next real node. */
  private static List<TrackEnd> run(TrackEnd start) {
    List<TrackEnd> entries = new ArrayList<>();
    Optional<TrackEnd> entry = Optional.of(start);
    while (entry.isPresent()) {
      entries.add(entry.get());
      entry = continuation(entry.get().track().opposite(entry.get())).filter(e -> !e.equals(start));
    }
    return entries;
  }

  private static Optional<TrackEnd> continuation(TrackEnd exit) {
    Junction joint = exit.junction();
    boolean plain =
        joint.ends().size() == 2
            && joint.marks().isEmpty()
            && joint.ends().stream().allMatch(end -> end.track().isMeasured());
    return plain ? exit.leadsTo().stream().findFirst() : Optional.empty();
  }

  static Track join(List<TrackEnd> entries) {
    List<TrackStretch> stretches = new ArrayList<>();
    List<TrackFeature> marks = new ArrayList<>();
    BigDecimal offset = BigDecimal.ZERO;
    for (TrackEnd entry : entries) {
      Track part = entry.track();
      boolean forwards = entry.isBeginning();
      int count = part.stretches().size();
      for (int i = 0; i < count; i++) {
        stretches.add(
            forwards ? part.stretches().get(i) : part.stretches().get(count - 1 - i).reversed());
      }
      for (TrackFeature mark : part.marks()) {
        marks.add(
            mark.movedTo(offset.add(forwards ? mark.at() : part.length().subtract(mark.at()))));
      }
      offset = offset.add(part.length());
    }
    TrackEnd first = entries.get(0);
    TrackEnd last = entries.get(entries.size() - 1);
    Track lead = first.track();
    Track whole =
        new Track(lead.origin(), stretches, lead.isMeasured(), first, last.track().opposite(last));
    whole.marks().addAll(marks);
    return whole;
  }
}
