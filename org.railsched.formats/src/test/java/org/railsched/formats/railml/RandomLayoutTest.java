package org.railsched.formats.railml;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** On random layouts, trains run where a walk along the railML tracks says that they can. */
class RandomLayoutTest {
  /** A track end or the branch of a switch; a train leaves by it when it runs up, or down. */
  private record Exit(int track, int pos, boolean up, boolean isBranch, String id) {}

  private record Train(int track, int pos, boolean up) {}

  private final List<Exit> exits = new ArrayList<>();
  private final Map<Exit, Exit> partners = new HashMap<>();
  private final Map<String, String> samePlace = new HashMap<>();

  static IntStream seeds() {
    return IntStream.range(0, 200);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void routesAndDistancesAreThoseOfTheFile(int seed) {
    Random random = new Random(seed);
    int[] lengths = random.ints(2 + random.nextInt(7), 1, 5).map(n -> 100 * n).toArray();
    layOut(lengths, random);
    Imported network =
        Imported.of(
            Xml.railml2(
                IntStream.range(0, lengths.length)
                    .mapToObj(track -> track(track, lengths[track], random))
                    .toArray(String[]::new)));
    Set<String> expected = new TreeSet<>();
    exits.stream()
        .filter(exit -> !partners.containsKey(exit))
        .forEach(end -> expected.addAll(runsFrom(end)));
    assertThat(network.runs()).isEqualTo(expected);
    assertThat(network.length()).hasToString(Integer.toString(Arrays.stream(lengths).sum()));
  }

  /** Positions are coarse, so that switches often meet each other and the ends of tracks. */
  private void layOut(int[] lengths, Random random) {
    for (int track = 0; track < lengths.length; track++) {
      exits.add(new Exit(track, 0, false, false, "b" + track));
      exits.add(new Exit(track, lengths[track], true, false, "e" + track));
    }
    List<Exit> free = new ArrayList<>(exits);
    Collections.shuffle(free, random);
    while (free.size() > 3) {
      Exit end = free.remove(0);
      Exit other;
      if (random.nextInt(4) == 0) {
        other = free.get(0);
      } else {
        int track = random.nextInt(lengths.length);
        int pos = 100 * random.nextInt(lengths[track] / 100 + 1);
        other = new Exit(track, pos, random.nextBoolean(), true, "s" + exits.size());
      }
      if (place(end).equals(place(other))) {
        // No real loop has no length.
        continue;
      }
      samePlace.put(place(end), place(other));
      if (!free.remove(other)) {
        exits.add(other);
      }
      partners.put(end, other);
      partners.put(other, end);
    }
  }

  private String place(Exit exit) {
    String place = exit.track + " " + exit.pos;
    while (samePlace.containsKey(place)) {
      place = samePlace.get(place);
    }
    return place;
  }

  private String track(int track, int length, Random random) {
    List<String> parts = new ArrayList<>();
    for (Exit exit : exits) {
      if (exit.isBranch && exit.track == track) {
        parts.add(Xml.fork("w" + exit.id, exit.pos, exit.up ? "outgoing" : "incoming", link(exit)));
      }
    }
    parts.add(Xml.signal("signal" + track, 50 * random.nextInt(12)));
    parts.add("<stopPost pos='" + 50 * random.nextInt(12) + "'/>");
    parts.add(
        Xml.speed(50 * random.nextInt(length / 50), "up", random.nextBoolean() ? "40" : "80"));
    for (int i = random.nextInt(3); i > 0; i--) {
      parts.add(
          "<platformEdge name='%d' ocpRef='o%d' pos='%d' length='%d'/>"
              .formatted(i, random.nextInt(3), 25 * random.nextInt(16), 50 * random.nextInt(4)));
    }
    return Xml.track(
        "t" + track,
        link(exits.get(2 * track)),
        length,
        link(exits.get(2 * track + 1)),
        parts.toArray(String[]::new));
  }

  private String link(Exit exit) {
    return partners.containsKey(exit) ? exit.id + ">" + partners.get(exit).id : exit.id;
  }

  private List<String> runsFrom(Exit start) {
    Map<Train, Integer> best =
        new HashMap<>(Map.of(new Train(start.track, start.pos, !start.up), 0));
    Deque<Train> open = new ArrayDeque<>(best.keySet());
    Map<String, Integer> arrivals = new HashMap<>();
    while (!open.isEmpty()) {
      Train train = open.removeFirst();
      for (Exit exit : exits) {
        int ahead = train.up ? exit.pos - train.pos : train.pos - exit.pos;
        if (exit.track != train.track || exit.up != train.up || ahead < 0) {
          continue;
        }
        int metres = best.get(train) + ahead;
        Exit entry = partners.get(exit);
        if (entry == null) {
          arrivals.merge(exit.id, metres, Math::min);
        } else {
          Train next = new Train(entry.track, entry.pos, !entry.up);
          if (metres < best.getOrDefault(next, Integer.MAX_VALUE)) {
            best.put(next, metres);
            open.add(next);
          }
        }
      }
    }
    return arrivals.entrySet().stream()
        .filter(arrival -> start.id.compareTo(arrival.getKey()) <= 0)
        .map(arrival -> start.id + "-" + arrival.getKey() + " " + arrival.getValue())
        .toList();
  }
}
