package org.railsched.model;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.railsched.model.testing.RandomRailways;

/** The random railways, drawn once for all tests of this module. */
public final class Samples {
  private static final Map<Long, Railway> PLAIN = new ConcurrentHashMap<>();
  private static final Map<Long, Railway> OPERATED = new ConcurrentHashMap<>();

  private static final Map<Long, Railway> PATTERNED = new ConcurrentHashMap<>();

  private static final Map<Long, Railway> CHOSEN = new ConcurrentHashMap<>();

  private Samples() {}

  public static Railway chosen(long seed) {
    return CHOSEN.computeIfAbsent(seed, RandomRailways::chosen);
  }

  public static Railway patterned(long seed) {
    return PATTERNED.computeIfAbsent(seed, RandomRailways::patterned);
  }

  public static Railway plain(long seed) {
    return PLAIN.computeIfAbsent(seed, RandomRailways::of);
  }

  public static Railway operated(long seed) {
    return OPERATED.computeIfAbsent(seed, RandomRailways::operated);
  }
}
