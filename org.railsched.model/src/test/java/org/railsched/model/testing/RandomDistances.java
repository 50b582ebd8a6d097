package org.railsched.model.testing;

import static org.railsched.model.testing.Records.with;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.railsched.model.Block;
import org.railsched.model.Margins;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.Source;
import org.railsched.model.Train;
import org.railsched.model.Unit;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;

/** Puts approaches, overlaps and supplements on a railway that has no approaches or overlaps. */
public final class RandomDistances {
  private final Dice dice;
  private final Railway base;

  public RandomDistances(Dice dice, Railway base) {
    this.dice = dice;
    // A distance needs the length of all track that it can reach.
    Rational enough =
        base.trains().stream().map(Train::length).reduce(Rational.of(4), Rational::max);
    this.base =
        Records.withEach(
            base,
            Segment.class,
            each -> with(each, "length", each.length().or(() -> Optional.of(enough))));
  }

  /** With an unknown supplement in some, if all running times are known. */
  public Railway build() {
    Network track = base.network();
    int percent = dice.oneOf(30, 60, 100);
    List<Segment> segments =
        track.segments().stream()
            .map(each -> with(each, "margins", widened(each.margins(), percent)))
            .toList();
    List<Node> nodes =
        track.nodes().stream()
            .map(
                each ->
                    each.sides().size() > 1
                        ? with(each, "margins", widened(each.margins(), percent / 2))
                        : each)
            .toList();
    Railway railway =
        with(
            base,
            "network",
            new Network(
                segments, nodes, track.crossings(), track.places(), blocks(), track.detour()));
    boolean unknown =
        timesOf(base).allMatch(time -> time.fix(base.fixedValues()).isConstant())
            && base.parameters().size() - base.fixedValues().size() < 4
            && dice.chance(60);
    if (unknown) {
      List<Parameter> parameters = new ArrayList<>(base.parameters());
      parameters.add(
          new Parameter(
              "extra",
              Unit.PERCENT,
              Rational.ZERO,
              Optional.of(Rational.of(1, 2)),
              Optional.empty(),
              Source.NONE));
      railway = with(railway, "parameters", parameters);
    }
    LinearExpression share =
        unknown ? LinearExpression.variable("extra") : LinearExpression.of(Rational.of(1, 4));
    return railway.withTrains(
        base.trains().stream()
            .map(train -> dice.chance(unknown ? 75 : 20) ? with(train, "supplement", share) : train)
            .toList());
  }

  /** A block takes the signal from between its segments. */
  private List<Block> blocks() {
    List<Block> blocks = new ArrayList<>(base.network().blocks());
    List<Node> inner = base.network().nodes().stream().filter(at -> at.sides().size() > 1).toList();
    if (!inner.isEmpty() && dice.chance(25)) {
      List<String> beside =
          dice.pick(inner).sides().stream().limit(2).map(dice::pick).distinct().toList();
      blocks.add(new Block("across", beside, Source.NONE));
    }
    return blocks;
  }

  private Margins widened(Margins old, int percent) {
    Margins.Approach approach =
        !dice.chance(percent)
            ? Margins.Approach.NONE
            : dice.chance(35) ? Margins.Approach.BRAKING : new Margins.Approach(metres(), false);
    return new Margins(
        old.setup(), old.release(), approach, dice.chance(percent) ? metres() : Rational.ZERO);
  }

  /** Often one that ends just at a node. */
  private Rational metres() {
    return dice.pick(base.network().segments())
        .length()
        .orElseThrow()
        .times(Rational.of(dice.oneOf(1, 2, 4, 4, 7), 4));
  }

  /** The railway with a value for each parameter on which a running time depends. */
  static Railway withKnownTimes(long seed, Railway railway) {
    Map<String, Rational> values =
        new HashMap<>(new Probes(seed, railway).within(Polyhedron.EVERYTHING).orElseThrow());
    values
        .keySet()
        .retainAll(timesOf(railway).flatMap(time -> time.terms().keySet().stream()).toList());
    return railway.fix(values);
  }

  private static Stream<LinearExpression> timesOf(Railway railway) {
    Network track = railway.network();
    Stream<LinearExpression> ofTrack =
        Stream.of(
                track.segments().stream().flatMap(each -> each.duration().stream()),
                track.segments().stream().flatMap(each -> each.pace().stream()),
                track.nodes().stream().map(Node::duration),
                track.crossings().values().stream())
            .flatMap(all -> all);
    return Stream.concat(ofTrack, railway.trains().stream().flatMap(RandomDistances::timesOf));
  }

  private static Stream<LinearExpression> timesOf(Train train) {
    return Stream.of(
            train.pace().stream(),
            train.segmentDurations().values().stream(),
            train.crossingDurations().values().stream())
        .flatMap(all -> all);
  }
}
