package org.railsched.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;
import org.railsched.model.testing.Seeds;

/** At each value of its options, a line means what it would if it were written without them. */
class LineChoicesTest {
  private static final List<String> OPTIONS = List.of("a", "b", "c");

  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(25);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void eachVariantHasTheAnswerOfItsOwnLine(@ForAll long seed) throws IOException {
    String open = new RandomModel(seed, Optional.empty()).text();
    Region all = solve("option a option b option c\n" + open).orElse(Region.NOTHING);
    for (int choice = 0; choice < 1 << OPTIONS.size(); choice++) {
      Map<String, Rational> values = new HashMap<>();
      for (int i = 0; i < OPTIONS.size(); i++) {
        values.put(OPTIONS.get(i), Rational.of(choice >> i & 1));
      }
      String fixed = new RandomModel(seed, Optional.of(values)).text();
      Region own = solve(fixed).orElse(Region.NOTHING);
      Region variant = new Region(all.pieces().stream().map(piece -> piece.fix(values)).toList());

      assertThat(variant.sameAs(own, Polyhedron.EVERYTHING))
          .as("%s%nat %s gives %s, but%n%s%ngives %s", open, values, variant, fixed, own)
          .isTrue();
    }
  }

  /** Empty if a train has no route. */
  private static Optional<Region> solve(String text) throws IOException {
    Path file = Files.writeString(Files.createTempFile("line", ".rail"), text);
    try {
      Run run = Run.of("solve", file, "--format", "json");
      if (run.exitCode() == 2 && (run.out() + run.err()).contains("no-route")) {
        return Optional.empty();
      }
      assertThat(run.exitCode()).as("%s%n%s", text, run).isIn(0, 1);
      return Optional.of(JsonRegions.of(run.json()));
    } finally {
      Files.delete(file);
    }
  }

  /** Draws the same model for a seed, with its conditions written or decided. */
  private static final class RandomModel {
    private static final List<String> NAMES = List.of("A", "M", "N", "B");

    private final SplittableRandom random;
    private final Optional<Map<String, Rational>> values;
    private final boolean timed;

    RandomModel(long seed, Optional<Map<String, Rational>> values) {
      random = new SplittableRandom(seed);
      this.values = values;
      timed = random.nextInt(3) == 0;
    }

    private String any(String... texts) {
      return texts[random.nextInt(texts.length)];
    }

    /**
     * The first has a # in the place of its condition, and the second stands for it where that
     * fails.
     */
    private String choice(String built, String otherwise) {
      Map<String, Boolean> terms = new LinkedHashMap<>();
      for (int i = random.nextInt(4) == 0 ? 2 : 1; i > 0; i--) {
        terms.put(OPTIONS.get(random.nextInt(OPTIONS.size())), random.nextInt(4) > 0);
      }
      List<String> words = new ArrayList<>();
      terms.forEach((name, wanted) -> words.add((wanted ? "" : "not ") + name));
      return values
          .map(
              known ->
                  terms.keySet().stream()
                          .allMatch(name -> terms.get(name) != known.get(name).isZero())
                      ? built.replace("#", "")
                      : otherwise)
          .orElse(built.replace("#", " if " + String.join(" and ", words)));
    }

    private String tracks() {
      String option = OPTIONS.get(random.nextInt(OPTIONS.size()));
      String extra = values.map(known -> known.get(option).toString()).orElse(option);
      return any("", "", " tracks 1 + " + extra, " tracks 3 - " + extra + " loop speed 10m/s");
    }

    private String stop(int index) {
      String where =
          NAMES.get(index) + " at " + 3 * index + "km" + (timed ? "" : any("", " length 300m"));
      String station = "station " + where + tracks();
      if (index == 0 || index == NAMES.size() - 1) {
        return station;
      }
      String optional = choice(station + "#", "halt " + where);
      return any(optional, optional, station, "halt " + where);
    }

    private String section(int index) {
      String track = "double track" + any("", "", " reversible speed 5m/s");
      String settings =
          any("", "", "", track, choice(track + "#", ""), choice(track + "#", ""))
              + (timed ? " duration " + any("2min", "3min") : any("", "", " release 20s"));
      String signal = "signal at " + (3 * index + 1) + "km";
      return (settings.isEmpty() ? "" : " section " + settings)
          + any("", "", "", " " + signal, " " + choice(signal + "#", ""))
          + any("", "", " " + choice("signal at " + (3 * index + 2) + "km#", ""));
    }

    private String train(String name, String route) {
      return "train %s { connection %s %s %s }\n"
          .formatted(
              name,
              route,
              any("", "length 150m", "length 150m"),
              any("", "", "slack 20s", "slack unlimited", "segment \"M - N\" duration 5min"));
    }

    String text() {
      StringBuilder text =
          new StringBuilder(
              "parameter x\nline l "
                  + (timed ? "" : "speed 20m/s ")
                  + any("", "setup 10s release 5s")
                  + " {\n");
      for (int i = 0; i < NAMES.size(); i++) {
        text.append(stop(i)).append(i + 1 < NAMES.size() ? section(i) : " }").append('\n');
      }
      return text
          + train("t", "A depart = 0 -> M -> N stop 30s -> B arrive <= x")
          + train(
              "u",
              any(
                      "B -> N -> M -> A",
                      "B -> N -> M -> A",
                      "A -> M stop 20s -> B",
                      "B -> N reverse -> B",
                      "N -> A")
                  + " arrive <= x")
          + any("", "", "train v { connection A -> B arrive <= x }\n")
          + any(
              "",
              "",
              "closure c on \"A - M\" from 100s to 400s",
              "closure c on \"N 1\" from 0 to 500s");
    }
  }
}
