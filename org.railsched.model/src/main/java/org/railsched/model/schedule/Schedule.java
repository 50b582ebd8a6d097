package org.railsched.model.schedule;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.exact.Rational;

/**
 * A value for each parameter's unknown, and a timed route for each train. Whether it is legal is
 * for {@link Replay} to say.
 *
 * @param cost the total cost of the wishes that it misses, if the model has wishes
 * @param costBound a cost that no schedule can beat, if this one is not proved to be the cheapest
 * @param period if the model has endless trains: it holds their runs of one period, from the first
 *     on, and each of those runs again at every multiple of this time, earlier and later
 */
public record Schedule(
    Map<String, Rational> valuation,
    List<Run> runs,
    Optional<Rational> cost,
    Optional<Rational> costBound,
    Optional<Rational> period) {
  /** A schedule of a model without endless trains. */
  public Schedule(
      Map<String, Rational> valuation,
      List<Run> runs,
      Optional<Rational> cost,
      Optional<Rational> costBound) {
    this(valuation, runs, cost, costBound, Optional.empty());
  }

  /** A schedule of a model without wishes. */
  public Schedule(Map<String, Rational> valuation, List<Run> runs) {
    this(valuation, runs, Optional.empty(), Optional.empty());
  }

  public Schedule {
    valuation = Collections.unmodifiableMap(new LinkedHashMap<>(valuation));
    runs = List.copyOf(runs);
  }

  /**
   * One way of a train through the network.
   *
   * @param calls the nodes that it passes
   * @param run which of the train's runs this is, from 1
   * @param stops one for each place that its connection names, even if it passes without halting
   */
  public record Run(String train, List<Call> calls, int run, List<Stop> stops) {
    public Run {
      calls = List.copyOf(calls);
      stops = List.copyOf(stops);
    }

    /** The first run of a train that names no place. */
    public Run(String train, List<Call> calls) {
      this(train, calls, 1, List.of());
    }
  }

  /**
   * A train at a place.
   *
   * @param segment the track that it uses
   * @param arrival when its front reaches the far end of the track
   */
  public record Stop(String place, String segment, Rational arrival, Rational departure) {}

  /**
   * A train at a node.
   *
   * @param arrival empty at the boundary where it starts
   * @param departure empty at the boundary where it ends
   * @param segment the one that the train enters next; empty at the boundary where it ends
   */
  public record Call(
      String node,
      Optional<Rational> arrival,
      Optional<Rational> departure,
      Optional<String> segment) {}
}
