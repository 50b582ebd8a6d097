package org.railsched.model.testing;

import static org.railsched.model.testing.Records.with;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Place;
import org.railsched.model.Service;
import org.railsched.model.Train;
import org.railsched.model.exact.Rational;

/** Trains that use places, run several times, keep off some track, or are long. */
final class RandomServices {
  private static final int LONGEST_WALK = 7;

  private final Dice dice;
  private final RandomQuantities quantities;
  private final Network network;
  private final RandomTrains basics;

  RandomServices(Dice dice, RandomQuantities quantities, Network network) {
    this.dice = dice;
    this.quantities = quantities;
    this.network = network;
    basics = new RandomTrains(dice, quantities, network);
  }

  /** As many trains as asked for, though not every connection need have a route. */
  List<Train> build(int count) {
    List<Train> trains = new ArrayList<>();
    int twinPercent = dice.oneOf(0, 0, 30, 100);
    int servicePercent = count == 1 ? 75 : dice.oneOf(0, 40, 60);
    int marginPercent = dice.oneOf(0, 0, 0, 50);
    while (trains.size() < count) {
      Train train =
          !trains.isEmpty() && dice.chance(twinPercent)
              ? dice.pick(trains)
              : dressed(walk(), marginPercent);
      if (dice.chance(servicePercent)) {
        train = with(train, "service", new Service(dice.oneOf(2, 2, 3), quantities.interval()));
      }
      trains.add(with(train, "name", "t" + (trains.size() + 1)));
    }
    return trains;
  }

  /** A train that has nothing but its connection, with some settings and stops. */
  Train dressed(Train bare, int marginPercent) {
    Train train = basics.changed(bare, "", dice.between(0, 2));
    if (quantities.isPhysical() && dice.chance(75)) {
      train = with(train, "length", Rational.of(dice.between(3, 8)));
      train = dice.chance(35) ? with(train, "slack", basics.slack()) : train;
    }
    List<Route> routes = Route.all(network, train);
    List<String> optional =
        routes.stream()
            .flatMap(route -> route.segments().stream())
            .filter(name -> !routes.stream().allMatch(route -> route.segments().contains(name)))
            .toList();
    if (!optional.isEmpty() && dice.chance(35)) {
      train = with(train, "avoided", Set.of(dice.pick(optional)));
    }
    if (quantities.isPhysical() && routes.size() % 3 == 0) {
      train = with(train, "detour", Optional.of(Rational.of(train.connection().size())));
    }
    Set<Integer> stops = new HashSet<>();
    for (int i = 0; i < train.connection().size(); i++) {
      if (network.place(train.connection().get(i)).isPresent() && dice.chance(40)) {
        stops.add(i);
      }
    }
    return with(with(train, "stops", stops), "margins", quantities.margins(marginPercent));
  }

  /** Names some of the places and nodes of a random walk, each as often as the walk passes it. */
  Train walk() {
    List<String> connection = new ArrayList<>();
    Set<Integer> reversals = new HashSet<>();
    Map<String, Boolean> named = new HashMap<>();
    // A train that may end anywhere must not end at a buffer.
    boolean hasBuffers = network.nodes().stream().anyMatch(node -> node.kind() == Node.Kind.BUFFER);
    Port entry;
    boolean inside = !network.places().isEmpty() && dice.chance(20);
    if (inside) {
      Place start = dice.pick(network.places());
      entry = dice.pick(Port.at(network, dice.pick(start.tracks())));
      connection.add(start.name());
      named.put(start.name(), true);
    } else {
      List<Node> boundaries = network.nodes().stream().filter(Node::isBoundary).toList();
      entry = new Port(dice.pick(boundaries).name(), 0);
      connection.add(entry.node());
    }
    for (int i = 0; i < LONGEST_WALK; i++) {
      Node node = network.node(entry.node());
      Port exit = entry;
      if (inside || i > 0) {
        boolean deadEnd = node.sides().size() == 1;
        int percent = node.kind() == Node.Kind.STATION ? 60 : 10;
        if (deadEnd
            ? node.isBoundary() && dice.chance(hasBuffers ? 45 : 85)
            : named.computeIfAbsent(node.name(), key -> dice.chance(percent))) {
          connection.add(node.name());
        }
        if (deadEnd) {
          break;
        }
        exit = entry.through();
      }
      String segment = dice.pick(exit.segments(network));
      entry = exit.across(network, segment);
      boolean bay = network.node(entry.node()).kind() == Node.Kind.BUFFER;
      Optional<String> place = network.placeOf(segment).map(Place::name);
      if (place.isPresent() && named.computeIfAbsent(place.get(), key -> bay || dice.chance(75))) {
        connection.add(place.get());
        if (dice.chance(bay ? 30 : 12)) {
          break;
        }
        if (bay || dice.chance(12)) {
          reversals.add(connection.size() - 1);
          entry = exit;
        }
      }
    }
    reversals.remove(connection.size() - 1);
    return with(Train.of("", connection.toArray(String[]::new)), "reversals", reversals);
  }
}
