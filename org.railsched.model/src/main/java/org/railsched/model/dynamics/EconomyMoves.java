package org.railsched.model.dynamics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.railsched.model.Railway;
import org.railsched.model.Slack;
import org.railsched.model.Train;
import org.railsched.model.TravelTime;
import org.railsched.model.dynamics.LegFinder.Bundle;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.movement.UnrunnableException;

/**
 * Gives a train that saves energy a row of moves for each driving that it is offered. The time up
 * to the next driving is slack at the leg's ends, where the train is all but at rest.
 */
public final class EconomyMoves {

  private final Train train;
  private final List<ProfiledMove> quickest;
  private final Supplement supplement;
  private final List<ProfiledMove> moves = new ArrayList<>();

  /** For each of the quickest moves that begins a leg, the slower variants of it. */
  private final Map<Integer, List<Integer>> beside = new HashMap<>();

  private EconomyMoves(Railway railway, Train train, List<ProfiledMove> quickest) {
    this.train = train;
    this.quickest = quickest;
    supplement = new Supplement(train, railway.fixedValues());
  }

  /**
   * In the order of the moves.
   *
   * @param quickest from {@link Profiles#of}
   */
  public static List<ProfiledMove> of(
      Railway railway,
      Train train,
      List<ProfiledMove> quickest,
      DrivingOffer offer,
      Runnable checkpoint) {
    Optional<String> pace =
        quickest.stream()
            .flatMap(move -> move.motion().orElseThrow().stretch().speedUnknowns().stream())
            .findFirst();
    if (pace.isPresent()) {
      throw new UnrunnableException(
          UnrunnableException.Cause.UNKNOWN_VALUE,
          train,
          "has 'economy', which needs known speeds. Give '%s' a value, in the file or with --set"
              .formatted(SpeedRanges.of(railway).parameter(pace.get()).name()));
    }
    return new EconomyMoves(railway, train, quickest).with(offer, checkpoint);
  }

  private List<ProfiledMove> with(DrivingOffer offer, Runnable checkpoint) {
    moves.addAll(quickest);
    for (Bundle bundle : LegFinder.of(train, quickest, checkpoint)) {
      List<Driving> drivings =
          offer.on(
              quickest.get(bundle.layers().get(0).iterator().next()).move().visits().get(0),
              bundle.leg());
      for (int i = 0;
          i < (offer.isElastic() ? Math.min(1, drivings.size()) : drivings.size());
          i++) {
        List<Rational> times = rounded(drivings.get(i).times());
        add(
            bundle,
            drivings.get(i),
            times,
            offer.isElastic()
                ? elastic(drivings)
                : gaps(bundle.leg(), times, drivings.subList(i + 1, drivings.size())));
      }
    }
    // Without slack, a leg's first driving is its quickest run.
    boolean slack = !train.slack().equals(Slack.NONE) && !offer.isElastic();
    List<ProfiledMove> all = new ArrayList<>(moves);
    for (int i = 0; i < quickest.size(); i++) {
      ProfiledMove move = quickest.get(i);
      List<Integer> next = new ArrayList<>();
      for (int later : move.next()) {
        next.addAll(move.endsALeg() ? beside.getOrDefault(later, List.of()) : List.of());
        if (slack || (move.endsALeg() && quickest.get(later).endsALeg())) {
          next.add(later);
        }
      }
      all.set(
          i,
          new ProfiledMove(
              move.move(),
              move.rests(),
              move.motion(),
              move.time(),
              move.slack(),
              move.condition(),
              move.motion().orElseThrow().energy().orElseThrow(),
              next));
    }
    return Pruning.ofWholeWays(
        inOrder(all), ProfiledMove::move, ProfiledMove::next, ProfiledMove::before);
  }

  /** Once for the whole leg. */
  private static List<Rational> rounded(List<Double> times) {
    List<Rational> all = new ArrayList<>();
    double sum = 0;
    Rational done = Rational.ZERO;
    for (double time : times) {
      sum += time;
      Rational end = Decimals.up(sum - 1e-9, Decimals.MILLISECOND);
      all.add(end.minus(done));
      done = end;
    }
    return all;
  }

  private static List<Rational> elastic(List<Driving> drivings) {
    return IntStream.range(0, drivings.get(0).times().size())
        .mapToObj(
            move ->
                Decimals.down(
                    drivings.stream()
                            .mapToDouble(driving -> driving.times().get(move))
                            .max()
                            .orElseThrow()
                        - drivings.get(0).times().get(move),
                    Decimals.MILLISECOND))
        .toList();
  }

  /**
   * The slack of each move. A leg that neither starts nor ends at rest has only what its longest
   * move can lose.
   */
  private List<Rational> gaps(Leg leg, List<Rational> times, List<Driving> slower) {
    Rational own = times.stream().reduce(Rational.ZERO, Rational::plus);
    Rational room =
        Decimals.down(
                leg.quickest().seconds() * (1 + train.economy().toDouble()) + 1e-9,
                Decimals.MILLISECOND)
            .minus(own)
            .max(Rational.ZERO);
    Rational gap =
        slower.isEmpty()
            ? room
            : Decimals.up(slower.get(0).seconds(), Decimals.MILLISECOND).minus(own).min(room);
    List<Motion> motions = leg.quickest().motions();
    List<Integer> moving =
        IntStream.range(0, times.size())
            .filter(i -> !motions.get(i).stretch().distance().isZero())
            .boxed()
            .toList();
    List<Rational> gaps = new ArrayList<>(times.stream().map(time -> Rational.ZERO).toList());
    if (moving.isEmpty()) {
      return gaps;
    }
    int first = moving.get(0);
    int last = moving.get(moving.size() - 1);
    boolean toRest = motions.get(last).endsAtRest();
    if (toRest) {
      gaps.set(last, gap);
    }
    if (motions.get(first).startsAtRest()) {
      gaps.set(first, gaps.get(first).plus(toRest ? gap.min(room.minus(gap)) : gap));
    } else if (!toRest) {
      int longest = moving.stream().max(Comparator.comparing(times::get)).orElseThrow();
      double losable =
          LostTime.longest(motions.get(longest).stretch(), Map.of())
              - times.get(longest).toDouble();
      gaps.set(
          longest,
          Decimals.down(
              Math.max(0, Math.min(losable, gap.toDouble() + 1e-9)), Decimals.MILLISECOND));
    }
    return gaps;
  }

  private void add(Bundle bundle, Driving driving, List<Rational> times, List<Rational> gaps) {
    Map<Integer, Integer> later = new HashMap<>();
    for (int end : bundle.layers().get(times.size())) {
      later.put(end, end);
    }
    for (int layer = times.size() - 1; layer >= 0; layer--) {
      later =
          addLayer(
              bundle.layers().get(layer),
              later,
              driving.motions().get(layer),
              times.get(layer),
              gaps.get(layer),
              layer == 0 ? driving.energy() : 0);
    }
    later.forEach(
        (original, copy) -> beside.computeIfAbsent(original, key -> new ArrayList<>()).add(copy));
  }

  /**
   * Takes and returns the index of the copy of each quickest move. Variants that differ only in
   * slack have one copy.
   */
  private Map<Integer, Integer> addLayer(
      Set<Integer> layer,
      Map<Integer, Integer> later,
      Motion motion,
      Rational time,
      Rational gap,
      double energy) {
    Map<ProfiledMove, Integer> added = new HashMap<>();
    Map<Integer, Integer> copies = new LinkedHashMap<>();
    for (int index : layer) {
      ProfiledMove original = quickest.get(index);
      ProfiledMove copy =
          new ProfiledMove(
              original.move(),
              false,
              Optional.of(motion),
              TravelTime.of(LinearExpression.of(time)),
              new Slack.Fixed(supplement.on(gap)),
              Polyhedron.EVERYTHING,
              energy,
              original.next().stream()
                  .filter(later::containsKey)
                  .map(later::get)
                  .distinct()
                  .toList());
      if (added.putIfAbsent(copy, moves.size()) == null) {
        moves.add(copy);
      }
      copies.put(index, added.get(copy));
    }
    return copies;
  }

  private static List<ProfiledMove> inOrder(List<ProfiledMove> all) {
    List<Integer> order =
        IntStream.range(0, all.size())
            .boxed()
            .sorted(Comparator.comparing(i -> all.get(i).move().index()))
            .toList();
    int[] places = new int[all.size()];
    IntStream.range(0, order.size()).forEach(place -> places[order.get(place)] = place);
    return order.stream()
        .map(all::get)
        .map(move -> move.before(move.next().stream().map(next -> places[next]).sorted().toList()))
        .toList();
  }
}
