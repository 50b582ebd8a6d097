package org.railsched.formats.railml.v2;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.track.Gradients;
import org.railsched.formats.importing.track.TrackStretch;
import org.railsched.formats.railml.xml.Element;
import org.railsched.formats.railml.xml.RailmlTopic;
import org.railsched.formats.railml.xml.Slopes;

/** The gradients of a railML 2 track. Each change holds up to the next, or to the track's end. */
final class Railml2Gradients {
  /** Enough for the tracks of a station. A whole branch line is more nearly level than that. */
  private static final BigDecimal FARTHEST_INHERITED = BigDecimal.valueOf(2000);

  private static final BigDecimal JUST_BEFORE = new BigDecimal("0.001");

  private final Railml2Connections links;
  private final ImportWarnings notes;
  private final Map<Railml2Track, Gradients> given = new HashMap<>();

  /** How far each track runs before its own gradients begin. */
  private final Map<Railml2Track, BigDecimal> leads = new HashMap<>();

  Railml2Gradients(List<Railml2Track> tracks, Railml2Connections links, ImportWarnings notes) {
    this.links = links;
    this.notes = notes;
    tracks.forEach(track -> given.put(track, read(track)));
  }

  /** The stretches of a track, with its gradients. */
  List<TrackStretch> laidOn(Railml2Track track, List<TrackStretch> stretches) {
    BigDecimal lead = leads.get(track);
    Optional<BigDecimal> before = lead.signum() > 0 ? inherited(track) : Optional.empty();
    if (before.isEmpty()) {
      return given.get(track).laidOn(stretches);
    }
    if (before.get().signum() != 0) {
      notes.add(RailmlTopic.INHERITED_GRADIENT, track.element());
    }
    // A copy, so that other tracks inherit the same in whatever order they come.
    Gradients whole = read(track);
    whole.fill(BigDecimal.ZERO, lead, before.get());
    return whole.laidOn(stretches);
  }

  /** The gradient with which a train enters the track at its beginning. */
  private Optional<BigDecimal> inherited(Railml2Track track) {
    Set<Railml2Track> seen = new HashSet<>();
    BigDecimal metres = leads.get(track);
    boolean flipped = false;
    Optional<Railml2Connections.Exit> next = links.before(track.begin());
    while (next.isPresent()
        && metres.compareTo(FARTHEST_INHERITED) <= 0
        && seen.add(next.get().track())) {
      Railml2Connections.Exit exit = next.get();
      flipped ^= !exit.up();
      BigDecimal at =
          exit.at().min(exit.track().length().subtract(JUST_BEFORE)).max(BigDecimal.ZERO);
      if (at.compareTo(leads.get(exit.track())) >= 0 && exit.track().length().signum() > 0) {
        Optional<BigDecimal> slope = given.get(exit.track()).at(at);
        return flipped ? slope.map(BigDecimal::negate) : slope;
      }
      metres = metres.add(exit.at());
      next = links.before(exit.track().begin());
    }
    return Optional.empty();
  }

  private Gradients read(Railml2Track track) {
    List<Element> all = track.element().all("trackElements", "gradientChanges", "gradientChange");
    boolean down = all.stream().allMatch(change -> change.is("dir", "down"));
    NavigableMap<BigDecimal, Optional<BigDecimal>> changes = new TreeMap<>();
    for (Element change : all) {
      if (change.is("dir", "down")) {
        notes.add(down ? RailmlTopic.REVERSE_GRADIENT : RailmlTopic.SECOND_GRADIENT, change);
      }
      if (change.is("dir", "down") == down) {
        Optional<BigDecimal> slope = Slopes.read(change, "slope", notes);
        track
            .position(change, notes)
            .map(at -> changes.putIfAbsent(at, slope))
            .filter(earlier -> !earlier.equals(slope))
            .ifPresent(earlier -> notes.add(RailmlTopic.SECOND_GRADIENT, change));
      }
    }
    leads.put(
        track, changes.isEmpty() ? track.length() : down ? BigDecimal.ZERO : changes.firstKey());
    Gradients gradients = new Gradients();
    changes.forEach(
        (at, slope) -> {
          if (slope.isPresent() && down) {
            BigDecimal from = Objects.requireNonNullElse(changes.lowerKey(at), BigDecimal.ZERO);
            gradients.fill(from, at, slope.get().negate());
          } else if (slope.isPresent()) {
            BigDecimal to = Objects.requireNonNullElse(changes.higherKey(at), track.length());
            gradients.fill(at, to, slope.get());
          }
        });
    return gradients;
  }
}
