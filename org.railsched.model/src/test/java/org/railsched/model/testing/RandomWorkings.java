package org.railsched.model.testing;

import static org.railsched.model.testing.Records.with;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.model.Formation;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Parameter;
import org.railsched.model.Place;
import org.railsched.model.Service;
import org.railsched.model.Train;
import org.railsched.model.Workings;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/** Trains that repeat, most of them without end, and that form each other. */
final class RandomWorkings {
  /** How the first trains are linked. */
  enum Shape {
    APART,
    CHAIN,
    CIRCLE,
    SHUTTLE,
    DIVIDING,
    JOINING;

    boolean isRound() {
      return this == CIRCLE || this == SHUTTLE;
    }
  }

  /** How the first trains repeat. Any other may have a multiple of their interval, or run once. */
  enum Rhythm {
    KNOWN,
    UNKNOWN,
    COUNTED,
    ONCE
  }

  /** Stands for the interval until the trains are known. */
  private static final LinearExpression BEAT = LinearExpression.variable("gap");

  /** Most of them divide the hour. */
  private static final List<Integer> INTERVALS =
      List.of(8, 10, 12, 14, 16, 20, 24, 28, 30, 36, 40, 48, 60);

  private final Dice dice;
  private final Network network;
  private final RandomServices services;
  private final Rhythm rhythm;
  private final RandomQuantities quantities;
  private final int marginPercent;
  private final List<Train> trains = new ArrayList<>();

  RandomWorkings(Dice dice, RandomQuantities quantities, Network network, Rhythm rhythm) {
    this.dice = dice;
    this.network = network;
    this.rhythm = rhythm;
    services = new RandomServices(dice, quantities, network);
    marginPercent = dice.oneOf(0, 0, 50);
    this.quantities = quantities;
  }

  /** Not every connection need have a route, nor every link a track. The network has a place. */
  List<Train> build(Shape shape, boolean alternating) {
    String hub = dice.pick(network.places()).name();
    String far = otherThan(hub, shape.isRound());
    switch (shape) {
      case APART -> add(services.walk());
      case CHAIN -> {
        add(between(far, hub), "t2");
        add(between(hub, dice.chance(50) ? far : otherThan(hub, false)));
      }
      case CIRCLE -> {
        add(between(far, hub), "t2");
        add(between(hub, far), "t1");
      }
      case SHUTTLE -> add(with(Train.of("", hub, far, hub), "reversals", Set.of(1)), "t1");
      case DIVIDING -> {
        add(between(far, hub), "t2", "t3");
        add(between(hub, otherThan(hub, false)));
        add(between(hub, otherThan(hub, false)));
      }
      case JOINING -> {
        add(between(far, hub), "t3");
        add(between(otherThan(hub, false), hub), "t3");
        add(between(hub, otherThan(hub, false)));
      }
    }
    if (shape.isRound()) {
      // A round that took no time would need no set at all.
      Map<String, LinearExpression> durations =
          new LinkedHashMap<>(trains.get(0).segmentDurations());
      network
          .place(hub)
          .orElseThrow()
          .tracks()
          .forEach(track -> durations.put(track, LinearExpression.of(1)));
      trains.set(0, with(trains.get(0), "segmentDurations", durations));
    }
    int others =
        shape == Shape.APART
            ? dice.oneOf(0, 1, 1, 1, 1, 2)
            : dice.chance(rhythm == Rhythm.ONCE ? 75 : trains.size() < 3 ? 45 : 20) ? 1 : 0;
    for (int i = 0; i < others; i++) {
      add(services.walk());
      trains.set(trains.size() - 1, trains.get(trains.size() - 1).with(otherService()));
    }
    for (int i = 0; i < trains.size(); i++) {
      if (alternating && (i == 0 || dice.chance(25))) {
        Train train = trains.get(i);
        Set<Integer> stops = new HashSet<>(train.stops());
        roomyCall(network, train).ifPresent(stops::add);
        trains.set(
            i,
            with(train, "stops", stops)
                .with(train.service().alternating(dice.oneOf(2, 2, 2, 2, 3))));
      }
    }
    LinearExpression interval = interval();
    return trains.stream()
        .map(
            train ->
                train.with(
                    with(
                        train.service(),
                        "interval",
                        train.service().interval().substitute(name -> interval))))
        .toList();
  }

  /** The first place of a connection at which the train has a choice of tracks. */
  static OptionalInt roomyCall(Network network, Train train) {
    return IntStream.range(0, train.connection().size())
        .filter(
            at ->
                network.place(train.connection().get(at)).stream()
                        .flatMap(place -> place.tracks().stream())
                        .filter(
                            track ->
                                Route.all(network, train).stream()
                                    .anyMatch(route -> route.segments().contains(track)))
                        .count()
                    > 1)
        .findFirst();
  }

  /** Near the time that all trains take one after another, so that they often only just fit. */
  private LinearExpression interval() {
    Rational load = Rational.ZERO;
    for (Train train : trains) {
      for (Route route : Route.all(network, train).stream().limit(1).toList()) {
        for (Event event : Event.along(network, train, route, quantities.typical())) {
          load = load.plus(event.least());
        }
      }
    }
    long near = load.times(Rational.of(dice.between(6, 16), 10)).floorToLong();
    int known = INTERVALS.stream().filter(each -> each >= near).findFirst().orElse(72);
    return rhythm == Rhythm.UNKNOWN || (rhythm == Rhythm.COUNTED && dice.chance(30))
        ? quantities.declare(
            Parameter.of("gap", Rational.of(known / 2), Rational.of(known + known / 2)))
        : LinearExpression.of(known);
  }

  private void add(Train bare, String... forms) {
    Service service =
        switch (rhythm) {
          case KNOWN, UNKNOWN -> Service.endless(BEAT);
          case COUNTED -> counted(dice.oneOf(1, 2, 2, 2, 3, 3));
          case ONCE -> Service.ONCE;
        };
    trains.add(
        with(services.dressed(bare, marginPercent), "name", "t" + (trains.size() + 1))
            .with(service)
            .with(Formation.forming(List.of(forms))));
  }

  private Service counted(int runs) {
    return runs == 1 ? Service.ONCE : new Service(runs, BEAT);
  }

  private Service otherService() {
    return switch (rhythm) {
      case KNOWN, UNKNOWN ->
          dice.chance(30)
              ? counted(dice.oneOf(1, 1, 2))
              : Service.endless(BEAT.times(Rational.of(dice.oneOf(2, 2, 3, 4), 2)));
      case COUNTED, ONCE -> counted(dice.oneOf(1, 1, 1, 2));
    };
  }

  /** Another place, or a boundary; the same place if there is no such. */
  private String otherThan(String place, boolean placesOnly) {
    List<String> names =
        Stream.concat(
                network.places().stream().map(Place::name),
                network.nodes().stream()
                    .filter(node -> node.isBoundary() && !placesOnly)
                    .map(Node::name))
            .filter(name -> !name.equals(place))
            .toList();
    return names.isEmpty() ? place : dice.pick(names);
  }

  /** It names some of the places on one of its routes. */
  private Train between(String from, String to) {
    List<String> names = new ArrayList<>(List.of(from));
    List<Route> routes = Route.all(network, List.of(from, to));
    for (String segment : routes.isEmpty() ? List.<String>of() : dice.pick(routes).segments()) {
      network
          .placeOf(segment)
          .map(Place::name)
          .filter(place -> !names.contains(place) && !place.equals(to) && dice.chance(60))
          .ifPresent(names::add);
    }
    names.add(to);
    return Train.of("", names.toArray(String[]::new));
  }

  /** Whether the language lets these trains form each other. They all have routes. */
  static boolean areSound(Network network, Workings workings) {
    for (Workings.Link link : workings.links()) {
      List<Workings.Link> together =
          link.divides() ? workings.from(link.from().name()) : workings.into(link.to().name());
      List<String> tracks = new ArrayList<>(network.place(link.place()).orElseThrow().tracks());
      for (Workings.Link each : together) {
        tracks.retainAll(tracks(network, each.from(), true));
        tracks.retainAll(tracks(network, each.to(), false));
      }
      tracks.removeIf(
          track ->
              together.size() > 1
                  && !(network.blocksOf(track).isEmpty()
                      && network.segment(track).holds(workings.lengthAt(link))));
      List<Train> working = workings.of(link.from().name());
      boolean circleOfSingles =
          working.stream()
              .noneMatch(train -> train.service().repeats() || train.formation().forms().isEmpty());
      if (tracks.isEmpty() || circleOfSingles) {
        return false;
      }
    }
    return true;
  }

  private static List<String> tracks(Network network, Train train, boolean last) {
    return Route.all(network, train).stream()
        .map(Route::segments)
        .map(segments -> segments.get(last ? segments.size() - 1 : 0))
        .toList();
  }
}
