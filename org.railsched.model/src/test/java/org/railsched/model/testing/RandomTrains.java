package org.railsched.model.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.Booking;
import org.railsched.model.Crossing;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Slack;
import org.railsched.model.Source;
import org.railsched.model.Train;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/** Trains for a network, many of them twins or nearly so. */
final class RandomTrains {
  private static final int LONGEST_WALK = 7;

  private final Dice dice;
  private final RandomQuantities quantities;
  private final Network network;

  RandomTrains(Dice dice, RandomQuantities quantities, Network network) {
    this.dice = dice;
    this.quantities = quantities;
    this.network = network;
  }

  /** As many trains as asked for, though not every connection need have a route. */
  List<Train> build(int count) {
    List<Train> trains = new ArrayList<>();
    int twinPercent = dice.oneOf(0, 30, 50, 100);
    while (trains.size() < count) {
      String name = "t" + (trains.size() + 1);
      if (!trains.isEmpty() && dice.chance(twinPercent)) {
        trains.add(changed(dice.pick(trains), name, dice.oneOf(0, 0, 1)));
      } else {
        Train plain = Train.of(name, connection().toArray(String[]::new));
        trains.add(changed(plain, name, dice.between(0, quantities.isPhysical() ? 4 : 2)));
      }
    }
    return trains;
  }

  /** Names some of the nodes of a random walk, each as often as the walk passes it. */
  private List<String> connection() {
    List<Node> boundaries = network.nodes().stream().filter(Node::isBoundary).toList();
    Port exit = new Port(dice.pick(boundaries).name(), 0);
    List<String> connection = new ArrayList<>(List.of(exit.node()));
    Map<String, Boolean> named = new HashMap<>();
    int stationPercent = dice.oneOf(0, 60, 100);
    for (int i = 0; i < LONGEST_WALK; i++) {
      Port entry = exit.across(network, dice.pick(exit.segments(network)));
      Node node = network.node(entry.node());
      if (node.isBoundary()) {
        if (dice.chance(78)) {
          connection.add(node.name());
        }
        break;
      }
      int percent = node.kind() == Node.Kind.STATION ? stationPercent : 15;
      if (named.computeIfAbsent(node.name(), key -> dice.chance(percent))) {
        connection.add(node.name());
      }
      exit = entry.through();
    }
    return connection;
  }

  Train changed(Train model, String name, int changes) {
    Map<String, LinearExpression> running = new LinkedHashMap<>(model.segmentDurations());
    Map<Crossing, LinearExpression> crossing = new LinkedHashMap<>(model.crossingDurations());
    List<Crossing> pairs = RandomNetworks.crossings(network.nodes());
    Slack slack = model.slack();
    Rational length = model.length();
    Optional<LinearExpression> pace = model.pace();
    for (int i = 0; i < changes; i++) {
      switch (dice.between(0, quantities.isPhysical() ? 10 : 5)) {
        case 0, 1 -> slack = slack();
        case 2, 3, 4 ->
            running.put(dice.pick(network.segments()).name(), quantities.duration(1, 7, 65));
        case 5 -> {
          if (!pairs.isEmpty()) {
            crossing.put(dice.pick(pairs), quantities.duration(1, 3, 50));
          }
        }
        case 6, 7 -> pace = quantities.pace();
        default -> length = Rational.of(dice.between(1, 3));
      }
    }
    return new Train(
        name,
        model.connection(),
        model.reversals(),
        model.stops(),
        model.avoided(),
        model.detour(),
        running,
        crossing,
        slack,
        LinearExpression.ZERO,
        length,
        pace,
        model.dynamics(),
        model.margins(),
        model.service(),
        model.formation(),
        Booking.ALWAYS,
        Source.NONE);
  }

  Slack slack() {
    return switch (dice.between(0, 3)) {
      case 0 -> Slack.UNLIMITED;
      case 1 -> new Slack.Proportional(Rational.of(dice.oneOf(10, 50, 100), 100));
      default -> new Slack.Fixed(quantities.duration(1, 3, 50));
    };
  }
}
