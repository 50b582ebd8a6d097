package org.railsched.model.route;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railsched.model.testing.Sketches.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Data;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Place;
import org.railsched.model.Railway;
import org.railsched.model.Samples;
import org.railsched.model.Segment;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.exact.Rational;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.Records;
import org.railsched.model.testing.Route;
import org.railsched.model.testing.Seeds;

class RouteGraphTest {
  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(120);
  }

  private static void collect(
      RouteGraph graph, List<RouteGraph.Hop> path, Consumer<List<RouteGraph.Hop>> found) {
    RouteGraph.Passage here = path.isEmpty() ? graph.start() : path.get(path.size() - 1).to();
    assertThat(graph.leaving(here).isEmpty()).isEqualTo(here.isEnd());
    if (here.isEnd()) {
      found.accept(path);
    }
    for (RouteGraph.Hop hop : graph.leaving(here)) {
      assertThat(hop.to().index()).isGreaterThan(here.index());
      collect(graph, Stream.concat(path.stream(), Stream.of(hop)).toList(), found);
    }
  }

  /** Returns whether there are any. */
  private static boolean assertSameRoutes(Network network, Train train) {
    List<String> connection = train.connection();
    RouteGraph graph = RouteAtlas.of(network).routes(train);
    List<Route> expected = Route.all(network, train);
    assertThat(graph.deadEnd().isPresent()).as("%s", connection).isEqualTo(expected.isEmpty());
    List<List<String>> paths = new ArrayList<>();
    Set<RouteGraph.Hop> used = new HashSet<>();
    if (!expected.isEmpty()) {
      collect(
          graph,
          List.of(),
          path -> {
            paths.add(path.stream().map(RouteGraph.Hop::segment).toList());
            used.addAll(path);
          });
    }
    assertThat(paths)
        .as("%s", connection)
        .containsExactlyInAnyOrderElementsOf(expected.stream().map(Route::segments).toList());
    assertThat(used).containsExactlyInAnyOrderElementsOf(graph.hops());
    return !expected.isEmpty();
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void itsPathsAreExactlyTheRoutes(@ForAll long seed) {
    Railway railway = Samples.plain(seed);
    Network network = railway.network();
    railway.trains().forEach(train -> assertSameRoutes(network, train));
    Dice dice = new Dice(seed);
    Map<Boolean, List<String>> names =
        network.nodes().stream()
            .collect(
                Collectors.partitioningBy(
                    Node::isBoundary, Collectors.mapping(Node::name, Collectors.toList())));
    for (int i = 0; i < 5; i++) {
      List<String> connection = new ArrayList<>(List.of(dice.pick(names.get(true))));
      for (int k = dice.between(0, 2); k > 0; k--) {
        connection.add(dice.pick(names.get(false)));
      }
      if (dice.chance(60)) {
        connection.add(dice.pick(names.get(true)));
      }
      assertSameRoutes(network, Train.of("t", connection.toArray(String[]::new)));
    }
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void aDetourLeavesExactlyTheRoutesNearTheShortest(@ForAll long seed) {
    Dice dice = new Dice(seed);
    boolean narrowed = false;
    boolean choiceLeft = false;
    for (Railway railway : List.of(Samples.plain(seed), Samples.operated(seed))) {
      for (int i = 0; i < 4; i++) {
        Network network = measured(railway.network(), dice);
        for (Train free : railway.trains()) {
          Train train = Records.with(free, "detour", Optional.of(Rational.of(dice.between(0, 8))));
          int all = Route.all(network, free).size();
          int near = Route.all(network, train).size();
          assertThat(assertSameRoutes(network, train)).isEqualTo(all > 0);
          if (near < all) {
            assertThat(RouteAtlas.of(network).routes(train).narrowedTo()).isEqualTo(train.detour());
          }
          narrowed |= near < all;
          choiceLeft |= 1 < near && near < all;
        }
      }
    }
    Hits.count("routes left out", 40, narrowed);
    Hits.count("and several kept", 10, choiceLeft);
  }

  private static Network measured(Network network, Dice dice) {
    List<Segment> segments =
        network.segments().stream()
            .map(
                segment ->
                    Records.with(
                        segment,
                        "length",
                        Optional.of(Rational.of(dice.between(0, 9)))
                            .filter(any -> dice.chance(90))))
            .toList();
    return new Network(segments, network.nodes(), Map.of(), network.places(), List.of());
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void itsPathsAreExactlyTheRoutesAmongPlaces(@ForAll long seed) {
    Railway railway = Samples.operated(seed);
    Network network = railway.network();
    railway.trains().forEach(train -> assertSameRoutes(network, train));
    List<String> ends = new ArrayList<>(network.places().stream().map(Place::name).toList());
    List<String> inner = new ArrayList<>(ends);
    for (Node node : network.nodes()) {
      if (node.kind() != Node.Kind.BUFFER) {
        (node.isBoundary() ? ends : inner).add(node.name());
      }
    }
    Dice dice = new Dice(seed);
    boolean reversed = false;
    for (int i = 0; i < 80; i++) {
      List<String> connection = new ArrayList<>(List.of(dice.pick(ends)));
      Set<Integer> reversals = new HashSet<>();
      for (int k = inner.isEmpty() ? 0 : dice.between(0, 2); k > 0; k--) {
        String name = dice.pick(inner);
        if (network.place(name).isPresent() && dice.chance(50)) {
          reversals.add(connection.size());
        }
        connection.add(name);
      }
      if (dice.chance(70)) {
        connection.add(dice.pick(ends));
      }
      reversals.remove(connection.size() - 1);
      Train train = Records.with(dice.pick(railway.trains()), "connection", connection);
      reversed |=
          assertSameRoutes(network, Records.with(train, "reversals", reversals))
              && !reversals.isEmpty();
    }
    Hits.count("a route that reverses", 20, reversed);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void knowsWhichVisitsCanHappenOnce(@ForAll long seed) {
    assertSameVisits(Samples.plain(seed));
    assertSameVisits(Samples.operated(seed));
  }

  private static void assertSameVisits(Railway railway) {
    Train train = railway.trains().get(0);
    List<Route> routes = Route.all(railway.network(), train);
    List<String> names =
        new ArrayList<>(railway.network().nodes().stream().map(Node::name).toList());
    railway.network().places().forEach(place -> names.add(place.name()));
    for (String name : names) {
      for (Visit.Kind kind : Visit.Kind.values()) {
        for (int turn = 1; turn <= 2; turn++) {
          Visit visit = new Visit(kind, train.name(), name, turn, 1);
          assertThat(RouteAtlas.of(railway.network()).routes(train).makesOnce(visit))
              .as("%s", visit)
              .isEqualTo(
                  routes.stream()
                      .anyMatch(r -> Collections.frequency(r.visits(train), visit) == 1));
        }
      }
    }
  }

  @Example
  void namesTheNodeAtWhichATrainWouldReverse() {
    Network fork = network(1, 1, "boundary A a", "boundary B b", "boundary C c", "plain J a,b|c");
    assertThat(RouteAtlas.of(fork).routes(List.of("A", "B")).deadEnd())
        .contains(new RouteGraph.DeadEnd(1, Optional.of("J"), Optional.empty()));
  }

  @Example
  void namesNoReversalWhereNoneWouldHelp() {
    Network diamond =
        network(
            1,
            1,
            "boundary A a",
            "boundary B b",
            "boundary C c",
            "boundary D d",
            "plain X a|b|c|d");
    assertThat(RouteAtlas.of(diamond).routes(List.of("A", "X", "D")).deadEnd())
        .contains(new RouteGraph.DeadEnd(2, Optional.empty(), Optional.empty()));
  }

  @Example
  void staysSmallWhereTheRoutesAreCountless() {
    List<String> lines = new ArrayList<>(List.of("boundary A a0,b0", "boundary B a5000,b5000"));
    for (int i = 0; i < 5000; i++) {
      lines.add("plain N" + i + " a" + i + ",b" + i + "|a" + (i + 1) + ",b" + (i + 1));
    }
    assertThat(
            RouteAtlas.of(network(1, 1, lines.toArray(String[]::new)))
                .routes(List.of("A", "B"))
                .stops())
        .hasSize(5002);
  }
}
