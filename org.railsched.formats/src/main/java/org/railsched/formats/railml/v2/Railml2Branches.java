package org.railsched.formats.railml.v2;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.track.Track;
import org.railsched.formats.importing.track.TrackEnd;
import org.railsched.formats.railml.v2.Railml2Line.Leg;
import org.railsched.formats.railml.xml.Element;
import org.railsched.formats.railml.xml.RailmlTopic;

/**
 * Opens a line where a branch ends beside it. A macroscopic file has only a cross section there,
 * and says neither that the two are joined nor on which side of the station.
 */
final class Railml2Branches {
  /** The lines that meet at a place. Trains run from one side to the other. */
  record Sides(List<TrackEnd> one, List<TrackEnd> other) {}

  private record Passage(Railml2Track track, Element section) {}

  /** The two ends that a line has where it was opened. */
  private record Gap(TrackEnd before, TrackEnd after) {}

  private final Map<Railml2Track, Railml2Line> lines = new HashMap<>();
  private final Map<Railml2Track, NavigableMap<BigDecimal, Element>> cuts = new HashMap<>();
  private final Set<Element> junctions = new HashSet<>();
  private final Map<String, List<Gap>> gaps = new HashMap<>();
  private final Map<TrackEnd, Leg> legs = new HashMap<>();

  /**
   * @param places by id
   * @param isSignal by the id of a place
   */
  Railml2Branches(
      List<Railml2Track> tracks,
      Map<String, Element> places,
      Predicate<String> isSignal,
      ImportWarnings notes) {
    Set<String> termini = new HashSet<>();
    Map<String, List<Passage>> passages = new LinkedHashMap<>();
    for (Railml2Track track : tracks) {
      lines.put(track, new Railml2Line(track, isSignal));
      cuts.put(track, new TreeMap<>());
      List<String> ends = Stream.of(track.begin(), track.end()).map(Railml2Track::placeAt).toList();
      termini.addAll(ends);
      for (Element section : track.crossSections()) {
        String place = section.text("ocpRef");
        if (!place.isEmpty() && !ends.contains(place)) {
          passages
              .computeIfAbsent(place, key -> new ArrayList<>())
              .add(new Passage(track, section));
        }
      }
    }
    passages.forEach(
        (place, through) -> {
          if (termini.contains(place) && canOpen(through)) {
            for (Passage passage : through) {
              cuts.get(passage.track).put(leg(passage).at(), passage.section);
              junctions.add(passage.section);
            }
          } else if (termini.contains(place) || (canOpen(through) && leadApart(through))) {
            notes.add(RailmlTopic.UNJOINED, places.getOrDefault(place, through.get(0).section));
          }
        });
  }

  /** A file that gives a track's switches and connections is not second-guessed. */
  private boolean canOpen(List<Passage> through) {
    Set<Railml2Track> seen = new HashSet<>();
    return through.stream()
        .allMatch(
            passage ->
                seen.add(passage.track)
                    && passage.track.isMacroscopic()
                    && passage
                        .track
                        .between(passage.section)
                        .filter(at -> !cuts.get(passage.track).containsKey(at))
                        .isPresent());
  }

  /** Whether they are several lines, and not the tracks of one. */
  private boolean leadApart(List<Passage> through) {
    return through.stream()
            .map(this::leg)
            .flatMap(leg -> Stream.of(leg, leg.opposite()))
            .flatMap(leg -> leg.neighbour().stream())
            .distinct()
            .count()
        > 2;
  }

  private Leg leg(Passage passage) {
    return new Leg(
        lines.get(passage.track), passage.track.between(passage.section).orElseThrow(), true);
  }

  boolean isJunction(Element crossSection) {
    return junctions.contains(crossSection);
  }

  /** Any track may be a branch. */
  void register(Railml2Track source, Track track) {
    legs.put(track.begin(), lines.get(source).fromBeginning());
    legs.put(track.end(), lines.get(source).fromEnd());
  }

  boolean isToOpen(Railml2Track source) {
    return !cuts.get(source).isEmpty();
  }

  /** The pieces between the junctions. */
  List<Track> open(Railml2Track source, Track track) {
    Railml2Line line = lines.get(source);
    List<Track> pieces = track.divide(cuts.get(source).navigableKeySet());
    int piece = 0;
    for (Map.Entry<BigDecimal, Element> cut : cuts.get(source).entrySet()) {
      Gap gap = new Gap(pieces.get(piece).end(), pieces.get(++piece).begin());
      legs.put(gap.before, new Leg(line, cut.getKey(), false));
      legs.put(gap.after, new Leg(line, cut.getKey(), true));
      gaps.computeIfAbsent(cut.getValue().text("ocpRef"), key -> new ArrayList<>()).add(gap);
    }
    return pieces;
  }

  /** Takes apart the lines that run through a place; empty if none was opened there. */
  Optional<Sides> sides(Element place, List<TrackEnd> branches) {
    if (!gaps.containsKey(place.id())) {
      return Optional.empty();
    }
    Map<TrackEnd, Boolean> ahead = new LinkedHashMap<>();
    for (Gap gap : gaps.get(place.id())) {
      boolean side =
          byNeighbour(gap.before, ahead)
              .map(other -> !other)
              .orElseGet(() -> side(gap.after, ahead));
      gap.before.unlink(gap.after);
      ahead.put(gap.before, !side);
      ahead.put(gap.after, side);
    }
    branches.forEach(branch -> ahead.put(branch, side(branch, ahead)));
    Map<Boolean, List<TrackEnd>> sides =
        ahead.keySet().stream().collect(Collectors.partitioningBy(ahead::get));
    return Optional.of(new Sides(sides.get(false), sides.get(true)));
  }

  private boolean side(TrackEnd end, Map<TrackEnd, Boolean> known) {
    return byNeighbour(end, known).or(() -> byMileage(end, known)).orElse(end.isBeginning());
  }

  private Optional<Boolean> byNeighbour(TrackEnd end, Map<TrackEnd, Boolean> known) {
    Optional<String> next = legs.get(end).neighbour();
    return known.keySet().stream()
        .filter(other -> next.isPresent() && next.equals(legs.get(other).neighbour()))
        .findFirst()
        .map(known::get);
  }

  /** A branch that carries on a line's mileage was laid so that trains run on to it that way. */
  private Optional<Boolean> byMileage(TrackEnd end, Map<TrackEnd, Boolean> known) {
    Leg leg = legs.get(end);
    return known.keySet().stream()
        .filter(other -> leg.sharesMileageWith(legs.get(other)))
        .findFirst()
        .map(other -> known.get(other) == leg.rises().equals(legs.get(other).rises()));
  }
}
