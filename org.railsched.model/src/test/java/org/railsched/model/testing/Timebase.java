package org.railsched.model.testing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.railsched.model.Milestone;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/**
 * Says which time of a zone each event is. A zone bounds time zero, and the events of the first run
 * on each of a train's routes; any other run is a whole number of intervals from one of those.
 */
final class Timebase {
  /** A time of the zone, plus some ticks. */
  record Moment(int time, long offset) {
    static final Moment ZERO = new Moment(0, 0);

    Moment plus(long more) {
      return new Moment(time, offset + more);
    }
  }

  /** A bound of a {@link Zone} on {@code plus - minus}. */
  record Gap(int plus, int minus, long bound) {}

  /** An event of a run. Runs count from 0, and those of an endless train also down from there. */
  record Pass(String train, long run, int event) {}

  /**
   * What is known of a train.
   *
   * @param starts the time of the first event on each route
   * @param runs all of them, or those of one period
   */
  private record Entry(Train train, List<Integer> starts, long interval, int runs) {}

  private final Map<String, Rational> valuation;
  private final Rational tick;
  private final Map<String, Entry> trains = new LinkedHashMap<>();
  private final NavigableMap<Integer, Way> waysByStart = new TreeMap<>();
  private int size = 1;

  /** A train that alternates has several of the ways, in the order of its runs. */
  Timebase(Railway railway, List<Way> ways, Map<String, Rational> valuation, Rational tick) {
    this.valuation = valuation;
    this.tick = tick;
    for (Way way : ways) {
      Train train = way.train();
      trains
          .computeIfAbsent(
              train.name(),
              name ->
                  new Entry(
                      train,
                      new ArrayList<>(),
                      ticks(train.service().interval()),
                      railway.runsOf(train)))
          .starts
          .add(size);
      waysByStart.put(size, way);
      size += way.events().size();
    }
  }

  int size() {
    return size;
  }

  Rational tick() {
    return tick;
  }

  long ticks(LinearExpression time) {
    return ticks(time.valueAt(valuation));
  }

  long ticks(Rational time) {
    Rational count = time.dividedBy(tick);
    if (!count.isWhole()) {
      throw new IllegalArgumentException(tick + " does not divide " + time);
    }
    return count.floorToLong();
  }

  /** All runs of a train; or those of one period, if it is endless. */
  int runs(String train) {
    return trains.get(train).runs;
  }

  boolean isEndless(String train) {
    return trains.get(train).train.service().endless();
  }

  long interval(String train) {
    return trains.get(train).interval;
  }

  Way way(String train, long run) {
    List<Integer> starts = trains.get(train).starts;
    return waysByStart.get(starts.get(Math.floorMod(run, starts.size())));
  }

  Moment moment(Pass pass) {
    Entry entry = trains.get(pass.train);
    int route = Math.floorMod(pass.run, entry.starts.size());
    return new Moment(
        entry.starts.get(route) + pass.event, Math.multiplyExact(pass.run - route, entry.interval));
  }

  /** When a visit happens; time zero if there is none. */
  Moment moment(Optional<Visit> given) {
    if (given.isEmpty()) {
      return Moment.ZERO;
    }
    Visit visit = given.get();
    List<Milestone> made =
        way(visit.train(), visit.run() - 1L).events().stream()
            .map(event -> event.visit().milestone())
            .toList();
    return moment(new Pass(visit.train(), visit.run() - 1L, made.indexOf(visit.milestone())));
  }

  /** By the true times, with no room for rounding. */
  static Gap order(Moment first, Moment then, boolean strict) {
    return new Gap(first.time, then.time, Zone.bound(then.offset - first.offset, strict));
  }

  Gap notLater(Moment first, Moment then, boolean strict) {
    return order(first.plus(lag(first.time, then.time)), then, strict);
  }

  List<Gap> together(Moment one, Moment other) {
    return List.of(notLater(one, other, false), notLater(other, one, false));
  }

  /**
   * By how much more rounding can delay one time than another, if each train keeps its start, its
   * waits and the slack that it uses.
   */
  private long lag(int time, int other) {
    Map.Entry<Integer, Way> owner = waysByStart.floorEntry(time);
    if (owner == null || owner.getValue().rounding().equals(Rounding.NONE)) {
      return 0;
    }
    int first = owner.getKey();
    int since = owner.getKey().equals(waysByStart.floorKey(other)) ? other : first;
    Way way = owner.getValue();
    if (since > time) {
      // What rounding adds to one move, it may take off a later one.
      return ticks(way.rounding().perMove());
    }
    return ticks(way.rounding().over(way.events().subList(since - first, time - first)));
  }
}
