package org.railsched.engine.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.railsched.engine.support.Box;
import org.railsched.model.TrackResource;
import org.railsched.model.Visit;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;

/**
 * All that the search knows. Trains and resources are numbers, and times are numbers of {@link
 * Durations}. It is the model's question exactly, at all valuations of its {@link #validity}.
 */
public final class Problem {
  /** A train with all its runs. The runs of all trains are numbered through. */
  public record Runner(Course course, int runs, int interval, int firstRun) {}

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
   * The marks must be passed, and all lags of some alternative must hold.
   *
   * @param number that of its constraint in the operations
   * @param trains those that the lags name
   */
  public record Requirement(
      int number, List<Mark> marks, List<List<Lag>> alternatives, List<Integer> trains) {}

  /** Costs the rate for each unit of time beyond the lag, and the lump sum from the lag on. */
  record Price(Lag lag, Rational rate, Rational lumpSum) {}

  /** No run may block a resource between these times. */
  public record Closed(int from, int until) {}

  final Durations durations = new Durations();
  final List<Runner> runners = new ArrayList<>();
  final Map<TrackResource, Integer> resources = new HashMap<>();
  final List<List<Closed>> closures = new ArrayList<>();
  final Map<Visit, Mark> marks = new LinkedHashMap<>();
  final List<Requirement> requirements = new ArrayList<>();
  final List<Price> prices = new ArrayList<>();

  /** What every plan costs besides the prices. */
  Rational certainCost = Rational.ZERO;

  int runs;
  boolean summed = true;
  boolean pricesAreTrue = true;
  Polyhedron validity;
  Box box;

  Problem() {}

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

  public List<Closed> closures(int resource) {
    return closures.get(resource);
  }

  public List<Requirement> requirements() {
    return requirements;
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
