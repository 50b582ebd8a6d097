package org.railsched.model.schedule;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.railsched.model.Railway;
import org.railsched.model.exact.Rational;

/**
 * The blocking times of endless runs, as far as they can tell anything: those of one period, and of
 * each period in which something else begins or ends. All other periods are like one of these.
 */
final class Repetition {
  private final Railway railway;
  private final Rational period;
  private final Map<String, Integer> counts = new HashMap<>();

  Repetition(Railway railway, Rational period) {
    this.railway = railway;
    this.period = period;
    railway.trains().stream()
        .filter(train -> train.service().endless())
        .forEach(train -> counts.put(train.name(), railway.runsOf(train)));
  }

  List<TrackUse> unrolled(List<TrackUse> uses, Map<String, Rational> valuation) {
    Map<Boolean, List<TrackUse>> endless =
        uses.stream()
            .collect(Collectors.partitioningBy(use -> counts.containsKey(use.run().train())));
    SortedSet<Long> windows = new TreeSet<>();
    endless.get(true).stream()
        .map(TrackUse::from)
        .reduce(Rational::min)
        .ifPresent(
            first -> {
              windows.add(periodOf(first));
              windows.add(periodOf(first) + 1);
            });
    Stream.concat(
            endless.get(false).stream().flatMap(use -> Stream.of(use.from(), use.until())),
            railway.closures().stream()
                .flatMap(closure -> Stream.of(closure.from(), closure.until()))
                .map(time -> time.valueAt(valuation)))
        .map(this::periodOf)
        .forEach(window -> Collections.addAll(windows, window, window + 1));
    List<TrackUse> all = new ArrayList<>(endless.get(false));
    for (TrackUse use : endless.get(true)) {
      long first = periodOf(use.from());
      // One that lasts longer is in its own way, which two copies show.
      long span = Math.min(2, periodOf(use.until()) - first) + 1;
      windows.stream()
          .flatMap(window -> LongStream.rangeClosed(window - first - span, window - first).boxed())
          .distinct()
          .forEach(
              periods ->
                  all.add(
                      use.later(
                          (int) (periods * counts.get(use.run().train())),
                          period.times(Rational.of(periods)))));
    }
    return all;
  }

  private long periodOf(Rational time) {
    return time.dividedBy(period).floor().numerator().longValue();
  }

  /** The run of the schedule that an endless run repeats. */
  RunName listed(RunName run) {
    Integer count = counts.get(run.train());
    return count == null ? run : new RunName(run.train(), Math.floorMod(run.run() - 1, count) + 1);
  }

  /** Equal for two clashes if the one repeats the other. */
  Object likenessOf(Clash clash) {
    boolean repeats =
        counts.containsKey(clash.first().train()) && counts.containsKey(clash.second().train());
    return repeats
        ? List.of(clash.first(), clash.second(), clash.resource(), clash.from().modulo(period))
        : clash;
  }
}
