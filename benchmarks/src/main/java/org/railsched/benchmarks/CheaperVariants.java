package org.railsched.benchmarks;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;

/** The sets of options that cost less than some limit, counted without being listed. */
final class CheaperVariants {
  private final List<Map.Entry<String, Integer>> options;
  private final int limit;

  /** How many sets of the options from the i-th on cost less than j. */
  private final long[][] counts;

  CheaperVariants(Map<String, Integer> prices, int limit) {
    options = List.copyOf(prices.entrySet());
    this.limit = limit;
    counts = new long[options.size() + 1][limit + 1];
    for (int i = options.size(); i >= 0; i--) {
      for (int money = 1; money <= limit; money++) {
        counts[i][money] =
            i == options.size()
                ? 1
                : Math.addExact(
                    counts[i + 1][money],
                    counts[i + 1][Math.max(0, money - options.get(i).getValue())]);
      }
    }
  }

  long count() {
    return counts[0][limit];
  }

  /** Each is as likely as any other. There must be one. */
  Set<String> draw(Random random) {
    Set<String> built = new HashSet<>();
    long rank = random.nextLong(count());
    int money = limit;
    for (int i = 0; i < options.size(); i++) {
      if (rank >= counts[i + 1][money]) {
        rank -= counts[i + 1][money];
        money -= options.get(i).getValue();
        built.add(options.get(i).getKey());
      }
    }
    return built;
  }
}
