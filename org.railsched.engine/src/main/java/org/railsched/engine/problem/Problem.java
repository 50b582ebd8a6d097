package org.railsched.engine.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.railsched.engine.support.Box;
import org.railsched.model.TrackResource;
import org.railsched.model.Visit;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.Handover;

/**
 * All that the search knows. Trains and resources are numbers, and times are numbers of {@link
 * Durations}. It is the model's question exactly, at all valuations of its {@link #validity}.
 */
public final class Problem {
  /**
   * A train with all its runs. The runs of all trains are numbered through.
   *
   * @param beats if it is endless, its interval as a multiple of the {@link #beat}; else 0
   * @param booked the {@link Guards} of each run; empty if none has any
   * @param cancelling the cost of each run that is left out, if any may be
   */
  public record Runner(
      Course course,
      int runs,
      int interval,
      int firstRun,
      long beats,
      List<List<Integer>> booked,
      Optional<Rational> cancelling) {
    /** Whether every plan makes all its runs. */
    public boolean isCertain() {
      return booked.isEmpty() && cancelling.isEmpty();
    }

    public List<Integer> guardsOf(int run) {
      return booked.isEmpty() ? List.of() : booked.get(run);
    }
  }

  /** One of a train's runs, from 0. */
  public record RunOf(int train, int run) {}

  /** All the {@link Guards} hold, and some run of each list is made. */
  public record Needs(List<Integer> guards, List<List<RunOf>> runs) {
    public static final Needs NOTHING = new Needs(List.of(), List.of());

    public boolean isEmpty() {
      return guards.isEmpty() && runs.isEmpty();
    }
  }

  /**
   * The start of whichever of the steps a run takes.
   *
   * @param run from 0
   * @param demanded whether the train must take exactly one of the steps; if not, there is only one
   */
  public record Mark(int train, int run, List<Integer> steps, boolean demanded) {
    public static final Mark ZERO = new Mark(-1, 0, List.of(), false);

    public boolean isZero() {
      return train < 0;
    }
  }

  /** Says that {@code plus - minus <= most}, or less than that if it is strict. */
  public record Lag(Mark plus, Mark minus, int most, boolean strict) {
    Stream<Integer> trains() {
      return Stream.of(plus.train(), minus.train()).filter(train -> train >= 0);
    }
  }

  /**
   * Says that {@code plus - minus} is from low to high, plus some whole multiple of {@code every}.
   */
  public record Window(Mark plus, Mark minus, int low, int high, int every) {}

  /**
   * Compares with zero a sum of sets, and the rest.
   *
   * @param factors by the numbers of the meetings, whose offsets tell their sets
   */
  public record Tally(Map<Integer, Rational> factors, LinearExpression rest, boolean strict) {}

  /** All of these hold. The sum of a tally is at most zero, or less if it is strict. */
  public record Alternative(
      List<Lag> lags, List<Window> windows, List<Tally> tallies, Needs needs) {
    static Alternative of(Lag lag) {
      return new Alternative(List.of(lag), List.of(), List.of(), Needs.NOTHING);
    }
  }

  /**
   * The marks must be passed, and some alternative must hold.
   *
   * @param number that of its constraint in the operations; or else one of the constants here
   * @param trains those that the alternatives or needs name
   * @param needs without these it is void
   */
  public record Requirement(
      int number,
      List<Mark> marks,
      List<Alternative> alternatives,
      List<Integer> trains,
      Needs needs) {
    Requirement(
        int number, List<Mark> marks, List<Alternative> alternatives, List<Integer> trains) {
      this(number, marks, alternatives, trains, Needs.NOTHING);
    }

    /** It is never in doubt. */
    public static final int CERTAIN = -1;

    /** It is no rule, but only keeps the search for whole multiples finite; see {@link Horizon}. */
    public static final int HORIZON = -2;
  }

  /** A {@link Handover}, with the marks of each side's alternates. */
  public record Meeting(
      int number, Handover rule, List<Party> first, List<Party> second, int interval) {
    public int round() {
      return rule.round();
    }

    public List<Integer> trains() {
      return Stream.concat(first.stream(), second.stream()).map(Party::train).toList();
    }
  }

  /** One train of a meeting. */
  public record Party(int train, Mark meeting, Mark arrival) {}

  /** Costs the rate for each unit of time beyond the lag, and the lump sum from the lag on. */
  record Price(Lag lag, Rational rate, Rational lumpSum, Optional<Sawtooth> sawtooth) {}

  /**
   * A price that starts afresh at each multiple of {@code every} beyond its lag, and is due for
   * only a part of that time.
   */
  record Sawtooth(int every, int span, Part part) {
    enum Part {
      /** The span, which a constraint keeps the difference within. */
      ALL,
      /** The first half of the span, its middle included. */
      TO_THE_MIDDLE,
      SHORT_OF_THE_MIDDLE
    }
  }

  /** No run may block a resource between these times, where the guards hold. */
  public record Closed(int from, int until, List<Integer> guards) {}

  final Durations durations = new Durations();
  final List<Runner> runners = new ArrayList<>();
  final Map<TrackResource, Integer> resources = new HashMap<>();
  final List<List<Closed>> closures = new ArrayList<>();
  final Map<Visit, Mark> marks = new LinkedHashMap<>();
  final List<Requirement> requirements = new ArrayList<>();
  final List<Price> prices = new ArrayList<>();
  final List<Meeting> meetings = new ArrayList<>();
  final Map<Integer, List<Integer>> resourceGuards = new HashMap<>();
  final Map<Mark, List<Requirement>> demanding = new HashMap<>();
  final Guards guards;
  final Map<Integer, List<Meeting>> meetingsByTrain = new HashMap<>();

  /** The trains that {@link #mayStartAtZero}. */
  final BitSet pivots = new BitSet();

  /** By train: the duration of its {@link Horizon}, if it has one. */
  final Map<Integer, Integer> horizons = new HashMap<>();

  int beat = Durations.NONE;
  int constraints;

  /** What every plan costs besides the prices. */
  Rational certainCost = Rational.ZERO;

  int runs;
  boolean summed = true;
  boolean pricesAreTrue = true;
  Polyhedron validity;
  Box box;

  Problem(Guards guards) {
    this.guards = guards;
  }

  public Guards guards() {
    return guards;
  }

  /** Where these fail, any number of runs may hold the resource. */
  public List<Integer> guardsOf(int resource) {
    return resourceGuards.isEmpty() ? List.of() : resourceGuards.getOrDefault(resource, List.of());
  }

  /** The requirements that name the mark. */
  public List<Requirement> demanding(Mark mark) {
    return demanding.getOrDefault(mark, List.of());
  }

  public Durations durations() {
    return durations;
  }

  public int trains() {
    return runners.size();
  }

  /** Of all trains together. */
  public int runs() {
    return runs;
  }

  public Runner runner(int train) {
    return runners.get(train);
  }

  public int resources() {
    return closures.size();
  }

  /** Empty if no step claims it. */
  public Optional<Integer> numberOf(TrackResource resource) {
    return Optional.ofNullable(resources.get(resource));
  }

  public Stream<Closed> allClosures() {
    return closures.stream().flatMap(List::stream).distinct();
  }

  /** Whatever their guards. */
  List<Closed> closures(int resource) {
    return closures.get(resource);
  }

  public List<Requirement> requirements() {
    return requirements;
  }

  /** How many of the requirements are constraints of the operations. */
  public int constraints() {
    return constraints;
  }

  public List<Meeting> meetings() {
    return meetings;
  }

  public List<Meeting> meetings(int train) {
    return meetings.isEmpty() ? List.of() : meetingsByTrain.getOrDefault(train, List.of());
  }

  /** The greatest duration that divides the intervals of all endless trains. */
  public int beat() {
    return beat;
  }

  public boolean isEndless() {
    return beat != Durations.NONE;
  }

  /**
   * Whether holds follow each other in one row on each resource, as they do but for endless or
   * meeting runs.
   */
  public boolean holdsInRows() {
    return !isEndless() && meetings.isEmpty();
  }

  /**
   * By multiples of so many beats, two trains' runs are shifted against each other; 0 if neither is
   * endless.
   */
  public long stride(int train, int other) {
    long one = train < 0 ? 0 : runner(train).beats();
    long two = other < 0 ? 0 : runner(other).beats();
    while (two != 0) {
      long rest = one % two;
      one = two;
      two = rest;
    }
    return one;
  }

  /** Whether any schedule can be turned round the clock until this train starts at time zero. */
  public boolean mayStartAtZero(int train) {
    return pivots.get(train);
  }

  /** The time by which its first run has to end; {@link Durations#NONE} if nothing recurs. */
  public int horizon(int train) {
    return horizons.getOrDefault(train, Durations.NONE);
  }

  /** For a visit that a constraint or wish names. */
  public Mark markOf(Visit visit) {
    return marks.get(visit);
  }

  /** Outside it, other steps are allowed or other terms of their times are largest. */
  public Polyhedron validity() {
    return validity;
  }

  /** The ranges of the parameters where it is valid. */
  public Box box() {
    return box;
  }

  /** If not, they say less than some wish or penalty costs, so that bounds stay valid. */
  public boolean pricesAreTrue() {
    return pricesAreTrue;
  }
}
