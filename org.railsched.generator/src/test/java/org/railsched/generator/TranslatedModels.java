package org.railsched.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.LongFunction;
import java.util.stream.Stream;
import org.railsched.dsl.LoadResult;
import org.railsched.dsl.RailLoader;
import org.railsched.engine.BuiltinChecker;
import org.railsched.generator.translation.Translation;
import org.railsched.model.Railway;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Region;
import org.railsched.model.testing.RandomRailways;

/** The models that these tests share, and their right answers. */
public final class TranslatedModels {
  public static final Path RESOURCES = Path.of("src/test/resources");
  private static final Path FOLDER = RESOURCES.resolve("models");
  private static final int MOST_LOCATIONS = 400;

  private TranslatedModels() {}

  static List<String> names() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files
          .map(file -> file.getFileName().toString().replace(".rail", ""))
          .sorted()
          .toList();
    }
  }

  public static Railway named(String name) {
    return valid(new RailLoader().load(FOLDER.resolve(name + ".rail")));
  }

  public static Railway parse(String text) {
    return valid(new RailLoader().load(Path.of("test.rail"), text));
  }

  static Railway random(long seed) {
    return small(RandomRailways::of, seed, MOST_LOCATIONS);
  }

  /** Runs of a service keep in step, so these can have more locations for the same effort. */
  static Railway operated(long seed) {
    return small(RandomRailways::operated, seed, 10 * MOST_LOCATIONS);
  }

  /** Single trains that form each other, without the minute marks and grids that are refused. */
  static Railway worked(long seed) {
    return small(
        any -> {
          Railway railway = RandomRailways.worked(any).withWishes(List.of());
          return railway.withConstraints(
              railway.constraints().stream()
                  .filter(
                      each ->
                          each.allConditions()
                              .allMatch(condition -> condition.recurrence().isEmpty()))
                  .toList());
        },
        seed,
        10 * MOST_LOCATIONS);
  }

  /** With options, conditions, counts and optional trains, and nothing that is refused. */
  static Railway chosen(long seed) {
    return small(
        any ->
            RandomRailways.withChoices(
                any, any % 4 == 0 ? worked(any / 4 % 1000) : RandomRailways.operated(any)),
        seed,
        10 * MOST_LOCATIONS);
  }

  /** Larger random railways are passed over: they take minutes, and show nothing new. */
  private static Railway small(LongFunction<Railway> source, long seed, int mostLocations) {
    Railway railway = source.apply(seed);
    for (long other = seed << 20; combinedLocations(railway) > mostLocations; other++) {
      railway = source.apply(other);
    }
    return railway;
  }

  private static double combinedLocations(Railway railway) {
    return Translation.of(railway).automata().stream()
        .filter(automaton -> automaton.name().startsWith("train_"))
        .mapToDouble(run -> run.locations().size())
        .reduce(1, (product, size) -> product * size);
  }

  private static Railway valid(LoadResult result) {
    return result.railway().orElseThrow(() -> new AssertionError(result.diagnostics()));
  }

  public static Region byEngine(Railway railway) throws CheckerException {
    Verdict verdict = new BuiltinChecker().solve(railway, Monitor.NONE);
    assertThat(verdict.complete()).isTrue();
    return verdict.region();
  }

  public static void assertEngineAgrees(Region region, Railway railway) throws CheckerException {
    Region expected = byEngine(railway);
    assertThat(region.sameAs(expected, railway.domain()))
        .as("IMITATOR: %s%nthe engine: %s", region, expected)
        .isTrue();
  }

  /** The paper's serial-parallel line in its scenario "last", with as many tracks as groups. */
  static Railway serial(int groups, int trains) {
    StringBuilder text = new StringBuilder("parameter J parameter bnd network line {\n");
    text.append("segment link0 duration 8 boundary S joins link0\n");
    for (int group = 1; group <= groups; group++) {
      StringBuilder in = new StringBuilder();
      StringBuilder out = new StringBuilder();
      for (int track = 1; track <= groups; track++) {
        String id = group + "_" + track;
        text.append(
            "segment in# duration 7 segment out# duration 8 station stop# joins in# | out# duration 2\n"
                .replace("#", id));
        in.append(track > 1 ? ", in" : "in").append(id);
        out.append(track > 1 ? ", out" : "out").append(id);
      }
      text.append(
          "node split" + group + " joins link" + (group - 1) + " | " + in + " duration 2\n");
      text.append("node merge" + group + " joins " + out + " | link" + group + " duration 1\n");
      text.append("segment link" + group + " duration " + (group < groups ? 9 : 6) + "\n");
    }
    text.append("boundary E joins link" + groups + " }\n");
    for (int train = 1; train <= trains; train++) {
      text.append(
          "train t# { connection S -> E } constraint arrival(t#, E) <= J\n"
              .replace("#", "" + train));
      if (train > 1) {
        text.append(
            "constraint departure(t" + (train - 1) + ", S) <= departure(t" + train + ", S)\n");
      }
    }
    text.append(
        "constraint transfer(departure(t#, S), arrival(t#, E)) <= bnd".replace("#", "" + trains));
    return parse(text.toString());
  }
}
