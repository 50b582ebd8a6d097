package org.railsched.model.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.railsched.model.Closure;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Milestone;
import org.railsched.model.TrackResource;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.exact.Rational;

/**
 * Tries both orders of every two blocking times, on one route for each train (the disjunctive graph
 * of job-shop scheduling). A zone bounds time zero and the events of each train's first run.
 */
final class Precedences {
  /**
   * A train on a route.
   *
   * @param rounding an order must work even if the train's times are longer by any part of this
   */
  record Way(Train train, List<Event> events, List<BlockingTime> blocking, Rounding rounding) {}

  /** An event of a run: a time of the zone, plus the run's offset. */
  record Moment(int time, Rational offset) {
    static final Moment ZERO = new Moment(0, Rational.ZERO);

    Moment plus(Rational more) {
      return new Moment(time, offset.plus(more));
    }
  }

  /** That {@code plus - minus} is at most, or below, a limit. */
  private record Gap(int plus, int minus, Rational limit, boolean strict) {}

  /** That an event of one run comes before one of another, even if they share an instant. */
  private record Turn(int firstRun, int firstEvent, int thenRun, int thenEvent) {}

  /** One way to settle a choice. */
  private static final class Side {
    private final List<Gap> gaps;
    private final Optional<Turn> turn;
    private long[] bounds;

    Side(List<Gap> gaps, Optional<Turn> turn) {
      this.gaps = gaps;
      this.turn = turn;
    }
  }

  private record Use(int run, BlockingTime blocking, Moment from, Moment until) {}

  private final Map<String, Rational> valuation;
  private final Map<String, Way> ways = new HashMap<>();
  private final Map<String, Integer> firstTimes = new HashMap<>();
  private final List<List<Side>> choices = new ArrayList<>();
  private final Map<TrackResource, List<Use>> uses = new LinkedHashMap<>();
  private final NavigableMap<Integer, Way> waysByFirstTime = new TreeMap<>();
  private int times = 1;
  private int runs;
  private Rational tick = Rational.ONE;

  Precedences(
      List<Way> ways,
      List<Constraint> constraints,
      List<Closure> closures,
      Map<String, Rational> valuation) {
    this.valuation = valuation;
    ways.forEach(this::addTimes);
    for (Constraint constraint : constraints) {
      choices.add(
          constraint.alternatives().stream()
              .map(side -> side.stream().flatMap(this::gaps).toList())
              .map(gaps -> new Side(gaps, Optional.empty()))
              .toList());
    }
    ways.forEach(this::addRuns);
    closures.forEach(this::addClosure);
    List<Side> sides = choices.stream().flatMap(List::stream).toList();
    sides.forEach(side -> side.gaps.forEach(gap -> tick = tick.commonMeasure(gap.limit)));
    for (Side side : sides) {
      side.bounds = side.gaps.stream().mapToLong(this::bound).toArray();
    }
  }

  private long bound(Gap gap) {
    return Zone.bound(gap.limit.dividedBy(tick).numerator().longValueExact(), gap.strict);
  }

  private Gap notLater(Moment first, Moment then, boolean strict) {
    Rational limit = then.offset.minus(first.offset).minus(lag(first.time, then.time));
    return new Gap(first.time, then.time, limit, strict);
  }

  /**
   * By how much more rounding can delay one time than another, if each train keeps its start, its
   * waits and the slack that it uses.
   */
  private Rational lag(int time, int other) {
    Map.Entry<Integer, Way> owner = waysByFirstTime.floorEntry(time);
    if (owner == null) {
      return Rational.ZERO;
    }
    int first = owner.getKey();
    int since = owner.getKey().equals(waysByFirstTime.floorKey(other)) ? other : first;
    Way way = owner.getValue();
    return way.rounding.over(way.events.subList(Math.min(since, time) - first, time - first));
  }

  private static Side only(Gap gap) {
    return new Side(List.of(gap), Optional.empty());
  }

  private void addTimes(Way way) {
    ways.put(way.train.name(), way);
    firstTimes.put(way.train.name(), times);
    waysByFirstTime.put(times, way);
    List<Gap> gaps = new ArrayList<>(List.of(new Gap(0, times, Rational.ZERO, false)));
    for (Event event : way.events.subList(0, way.events.size() - 1)) {
      gaps.add(new Gap(times, times + 1, event.least().negate(), false));
      event.most().ifPresent(most -> gaps.add(new Gap(times + 1, times, most, false)));
      times++;
    }
    times++;
    choices.add(List.of(new Side(gaps, Optional.empty())));
  }

  private Moment moment(Train train, int run, int event) {
    Rational interval = train.service().interval().valueAt(valuation);
    return new Moment(firstTimes.get(train.name()) + event, interval.times(Rational.of(run - 1L)));
  }

  /** When a visit happens; time zero if there is none. */
  Moment moment(Optional<Visit> given) {
    if (given.isEmpty()) {
      return Moment.ZERO;
    }
    Visit visit = given.get();
    Way way = ways.get(visit.train());
    List<Milestone> made = way.events.stream().map(event -> event.visit().milestone()).toList();
    return moment(way.train, visit.run(), made.indexOf(visit.milestone()));
  }

  private Stream<Gap> gaps(Condition condition) {
    Moment left = moment(condition.plus());
    Moment right = moment(condition.minus()).plus(condition.bound().valueAt(valuation));
    return switch (condition.relation()) {
      case LESS -> Stream.of(notLater(left, right, true));
      case AT_MOST -> Stream.of(notLater(left, right, false));
      case EQUAL -> Stream.of(notLater(left, right, false), notLater(right, left, false));
      case AT_LEAST -> Stream.of(notLater(right, left, false));
      case GREATER -> Stream.of(notLater(right, left, true));
    };
  }

  private void addRuns(Way way) {
    for (int run = 1; run <= way.train.service().runs(); run++) {
      for (BlockingTime blocking : way.blocking) {
        Use use =
            new Use(
                runs,
                blocking,
                moment(way.train, run, blocking.taking()).plus(blocking.setup().negate()),
                moment(way.train, run, blocking.freeing()).plus(blocking.release()));
        List<Use> others = uses.computeIfAbsent(blocking.resource(), key -> new ArrayList<>());
        for (Use other : others) {
          if (other.run != use.run) {
            choices.add(List.of(before(other, use), before(use, other)));
          }
        }
        others.add(use);
      }
      runs++;
    }
  }

  private Side before(Use first, Use then) {
    boolean noMargin = first.blocking.release().plus(then.blocking.setup()).isZero();
    Turn turn = new Turn(first.run, first.blocking.freeing(), then.run, then.blocking.taking());
    return new Side(
        List.of(notLater(first.until, then.from, false)),
        noMargin ? Optional.of(turn) : Optional.empty());
  }

  private void addClosure(Closure closure) {
    Moment from = Moment.ZERO.plus(closure.from().valueAt(valuation));
    Moment until = Moment.ZERO.plus(closure.until().valueAt(valuation));
    for (String segment : closure.segments()) {
      for (Use use : uses.getOrDefault(TrackResource.segment(segment), List.of())) {
        choices.add(
            List.of(
                only(notLater(use.until, from, false)), only(notLater(until, use.from, false))));
      }
    }
  }

  /** What the bounds of its zones count. */
  Rational tick() {
    return tick;
  }

  boolean someOrderWorks() {
    return search(zone -> true, zone -> true);
  }

  /**
   * Settles the choices in every way.
   *
   * @param promising whether to look into a zone
   * @param enough told of each zone all of whose times are a schedule; true ends the search
   */
  boolean search(Predicate<Zone> promising, Predicate<Zone> enough) {
    return search(new Zone(times), new ArrayList<>(), choices, promising, enough);
  }

  private boolean search(
      Zone zone,
      List<Turn> turns,
      List<List<Side>> given,
      Predicate<Zone> promising,
      Predicate<Zone> enough) {
    List<List<Side>> open = given;
    for (int before = -1; open.size() != before; ) {
      before = open.size();
      List<List<Side>> still = new ArrayList<>();
      for (List<Side> choice : open) {
        List<Side> possible = new ArrayList<>(choice);
        possible.removeIf(side -> !mayHold(side, zone, turns));
        if (possible.size() > 1) {
          still.add(choice);
        } else if (possible.isEmpty() || !impose(possible.get(0), zone, turns)) {
          return false;
        }
      }
      open = still;
    }
    if (!promising.test(zone)) {
      return false;
    }
    if (open.isEmpty()) {
      return enough.test(zone);
    }
    for (Side side : open.get(0)) {
      Zone narrower = new Zone(zone);
      List<Turn> more = new ArrayList<>(turns);
      if (impose(side, narrower, more)
          && search(narrower, more, open.subList(1, open.size()), promising, enough)) {
        return true;
      }
    }
    return false;
  }

  private boolean mayHold(Side side, Zone zone, List<Turn> turns) {
    for (int i = 0; i < side.bounds.length; i++) {
      if (!zone.allows(side.gaps.get(i).plus, side.gaps.get(i).minus, side.bounds[i])) {
        return false;
      }
    }
    return side.turn.isEmpty() || !closesRing(side.turn.get(), turns);
  }

  /** Only for a side that {@link #mayHold}. */
  private static boolean impose(Side side, Zone zone, List<Turn> turns) {
    side.turn.ifPresent(turns::add);
    for (int i = 0; i < side.bounds.length; i++) {
      if (!zone.require(side.gaps.get(i).plus, side.gaps.get(i).minus, side.bounds[i])) {
        return false;
      }
    }
    return true;
  }

  /** Whether the event that is to come first must already follow the other. */
  private boolean closesRing(Turn wanted, List<Turn> turns) {
    int[] firstToFollow = new int[runs];
    Arrays.fill(firstToFollow, Integer.MAX_VALUE);
    firstToFollow[wanted.thenRun] = wanted.thenEvent;
    for (boolean changed = true; changed; ) {
      changed = false;
      for (Turn turn : turns) {
        if (firstToFollow[turn.firstRun] <= turn.firstEvent
            && turn.thenEvent < firstToFollow[turn.thenRun]) {
          firstToFollow[turn.thenRun] = turn.thenEvent;
          changed = true;
        }
      }
    }
    return firstToFollow[wanted.firstRun] <= wanted.firstEvent;
  }
}
