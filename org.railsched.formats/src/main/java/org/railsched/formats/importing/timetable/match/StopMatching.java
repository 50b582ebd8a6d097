package org.railsched.formats.importing.timetable.match;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railsched.formats.importing.ImportRefusal;
import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.NamePool;
import org.railsched.formats.importing.csv.CsvRow;
import org.railsched.formats.importing.csv.CsvTable;
import org.railsched.formats.importing.input.LimitedStream;
import org.railsched.formats.importing.timetable.trip.TimetableTopic;
import org.railsched.formats.importing.timetable.trip.TripStation;
import org.railsched.formats.importing.timetable.trip.WarningSubject;
import org.railsched.model.io.TextFiles;

/** Finds a timetable's stations in a network: by the user's table, by name, or by a like name. */
final class StopMatching {
  private static final int MOST_MAPPING_BYTES = 8 << 20;
  private static final int FEWEST_TO_SHARE_A_WORD = 3;
  private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");
  private static final Pattern GAPS = Pattern.compile("[^\\p{L}\\p{N}]+");
  private static final Set<String> STATION_WORDS =
      Set.of("station", "bahnhof", "bhf", "bf", "gare", "stazione", "estacion", "stasjon");

  private final Set<String> places;
  private final Set<String> nodes;
  private final ImportWarnings notes;

  /** An empty place says that the stop is to be left out. */
  private final Map<String, String> mapped = new LinkedHashMap<>();

  private final List<TripStation> unmatched = new ArrayList<>();

  /**
   * Prepares to match.
   *
   * @param places what a stop is likely to be
   * @param nodes what else a connection can name, which matches only by its exact name
   */
  StopMatching(Set<String> places, Set<String> nodes, ImportWarnings notes) {
    this.places = places;
    this.nodes = nodes;
    this.notes = notes;
  }

  void readMapping(Path file) {
    ImportRefusal tooLarge = new ImportRefusal("too-large", 0, "it is over the limit of 8 MB");
    try (InputStream bytes =
        new LimitedStream(Files.newInputStream(file), MOST_MAPPING_BYTES, () -> tooLarge)) {
      CsvTable.read(bytes, "", List.of("stop", "place"), notes, this::map);
    } catch (IOException failure) {
      throw new ImportRefusal(
          "bad-map", 0, "cannot read " + file + ": " + TextFiles.reason(failure));
    } catch (ImportRefusal refusal) {
      int line = refusal.line();
      throw new ImportRefusal(
          "bad-map",
          0,
          "in " + file + (line > 0 ? ", line " + line : "") + ": " + refusal.getMessage());
    }
  }

  private void map(CsvRow row) {
    String place = NamePool.clean(row.text("place"));
    if (!place.isEmpty() && !isNamed(place)) {
      throw row.badValue("place", "a place or node of the network");
    }
    String earlier = mapped.put(NamePool.clean(row.required("stop")), place);
    if (earlier != null && !earlier.equals(place)) {
      throw row.refusal("bad-map", "an earlier row gives this stop another place");
    }
  }

  private boolean isNamed(String name) {
    return places.contains(name) || nodes.contains(name);
  }

  /** The name in the network of each station that has one. */
  Map<TripStation, String> match(Collection<TripStation> stations) {
    Map<TripStation, String> matched = new LinkedHashMap<>();
    Set<String> unused = new HashSet<>(mapped.keySet());
    Map<String, Long> namesakes =
        stations.stream()
            .collect(Collectors.groupingBy(at -> at.origin().name(), Collectors.counting()));
    List<TripStation> open = new ArrayList<>();
    for (TripStation station : stations) {
      List<String> known = knownAs(station);
      known.forEach(unused::remove);
      Optional<String> given =
          Stream.concat(Stream.of(station.origin().key()), known.stream())
              .filter(mapped::containsKey)
              .findFirst()
              .map(mapped::get);
      if (given.isPresent()) {
        given.filter(place -> !place.isEmpty()).ifPresent(place -> matched.put(station, place));
      } else {
        // Of two stations with one name, at most one is the place of that name.
        boolean shared = namesakes.get(station.origin().name()) > 1;
        exact(station, shared)
            .ifPresentOrElse(place -> matched.put(station, place), () -> open.add(station));
      }
    }
    mapped.keySet().stream()
        .filter(unused::contains)
        .forEach(
            stop ->
                notes.add(
                    TimetableTopic.UNUSED_MAPPING,
                    new WarningSubject("stop \"" + NamePool.shorten(stop) + "\"")));
    matchLoosely(open, sharedWords(stations), matched);
    return matched;
  }

  private Optional<String> exact(TripStation station, boolean nameIsShared) {
    String name = station.origin().name();
    return Stream.concat(
            NamePool.wishes(station.origin()).stream().skip(nameIsShared ? 1 : 0),
            knownAs(station).stream().filter(other -> !other.equals(name)))
        .map(NamePool::usable)
        // A short id may be a switch's number by chance.
        .filter(other -> places.contains(other) || (nodes.contains(other) && other.equals(name)))
        .findFirst();
  }

  private static List<String> knownAs(TripStation station) {
    return Stream.concat(
            Stream.of(station.origin().name(), station.origin().key()), station.aliases().stream())
        .map(NamePool::clean)
        .toList();
  }

  /** Only where one station and one place that is still free look alike. */
  private void matchLoosely(
      List<TripStation> open, Set<String> noise, Map<TripStation, String> matched) {
    Set<String> taken = new HashSet<>(matched.values());
    Map<String, List<String>> alike =
        places.stream()
            .filter(place -> !taken.contains(place))
            .collect(Collectors.groupingBy(place -> outline(place, noise)));
    Map<TripStation, List<String>> candidates = new HashMap<>();
    Map<String, Integer> demand = new HashMap<>();
    for (TripStation station : open) {
      List<String> found =
          knownAs(station).stream()
              .map(name -> outline(name, noise))
              .filter(outline -> !outline.isEmpty())
              .flatMap(outline -> alike.getOrDefault(outline, List.of()).stream())
              .distinct()
              .toList();
      candidates.put(station, found);
      found.forEach(place -> demand.merge(place, 1, Integer::sum));
    }
    for (TripStation station : open) {
      List<String> found = candidates.get(station);
      if (found.size() == 1 && demand.get(found.get(0)) == 1) {
        matched.put(station, found.get(0));
        notes.add(
            TimetableTopic.LOOSE_MATCH,
            new WarningSubject(
                "\"%s\" as \"%s\""
                    .formatted(NamePool.shorten(station.origin().name()), found.get(0))));
      } else {
        unmatched.add(station);
      }
    }
  }

  /** The words that tell nothing: those for a station, and one that all names have. */
  private static Set<String> sharedWords(Collection<TripStation> stations) {
    Set<String> shared = new HashSet<>();
    if (stations.size() >= FEWEST_TO_SHARE_A_WORD) {
      words(stations.iterator().next().origin().name()).forEach(shared::add);
      stations.forEach(station -> shared.retainAll(words(station.origin().name()).toList()));
    }
    shared.addAll(STATION_WORDS);
    return shared;
  }

  private static String outline(String name, Set<String> noise) {
    return words(name).filter(word -> !noise.contains(word)).collect(Collectors.joining());
  }

  private static Stream<String> words(String name) {
    String plain = ACCENTS.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("");
    return GAPS.splitAsStream(plain.toLowerCase(Locale.ROOT).replace("ß", "ss"))
        .map(word -> word.equals("hauptbahnhof") ? "hbf" : word);
  }

  List<TripStation> unmatched() {
    return unmatched;
  }
}
