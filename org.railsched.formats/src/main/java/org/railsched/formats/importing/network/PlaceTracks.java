package org.railsched.formats.importing.network;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;
import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.NamePool;
import org.railsched.formats.importing.network.Section.Berth;
import org.railsched.formats.importing.track.Metres;
import org.railsched.formats.importing.track.Track;
import org.railsched.formats.importing.track.TrackEnd;
import org.railsched.formats.importing.track.TrackFeature;
import org.railsched.model.Node;

/** Decides which stretches of track make up each place. */
final class PlaceTracks {
  /** Of a track where the file gives only a point. It holds the longest passenger trains. */
  static final BigDecimal USUAL_LENGTH = BigDecimal.valueOf(400);

  /** A track runs on to a signal, switch or end that is this close, as trains draw up to it. */
  private static final BigDecimal DRAW_UP = BigDecimal.valueOf(400);

  /** How far apart two tracks of one place are looked for, one behind the other. */
  private static final BigDecimal EXTENT = BigDecimal.valueOf(3000);

  private PlaceTracks() {}

  /** Gives the sections their berths, and returns the names of the places. */
  static Set<String> choose(NamedNetwork network, ImportWarnings notes) {
    Set<String> otherNodes = new HashSet<>();
    network.points.forEach(
        (point, name) -> {
          if (point.kind() != Node.Kind.STATION) {
            otherNodes.add(name);
          }
        });
    Map<String, String> names = new HashMap<>();
    Function<String, String> naming =
        wish ->
            names.computeIfAbsent(
                NamePool.usable(NamePool.shorten(wish)),
                name ->
                    otherNodes.contains(name) ? network.nodeNames.unique(name + " station") : name);
    Map<String, Map<Section, Berth>> places = new LinkedHashMap<>();
    for (Section section : network.sections()) {
      for (Berth berth : berths(section.track, naming, notes)) {
        places.computeIfAbsent(berth.place(), key -> new LinkedHashMap<>()).put(section, berth);
      }
    }
    places.values().forEach(tracks -> keepSideBySide(tracks, network, notes));
    places.keySet().forEach(network.nodeNames::reserve);
    return places.keySet();
  }

  /** At most one for each place, and clear of each other. */
  private static List<Berth> berths(
      Track track, Function<String, String> naming, ImportWarnings notes) {
    Map<String, Berth> byPlace = new LinkedHashMap<>();
    for (TrackFeature mark : track.marks()) {
      String wish = mark.place().isEmpty() ? placeAround(mark, track) : mark.place();
      Berth berth = new Berth(naming.apply(wish), mark, mark.from(), mark.to());
      byPlace.merge(berth.place(), berth, PlaceTracks::merge);
    }
    List<Berth> cores = new ArrayList<>(byPlace.values());
    cores.sort(Comparator.comparing(PlaceTracks::middle));
    SectionLimits limits = new SectionLimits(track);
    List<Berth> berths = new ArrayList<>();
    for (int i = 0; i < cores.size(); i++) {
      Berth berth = cores.get(i);
      BigDecimal first = i == 0 ? BigDecimal.ZERO : halfway(cores.get(i - 1), berth);
      BigDecimal last = i == cores.size() - 1 ? track.length() : halfway(berth, cores.get(i + 1));
      Berth whole =
          track.isMeasured()
              ? widen(berth, first, last, track, limits)
              : berth.between(first, last);
      if (cores.size() == 1 || (track.isMeasured() && whole.length().signum() > 0)) {
        berths.add(whole);
      } else {
        notes.add(NetworkTopic.NO_ROOM, berth.mark().element());
      }
    }
    return berths;
  }

  /** A platform of no station belongs to the one whose area it is in, or else is its own. */
  private static String placeAround(TrackFeature mark, Track track) {
    return track.marks().stream()
        .filter(area -> area.node().isEmpty() && !area.place().isEmpty())
        .filter(area -> Metres.between(area.at(), mark.at()).compareTo(area.reach()) <= 0)
        .map(TrackFeature::place)
        .findFirst()
        .orElse(mark.node());
  }

  /** A platform says more than a point does. */
  private static Berth merge(Berth one, Berth other) {
    if ((one.mark().reach().signum() > 0) != (other.mark().reach().signum() > 0)) {
      return one.mark().reach().signum() > 0 ? one : other;
    }
    return one.between(one.from().min(other.from()), one.to().max(other.to()));
  }

  private static BigDecimal middle(Berth berth) {
    return Metres.half(berth.from().add(berth.to()));
  }

  private static BigDecimal halfway(Berth one, Berth next) {
    return Metres.half(one.to().add(next.from())).max(middle(one)).min(middle(next));
  }

  private static Berth widen(
      Berth berth, BigDecimal first, BigDecimal last, Track track, SectionLimits limits) {
    BigDecimal from = berth.from();
    BigDecimal to = berth.to();
    if (berth.mark().reach().signum() == 0 && berth.length().compareTo(USUAL_LENGTH) < 0) {
      BigDecimal centred = middle(berth).subtract(Metres.half(USUAL_LENGTH));
      from = centred.setScale(0, RoundingMode.FLOOR).min(last.subtract(USUAL_LENGTH)).max(first);
      to = from.add(USUAL_LENGTH);
    }
    from = from.max(first);
    to = to.min(last);
    if (first.signum() == 0 && from.compareTo(DRAW_UP) <= 0 && limits.isEven(first, from)) {
      from = first;
    }
    if (last.compareTo(track.length()) == 0
        && last.subtract(to).compareTo(DRAW_UP) <= 0
        && limits.isEven(to, last)) {
      to = last;
    }
    return berth.between(from, to);
  }

  /** A train runs over only one track of a place that it names, so none may lead to another. */
  private static void keepSideBySide(
      Map<Section, Berth> tracks, NamedNetwork network, ImportWarnings notes) {
    Map<Section, Set<Section>> inLine = new HashMap<>();
    for (Section section : tracks.keySet()) {
      Set<Section> reached = tracks.size() == 1 ? new HashSet<>() : reached(section, network);
      reached.retainAll(tracks.keySet());
      reached.remove(section);
      inLine.put(section, reached);
    }
    List<Section> order = new ArrayList<>(tracks.keySet());
    order.sort(
        Comparator.<Section>comparingInt(section -> inLine.get(section).size())
            .thenComparing(section -> -tracks.get(section).mark().reach().signum())
            .thenComparing(section -> tracks.get(section).length().negate()));
    Set<Section> kept = new HashSet<>();
    for (Section section : order) {
      if (Collections.disjoint(inLine.get(section), kept)) {
        kept.add(section);
        section.berths.add(tracks.get(section));
      } else {
        notes.add(NetworkTopic.IN_LINE, tracks.get(section).mark().element());
      }
    }
  }

  /** Dijkstra's algorithm, from both ends. */
  private static Set<Section> reached(Section start, NamedNetwork network) {
    record Exit(TrackEnd end, BigDecimal metres) {}
    Queue<Exit> open = new PriorityQueue<>(Comparator.comparing(Exit::metres));
    open.add(new Exit(start.track.begin(), BigDecimal.ZERO));
    open.add(new Exit(start.track.end(), BigDecimal.ZERO));
    Set<TrackEnd> entered = new HashSet<>();
    Set<Section> reached = new HashSet<>();
    while (!open.isEmpty() && open.peek().metres.compareTo(EXTENT) <= 0) {
      Exit exit = open.remove();
      for (TrackEnd entry : exit.end.leadsTo()) {
        if (entered.add(entry)) {
          reached.add(network.at(entry));
          open.add(
              new Exit(entry.track().opposite(entry), exit.metres.add(entry.track().length())));
        }
      }
    }
    return reached;
  }
}
