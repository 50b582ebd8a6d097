package org.railsched.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railsched.model.testing.Records.with;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Formation;
import org.railsched.model.Network;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Region;
import org.railsched.model.exact.Relation;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.RailText;
import org.railsched.model.testing.RandomRailways;
import org.railsched.model.testing.Records;
import org.railsched.model.testing.Route;
import org.railsched.model.testing.Seeds;

/** A train that forms another of its type is one train that stops, or else reverses, there. */
class FormsPropertiesTest {
  private static final String SECOND = "second";

  /** A train, and the place of its connection at which it is cut in two. */
  private record Cut(Train train, int position) {
    Train whole(boolean reversing) {
      Set<Integer> reversals = new HashSet<>(train.reversals());
      Set<Integer> stops = new HashSet<>(train.stops());
      stops.add(position);
      reversals.remove(position);
      if (reversing) {
        reversals.add(position);
      }
      return with(with(train, "reversals", reversals), "stops", stops);
    }

    Train first() {
      return part(0, position).with(Formation.forming(List.of(SECOND)));
    }

    Train second() {
      return with(part(position, train.connection().size() - 1), "name", SECOND)
          .with(new Formation(List.of(), Formation.Start.FORMED, false));
    }

    private Train part(int from, int to) {
      UnaryOperator<Set<Integer>> within =
          some ->
              some.stream()
                  .filter(at -> at > from && at < to)
                  .map(at -> at - from)
                  .collect(Collectors.toSet());
      Train part = with(train, "connection", train.connection().subList(from, to + 1));
      return with(
          with(part, "reversals", within.apply(train.reversals())),
          "stops",
          within.apply(train.stops()));
    }

    /** The same visit of the two parts; empty if it is to no name of the connection. */
    Optional<Visit> translated(Visit visit, Network network) {
      if (!visit.train().equals(train.name())) {
        return Optional.of(visit);
      }
      return IntStream.range(0, train.connection().size())
          .filter(
              at ->
                  train
                      .visit(visit.kind(), at, network)
                      .map(Visit::milestone)
                      .equals(Optional.of(visit.milestone())))
          .mapToObj(
              at ->
                  at <= position
                      ? first().visit(visit.kind(), at, network)
                      : second().visit(visit.kind(), at - position, network))
          .flatMap(Optional::stream)
          .map(moved -> with(moved, "run", visit.run()))
          .findFirst();
    }

    /** A part may run through a place that only the other names, which the whole train may not. */
    boolean keepsTheRoutes(Network network) {
      long pairs = 0;
      for (Route before : Route.all(network, first())) {
        Route.Piece came = before.pieces().get(before.pieces().size() - 1);
        pairs +=
            Route.all(network, second()).stream()
                .map(after -> after.pieces().get(0))
                .filter(
                    goes ->
                        goes.segment().equals(came.segment()) && goes.from().equals(came.from()))
                .count();
      }
      return pairs > 0
          && pairs
              == Route.all(network, whole(false)).size() + Route.all(network, whole(true)).size()
          && fits(network);
    }

    private boolean fits(Network network) {
      return network.place(train.connection().get(position)).orElseThrow().tracks().stream()
          .allMatch(track -> train.fitsOn(network.segment(track)));
    }
  }

  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.withPatterns(120, 80);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void isOneTrainThatStopsOrReverses(@ForAll long seed) throws CheckerException {
    // The speeds of these are known, and so their times are rounded alike in both forms.
    Railway given =
        seed < Seeds.PATTERNED && seed % 6 == 0
            ? RandomRailways.accelerating(seed)
            : SolvedRailway.of(seed).railway();
    Network network = given.network();
    List<Cut> cuts =
        given.trains().stream()
            .filter(
                train ->
                    !train.formation().isLinked()
                        && train.service().routes() == 1
                        && train.detour().isEmpty())
            .flatMap(
                train ->
                    IntStream.range(1, train.connection().size() - 1)
                        .mapToObj(at -> new Cut(train, at)))
            .filter(
                cut ->
                    network.place(cut.train.connection().get(cut.position)).isPresent()
                        && cut.keepsTheRoutes(network))
            .toList();
    if (!Hits.count("cut", 40, !cuts.isEmpty())) {
      return;
    }
    Cut cut = new Dice(seed).pick(cuts);
    Hits.count("reversing", 10, cut.train.reversals().contains(cut.position));
    Hits.count("accelerating", 5, cut.train.dynamics().isPresent());
    Hits.count("endless", 5, cut.train.service().endless());
    Railway railway =
        with(
                given,
                "parameters",
                given.parameters().stream().map(each -> with(each, "whole", false)).toList())
            .withWishes(List.of())
            .withConstraints(
                given.constraints().stream()
                    .filter(
                        each ->
                            each.allConditions().allMatch(condition -> condition.sets().isEmpty()))
                    .filter(
                        each ->
                            each.visits().stream()
                                .allMatch(visit -> cut.translated(visit, network).isPresent()))
                    .toList());
    List<Polyhedron> expected = new ArrayList<>();
    for (Train whole : List.of(cut.whole(false), cut.whole(true))) {
      if (!Route.all(network, whole).isEmpty()) {
        expected.addAll(regionOf(replaced(railway, List.of(whole))).pieces());
      }
    }
    Railway linked = linked(railway, cut);
    assertThat(regionOf(linked))
        .as(() -> "as one train " + expected + " in\n" + RailText.of(linked))
        .matches(region -> region.sameAs(new Region(expected), railway.domain()));
  }

  private static Railway linked(Railway railway, Cut cut) {
    Network network = railway.network();
    List<Constraint> constraints = new ArrayList<>();
    for (Constraint each : railway.constraints()) {
      constraints.add(
          Records.withEach(
              each, Visit.class, visit -> cut.translated(visit, network).orElseThrow()));
    }
    // In a service, the first run could else form any run.
    constraints.add(
        RailText.constraint(
            "same",
            Condition.relative(
                cut.second().visit(Visit.Kind.DEPARTURE, 0, network).orElseThrow(),
                cut.first().visit(Visit.Kind.DEPARTURE, cut.position, network).orElseThrow(),
                Relation.EQUAL,
                LinearExpression.ZERO)));
    return replaced(railway, List.of(cut.first(), cut.second())).withConstraints(constraints);
  }

  /** These trains stand where the namesake of the first did. */
  private static Railway replaced(Railway railway, List<Train> trains) {
    return railway.withTrains(
        railway.trains().stream()
            .flatMap(
                train ->
                    train.name().equals(trains.get(0).name()) ? trains.stream() : Stream.of(train))
            .toList());
  }

  private static Region regionOf(Railway railway) throws CheckerException {
    Verdict verdict = new BuiltinChecker().solve(railway, Monitor.NONE);
    assertThat(verdict.complete()).isTrue();
    return verdict.region();
  }
}
