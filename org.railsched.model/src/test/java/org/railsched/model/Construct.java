package org.railsched.model;

import static org.railsched.model.testing.Records.with;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.testing.Route;

/** A part of the language, with a way to take it out of a railway or to make it harmless. */
enum Construct {
  CHOICE_OF_TRACK(railway -> trains(railway, train -> onFirstTracks(railway.network(), train))),
  START_AT_PLACE(railway -> trains(railway, train -> fromOutside(railway, train))),
  END_AT_PLACE(railway -> trains(railway, train -> toOutside(railway, train))),
  REVERSAL(railway -> trains(railway, train -> with(train, "reversals", Set.of()))),
  BUFFER(
      railway ->
          nodes(
              railway,
              node ->
                  node.kind() == Node.Kind.BUFFER ? with(node, "kind", Node.Kind.BOUNDARY) : node)),
  AVOID(railway -> trains(railway, train -> with(train, "avoided", Set.of()))),
  ONEWAY(railway -> segments(railway, segment -> with(segment, "onewayFrom", Optional.empty()))),
  STOP(railway -> without(railway, each -> each.label().isEmpty() && each.visits().size() == 2)),
  ARRIVE_OR_DEPART(
      railway -> without(railway, each -> each.label().isEmpty() && each.visits().size() == 1)),
  KNOWN_INTERVAL(railway -> stretched(railway, true)),
  UNKNOWN_INTERVAL(railway -> stretched(railway, false)),
  LATER_RUN(
      railway ->
          without(railway, each -> each.visits().stream().anyMatch(visit -> visit.run() > 1))),
  OR(
      railway ->
          railway.withConstraints(
              railway.constraints().stream().map(Construct::firstSide).toList())),
  SEGMENT_MARGINS(railway -> segments(railway, segment -> with(segment, "margins", Margins.NONE))),
  NODE_MARGINS(railway -> nodes(railway, node -> with(node, "margins", Margins.NONE))),
  TRAIN_MARGINS(railway -> trains(railway, train -> with(train, "margins", Margins.NONE))),
  SETUP(railway -> margins(railway, each -> with(each, "setup", LinearExpression.ZERO))),
  RELEASE(railway -> margins(railway, each -> with(each, "release", LinearExpression.ZERO))),
  UNKNOWN_MARGIN(
      railway -> margins(railway, each -> new Margins(known(each.setup()), known(each.release())))),
  BLOCK(
      railway ->
          track(railway, railway.network().segments(), railway.network().nodes(), List.of())),
  CLOSURE(railway -> with(railway, "closures", List.of())),
  LONG_TRAIN(Construct::shortened),
  STATION_UNDER_LONG_TRAIN(
      railway ->
          ifLong(
              railway,
              nodes(
                  railway,
                  node ->
                      node.kind() == Node.Kind.STATION
                          ? with(node, "kind", Node.Kind.PLAIN)
                          : node))),
  NODE_DURATION_UNDER_LONG_TRAIN(
      railway ->
          ifLong(railway, nodes(railway, node -> with(node, "duration", LinearExpression.ZERO)))),
  SLACK_OF_LONG_TRAIN(
      railway ->
          trains(
              railway, train -> isLong(railway, train) ? with(train, "slack", Slack.NONE) : train));

  private final UnaryOperator<Railway> removal;

  Construct(UnaryOperator<Railway> removal) {
    this.removal = removal;
  }

  Railway removedFrom(Railway railway) {
    return removal.apply(railway);
  }

  private static boolean isPlace(Railway railway, Train train, int position) {
    return railway.network().place(train.connection().get(position)).isPresent();
  }

  private static Train onFirstTracks(Network network, Train train) {
    Set<String> avoided = new TreeSet<>(train.avoided());
    train.connection().stream()
        .flatMap(name -> network.place(name).stream())
        .forEach(place -> avoided.addAll(place.tracks().subList(1, place.tracks().size())));
    return with(train, "avoided", avoided);
  }

  private static Train fromOutside(Railway railway, Train train) {
    Set<Integer> reversals = train.reversals().stream().map(i -> i + 1).collect(Collectors.toSet());
    return isPlace(railway, train, 0)
        ? withBoundary(railway.network(), with(train, "reversals", reversals), 0).orElse(train)
        : train;
  }

  private static Train toOutside(Railway railway, Train train) {
    int size = train.connection().size();
    return size > 1 && isPlace(railway, train, size - 1)
        ? withBoundary(railway.network(), train, size).orElse(train)
        : train;
  }

  /** The train with one more name in its connection, if some boundary there leaves it a route. */
  private static Optional<Train> withBoundary(Network network, Train train, int position) {
    return network.nodes().stream()
        .filter(Node::isBoundary)
        .map(
            boundary -> {
              List<String> connection = new ArrayList<>(train.connection());
              connection.add(position, boundary.name());
              return with(train, "connection", connection);
            })
        .filter(longer -> !Route.all(network, longer).isEmpty())
        .findFirst();
  }

  private static Constraint firstSide(Constraint either) {
    String text = either.text().replaceFirst(" or .*", "");
    return with(with(either, "text", text), "alternatives", either.alternatives().subList(0, 1));
  }

  private static Railway stretched(Railway railway, boolean known) {
    return trains(
        railway,
        train -> {
          Service service = train.service();
          return service.runs() > 1 && service.interval().isConstant() == known
              ? with(train, "service", new Service(service.runs(), LinearExpression.of(1000)))
              : train;
        });
  }

  private static LinearExpression known(LinearExpression time) {
    return time.isConstant() ? time : LinearExpression.ZERO;
  }

  private static boolean isLong(Railway railway, Train train) {
    return Route.all(railway.network(), train).stream()
        .flatMap(route -> route.segments().stream())
        .anyMatch(segment -> !train.fitsOn(railway.network().segment(segment)));
  }

  private static Railway ifLong(Railway railway, Railway changed) {
    return railway.trains().stream().anyMatch(train -> isLong(railway, train)) ? changed : railway;
  }

  /** With a duration, a segment is as long as any train. */
  private static Railway shortened(Railway railway) {
    return ifLong(
        railway,
        segments(
            railway,
            segment ->
                with(
                    segment,
                    "duration",
                    segment.duration().or(() -> Optional.of(LinearExpression.ZERO)))));
  }

  static Railway without(Railway railway, Predicate<Constraint> which) {
    return railway.withConstraints(railway.constraints().stream().filter(which.negate()).toList());
  }

  static Railway margins(Railway railway, UnaryOperator<Margins> change) {
    Railway changed = trains(railway, each -> with(each, "margins", change.apply(each.margins())));
    changed = nodes(changed, each -> with(each, "margins", change.apply(each.margins())));
    return segments(changed, each -> with(each, "margins", change.apply(each.margins())));
  }

  static Railway trains(Railway railway, UnaryOperator<Train> change) {
    return with(railway, "trains", railway.trains().stream().map(change).toList());
  }

  static Railway segments(Railway railway, UnaryOperator<Segment> change) {
    Network old = railway.network();
    return track(railway, old.segments().stream().map(change).toList(), old.nodes(), old.blocks());
  }

  static Railway nodes(Railway railway, UnaryOperator<Node> change) {
    Network old = railway.network();
    return track(railway, old.segments(), old.nodes().stream().map(change).toList(), old.blocks());
  }

  private static Railway track(
      Railway railway, List<Segment> segments, List<Node> nodes, List<Block> blocks) {
    Network old = railway.network();
    return with(
        railway, "network", new Network(segments, nodes, old.crossings(), old.places(), blocks));
  }
}
