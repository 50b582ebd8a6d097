package org.railsched.benchmarks;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/**
 * A single track that is too weak for its endless services, and what could be built. Every third
 * station has a loop, and the others could get one. The track between the former could be doubled,
 * and the remaining options are signals. The services run up and down in turn, and none may lose
 * more than five minutes on the way.
 */
record UpgradedLine(int stations, int services, int options) implements Family {
  /** The parameter that is at least the sum of the prices. */
  static final String COST = "cost";

  UpgradedLine {
    if (stations < 2 || options < stations - 1 || options > 2 * (stations - 1)) {
      throw new IllegalArgumentException("a scheme has one or two options for each section");
    }
  }

  /** The options, in the order of the line. */
  Map<String, Integer> prices() {
    Map<String, Integer> prices = new LinkedHashMap<>();
    for (int at = 0; at < stations - 1; at++) {
      if (at % 3 == 0) {
        prices.put("second" + at, metres(at, Math.min(at + 3, stations - 1)) / 500);
      } else {
        prices.put("loop" + at, 4 + at % 4);
      }
      if (hasSignal(at)) {
        prices.put("signal" + at, 1 + at % 2);
      }
    }
    return prices;
  }

  private boolean hasSignal(int section) {
    return section < options - (stations - 1);
  }

  @Override
  public String text() {
    RailFile file = new RailFile();
    StringJoiner sum = new StringJoiner(" + ");
    prices()
        .forEach(
            (name, price) -> {
              file.line("option #", name);
              sum.add(price + "*" + name);
            });
    file.line(
        "parameter # in [0, #] whole",
        COST,
        prices().values().stream().mapToInt(price -> price).sum());
    file.line("constraint # >= #\n", COST, sum);
    return file + railway(Optional.empty());
  }

  /** One variant, as a planner would write it without options. */
  String textWith(Set<String> built) {
    return railway(Optional.of(built));
  }

  private String railway(Optional<Set<String>> built) {
    RailFile file = new RailFile();
    file.line("line valley speed 100km/h setup 30s release 10s {");
    for (int at = 0; at < stations - 1; at++) {
      String loop = "loop" + at;
      String tracks = built.map(some -> some.contains(loop) ? "2" : "1").orElse("1 + " + loop);
      file.line(
          "\tstation S# at #m tracks #", at, metres(0, at), at == 0 ? 3 : at % 3 == 0 ? 2 : tracks);
      if (at % 3 == 0) {
        offer(file, "section double track", "second" + at, built);
      }
      if (hasSignal(at)) {
        offer(
            file,
            "signal at " + (metres(0, at) + metres(at, at + 1) / 2) + "m",
            "signal" + at,
            built);
      }
    }
    file.line("\tstation S# at #m tracks 3\n}\n", stations - 1, metres(0, stations - 1));
    IntStream.range(0, services).forEach(service -> service(file, service));
    return file.toString();
  }

  private static void offer(
      RailFile file, String entry, String option, Optional<Set<String>> built) {
    if (built.isEmpty()) {
      file.line("\t# if #", entry, option);
    } else if (built.get().contains(option)) {
      file.line("\t#", entry);
    }
  }

  /** Between two stations; irregular but repeatable. */
  private static int metres(int from, int to) {
    return IntStream.range(from, to).map(section -> 4000 + 500 * ((section * 5 + 2) % 7)).sum();
  }

  /**
   * Two of three are half-hourly locals, which stop everywhere; the third is an hourly goods train.
   */
  private void service(RailFile file, int service) {
    boolean up = service % 2 == 0;
    boolean local = service % 3 < 2;
    StringJoiner calls = new StringJoiner(" -> ");
    for (int i = 0; i < stations; i++) {
      boolean halts = local && i > 0 && i < stations - 1;
      calls.add("S" + (up ? i : stations - 1 - i) + (halts ? " stop 1min" : ""));
    }
    int speed = local ? 100 : 80;
    int minutes = metres(0, stations - 1) * 60 / 1000 / speed + (local ? stations - 2 : 0) + 5;
    file.line(
        "train t# { length 150m speed #km/h runs every #", service, speed, local ? "30min" : "1h");
    file.line("\tconnection #\n}", calls);
    file.line(
        "constraint arrival(t#, S#) - departure(t#, S#) <= #min",
        service,
        up ? stations - 1 : 0,
        service,
        up ? 0 : stations - 1,
        minutes);
  }
}
