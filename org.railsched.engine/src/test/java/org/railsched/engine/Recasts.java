package org.railsched.engine;

import static org.railsched.model.testing.Records.with;
import static org.railsched.model.testing.Records.withEach;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.railsched.model.Closure;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Margins;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Parameter;
import org.railsched.model.Place;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.Service;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.testing.RailText;
import org.railsched.model.testing.RandomRailways;

/** Other ways to put the question of a {@link RandomRailways#medium} railway. */
final class Recasts {
  /** Later than all that happens in such a railway. */
  private static final Rational HORIZON = Rational.of(2000);

  private Recasts() {}

  /** Trains and track have other names, and everything is declared in another order. */
  static Railway shuffled(Railway railway, long seed) {
    Random random = new Random(seed);
    Network track = railway.network();
    List<String> names =
        Stream.of(
                railway.trains().stream().map(Train::name),
                track.segments().stream().map(Segment::name),
                track.nodes().stream().map(Node::name),
                track.places().stream().map(Place::name))
            .flatMap(all -> all)
            .toList();
    List<String> order = shuffled(names, random);
    Railway renamed =
        withEach(
            railway, String.class, name -> order.contains(name) ? "x" + order.indexOf(name) : name);
    Railway sided =
        withEach(
            renamed,
            Node.class,
            node ->
                with(
                    node,
                    "sides",
                    shuffled(
                        node.sides().stream().map(side -> shuffled(side, random)).toList(),
                        random)));
    Network old = sided.network();
    return new Railway(
        shuffled(sided.parameters(), random),
        new Network(
            shuffled(old.segments(), random),
            shuffled(old.nodes(), random),
            old.crossings(),
            shuffled(old.places(), random),
            old.blocks()),
        shuffled(sided.trains(), random),
        shuffled(sided.constraints(), random),
        sided.closures(),
        shuffled(sided.wishes(), random),
        sided.notation());
  }

  private static <T> List<T> shuffled(List<T> list, Random random) {
    List<T> copy = new ArrayList<>(list);
    Collections.shuffle(copy, random);
    return copy;
  }

  /** Every time is so many times as long, and so is every parameter. */
  static Railway scaled(Railway railway, Rational factor) {
    return withEach(
        withEach(railway, LinearExpression.class, time -> scaled(time, factor)),
        Parameter.class,
        old ->
            Parameter.of(
                old.name(), old.low().times(factor), old.high().orElseThrow().times(factor)));
  }

  static LinearExpression scaled(LinearExpression time, Rational factor) {
    return time.withoutConstant().plus(time.constant().times(factor));
  }

  /** Everything happens so much later. */
  static Railway shifted(Railway railway, Rational later) {
    Railway moved =
        withEach(
            railway,
            Condition.class,
            old -> old.minus().isEmpty() ? with(old, "bound", old.bound().plus(later)) : old);
    return withEach(
        moved,
        Closure.class,
        old -> with(with(old, "from", old.from().plus(later)), "until", old.until().plus(later)));
  }

  /** Time runs backwards from the horizon, so each train goes the other way. */
  static Railway mirrored(Railway railway) {
    LinearExpression horizon = LinearExpression.of(HORIZON);
    Railway mirror = withEach(railway, Visit.class, visit -> mirrored(railway, visit));
    mirror =
        withEach(
            mirror,
            Condition.class,
            old ->
                new Condition(
                    old.minus(),
                    old.plus(),
                    old.relation(),
                    old.minus().isEmpty() ? old.bound().minus(horizon) : old.bound()));
    mirror =
        withEach(
            mirror,
            Closure.class,
            old ->
                with(
                    with(old, "from", horizon.minus(old.until())),
                    "until",
                    horizon.minus(old.from())));
    mirror = withEach(mirror, Margins.class, old -> new Margins(old.release(), old.setup()));
    mirror =
        withEach(
            mirror,
            Segment.class,
            old ->
                with(
                    old,
                    "onewayFrom",
                    old.onewayFrom()
                        .map(from -> railway.network().farEnd(old.name(), from).node())));
    // A train reverses only in the middle of its connection, so that stays where it is.
    return withEach(
        mirror,
        Train.class,
        old -> {
          List<String> back = new ArrayList<>(old.connection());
          Collections.reverse(back);
          return with(old, "connection", back);
        });
  }

  private static Visit mirrored(Railway railway, Visit visit) {
    int runs = railway.train(visit.train()).orElseThrow().service().runs();
    Visit.Kind kind =
        visit.kind() == Visit.Kind.ARRIVAL ? Visit.Kind.DEPARTURE : Visit.Kind.ARRIVAL;
    return new Visit(kind, visit.train(), visit.node(), visit.turn(), runs + 1 - visit.run());
  }

  static Railway withUnused(Railway railway, int count) {
    List<Parameter> parameters = new ArrayList<>(railway.parameters());
    for (int i = 0; i < count; i++) {
      String name = "unused" + i;
      parameters.add(
          i % 2 == 0 ? Parameter.of(name, Rational.ONE, Rational.of(9)) : Parameter.of(name));
    }
    return with(railway, "parameters", parameters);
  }

  /** Some trains, with the constraints that name no other. The railway has no wishes. */
  static Railway keeping(Railway railway, Predicate<Train> kept) {
    List<Train> trains = railway.trains().stream().filter(kept).toList();
    List<String> names = trains.stream().map(Train::name).toList();
    return with(railway, "trains", trains)
        .withConstraints(
            railway.constraints().stream()
                .filter(each -> names.containsAll(Constraint.trainsOf(List.of(each))))
                .toList());
  }

  /** The name of the amount by which {@link #withMisses} lets a wish be missed. */
  static LinearExpression miss(int wish) {
    return LinearExpression.variable("miss" + wish);
  }

  /** Each wish is a constraint, with a parameter for the amount by which it may be missed. */
  static Railway withMisses(Railway railway) {
    List<Parameter> parameters = new ArrayList<>(railway.parameters());
    List<Constraint> constraints = new ArrayList<>(railway.constraints());
    for (int i = 0; i < railway.wishes().size(); i++) {
      parameters.add(Parameter.of(miss(i).terms().firstKey()));
      Condition aim = railway.wishes().get(i).aim().conditions().get(0);
      if (aim.relation() != Relation.AT_LEAST) {
        Condition late =
            new Condition(aim.plus(), aim.minus(), Relation.AT_MOST, aim.bound().plus(miss(i)));
        constraints.add(RailText.constraint("late" + i, late));
      }
      if (aim.relation() != Relation.AT_MOST) {
        Condition early =
            new Condition(aim.plus(), aim.minus(), Relation.AT_LEAST, aim.bound().minus(miss(i)));
        constraints.add(RailText.constraint("early" + i, early));
      }
    }
    return with(with(railway, "parameters", parameters), "wishes", List.of())
        .withConstraints(constraints);
  }

  /**
   * Each later run of a service is a train of its own, which leaves each name of the connection an
   * interval after the run before. It may take another route.
   */
  static Railway writtenOut(Railway railway) {
    List<Train> trains = new ArrayList<>();
    List<Constraint> constraints = new ArrayList<>(railway.constraints());
    for (Train service : railway.trains()) {
      Train first = with(service, "service", Service.ONCE);
      trains.add(first);
      for (int run = 2; run <= service.service().runs(); run++) {
        String name = first.name() + "_" + run;
        trains.add(with(first, "name", name));
        for (String call : first.connection().subList(0, first.connection().size() - 1)) {
          Condition later =
              Condition.relative(
                  Visit.departure(name, call),
                  Visit.departure(first.name(), call),
                  Relation.EQUAL,
                  service.service().offset(run));
          constraints.add(RailText.constraint(name + "_" + call, later));
        }
      }
    }
    return with(railway, "trains", trains).withConstraints(constraints);
  }
}
